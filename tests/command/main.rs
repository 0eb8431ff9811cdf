//! The `wythe` command, as users and their scripts meet it.

mod cases;
mod commands;
mod files;
mod headers;
mod manual;
mod misreading;
mod notes;
mod schedules;
mod tables;
mod uplift;
mod verdicts;
mod workbooks;

use std::path::PathBuf;

/// Vassilev's slender wall, which fails at 123.48 kN.
const WALL: &str = "[wall]\nheight = \"1.75 m\"\nthickness = \"175 mm\"\n\n[masonry]\nstrength = \"5 MPa\"\nmodulus = \"3250 MPa\"\n\n[load]\neccentricity = \"t/3\"\n";

/// A folder to run the command in.
struct Desk(tempfile::TempDir);

struct Ran {
    status: i32,
    out: String,
    err: String,
}

fn source(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let desk = Self::new();
        desk.write(name, content);
        desk
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn feed(&self, words: &str, input: &str) -> Ran {
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_wythe"));
        let output = command
            .current_dir(self.0.path())
            .args(words.split_whitespace())
            .write_stdin(input)
            .output()
            .unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran {
            status: output.status.code().unwrap(),
            out,
            err,
        }
    }

    fn run(&self, words: &str) -> Ran {
        self.feed(words, "")
    }
}

impl Ran {
    #[track_caller]
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {}{}", self.out, self.err))
    }

    /// The cells of standard output under a header.
    #[track_caller]
    fn column(&self, name: &str) -> Vec<String> {
        let mut reader = csv::Reader::from_reader(self.out.as_bytes());
        let index = reader
            .headers()
            .unwrap()
            .iter()
            .position(|header| header == name)
            .unwrap_or_else(|| panic!("no {name}: {}", self.err));
        reader.records().map(|row| row.unwrap()[index].to_owned()).collect()
    }

    /// Asserts the failure load of each row, to 0.05 kN. NaN stands for an empty cell.
    #[track_caller]
    fn carries(self, expected: &[f64]) -> Self {
        let found: Vec<f64> = self
            .column("axial_kn")
            .iter()
            .map(|cell| cell.parse().unwrap_or(f64::NAN))
            .collect();
        let close = |(a, b): (&f64, &f64)| (a - b).abs() < 0.05 || a.is_nan() && b.is_nan();
        assert!(
            found.len() == expected.len() && found.iter().zip(expected).all(close),
            "{found:?}: {}",
            self.err
        );
        self
    }

    /// Asserts the exit status, and that standard error has each of `words`.
    #[track_caller]
    fn ended(self, status: i32, words: &[&str]) -> Self {
        assert!(
            self.status == status && words.iter().all(|word| self.err.contains(word)),
            "status {}, wanted {words:?} in: {}",
            self.status,
            self.err
        );
        self
    }
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}
