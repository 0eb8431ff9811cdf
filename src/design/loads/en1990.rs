//! The combinations of EN 1990, §6.4.3, with the recommended values of Annex A1.

use super::action::{Action, ActionKind};
use super::line::Line;
use super::loading::Factors;
use crate::design::Reads;
use ActionKind::{Dead, Earth, Live, RoofLive, Seismic, Snow, Wind};

// Table A1.2(B).
const GAMMA_G_SUP: f64 = 1.35;
const GAMMA_G_INF: f64 = 1.0;
const GAMMA_Q: f64 = 1.5;
const XI: f64 = 0.85;

/// A row of Table A1.1.
struct Psi {
    kind: ActionKind,
    psi0: f64,
    psi2: f64,
}

/// Table A1.1, for homes and offices below 1000 m.
#[rustfmt::skip]
const PSI: [Psi; 4] = [
    Psi { kind: Live,     psi0: 0.7, psi2: 0.3 },
    Psi { kind: RoofLive, psi0: 0.0, psi2: 0.0 },
    Psi { kind: Snow,     psi0: 0.5, psi2: 0.0 },
    Psi { kind: Wind,     psi0: 0.6, psi2: 0.0 },
];

/// The factor on a permanent load.
#[derive(Clone, Copy)]
enum Permanent {
    /// γ_G,sup
    Sup,
    /// ξ·γ_G,sup
    XiSup,
    /// γ_G,inf
    Inf,
    One,
}

#[derive(Clone, Copy)]
enum Leading {
    Nothing,
    /// Each kind of variable action in turn, with γ_Q.
    Variable,
    /// With a factor of 1.
    Earthquake,
}

/// The factor on the variable actions that do not lead.
#[derive(Clone, Copy)]
enum Others {
    Absent,
    /// γ_Q·ψ0
    Psi0,
    /// ψ2
    Psi2,
}

pub(super) struct Row {
    building: Permanent,
    earth: Permanent,
    leading: Leading,
    others: Others,
}

use Leading::{Earthquake, Nothing, Variable};
use Others::{Absent, Psi0, Psi2};
use Permanent::{Inf, One, Sup, XiSup};

/// Eq. 6.10, and eq. 6.12b with earth on the safe side.
#[rustfmt::skip]
pub(super) const EQUATION_6_10: &[Row] = &[
    Row { building: Sup, earth: Sup, leading: Nothing,    others: Absent }, // 6.10
    Row { building: Sup, earth: Sup, leading: Variable,   others: Psi0 },   // 6.10
    Row { building: Inf, earth: Sup, leading: Nothing,    others: Absent }, // 6.10
    Row { building: Inf, earth: Sup, leading: Variable,   others: Psi0 },   // 6.10
    Row { building: One, earth: Sup, leading: Earthquake, others: Psi2 },   // 6.12b
];

/// Eqs. 6.10a and 6.10b, and eq. 6.12b with earth on the safe side.
#[rustfmt::skip]
pub(super) const EQUATIONS_6_10_AB: &[Row] = &[
    Row { building: Sup,   earth: Sup,   leading: Nothing,    others: Psi0 }, // 6.10a
    Row { building: Inf,   earth: Sup,   leading: Nothing,    others: Psi0 }, // 6.10a
    Row { building: XiSup, earth: XiSup, leading: Variable,   others: Psi0 }, // 6.10b
    Row { building: Inf,   earth: XiSup, leading: Variable,   others: Psi0 }, // 6.10b
    Row { building: One,   earth: Sup,   leading: Earthquake, others: Psi2 }, // 6.12b
];

fn european_name(kind: ActionKind) -> &'static str {
    match kind {
        Live => "imposed load",
        RoofLive => "a roof's",
        other => other.name(),
    }
}

/// Where the factors come from, for a report.
pub(super) fn in_words(has_two_equations: bool) -> String {
    let xi = if has_two_equations {
        format!(" In eq. 6.10b, γ_G is reduced by ξ = {XI}.")
    } else {
        String::new()
    };
    let psi: Vec<String> = PSI
        .iter()
        .map(|row| format!("{} and {} for {}", row.psi0, row.psi2, european_name(row.kind)))
        .collect();
    format!(
        "Unless the inputs give others, the factors are those that Annex A1 recommends: γ_G = {GAMMA_G_SUP} or \
         {GAMMA_G_INF} on permanent load, γ_Q = {GAMMA_Q} on the leading variable action, and γ_Q·ψ_0 on those beside \
         it. ψ_0 and ψ_2 are {}.{xi}",
        psi.join("; ")
    )
}

/// The lines of `table` whose leading action the wall has.
pub(super) fn lines(table: &[Row], actions: &[Action], own: &Factors, reads: &mut Reads) -> Vec<Line> {
    let mut lookup = Lookup { own, reads };
    let mut lines = Vec::new();
    for row in table {
        let leaders: &[Option<ActionKind>] = match row.leading {
            Nothing => &[None],
            Variable => &[Some(Live), Some(RoofLive), Some(Snow), Some(Wind)],
            Earthquake => &[Some(Seismic)],
        };
        for &leader in leaders {
            if leader.is_some_and(|kind| actions.iter().all(|action| action.kind != kind)) {
                continue;
            }
            lines.push(Line {
                building: lookup.permanent(row.building),
                leader,
                factors: actions
                    .iter()
                    .map(|action| lookup.factor(row, leader, action))
                    .collect(),
            });
        }
    }
    lines
}

/// The factors: the user's own, or else the recommended ones.
struct Lookup<'a> {
    own: &'a Factors,
    reads: &'a mut Reads,
}

impl Lookup<'_> {
    fn factor(&mut self, row: &Row, leader: Option<ActionKind>, action: &Action) -> f64 {
        let leads = leader == Some(action.kind);
        match action.kind {
            Dead => self.permanent(row.building),
            Earth => match self.reads.read(&self.own.earth) {
                Some(own) => own,
                None => self.permanent(row.earth),
            },
            Seismic if leads => 1.0,
            _ if leads => self.gamma_q(),
            _ => self.accompanying(row.others, action),
        }
    }

    fn permanent(&mut self, factor: Permanent) -> f64 {
        match factor {
            Sup => self.reads.read(&self.own.dead).unwrap_or(GAMMA_G_SUP),
            XiSup => self.reads.read(&self.own.xi).unwrap_or(XI) * self.permanent(Sup),
            Inf => self.reads.read(&self.own.relieving).unwrap_or(GAMMA_G_INF),
            One => 1.0,
        }
    }

    fn gamma_q(&mut self) -> f64 {
        self.reads.read(&self.own.variable).unwrap_or(GAMMA_Q)
    }

    fn accompanying(&mut self, others: Others, action: &Action) -> f64 {
        // An earthquake accompanies nothing.
        let Some(usual) = PSI.iter().find(|row| row.kind == action.kind) else {
            return 0.0;
        };
        match others {
            Absent => 0.0,
            Psi0 => self.gamma_q() * self.reads.read(&action.psi0).unwrap_or(usual.psi0),
            Psi2 => self.reads.read(&action.psi2).unwrap_or(usual.psi2),
        }
    }
}
