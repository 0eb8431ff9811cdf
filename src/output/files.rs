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
}

/// Writes `files` into `folder`, which is made if need be, and returns their paths.
///
/// # Errors
/// One of them would replace one of `inputs`, in which case nothing is written; or the folder cannot be written to.
pub fn save(files: &[OutputFile], folder: &Path, inputs: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let paths: Vec<PathBuf> = files.iter().map(|file| folder.join(&file.name)).collect();
    if let Some(path) =
        paths.iter().find(|path| inputs.iter().any(|input| same_file::is_same_file(path, input).unwrap_or(false)))
    {
        let error = InputError::new("", "this input file would be overwritten", "choose another folder with --out");
        return Err(error.at(path.display().to_string()).into());
    }
    if !files.is_empty() {
        std::fs::create_dir_all(folder).map_err(Error::file(folder))?;
    }
    let stage = |file: &OutputFile| {
        // Opened as any new file is, so that it gets the user's usual permissions.
        let mut staged = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
        staged.write_all(&file.bytes).map(|()| staged)
    };
    let staged = files.iter().map(stage).collect::<Result<Vec<_>, _>>().map_err(Error::file(folder))?;
    for (staged, path) in staged.into_iter().zip(&paths) {
        staged.persist(path).map_err(|error| Error::file(path)(error.error))?;
    }
    Ok(paths)
}
