//! The terminal: results on standard output, and progress, warnings and errors on standard error.

use super::status::{Failure, Outcome, Status};
use indicatif::{ProgressBar, ProgressStyle};
use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteDiagnostic};
use std::fmt::Display;
use std::io::{ErrorKind, IsTerminal, Write};
use std::time::{Duration, Instant};
use wythe::{Error, InputError, Progress};

/// Quick work ends before its bar would show.
const PATIENCE: Duration = Duration::from_millis(300);
/// A case with a longer line is not quoted.
const LONGEST_LINE: usize = 500;

/// A progress bar that shows on a terminal only, and leaves nothing behind.
pub struct Bar {
    bar: ProgressBar,
    started: Instant,
}

impl Bar {
    pub fn new(template: &str) -> Self {
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        Self {
            bar: ProgressBar::new(0)
                .with_style(style)
                .with_finish(indicatif::ProgressFinish::AndClear),
            started: Instant::now(),
        }
    }

    /// For work whose single pieces are long.
    pub fn ticking() -> Self {
        let bar = Self::new("{spinner} solving the micro-model, {elapsed} {msg}");
        bar.bar.enable_steady_tick(PATIENCE);
        bar
    }

    pub fn say(&self, kind: &str, message: impl Display) {
        self.bar.suspend(|| say(kind, message));
    }
}

impl Default for Bar {
    fn default() -> Self {
        Self::new("{wide_bar} {pos}/{len}")
    }
}

impl Progress for Bar {
    fn advance(&self, done: usize, total: usize) {
        if self.started.elapsed() > PATIENCE {
            self.bar.set_message(format!("{done}/{total}"));
            self.bar.set_length(total as u64);
            self.bar.set_position(done as u64);
        }
    }
}

/// Prints to standard output. A reader that has seen enough is no fault.
pub fn print(text: &str) -> Outcome {
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::usage(format!("standard output: {error}"))),
        _ => Ok(Status::Done),
    }
}

/// Writes to standard error. If that is closed, there is nobody to tell.
fn write(text: &str) {
    let plain: String = text
        .chars()
        .map(|c| if c.is_control() && c != '\n' { ' ' } else { c })
        .collect();
    let _ = std::io::stderr().write_all(plain.as_bytes());
}

pub fn say(kind: &str, message: impl Display) {
    write(&format!("{kind}: {message}\n"));
}

pub fn warn(warnings: &[InputError]) {
    warnings.iter().for_each(|warning| say("warning", warning));
}

/// Shows an error, with the line at fault where there is one.
pub fn fail(error: &Error) {
    if let Error::Input(input) = error
        && let Some(quoted) = with_its_line(input)
    {
        write(&format!("error: {quoted}"));
    } else {
        say("error", error);
    }
}

fn with_its_line(error: &InputError) -> Option<String> {
    let (text, span) = error.excerpt()?;
    if text.lines().any(|line| line.len() >= LONGEST_LINE) {
        return None;
    }
    let rest_of_line = text[span.start..].find('\n').unwrap_or(span.len());
    let underlined = span.start..span.end.min(span.start + rest_of_line);
    let diagnostic = MietteDiagnostic::new(format!("{}: {}", error.place(), error.cause()))
        .with_help(error.fix())
        .with_label(LabeledSpan::underline(underlined));
    let report = miette::Report::new(diagnostic).with_source_code(text.to_owned());
    let theme = if std::io::stderr().is_terminal() {
        GraphicalTheme::unicode_nocolor()
    } else {
        GraphicalTheme::none()
    };
    let handler = GraphicalReportHandler::new_themed(theme).with_wrap_lines(false);
    let mut shown = String::new();
    handler.render_report(&mut shown, report.as_ref()).ok()?;
    // The word `error` takes the place of miette's cross.
    Some(shown.trim_start().trim_start_matches(['x', '×', ' ']).to_owned())
}
