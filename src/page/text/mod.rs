//! Finding and changing one value in the text of a case. Comments and unknown keys stay as they are.

mod comments;
mod edit;
mod path;
mod renaming;
#[cfg(test)]
mod tests;

pub(super) use edit::{Edit, Entry, apply, has_own_unit};
pub(super) use path::{Path, Step, count, find};
