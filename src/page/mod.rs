//! The local page. The browser holds the case as text, and the server, which keeps nothing, edits and solves it.
//!
//! | Place | Job |
//! |---|---|
//! | `server` | The routes, and the guards in front of them |
//! | `job` | One request's work on threads of its own, which stop when nobody waits any more |
//! | `answers/` | What the page asks for, under `/private/` |
//! | `released` | The routes that programs may rely on |
//! | `form/` | The controls that a case needs, described for the script to show |
//! | `text/` | Finding and changing one value in a case's text |
//! | `web/`, `assets` | The page's own files |

mod answers;
mod assets;
mod form;
mod job;
mod released;
mod server;
mod start;
#[cfg(test)]
mod tests;
mod text;

use crate::error::{Error, InputError, Result};
use crate::units::Units;
use server::{Limits, Page};
use start::Start;
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;

/// Serves the page on this computer alone, until the process ends. It writes no file.
///
/// The page starts from the `case` file, or else from a template. With [`Units::Us`] it opens in those, and otherwise
/// in the case's own. A `port` of 0 takes any that is free. `listening` hears the address once it can be opened.
///
/// # Errors
/// The case file cannot be read, or the port cannot be had.
pub fn serve(case: Option<&Path>, units: Units, port: u16, listening: impl FnOnce(&str)) -> Result<()> {
    let start = Start::new(case, units)?;
    let refused =
        |error: std::io::Error| InputError::new("port", format!("{port}: {error}"), "choose another, or 0 for any");
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(refused)?;
    let port = listener.local_addr().map_err(refused)?.port();
    let page = Page::new(port, start, Limits::USUAL, answers::ROUTES);
    listening(&format!("http://127.0.0.1:{port}/"));
    server::run(listener, page).map_err(Error::file("the page's server"))
}
