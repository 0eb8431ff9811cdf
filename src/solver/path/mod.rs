//! One loading history on one mesh, to its highest load.

mod ascent;
mod bracket;
mod climb;
mod driver;
mod gap;
mod march;
mod peak;
mod shortcut;
mod stride;
mod summit;
mod trace;

pub(super) use peak::Event;
pub(super) use shortcut::shortcut;
pub(super) use summit::{centre, relocate};
pub(super) use trace::{History, Trace, trace};
