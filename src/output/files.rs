//! Writing files whole or not at all, and never over an input.

use crate::error::{Error, InputError, Result};
use std::io::Write;
use std::path::{Path, PathBuf};

/// A finished file, not yet written.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct OutputFile {
    /// Such as `curves.csv`.
    pub name: String,
    /// The content.
    pub bytes: Vec<u8>,
    /// A flaw of the file that its reader must be told of.
    pub warning: Option<String>,
}

impl OutputFile {
    /// A file to [`save`].
    pub fn new(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self {
            name: name.into(),
            bytes,
            warning: None,
        }
    }
}

/// The file that `path` stands for, at the end of any symbolic links. It need not exist.
fn behind_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let next = |path: &PathBuf| Some(path.with_file_name("").join(std::fs::read_link(path).ok()?));
    std::iter::successors(Some(path.to_owned()), next)
        .take(MOST_LINKS)
        .last()
        .unwrap_or_default()
}

/// Writes `bytes` beside `target`, with its permissions. A new file gets the user's usual ones.
fn stage(target: &Path, bytes: &[u8]) -> std::io::Result<tempfile::NamedTempFile> {
    let old = std::fs::symlink_metadata(target).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(std::io::Error::other("this is not a plain file, and is not replaced"));
    }
    let mut staged =
        tempfile::Builder::new().make_in(target.with_file_name("."), |path| std::fs::File::create_new(path))?;
    if let Some(old) = old {
        staged.as_file().set_permissions(old.permissions())?;
    }
    staged.write_all(bytes)?;
    Ok(staged)
}

/// Writes `files` into `folder`, which is made if need be, and returns their paths. A file that is replaced keeps
/// its permissions, and a symbolic link is followed.
///
/// # Errors
/// One of them would replace one of `inputs`, in which case nothing is written; or the folder cannot be written to.
pub fn save(files: &[OutputFile], folder: &Path, inputs: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let paths: Vec<PathBuf> = files.iter().map(|file| folder.join(&file.name)).collect();
    for path in &paths {
        require_no_input(path, inputs)?;
    }
    if !files.is_empty() {
        std::fs::create_dir_all(folder).map_err(Error::file(folder))?;
    }
    // All are written before any replaces its target.
    let mut staged = Vec::new();
    for (path, file) in paths.iter().zip(files) {
        let target = behind_links(path);
        let written = stage(&target, &file.bytes).map_err(Error::file(&target))?;
        staged.push((written, target));
    }
    for (written, target) in staged {
        written
            .persist(&target)
            .map_err(|failed| Error::file(&target)(failed.error))?;
    }
    Ok(paths)
}

fn require_no_input(path: &Path, inputs: &[PathBuf]) -> Result<(), InputError> {
    let is_path = |input: &PathBuf| same_file::is_same_file(path, input).unwrap_or(false);
    if inputs.iter().any(is_path) {
        let cause = "this input file would be overwritten";
        let error = InputError::new("", cause, "choose another folder with --out");
        return Err(error.at(path.display().to_string()));
    }
    Ok(())
}
