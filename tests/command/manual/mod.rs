//! What the README, the docs and `--help` show is what the command does.
//!
//! `PAGE=docs/design.md cargo test --test command manual::pages` tries one page. `docs/architecture.md` lists the
//! kinds of block.

mod blocks;
mod links;
mod transcript;

use crate::{Desk, source};
use std::fs;
use std::path::{Path, PathBuf};

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_under(&path));
        } else {
            files.push(path);
        }
    }
    files
}

/// The files under a folder of the checkout that have this `ending`.
fn files_of(folder: &str, ending: &str) -> Vec<PathBuf> {
    let mut files = files_under(&source(folder));
    files.retain(|path| path.extension().is_some_and(|own| own == ending));
    files
}

/// A folder with a copy of `cases/`.
fn checkout() -> Desk {
    let desk = Desk::new();
    for path in files_under(&source("cases")) {
        let copy = desk.0.path().join(path.strip_prefix(source("")).unwrap());
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(path, copy).unwrap();
    }
    desk
}

fn chosen_pages() -> Vec<PathBuf> {
    if let Ok(page) = std::env::var("PAGE") {
        return vec![source(&page)];
    }
    let mut pages = files_of("docs", "md");
    pages.push(source("README.md"));
    pages
}

#[test]
fn pages() {
    let mut faults = Vec::new();
    for path in chosen_pages() {
        let page = fs::read_to_string(&path).unwrap();
        let desk = checkout();
        for block in blocks::of(&page) {
            if let Err(fault) = block.run(&desk) {
                faults.push(format!("{}:{}: {fault}", path.display(), block.line));
            }
        }
        for link in links::broken(&path, &page) {
            faults.push(format!("{}: the link to {link} leads nowhere", path.display()));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn help_examples() {
    let desk = checkout();
    let help = desk.run("--help").out;
    let (_, listing) = help.split_once("Commands:\n").unwrap();
    let entries = listing.lines().take_while(|line| !line.is_empty());
    for entry in entries.filter(|line| !line.starts_with("   ")) {
        let command = entry.split_whitespace().next().unwrap();
        if ["help", "serve"].contains(&command) {
            continue;
        }
        let own_help = desk.run(&format!("{command} --help")).out;
        let (_, example) = own_help.split_once("Example:").unwrap();
        assert_eq!(transcript::run_quietly(&desk, example), Ok(1), "{command}");
    }
}

#[test]
fn example_cases() {
    let desk = checkout();
    for path in files_of("cases", "toml") {
        let call = format!("wythe report {}", path.strip_prefix(source("")).unwrap().display());
        assert_eq!(transcript::run_quietly(&desk, &call), Ok(1));
    }
}

#[test]
fn every_limit_state_is_in_the_manual() {
    let pages = ["rules", "eurocode", "tms402"].map(|page| source(&format!("docs/{page}.md")));
    let manual = pages.map(|path| fs::read_to_string(path).unwrap()).concat();
    let desk = checkout();
    desk.write("cases/us-block.toml", wythe::Case::template("us-block").unwrap());
    for case in ["eurocode-check", "tms-check", "us-block"] {
        let check = desk.run(&format!("check cases/{case}.toml --json")).json();
        for state in check["checks"].as_array().unwrap() {
            let name = state["name"].as_str().unwrap();
            let is_named = manual.contains(&format!("`{name}`")) || state["status"] == "not-checked";
            assert!(is_named, "add `{name}` to docs/rules.md");
        }
    }
}
