//! The figures that a release had wrong.
//!
//! Each right one is that of release fdbfc4f, with the correction written into the case where it needs one.

use serde_json::Value;

struct Correction {
    commands: &'static [&'static str],
    /// By their JSON pointers.
    figures: &'static [(&'static str, f64)],
}

const CORRECTIONS: &[Correction] = &[
    // A wall with bond cracks at its bed joints, and not anywhere along its height.
    Correction {
        commands: &["capacity cases/restrained.toml"],
        figures: &[("/axial_kn", 481.289), ("/phi", 0.550044), ("/utilisation", 0.311663)],
    },
    Correction {
        commands: &["capacity cases/lightly-reinforced.toml"],
        figures: &[("/utilisation", 0.156671)],
    },
    // A surcharge is a variable action, with 1.5 in place of the soil's 1.35.
    Correction {
        commands: &["capacity cases/basement.toml", "capacity cases/template-basement.toml"],
        figures: &[("/axial_kn", 1707.29), ("/phi", 0.935502), ("/utilisation", 0.0527151)],
    },
    // A report analyses the wall with the bond that its check counts on.
    Correction {
        commands: &["report cases/template-us-block.toml --units us --out filed"],
        figures: &[("/axial_kn", 658.014), ("/phi", 0.0623357), ("/utilisation", 0.1882)],
    },
];

/// The right figure at `pointer` in the answer to `command`, if the recorded one is wrong.
pub fn of(command: &str, pointer: &str) -> Option<Value> {
    let correction = CORRECTIONS.iter().find(|known| known.commands.contains(&command))?;
    let (_, figure) = correction.figures.iter().find(|(own, _)| *own == pointer)?;
    Some((*figure).into())
}
