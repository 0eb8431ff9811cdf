//! What was written for each release still works. Nothing in a release's folder may be edited.

mod corrections;
#[path = "7d14c23/program.rs"]
mod first_program;
#[path = "fdbfc4f/program.rs"]
mod second_program;

use serde::Deserialize;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

/// What the release answered to one command, as `record.py` wrote it down.
#[derive(Deserialize)]
struct Recorded {
    command: String,
    status: i32,
    /// The main results, by their JSON pointers.
    figures: BTreeMap<String, Value>,
    /// Each with its header, if it is a CSV file.
    files: BTreeMap<String, String>,
    names: String,
}

/// The path to each value in a JSON answer, with `*` for the items of a list.
fn collect_names(value: &Value, path: &str, names: &mut BTreeSet<String>) {
    if let Some(object) = value.as_object() {
        for (key, item) in object {
            let name = format!("{path}/{}", key.replace(' ', "_"));
            collect_names(item, &name, names);
            names.insert(name);
        }
    }
    for item in value.as_array().into_iter().flatten() {
        collect_names(item, &format!("{path}/*"), names);
    }
}

/// Each release is within its model's default tolerance.
fn agrees(now: &Value, then: &Value, command: &str) -> bool {
    let tolerance = if command.contains("micro") { 2e-2 } else { 2e-4 };
    match (now.as_f64(), then.as_f64()) {
        (Some(now), Some(then)) => (now - then).abs() <= tolerance * then.abs(),
        _ => now == then,
    }
}

/// Whether a CSV `file` has the columns of the `header`, in their order. Any file has those of an empty one.
fn has_columns(file: &[u8], header: &str) -> bool {
    let text = String::from_utf8_lossy(file);
    let mut columns = text.lines().next().unwrap_or("").split(',');
    let mut wanted = header.split_terminator(',');
    !file.is_empty() && wanted.all(|name| columns.any(|column| column == name))
}

/// A folder with a copy of a release's cases and tables.
fn desk(release: &Path) -> tempfile::TempDir {
    let desk = tempfile::tempdir().unwrap();
    for folder in ["cases", "tables"] {
        fs::create_dir(desk.path().join(folder)).unwrap();
        for entry in fs::read_dir(release.join(folder)).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), desk.path().join(folder).join(entry.file_name())).unwrap();
        }
    }
    desk
}

/// Runs a command with `--json`, or without it if its output goes to a file.
fn run(command: &str, desk: &Path) -> Output {
    let mut wythe = Command::new(env!("CARGO_BIN_EXE_wythe"));
    wythe.current_dir(desk);
    let Some((call, file)) = command.split_once(" > ") else {
        return wythe.args(command.split(' ')).arg("--json").output().unwrap();
    };
    let output = wythe.args(call.split(' ')).output().unwrap();
    fs::write(desk.join(file), &output.stdout).unwrap();
    output
}

/// How today's answer breaks with the recorded one. It may have more names, columns and files.
fn breaks(release: &Path, recorded: &Recorded) -> Vec<String> {
    let desk = desk(release);
    let output = run(&recorded.command, desk.path());
    if output.status.code() != Some(recorded.status) {
        return vec![format!(
            "{}: {}",
            output.status,
            String::from_utf8_lossy(&output.stderr)
        )];
    }
    let answer: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
    let mut breaks = Vec::new();

    let mut names = BTreeSet::new();
    collect_names(&answer, "", &mut names);
    for name in recorded.names.split_whitespace().filter(|name| !names.contains(*name)) {
        breaks.push(format!("{name} is gone"));
    }
    for (file, header) in &recorded.files {
        let written = fs::read(desk.path().join(file));
        if !written.is_ok_and(|bytes| has_columns(&bytes, header)) {
            breaks.push(format!("{file} is gone, or lacks a column"));
        }
    }
    for (pointer, recorded_figure) in &recorded.figures {
        let then = corrections::of(&recorded.command, pointer).unwrap_or_else(|| recorded_figure.clone());
        let now = answer.pointer(pointer).unwrap_or(&Value::Null);
        if !agrees(now, &then, &recorded.command) {
            breaks.push(format!("{pointer} is {now}, and was {then}"));
        }
    }
    breaks
}

fn assert_still_answers(release: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen").join(release);
    let lines = fs::read_to_string(folder.join("recorded.jsonl")).unwrap();
    assert!(lines.lines().count() > 10);
    let mut faults = Vec::new();
    for line in lines.lines() {
        let recorded: Recorded = serde_json::from_str(line).unwrap();
        for fault in breaks(&folder, &recorded) {
            faults.push(format!("wythe {}: {fault}", recorded.command));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn commands_cases_and_tables_of_7d14c23() {
    assert_still_answers("7d14c23");
}

#[test]
fn commands_cases_and_tables_of_fdbfc4f() {
    assert_still_answers("fdbfc4f");
}
