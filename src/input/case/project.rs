//! The `[project]` table of a case file.

use super::reader::unknown;
use super::source::{Node, Source};
use crate::error::InputError;
use crate::names::is_same_name;
use toml::de::DeValue;

/// One line of a report's title block.
pub(crate) struct ProjectKey {
    pub name: &'static str,
    pub label: &'static str,
    pub about: &'static str,
}

pub(crate) const PROJECT_KEYS: [ProjectKey; 5] = [
    ProjectKey {
        name: "name",
        label: "Project",
        about: "The project's name, for the report's title block.",
    },
    ProjectKey {
        name: "number",
        label: "Job number",
        about: "Your own reference for the job.",
    },
    ProjectKey {
        name: "author",
        label: "Made by",
        about: "Who made the calculation.",
    },
    ProjectKey {
        name: "checker",
        label: "Checked by",
        about: "Who checks it. Left out, the report leaves room to sign.",
    },
    ProjectKey {
        name: "date",
        label: "Date",
        about: "The date on the report, in any form.",
    },
];

/// Free text for each of [`PROJECT_KEYS`]. It is empty where the case gives none.
#[derive(Debug, Clone, Default)]
pub(crate) struct Project([String; PROJECT_KEYS.len()]);

impl Project {
    pub fn lines(&self) -> impl Iterator<Item = (&'static ProjectKey, &str)> {
        PROJECT_KEYS.iter().zip(self.0.iter().map(String::as_str))
    }
}

impl Source {
    pub(super) fn project(&mut self, node: &Node) -> Result<(), InputError> {
        for (written, node) in self.require_table("project", "[project]", node)? {
            let is_meant = |key: &ProjectKey| is_same_name(key.name, written.get_ref());
            let Some(place) = PROJECT_KEYS.iter().position(is_meant) else {
                let known = PROJECT_KEYS.map(|key| key.name);
                return Err(self.point(unknown(written.get_ref(), "project", &known), written.span()));
            };
            let path = format!("project.{}", PROJECT_KEYS[place].name);
            self.note(path.clone(), node.span())?;
            if matches!(node.get_ref(), DeValue::Array(_) | DeValue::Table(_)) {
                let fault = InputError::new(path, "this is not text", "put it in quotes");
                return Err(self.point(fault, node.span()));
            }
            self.project.0[place] = self.as_typed(node);
        }
        Ok(())
    }
}
