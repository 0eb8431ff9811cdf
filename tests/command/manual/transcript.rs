//! The commands that a page shows, run without a shell, and their output held against the page's.

use crate::Desk;
use std::fs::File;
use std::process::{Command, Stdio};

/// A line of a transcript that stands for any number of lines.
const GAP: &str = "...";
/// Stands for the further digits of a number.
const MORE_DIGITS: char = '…';

/// What a command leaves on a terminal.
struct Printed {
    status: i32,
    text: String,
}

/// One command of a transcript, and the lines shown under it.
struct Exchange<'a> {
    command: &'a str,
    shown: Vec<&'a str>,
}

/// Runs the commands after each `$`, and compares their output with the lines under them.
pub fn replay(desk: &Desk, transcript: &str) -> Result<(), String> {
    let exchanges = exchanges(transcript)?;
    let mut last_status = 0;
    for (place, Exchange { command, shown }) in exchanges.iter().enumerate() {
        let printed = run(desk, command, last_status)?;
        let lines: Vec<&str> = printed.text.trim_end().lines().map(str::trim_end).collect();
        if !agrees(shown, &lines) {
            return Err(format!("`{command}` prints instead:\n{}", printed.text));
        }
        let next = exchanges.get(place + 1);
        let status_is_shown = next.is_some_and(|next| next.command.starts_with("echo $?"));
        if printed.status != 0 && !status_is_shown {
            return Err(format!("`{command}` exits with {}", printed.status));
        }
        last_status = printed.status;
    }
    Ok(())
}

/// Runs each line that calls Wythe, and counts them. Each must succeed without a word on standard error.
pub fn run_quietly(desk: &Desk, script: &str) -> Result<usize, String> {
    let mut count = 0;
    for line in script.lines().map(str::trim) {
        let starts = ["wythe ", "cargo run --release -- "];
        let Some(call) = starts.iter().find_map(|start| line.strip_prefix(start)) else {
            continue;
        };
        let words = words(call);
        let (arguments, file) = redirection(&words);
        let output = wythe(desk, arguments).output().unwrap();
        if !output.status.success() || !output.stderr.is_empty() {
            let said = String::from_utf8_lossy(&output.stderr);
            return Err(format!("`{line}` ends with {}: {said}", output.status));
        }
        if let Some(file) = file {
            desk.write(file, output.stdout);
        }
        count += 1;
    }
    Ok(count)
}

fn exchanges(transcript: &str) -> Result<Vec<Exchange<'_>>, String> {
    let mut exchanges: Vec<Exchange> = Vec::new();
    for line in transcript.lines().map(str::trim_end) {
        if let Some(command) = line.strip_prefix("$ ") {
            let shown = Vec::new();
            exchanges.push(Exchange { command, shown });
        } else {
            let last = exchanges.last_mut().ok_or("a transcript starts with a command")?;
            last.shown.push(line);
        }
    }
    for exchange in &mut exchanges {
        while exchange.shown.last() == Some(&"") {
            exchange.shown.pop();
        }
    }
    Ok(exchanges)
}

fn agrees(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [GAP, rest @ ..] => (0..=printed.len()).any(|skipped| agrees(rest, &printed[skipped..])),
        [first, rest @ ..] => {
            printed.first().is_some_and(|line| line_agrees(first, line)) && agrees(rest, &printed[1..])
        }
    }
}

fn line_agrees(shown: &str, printed: &str) -> bool {
    if shown == printed {
        return true;
    }
    let Some((start, rest)) = shown.split_once(MORE_DIGITS) else {
        return false;
    };
    let Some(digits_and_rest) = printed.strip_prefix(start) else {
        return false;
    };
    line_agrees(
        rest,
        digits_and_rest.trim_start_matches(|sign: char| sign.is_ascii_digit()),
    )
}

fn run(desk: &Desk, command: &str, last_status: i32) -> Result<Printed, String> {
    let words = words(command);
    let text = match words[..] {
        ["wythe", ..] => return Ok(run_on_a_terminal(desk, &words[1..])),
        ["cat", file] => desk.read(file),
        ["head", "-n", count, file] => {
            let text = desk.read(file);
            text.split_inclusive('\n').take(count.parse().unwrap()).collect()
        }
        ["echo", "$?"] => last_status.to_string(),
        _ => return Err(format!("no test knows the command `{command}`")),
    };
    Ok(Printed { status: 0, text })
}

/// Standard output and standard error go to one place, in the order in which they are written.
fn run_on_a_terminal(desk: &Desk, words: &[&str]) -> Printed {
    let (arguments, file) = redirection(words);
    let terminal = tempfile::NamedTempFile::new().unwrap();
    let screen = || terminal.as_file().try_clone().unwrap();
    let output = match file {
        Some(file) => File::create(desk.0.path().join(file)).unwrap(),
        None => screen(),
    };
    let ended = wythe(desk, arguments).stdout(output).stderr(screen()).status();
    Printed {
        status: ended.unwrap().code().unwrap(),
        text: std::fs::read_to_string(terminal.path()).unwrap(),
    }
}

fn wythe(desk: &Desk, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wythe"));
    command.current_dir(desk.0.path()).args(arguments).stdin(Stdio::null());
    command
}

/// The words of a command up to its comment. Double quotes hold a word together.
fn words(command: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (place, stretch) in command.split('"').enumerate() {
        let is_quoted = place % 2 == 1;
        if is_quoted {
            words.push(stretch);
        } else {
            words.extend(stretch.split_whitespace());
        }
    }
    words.into_iter().take_while(|word| *word != "#").collect()
}

/// The arguments, and the file after any `>`.
fn redirection<'a>(words: &'a [&'a str]) -> (&'a [&'a str], Option<&'a str>) {
    match words {
        [arguments @ .., ">", file] => (arguments, Some(file)),
        arguments => (arguments, None),
    }
}

#[test]
fn a_transcript_that_is_out_of_date_is_found() {
    let desk = Desk::with("wall.toml", crate::WALL);
    let replayed = |transcript| replay(&desk, transcript).is_ok();
    assert!(replayed("$ cat wall.toml\n[wall]\n...\n[load]\n..."));
    assert!(!replayed("$ cat wall.toml\n[wall]"));
    assert!(!replayed("$ cat wall.toml\n...\n[design]\n..."));
    assert!(replayed("$ wythe check wall.toml\n...\n$ echo $?\n2"));
    assert!(!replayed("$ wythe check wall.toml\n..."));
}

#[test]
fn a_number_may_be_cut_short() {
    assert!(line_agrees("W1,0.58…,middle", "W1,0.5894,middle"));
    assert!(!line_agrees("W1,0.59…,middle", "W1,0.5894,middle"));
    assert!(!line_agrees("W1,0.58…,middle", "W1,0.5894,base"));
}
