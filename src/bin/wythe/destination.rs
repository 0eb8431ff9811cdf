//! Where results go.

use super::console::say;
use super::status::{Failure, Outcome};
use std::io::{ErrorKind, StdoutLock, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;
use wythe::OutputFile;

/// With one of these, `--out` names a file.
const FILE_ENDINGS: &[&str] = &[
    "csv", "tsv", "txt", "json", "toml", "md", "parquet", "xlsx", "xlsm", "xlsb", "xls", "ods", "png", "svg", "pdf",
    "eps", "emf", "gif", "tif", "tiff", "jpg", "jpeg", "html", "htm", "docx", "odt", "vtu",
];

/// What `--out` names.
pub struct Destination {
    pub folder: PathBuf,
    /// The one file to write into it. Without that, each file has its usual name.
    pub file: Option<FileName>,
}

pub struct FileName {
    pub name: String,
    /// In lower case, and without its dot.
    pub ending: String,
}

impl Destination {
    pub fn new(out: &Path) -> Self {
        let ending = out.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let is_folder = out.is_dir() || out.to_string_lossy().ends_with(std::path::is_separator);
        match (out.parent(), out.file_name()) {
            (Some(folder), Some(name)) if !is_folder && FILE_ENDINGS.contains(&ending.as_str()) => Self {
                folder: folder.to_owned(),
                file: Some(FileName {
                    name: name.to_string_lossy().into_owned(),
                    ending,
                }),
            },
            _ => Self {
                folder: out.to_owned(),
                file: None,
            },
        }
    }

    /// The format that the ending of the file asks for, if it is one.
    pub fn format<F: FromStr>(&self) -> Option<F> {
        self.file.as_ref()?.ending.parse().ok()
    }

    /// Finds out before the work whether this can be written, by a command whose files have these `endings`. It
    /// leaves nothing behind.
    pub fn require_writable(&self, endings: &[&str]) -> Outcome<()> {
        if let Some(FileName { name, ending }) = &self.file
            && !endings.contains(&ending.as_str())
        {
            let offered = endings.join(" or .");
            return Err(Failure::usage(format!(
                "--out {name}: this command writes no .{ending} file; end the name in .{offered}, or name a folder"
            )));
        }
        let nearest = self.folder.ancestors().find(|path| path.exists());
        match tempfile::tempfile_in(nearest.unwrap_or(".".as_ref())) {
            Ok(_) => Ok(()),
            Err(error) => Err(Failure::usage(format!(
                "{}: this folder cannot be written to ({error}); choose another with --out",
                self.folder.display()
            ))),
        }
    }

    /// Those of a result's files that are to be written: all, or under its new name the first of the kind asked for.
    pub fn choose(&self, files: Vec<OutputFile>) -> Vec<OutputFile> {
        let Some(FileName { name, ending }) = &self.file else {
            return files;
        };
        let mut of_that_kind = files.into_iter().filter(|file| file.name.ends_with(ending.as_str()));
        let Some(mut chosen) = of_that_kind.next() else {
            let warning = format!("{name} is not written, since this result has no such file; any earlier one stays");
            say("warning", warning);
            return Vec::new();
        };
        for other in of_that_kind {
            let warning = format!("{name} is only {}; for {} too, name a folder", chosen.name, other.name);
            say("warning", warning);
        }
        chosen.name.clone_from(name);
        vec![chosen]
    }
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
