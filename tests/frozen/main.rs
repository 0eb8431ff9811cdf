//! What was written for each release still works. Nothing in a release's folder may be edited.

#[path = "7d14c23/program.rs"]
mod first_program;
#[path = "fdbfc4f/program.rs"]
mod second_program;

use serde::Deserialize;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// What the release answered to one command, as `record.py` wrote it down.
#[derive(Deserialize)]
struct Recorded {
    command: String,
    status: i32,
    loads_kn: Vec<f64>,
    /// Each with its header, if it is a CSV file.
    files: BTreeMap<String, String>,
    names: String,
}

/// A failure load that a release had wrong.
struct Correction {
    command: &'static str,
    load_kn: f64,
}

/// Each load is that of release fdbfc4f, with the correction written into the case where it needs one.
const CORRECTIONS: [Correction; 4] = [
    // A wall with bond cracks at its bed joints, and not anywhere along its height.
    Correction {
        command: "capacity cases/restrained.toml",
        load_kn: 481.289,
    },
    // A surcharge is a variable action, with 1.5 in place of the soil's 1.35.
    Correction {
        command: "capacity cases/basement.toml",
        load_kn: 1707.29,
    },
    Correction {
        command: "capacity cases/template-basement.toml",
        load_kn: 1707.29,
    },
    // A report analyses the wall with the bond that its check counts on.
    Correction {
        command: "report cases/template-us-block.toml --units us --out filed",
        load_kn: 658.014,
    },
];

impl Recorded {
    fn right_loads(&self) -> Vec<f64> {
        match CORRECTIONS.iter().find(|known| known.command == self.command) {
            Some(correction) => vec![correction.load_kn],
            None => self.loads_kn.clone(),
        }
    }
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

fn loads(answer: &Value) -> Vec<f64> {
    let rows = match answer.get("columns") {
        Some(_) => answer["rows"].as_array().unwrap(),
        None => std::slice::from_ref(answer),
    };
    rows.iter().filter_map(|row| row["axial_kn"].as_f64()).collect()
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

/// How today's answer breaks with the recorded one. It may have more names, columns and files.
fn breaks(release: &Path, recorded: &Recorded) -> Vec<String> {
    let desk = desk(release);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_wythe"));
    command.current_dir(desk.path()).args(recorded.command.split(' '));
    let output = command.arg("--json").output().unwrap();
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
        if !written.is_ok_and(|bytes| bytes.starts_with(header.as_bytes())) {
            breaks.push(format!("{file} is gone, or has another header"));
        }
    }
    // Each release is within the model's default tolerance.
    let tolerance = if recorded.command.contains("micro") { 2e-2 } else { 2e-4 };
    let loads = loads(&answer);
    let is_close = |(now, then): (&f64, &f64)| (now - then).abs() <= tolerance * then;
    let right_loads = recorded.right_loads();
    if loads.len() != right_loads.len() || !loads.iter().zip(&right_loads).all(is_close) {
        breaks.push(format!("the loads are {loads:?}, and were {right_loads:?}"));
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
