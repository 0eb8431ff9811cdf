//! Who reads each key in a design check.
//!
//! [`reader`] names every key, so a new one does not compile until it has an arm there. Choose:
//!
//! | If the key | Its reader is |
//! |---|---|
//! | Changes the wall or a load | `Wall`, or `wall_unless` if it sometimes changes nothing |
//! | Is a `Given` setting, which a rule gets through `Sheet::read` | `Rule`, usually with `NOT_READ` |
//! | Serves only the analysis | `Nobody` |

use crate::design::Standard;
use crate::input::case::Case;
use crate::input::draft::Values;
use crate::input::keys::{Key, Value};
use crate::wall::Support;
use Reader::{Nobody, Rule, Wall};

/// Who reads a key.
pub(super) enum Reader {
    /// It shapes the wall or a load, on which every rule works.
    Wall,
    /// A rule that notes it when it does. The text is for when none has.
    Rule(&'static str),
    /// Nobody, for this reason.
    Nobody(&'static str),
}

const NOT_READ: &str = "no rule reads it for this wall";
const ONLY_ANALYSIS: &str = "only the analysis reads it";
const STRENGTH_IS_GIVEN: &str = "strength is given";
const CAPPED: &str = "it is above the most that f_k counts";

/// `values` are those beside the key: the case's own, an action's, or those of an entry in a list.
pub(super) fn reader(key: Key, values: &Values, case: &Case) -> Reader {
    let is_eurocode = standard(case) == Standard::En1996_2005;
    let stands_free = case.wall.given.top == Support::Free;
    match key {
        // [wall], [[layers]] and [[bars]]
        Key::Height | Key::Thickness | Key::Length | Key::Bow | Key::UnitWeight | Key::Weight | Key::Parapet => Wall,
        Key::FaceShell | Key::GroutSpacing | Key::GroutWidth | Key::LayerThickness | Key::LayerLength => Wall,
        Key::BarArea | Key::BarSize | Key::BarSpacing | Key::BarOffset | Key::BarYield | Key::BarModulus => Wall,
        Key::SecondLeaf | Key::NominalThickness => Rule(NOT_READ),

        // [masonry]
        Key::Strength | Key::Modulus => Wall,
        Key::UnitStrength => of_unit_strength(values, case),
        Key::MortarStrength => of_mortar_strength(values, case),
        Key::Mortar | Key::K | Key::UnitExponent | Key::MortarExponent => {
            wall_unless(values.has(Key::Strength), STRENGTH_IS_GIVEN)
        }
        Key::Points => wall_unless(values.has(Key::Strength) && values.has(Key::Modulus), ONLY_ANALYSIS),
        Key::Law | Key::UltimateStrain | Key::CourseHeight => Nobody(ONLY_ANALYSIS),
        Key::Creep => Rule(ONLY_ANALYSIS),
        Key::TensileStrength | Key::FractureEnergy => Nobody(source_of_bond(standard(case))),

        // [supports] and [panel]
        Key::Top | Key::Bottom => wall_unless(
            supports_do_nothing(case),
            "supports change only the moments, and this wall has none; they never shorten the effective height",
        ),
        Key::PanelLeft | Key::PanelRight => wall_unless(
            !case.is_panel(),
            "a wall is checked as a panel only to Eurocode 6, without bars, and with a side that is held",
        ),

        // [load], with its lines and patches
        Key::Axial | Key::Pressure | Key::FillHeight => Wall,
        Key::Eccentricity | Key::EccentricityTop | Key::Moment | Key::MomentTop => Wall,
        Key::EccentricityBottom | Key::MomentBottom => wall_unless(
            stands_free,
            "the base of a free-standing wall takes whatever moment it gets",
        ),
        Key::FluidPressure | Key::Surcharge => wall_unless(is_zero(values, Key::FillHeight), "there is no fill"),
        Key::SoilWeight => wall_unless(!needs_soil_weight(values, case), "only a surcharge needs it"),
        Key::Increase => Nobody("a check lets no load grow"),
        Key::LineForce | Key::LineHeight => wall_unless(is_on_support(values, case), "the load acts on a support"),
        Key::PatchFrom | Key::PatchTo | Key::PressureFrom | Key::PressureTo => Wall,

        // [[actions]]
        Key::ActionKind | Key::Bearing | Key::BearingLength | Key::EndDistance => Wall,
        Key::Psi0 => Rule("this action accompanies no other under EN 1990"),
        Key::Psi2 => Rule("this action accompanies no earthquake under EN 1990"),
        Key::Reversible => Rule("a rule set turns only the lateral load of wind or an earthquake round"),

        // [micro]
        Key::UnitModulus
        | Key::Poisson
        | Key::NormalStiffness
        | Key::ShearStiffness
        | Key::Cohesion
        | Key::Friction
        | Key::ResidualFriction
        | Key::Dilatancy
        | Key::ShearEnergy
        | Key::PeakClosure
        | Key::CrushingEnergy => Nobody("only the micro-model reads it"),

        // [design]: the combinations
        Key::Standard | Key::Combinations => Wall,
        Key::DeadFactor
        | Key::RelievingFactor
        | Key::VariableFactor
        | Key::LiveFactor
        | Key::EarthFactor
        | Key::Xi
        | Key::Sds => Rule("no combination has a place for it"),

        // [design]: the settings, first those with a better reason than `NOT_READ`
        Key::CreepCoefficient if is_eurocode => {
            Rule("no rule reads it for this wall; creep counts only above creep_slenderness")
        }
        Key::FlexuralStrength | Key::Rupture if is_eurocode => {
            Rule("no rule reads it for this wall; only wind or another passing load may act on the bond")
        }
        Key::Restraint | Key::StiffenedEdges | Key::EdgeDistance if stands_free => {
            Rule("it counts only for a wall that is held at its top")
        }
        Key::Basement => wall_unless(!is_basement(case), NOT_READ),
        Key::CrossWalls => Rule("only the method that basement asks for reads it"),
        Key::HorizontalBond | Key::LeafHorizontalBond => Rule("only a [panel] under uniform wind reads it"),
        Key::LeafRatio
        | Key::PartialFactor
        | Key::CreepCoefficient
        | Key::CreepSlenderness
        | Key::EffectiveHeight
        | Key::InPlaneHeight
        | Key::EffectiveThickness
        | Key::Restraint
        | Key::StiffenedEdges
        | Key::EdgeDistance
        | Key::FlexuralStrength
        | Key::Rupture
        | Key::FlexuralFactor
        | Key::ShearStrength
        | Key::ShearFactor
        | Key::SteelFactor
        | Key::UnitGroup
        | Key::LeafBond
        | Key::Grouted
        | Key::GroutedBearings
        | Key::UnitKind
        | Key::AllowableTension => Rule(NOT_READ),
    }
}

fn wall_unless(has_no_effect: bool, reason: &'static str) -> Reader {
    if has_no_effect { Nobody(reason) } else { Wall }
}

/// Where f_b does not set f_k, the rule for shear may still read it.
fn of_unit_strength(values: &Values, case: &Case) -> Reader {
    if values.has(Key::Strength) {
        Rule("strength is given, and no shear is checked to Eurocode 6")
    } else if is_capped(Key::UnitStrength, case) {
        Rule(CAPPED)
    } else {
        Wall
    }
}

fn of_mortar_strength(values: &Values, case: &Case) -> Reader {
    if values.has(Key::Strength) {
        return Nobody(STRENGTH_IS_GIVEN);
    }
    if is_capped(Key::MortarStrength, case) {
        return Nobody(CAPPED);
    }
    let has_no_exponent = if values.has(Key::MortarExponent) {
        is_zero(values, Key::MortarExponent)
    } else {
        values[Key::Mortar] == Some(Value::Word("thin-layer"))
    };
    wall_unless(has_no_exponent, "its exponent in f_k is 0")
}

/// The formula for f_k notes a strength that it caps as a derived value, under the key's name.
fn is_capped(key: Key, case: &Case) -> bool {
    case.derived.iter().any(|derived| derived.name == key.spec().name)
}

fn source_of_bond(standard: Standard) -> &'static str {
    match standard {
        Standard::En1996_2005 => "a check takes the bond from flexural_strength",
        Standard::Tms402Asd => "a check takes the bond from allowable_tension",
        Standard::Tms402Sd => "a check takes the bond from modulus_of_rupture",
    }
}

/// Whether `key` is given, and as 0.
fn is_zero(values: &Values, key: Key) -> bool {
    let amount = values.amount(key);
    amount.is_some_and(|amount| amount.number == 0.0 && amount.offset == 0.0)
}

fn needs_soil_weight(values: &Values, case: &Case) -> bool {
    if is_basement(case) && values.has(Key::FillHeight) {
        return true;
    }
    let has_surcharge = values.has(Key::Surcharge) && !is_zero(values, Key::Surcharge);
    has_surcharge && !is_zero(values, Key::FillHeight)
}

fn is_on_support(line_load: &Values, case: &Case) -> bool {
    let height = line_load.size_on(Key::LineHeight, &case.wall);
    height.is_some_and(|height| case.wall.is_supported(height))
}

pub(super) fn standard(case: &Case) -> Standard {
    match &case.design {
        Some(design) => design.standard(),
        None => Standard::En1996_2005,
    }
}

fn is_basement(case: &Case) -> bool {
    let design = case.design.as_ref();
    design.is_some_and(|design| design.is_simplified_basement())
}

/// Whether the wall is restrained at an end, but has no moment that a restraint could change.
fn supports_do_nothing(case: &Case) -> bool {
    let wall = &case.wall.given;
    let is_restrained = wall.top.restrains() || wall.bottom.restrains();
    let always_count = wall.top == Support::Free || standard(case) == Standard::Tms402Sd || case.is_panel();
    is_restrained && !always_count && !is_bent(case)
}

/// Whether anything gives the wall a moment.
fn is_bent(case: &Case) -> bool {
    let wall = &case.wall.given;
    let is_eccentric = wall.eccentricity_top != 0.0 || wall.eccentricity_bottom != 0.0 || wall.bow != 0.0;
    let is_unsymmetric = case.wall.section.centroid != 0.0;
    let mut actions = case.loading.iter().flat_map(|loading| &loading.actions);
    let any_action_bends = actions.any(|action| action.pushes() || action.eccentricity_top != 0.0);
    is_eccentric || is_unsymmetric || case.wall.has_lateral_load() || any_action_bends
}
