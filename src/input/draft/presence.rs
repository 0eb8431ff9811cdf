//! Keys that are missing, that say the same thing twice, or that lack the key which they serve.

use super::values::Values;
use crate::error::InputError;
use crate::input::keys::Key;

pub(super) fn missing(key: Key) -> InputError {
    missing_in(key, 0)
}

/// As `missing`, for entry `item` of a list.
pub(super) fn missing_in(key: Key, item: usize) -> InputError {
    InputError::new(
        key.path(item),
        format!("{} is missing", key.spec().name),
        format!("add it, as in {}", key.example()),
    )
}

/// Refuses two keys that say the same thing.
pub(super) fn either(values: &Values, one: Key, other: Key) -> Result<(), InputError> {
    either_in(values, one, other, 0)
}

/// As `either`, for entry `item` of a list.
pub(super) fn either_in(entry: &Values, one: Key, other: Key, item: usize) -> Result<(), InputError> {
    if !entry.has(one) || !entry.has(other) {
        return Ok(());
    }
    let with_table = |key: Key| format!("{}.{}", key.spec().table, key.spec().name);
    let cause = format!("{} and {} are both given", with_table(one), with_table(other));
    Err(InputError::new(one.path(item), cause, "keep one of the two"))
}

/// Refuses any of `keys` without the key that they serve.
pub(super) fn needs(values: &Values, keys: &[Key], served: Key) -> Result<(), InputError> {
    match values.first_given(keys) {
        Some(key) if !values.has(served) => {
            let cause = format!("this is used only with {}", served.spec().name);
            Err(key.error(cause, "add that, or leave this out"))
        }
        _ => Ok(()),
    }
}
