//! The two ways in which a wall may carry lateral load. Either will do, so the less used one counts.
//!
//! | Way | What must hold |
//! |---|---|
//! | As a thrust | §6.1.2 under all loads; and for a free-standing wall, overturning |
//! | On its bond | §6.3.1 under all loads; and §6.1.2 without the transient ones, both with and without the earth |
//!
//! The bond never resists earth or another permanent lateral load (§6.3.4).

use super::FLEXURE;
use super::basis::Basis;
use super::flexure::{self, Flexure};
use super::vertical_load::{self, Reduction, VerticalLoad};
use crate::design::forces::Diagram;
use crate::design::limit_state::Finding;
use crate::design::load_case::Member;
use crate::design::outcome::AxialResistance;

const AS_THRUST: &str = "§6.1.2 takes the lateral load, as an eccentricity";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Thrust,
    Bond { holds: bool },
}

/// What the other combinations say of the wall.
#[derive(Clone, Copy)]
pub(super) struct Circumstances {
    /// The wall is held at its top, and passes as a thrust in every combination. Its bond is then left aside.
    pub is_settled: bool,
    /// In some combination, a transient load moves the thrust out of the wall.
    pub wind_moves_thrust_out: bool,
    /// The utilisation of overturning under the actions of this combination, or 0 for a held wall.
    pub overturning: f64,
    /// Whether the joints that a thrust opens would not pass in shear.
    pub shear_needs_bond: bool,
}

pub(super) struct Carried {
    pub way: Way,
    /// Whether flexure takes the lateral load, with or without a bond to hold it.
    pub is_in_flexure: bool,
    pub vertical_load: Finding,
    pub flexure: Finding,
    pub resistance: AxialResistance,
}

/// `as_thrust` is the check by §6.1.2 under `all` the loads.
pub(super) fn carry(
    member: &Member,
    all: &Diagram,
    basis: &Basis,
    as_thrust: VerticalLoad,
    circumstances: Circumstances,
) -> Carried {
    if !member.has_transient_load && member.under_lasting_load.is_none() {
        return Carried::as_thrust(as_thrust, FLEXURE.does_not_apply("no lateral load acts"));
    }
    if circumstances.is_settled {
        return Carried::as_thrust(as_thrust, FLEXURE.does_not_apply(AS_THRUST));
    }

    let unpushed = vertical_load::check(&Diagram::new(&member.wall.unpushed()), basis);
    let reduction = &unpushed.reduction();
    let lasting = member.under_lasting_load.as_ref().map(Diagram::new);
    let mut without_transient = unpushed;
    if let Some(lasting) = &lasting {
        let under_earth = vertical_load::check(lasting, basis);
        if let Some(flexure) = overloaded_by_earth(lasting, &under_earth, basis, reduction) {
            return Carried::in_flexure(Way::Thrust, without_transient, flexure);
        }
        without_transient = more_used(without_transient, under_earth);
    }
    if !member.has_transient_load {
        return Carried::as_thrust(as_thrust, FLEXURE.does_not_apply(AS_THRUST));
    }
    match basis.settings.flexural_strength.peek() {
        Some(f_xk1) => {
            let flexure = flexure::on_bond(all, lasting.as_ref(), basis, f_xk1, reduction);
            less_used_way(as_thrust, circumstances, without_transient, flexure)
        }
        None => without_bond(as_thrust, without_transient, circumstances),
    }
}

/// As earth moves the thrust to the wall's face, the figure of §6.1.2 grows without bound. From where flexure without
/// a bond fails by less, that says by how much the wall fails.
fn overloaded_by_earth(
    lasting: &Diagram,
    under_earth: &VerticalLoad,
    basis: &Basis,
    reduction: &Reduction,
) -> Option<Finding> {
    if under_earth.utilisation <= 1.0 {
        return None;
    }
    let flexure = flexure::without_bond(lasting, basis, reduction);
    let fails_by_less = 1.0 < flexure.utilisation && flexure.utilisation < under_earth.utilisation;
    let reason = "earth or another permanent lateral load is too great for §6.1.2, and no bond may resist it";
    fails_by_less.then(|| flexure.finding().if_failing(reason))
}

fn less_used_way(
    as_thrust: VerticalLoad,
    circumstances: Circumstances,
    without_transient: VerticalLoad,
    flexure: Flexure,
) -> Carried {
    let by_thrust = as_thrust.utilisation.max(circumstances.overturning);
    let by_bond = without_transient.utilisation.max(flexure.utilisation);
    // A way that passes is better than one that might, if only its creep were known, or than one that fails in shear.
    let thrust_is_in_doubt = as_thrust.lacks_creep || circumstances.shear_needs_bond;
    let only_bond_is_certain = by_bond <= 1.0 && thrust_is_in_doubt && !without_transient.lacks_creep;
    if by_bond < by_thrust || only_bond_is_certain {
        let holds = flexure.utilisation <= 1.0;
        return Carried::in_flexure(Way::Bond { holds }, without_transient, flexure.finding());
    }
    let weaker = FLEXURE.does_not_apply("the wall is stronger by §6.1.2 than on its bond");
    Carried::as_thrust(as_thrust, weaker.showing(flexure.sheet.for_the_record()))
}

/// A wall whose thrust the wind moves out of it must be meant to stand on its bond. §6.1.2 then does not fail it under
/// less of that wind either.
fn without_bond(as_thrust: VerticalLoad, without_transient: VerticalLoad, circumstances: Circumstances) -> Carried {
    let needs_bond = circumstances.wind_moves_thrust_out && as_thrust.utilisation > 1.0;
    if needs_bond && !without_transient.thrust_leaves_wall() {
        let reason = "the lateral load moves the thrust out of the wall, which then acts in flexure; give \
                      flexural_strength";
        return Carried::in_flexure(Way::Thrust, without_transient, FLEXURE.not_covered(reason));
    }
    Carried::as_thrust(as_thrust, FLEXURE.does_not_apply(AS_THRUST))
}

/// It lacks creep if either does.
fn more_used(one: VerticalLoad, other: VerticalLoad) -> VerticalLoad {
    let lacks_creep = one.lacks_creep || other.lacks_creep;
    let mut more_used = if other.utilisation > one.utilisation {
        other
    } else {
        one
    };
    more_used.lacks_creep = lacks_creep;
    more_used
}

impl Carried {
    /// `vertical_load` is the wall under all its loads.
    fn as_thrust(vertical_load: VerticalLoad, flexure: Finding) -> Self {
        Self {
            way: Way::Thrust,
            is_in_flexure: false,
            resistance: vertical_load.resistance.clone(),
            vertical_load: vertical_load.finding(None),
            flexure,
        }
    }

    /// `vertical_load` is the wall without the loads that `flexure` takes. With no bond to hold it, its `way` is still
    /// that of a thrust.
    fn in_flexure(way: Way, vertical_load: VerticalLoad, flexure: Finding) -> Self {
        Self {
            way,
            is_in_flexure: true,
            resistance: vertical_load.resistance.clone().without_struts(),
            vertical_load: vertical_load.finding(Some("without the loads that flexure takes")),
            flexure,
        }
    }
}
