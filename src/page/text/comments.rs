//! Removing lines without losing the comments on them and above them.
//!
//! A comment belongs to the item after it, and would go with that. So an item that has one is not removed from the
//! document: its line is marked, and dropped from the text or turned into a comment.

use super::path::{Step, find};
use toml_edit::{Decor, DocumentMut, RawString, Table};

/// Starts a line that is to be dropped. No valid TOML holds it.
const STRUCK: char = '\u{1}';

fn text_of(raw: Option<&RawString>) -> &str {
    raw.and_then(RawString::as_str).unwrap_or_default()
}

/// Marks the line of this `decor` to be dropped, if a comment stands above it.
fn strike_below_comment(decor: &mut Decor) -> bool {
    let above = text_of(decor.prefix()).to_owned();
    let has_comment = above.contains('#');
    if has_comment {
        decor.set_prefix(format!("{}\n{STRUCK}", above.trim_end()));
    }
    has_comment
}

/// Removes a value. With a comment beside it, its line becomes a comment, which [`revived`] can bring back.
pub(super) fn remove_value(table: &mut Table, name: &str) {
    let Some((mut key, item)) = table.get_key_value_mut(name) else {
        return;
    };
    let Some(value) = item.as_value_mut() else { return };
    if text_of(value.decor().suffix()).contains('#') {
        if value.to_string().contains('\n') {
            let decor = value.decor().clone();
            *value = "".into();
            *value.decor_mut() = decor;
        }
        let above = text_of(key.leaf_decor().prefix()).to_owned();
        key.leaf_decor_mut().set_prefix(above + "# ");
    } else if strike_below_comment(key.leaf_decor_mut()) {
        *value = 0.into();
    } else {
        table.remove(name);
    }
}

pub(super) fn remove_table(table: &mut Table) {
    table.clear();
    table.set_implicit(false);
    table.set_dotted(false);
    if !strike_below_comment(table.decor_mut()) {
        table.decor_mut().set_prefix(STRUCK.to_string());
    }
}

/// The text of `document`, without the lines that were struck.
pub(super) fn text_without_struck_lines(document: &DocumentMut) -> String {
    let text = document.to_string();
    text.split_inclusive('\n')
        .filter(|line| !line.starts_with(STRUCK))
        .collect()
}

/// The document in which a line such as `# k = 0.5  # from the annex` is a value again, if one gives `path`.
pub(super) fn revived(text: &str, path: &[Step]) -> Option<DocumentMut> {
    let Some(Step::Name(name)) = path.last() else {
        return None;
    };
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    lines.iter().enumerate().find_map(|(place, line)| {
        let uncommented = line.trim_start().strip_prefix('#')?.trim_start();
        let (key, _) = uncommented.split_once('=')?;
        if !key.trim_end().ends_with(name.as_str()) {
            return None;
        }
        let changed = lines[..place].concat() + uncommented + &lines[place + 1..].concat();
        let document: DocumentMut = changed.parse().ok()?;
        find(document.as_item(), path).is_some().then_some(document)
    })
}

/// A table for the end of `document`. The comments that stand there stay above it.
pub(super) fn last_table(document: &mut DocumentMut) -> Table {
    let mut table = Table::new();
    let above = text_of(Some(document.trailing())).trim_end().to_owned();
    if above.contains('#') {
        table.decor_mut().set_prefix(above + "\n\n");
        document.set_trailing("");
    }
    table
}
