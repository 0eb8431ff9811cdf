//! Files that the user opens, and files to download. Their bytes travel as Base64.

use super::parse;
use crate::error::{Error, InputError, Result};
use crate::input::{Table, decode, plain_text};
use crate::options::Options;
use crate::output::{OutputFile, schedule};
use crate::page::text::{Path, find};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::io::Cursor;

#[derive(Serialize)]
pub(super) struct Download {
    name: String,
    bytes: String,
}

impl From<OutputFile> for Download {
    fn from(file: OutputFile) -> Self {
        Self {
            name: file.name,
            bytes: BASE64_STANDARD.encode(file.bytes),
        }
    }
}

#[derive(Deserialize)]
struct Opened {
    name: String,
    bytes: String,
    /// For a schedule: the case that supplies what its rows leave out.
    defaults: Option<String>,
}

impl Opened {
    fn content(&self) -> Result<Cursor<Vec<u8>>> {
        let bytes = BASE64_STANDARD.decode(&self.bytes).map_err(std::io::Error::other);
        bytes.map(Cursor::new).map_err(Error::file(&self.name))
    }
}

/// The text of a case file, which may have faults to mend. Any other file is refused.
pub(super) fn open(body: &[u8]) -> Result<Value> {
    let file: Opened = parse(body)?;
    let text = plain_text(&decode(file.content()?).map_err(Error::file(&file.name))?);
    let is_a_case = match text.parse::<toml_edit::DocumentMut>() {
        Ok(document) => ["wall", "masonry"]
            .iter()
            .any(|table| find(document.as_item(), &Path::dotted(table)).is_some()),
        Err(_) => {
            text.to_lowercase().contains("[wall]") || file.name.to_lowercase().ends_with(".toml") && text.contains('=')
        }
    };
    if !is_a_case {
        let error = InputError::new(
            "",
            "this is no case file",
            "open a .toml file with a [wall] table, or a schedule",
        );
        return Err(error.at(&file.name).into());
    }
    Ok(json!({ "text": text }))
}

pub(super) fn schedule(body: &[u8]) -> Result<Value> {
    let file: Opened = parse(body)?;
    let mut table = Table::for_check(file.content()?, &file.name, None)?;
    if let Some(case) = file.defaults {
        table = table.defaults_from_keys(case)?;
    }
    let doubts = table.warnings().iter().map(ToString::to_string);
    let mut notes: Vec<String> = doubts.chain(table.note().map(String::from)).collect();
    let checked = schedule::check(table, &Options::default())?;
    notes.extend(checked.warnings);
    let stem = file.name.rsplit_once('.').map_or(file.name.as_str(), |(stem, _)| stem);
    Ok(json!({
        "columns": checked.columns,
        "rows": checked.rows,
        "notes": notes,
        "workbook": Download::from(OutputFile::new(format!("{stem}-checked.xlsx"), checked.workbook)),
    }))
}
