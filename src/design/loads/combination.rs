//! One set of factors, and the wall under it.

use super::action::{Action, ActionKind, ByDuration, Lateral};
use crate::error::{InputError, short};
use crate::names::named;
use crate::wall::{Increase, Wall, WallBuilder};

/// Loads whose resultant lies so many thicknesses off are taken as a centred force and a moment.
const FARTHEST: f64 = 20.0;

/// What a combination of actions is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// The resistances, or the allowable stresses.
    Strength,
    /// Overturning.
    Equilibrium,
    /// Deflection.
    Service,
    /// The limit on steel.
    Ductility,
}

named!(Purpose, "a purpose", {
    Strength => "strength",
    Equilibrium => "equilibrium",
    Service => "service",
    Ductility => "ductility",
});

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Combination {
    pub name: String,
    /// The factors in words.
    pub terms: String,
    pub purpose: Purpose,
    /// One for each action. A negative one on wind or an earthquake turns its lateral load round.
    pub factors: Vec<f64>,
    /// The factor on the wall's weight.
    pub weight: f64,
}

/// An action that acts in a combination.
#[derive(Clone, Copy)]
pub(crate) struct Term<'a> {
    pub action: &'a Action,
    pub factor: f64,
}

impl Term<'_> {
    /// Wind from the other side still lifts the roof.
    pub fn axial_factor(self) -> f64 {
        if self.action.kind.turns_round() {
            self.factor.abs()
        } else {
            self.factor
        }
    }

    pub fn axial(self) -> f64 {
        self.axial_factor() * self.action.axial
    }
}

impl Combination {
    /// It is called by its factors.
    pub(super) fn new(actions: &[Action], factors: Vec<f64>, weight: f64, purpose: Purpose) -> Self {
        let terms = in_words(actions, &factors, weight);
        Self {
            name: terms.clone(),
            terms,
            purpose,
            factors,
            weight,
        }
    }

    /// The name, with the factors if it does not show them.
    pub fn label(&self) -> String {
        if self.name == self.terms {
            self.name.clone()
        } else {
            format!("{} ({})", self.name, self.terms)
        }
    }

    pub fn acting<'a>(&self, actions: &'a [Action]) -> impl Iterator<Item = Term<'a>> + Clone {
        let terms = actions.iter().zip(&self.factors);
        terms
            .map(|(action, &factor)| Term { action, factor })
            .filter(|term| term.factor != 0.0)
    }

    pub fn lateral_by_duration(&self, actions: &[Action]) -> ByDuration {
        let mut sum = ByDuration::default();
        for Term { action, factor } in self.acting(actions) {
            let own = action.by_duration();
            sum.lasting.add(factor, &own.lasting);
            sum.transient.add(factor, &own.transient);
        }
        sum
    }

    /// The `bare` wall with its weight factored. Every field is named, so that no new load is left without its factor.
    fn with_own_weight(&self, bare: &WallBuilder) -> WallBuilder {
        WallBuilder {
            unit_weight: bare.unit_weight * self.weight,
            increase: Increase::Axial,
            lifted: true,

            // The actions give these.
            axial: bare.axial,
            eccentricity_top: bare.eccentricity_top,
            eccentricity_bottom: bare.eccentricity_bottom,
            top_moment: bare.top_moment,
            pressure: bare.pressure,
            lines: bare.lines.clone(),
            patches: bare.patches.clone(),

            // These are no loads.
            height: bare.height,
            thickness: bare.thickness,
            length: bare.length,
            parapet: bare.parapet,
            bow: bare.bow,
            bow_follows_height: bare.bow_follows_height,
            top: bare.top,
            bottom: bare.bottom,
            masonry: bare.masonry.clone(),
            layers: bare.layers.clone(),
            bars: bare.bars.clone(),
            micro: bare.micro.clone(),
        }
    }

    /// The `bare` wall under this combination of `actions`.
    pub(super) fn apply(&self, bare: &WallBuilder, actions: &[Action]) -> Result<Wall, InputError> {
        let mut axial = 0.0;
        let mut top_moment = 0.0;
        let mut bottom_moment = 0.0;
        let mut lateral = Lateral::default();
        for term in self.acting(actions) {
            axial += term.axial();
            top_moment += term.axial() * term.action.eccentricity_top;
            bottom_moment += term.axial() * term.action.eccentricity_bottom;
            lateral.add(term.factor, &term.action.lateral);
            lateral.add(term.factor, &Lateral::of_fill(term.action.fill));
        }
        let mut wall = self.with_own_weight(bare);
        wall.axial = Some(axial);
        lateral.put_on(&mut wall);
        if bottom_moment != 0.0 {
            wall.eccentricity_bottom = bottom_moment / (axial + wall.clone().build()?.weight());
        }
        if top_moment.abs() < FARTHEST * wall.thickness * axial {
            wall.eccentricity_top = top_moment / axial;
        } else {
            wall.top_moment = top_moment;
        }
        let wall = wall.build()?;
        if bare.increase == Increase::Lateral && wall.has_lateral_load() {
            wall.given.increase(Increase::Lateral).build()
        } else {
            Ok(wall)
        }
    }
}

/// As in `1.35 Floor - 1.5 Wind`. The wall's weight is named only if no dead action shows its factor.
fn in_words(actions: &[Action], factors: &[f64], weight: f64) -> String {
    let mut terms = Vec::new();
    let on_actions = actions.iter().zip(factors);
    let shows_weight = |(action, factor): (&Action, &f64)| action.kind == ActionKind::Dead && *factor == weight;
    if !on_actions.clone().any(shows_weight) {
        terms.push(("weight", weight));
    }
    terms.extend(on_actions.map(|(action, factor)| (action.name.as_str(), *factor)));
    let mut words = String::new();
    for (name, factor) in terms.into_iter().filter(|(_, factor)| *factor != 0.0) {
        let sign = if factor < 0.0 { '-' } else { '+' };
        words += &format!(" {sign} {} {name}", short(factor.abs()));
    }
    words.trim_start_matches([' ', '+']).to_owned()
}
