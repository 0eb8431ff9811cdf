//! Where results go.

use super::status::{Failure, Outcome};
use std::io::{ErrorKind, StdoutLock, Write};
use std::path::{Path, PathBuf};
use wythe::TableFormat;

/// Finds out before the work whether `folder` can be made and written to. It leaves nothing behind.
pub fn require_writable(folder: &Path) -> Outcome<()> {
    let nearest = folder.ancestors().find(|path| path.exists()).unwrap_or(".".as_ref());
    tempfile::tempfile_in(nearest).map(drop).map_err(|error| {
        Failure::Usage(format!(
            "{}: this folder cannot be written to ({error}); choose another with --out",
            folder.display()
        ))
    })
}

/// The file for a table's results.
pub struct ResultsFile {
    pub folder: PathBuf,
    pub name: String,
    pub format: TableFormat,
}

/// `out` is a file in the format that is `printed`, a workbook of a check, or a folder for a file named after the
/// `command`.
pub fn results_file(out: &Path, command: &str, printed: TableFormat) -> Outcome<ResultsFile> {
    let ending = out.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_offered = |format: &TableFormat| *format == printed || *format == TableFormat::Xlsx && command == "check";
    let format = ending.parse().ok().filter(is_offered).filter(|_| !out.is_dir());
    let file = match (format, out.parent(), out.file_name()) {
        (Some(format), Some(folder), Some(name)) => ResultsFile {
            folder: folder.to_owned(),
            name: name.to_string_lossy().into_owned(),
            format,
        },
        _ => ResultsFile {
            folder: out.to_owned(),
            name: format!("{command}.{printed}"),
            format: printed,
        },
    };
    require_writable(&file.folder)?;
    Ok(file)
}

/// Standard output, a copy for a file, or both. With a copy to finish, a reader that has seen enough stops nothing.
#[derive(Default)]
pub struct Both {
    shown: Option<StdoutLock<'static>>,
    kept: Option<Vec<u8>>,
}

impl Both {
    pub fn show(&mut self) {
        self.shown = Some(std::io::stdout().lock());
    }

    pub fn keep(&mut self) {
        self.kept = Some(Vec::new());
    }

    pub fn into_kept(self) -> Vec<u8> {
        self.kept.unwrap_or_default()
    }
}

impl Write for Both {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if let Some(kept) = &mut self.kept {
            kept.extend_from_slice(bytes);
        }
        if let Some(shown) = &mut self.shown {
            match shown.write_all(bytes) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe && self.kept.is_some() => self.shown = None,
                other => other?,
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.shown.as_mut().map_or(Ok(()), Write::flush)
    }
}
