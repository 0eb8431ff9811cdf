//! The fenced blocks of a page, and what is done with each kind.

use super::transcript;
use crate::Desk;
use serde_json::Value;

pub struct Block<'a> {
    pub line: usize,
    /// The words after the opening fence.
    kind: Vec<&'a str>,
    text: String,
}

pub fn of(page: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut lines = page.lines().enumerate();
    while let Some((index, line)) = lines.next() {
        let Some((indent, kind)) = line.split_once("```").filter(|(before, _)| before.trim().is_empty()) else {
            continue;
        };
        let mut text = String::new();
        for (_, line) in lines.by_ref().take_while(|(_, line)| line.trim() != "```") {
            text += line.strip_prefix(indent).unwrap_or(line);
            text.push('\n');
        }
        blocks.push(Block {
            line: index + 1,
            kind: kind.split_whitespace().collect(),
            text,
        });
    }
    blocks
}

impl Block<'_> {
    pub fn run(&self, desk: &Desk) -> Result<(), String> {
        match self.kind[..] {
            ["console"] => transcript::replay(desk, &self.text)?,
            ["sh"] => drop(transcript::run_quietly(desk, &self.text)?),
            ["toml"] => {
                let own_desk = Desk::with("wall.toml", &self.text);
                transcript::run_quietly(&own_desk, "wythe capacity wall.toml")?;
            }
            ["toml", "part"] => require_known_keys(&self.text)?,
            ["toml" | "csv", name] => desk.write(name, &self.text),
            ["toml", ">>", name] => desk.write(name, format!("{}\n{}", desk.read(name), self.text)),
            // The doctests run the Rust, and pytest runs the Python.
            ["text" | "rust" | "python" | "pycon"] => {}
            _ => return Err(format!("no test knows a block of the kind {:?}", self.kind)),
        }
        Ok(())
    }
}

fn require_known_keys(fragment: &str) -> Result<(), String> {
    let keys: Value = toml::from_str(fragment).map_err(|error| error.to_string())?;
    let schema: Value = serde_json::from_str(&wythe::Case::schema()).unwrap();
    match unknown_key(&keys, &schema) {
        Some(key) => Err(format!("{key} is not a key there")),
        None => Ok(()),
    }
}

fn unknown_key<'a>(given: &'a Value, schema: &Value) -> Option<&'a str> {
    match given {
        Value::Array(entries) => entries.iter().find_map(|entry| unknown_key(entry, &schema["items"])),
        Value::Object(table) => {
            let known = schema.get("properties")?;
            table.iter().find_map(|(key, value)| match known.get(key) {
                Some(inner) => unknown_key(value, inner),
                None => Some(key.as_str()),
            })
        }
        _ => None,
    }
}

#[test]
fn a_fragment_with_a_wrong_key_is_found() {
    assert_eq!(require_known_keys("[[bars]]\nspacing = 400"), Ok(()));
    assert!(require_known_keys("[[bars]]\npitch = 400").is_err());
    assert!(require_known_keys("[wall]\nstrength = 5").is_err());
}
