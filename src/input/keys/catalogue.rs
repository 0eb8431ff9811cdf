//! Every key of a case, table by table. `docs/architecture.md` says what else a new key needs.
//!
//! The order here is that of the JSON Schema, of a written case and of a report's inputs.

use super::Kind::{Amount, Points, Support, Word};
use super::{Believable, FLAG, Spec};
use crate::design::{ActionKind, Rules, Standard};
use crate::formula::yield_lines::Edge;
use crate::input::quantity::Dimension::{
    Area, BarSize, Bedding, Energy, Force, Length, Modulus, Moment, Number, Pressure, Strain, Stress, UnitWeight,
    Weight,
};
use crate::material::Law;
use crate::wall::Increase;

/// Makes a variant of [`Key`] of each entry, and a [`Spec`] of its fields.
macro_rules! keys {
    ($($table:literal { $($key:ident { $($field:ident: $value:expr,)+ })+ })+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Key { $($($key,)+)+ }

        pub(crate) const KEYS: &[Key] = &[$($(Key::$key,)+)+];

        /// One for each of `KEYS`.
        pub(super) const SPECS: &[Spec] = &[$($(Spec { table: $table, $($field: $value,)+ },)+)+];
    };
}

const fn between(least: f64, most: f64, likely_unit: &'static str) -> Option<Believable> {
    Some(Believable {
        least,
        most,
        likely_unit,
    })
}

const fn at_least(least: f64, likely_unit: &'static str) -> Option<Believable> {
    between(least, f64::INFINITY, likely_unit)
}

const fn at_most(most: f64, likely_unit: &'static str) -> Option<Believable> {
    between(0.0, most, likely_unit)
}

keys! {
    "wall" {
        Height {
            name: "height",
            kind: Amount(Length),
            bare: at_least(50.0, " m"),
            about: "Clear height between the supports.",
        }
        Thickness {
            name: "thickness",
            kind: Amount(Length),
            bare: at_least(10.0, " m"),
            about: "The actual thickness; of a cavity wall, that of the loaded leaf.",
        }
        Length {
            name: "length",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "Length along the wall; default 1 m.",
        }
        Bow {
            name: "bow",
            kind: Amount(Length),
            bare: at_least(0.1, "h"),
            about: "Stress-free bow that adds to a positive eccentricity; default 0.",
        }
        UnitWeight {
            name: "unit_weight",
            kind: Amount(Weight),
            bare: at_most(1e-3, " kN/m3"),
            about: "Weight of the masonry, per volume or per face area; default 0.",
        }
        Weight {
            name: "weight",
            kind: Amount(Weight),
            bare: at_most(1e-3, " kN/m2"),
            about: "The same as unit_weight.",
        }
        Parapet {
            name: "parapet",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "Height of wall above the top support.",
        }
        FaceShell {
            name: "face_shell",
            kind: Amount(Length),
            bare: at_least(5.0, " in"),
            about: "Hollow block: the thickness of each face shell.",
        }
        GroutSpacing {
            name: "grout_spacing",
            kind: Amount(Length),
            bare: at_least(100.0, " in"),
            about: "Hollow block: the spacing of grouted cells; default none.",
        }
        GroutWidth {
            name: "grout_width",
            kind: Amount(Length),
            bare: at_least(30.0, " in"),
            about: "A grouted cell with its webs; default 8.3 in.",
        }
        NominalThickness {
            name: "nominal_thickness",
            kind: Amount(Length),
            bare: at_least(10.0, " in"),
            about: "TMS, with bars: default the thickness plus 3/8 in, where that makes a whole inch.",
        }
        SecondLeaf {
            name: "second_leaf",
            kind: Amount(Length),
            bare: at_least(10.0, " m"),
            about: "EN: a cavity wall's other leaf, for the effective thickness and to share the wind.",
        }
    }

    "masonry" {
        Law {
            name: "law",
            kind: Word("a law", Law::NAMES),
            bare: None,
            about: "Compressive law; default parabola.",
        }
        Strength {
            name: "strength",
            kind: Amount(Stress),
            bare: at_most(200.0, " psi"),
            about: "Of the masonry: characteristic to Eurocode 6, and specified to TMS 402.",
        }
        UnitStrength {
            name: "unit_strength",
            kind: Amount(Stress),
            bare: at_most(200.0, " psi"),
            about: "Normalised strength f_b; with k, in place of strength. Beside strength, it only limits the \
                    shear strength.",
        }
        MortarStrength {
            name: "mortar_strength",
            kind: Amount(Stress),
            bare: at_most(100.0, " psi"),
            about: "f_m of general-purpose mortar.",
        }
        Mortar {
            name: "mortar",
            kind: Word("a kind of mortar", &["general-purpose", "thin-layer"]),
            bare: None,
            about: "Sets the exponents in the strength; default general-purpose.",
        }
        K {
            name: "k",
            kind: Amount(Number),
            bare: None,
            about: "The constant K of your national annex.",
        }
        UnitExponent {
            name: "unit_exponent",
            kind: Amount(Number),
            bare: None,
            about: "On f_b; default 0.7, or 0.85 in thin layers.",
        }
        MortarExponent {
            name: "mortar_exponent",
            kind: Amount(Number),
            bare: None,
            about: "On f_m; default 0.3, or 0 in thin layers.",
        }
        Modulus {
            name: "modulus",
            kind: Amount(Modulus),
            bare: at_least(100.0, " GPa"),
            about: "Initial tangent modulus E0, or a multiple of the strength: 1000 fk.",
        }
        Creep {
            name: "creep",
            kind: Amount(Number),
            bare: None,
            about: "Stretches the law's strains by 1 + creep.",
        }
        UltimateStrain {
            name: "ultimate_strain",
            kind: Amount(Strain),
            bare: at_most(0.1, " ‰"),
            about: "Strain at crushing; default by law.",
        }
        TensileStrength {
            name: "tensile_strength",
            kind: Amount(Stress),
            bare: at_most(10.0, " psi"),
            about: "Bond strength; default 0.",
        }
        FractureEnergy {
            name: "fracture_energy",
            kind: Amount(Energy),
            bare: at_most(1.0, " N/m"),
            about: "With course_height: the bond softens exponentially.",
        }
        CourseHeight {
            name: "course_height",
            kind: Amount(Length),
            bare: at_least(5.0, " m"),
            about: "Spacing of the cracks.",
        }
        Points {
            name: "points",
            kind: Points,
            bare: None,
            about: "[strain, stress] pairs of the table law.",
        }
    }

    "supports" {
        Top {
            name: "top",
            kind: Support,
            bare: at_least(1e5, " kNm/rad"),
            about: "Support at the top; default pinned.",
        }
        Bottom {
            name: "bottom",
            kind: Support,
            bare: at_least(1e5, " kNm/rad"),
            about: "Support at the base; default pinned.",
        }
    }

    "panel" {
        PanelLeft {
            name: "left",
            kind: Word("a kind of edge", Edge::NAMES),
            bare: None,
            about: "EN: how the left side of a wall that also spans along its length is held.",
        }
        PanelRight {
            name: "right",
            kind: Word("a kind of edge", Edge::NAMES),
            bare: None,
            about: "EN: how its right side is held.",
        }
    }

    "load" {
        Eccentricity {
            name: "eccentricity",
            kind: Amount(Length),
            bare: at_least(1.0, "t"),
            about: "From mid-thickness toward the front: in an action at the top, and otherwise at both ends; \
                    default 0.",
        }
        EccentricityTop {
            name: "eccentricity_top",
            kind: Amount(Length),
            bare: at_least(1.0, "t"),
            about: "Eccentricity at the top.",
        }
        EccentricityBottom {
            name: "eccentricity_bottom",
            kind: Amount(Length),
            bare: at_least(1.0, "t"),
            about: "Eccentricity of the whole base force.",
        }
        Moment {
            name: "moment",
            kind: Amount(Moment),
            bare: at_least(1e3, " kNm"),
            about: "At both ends, in place of an eccentricity; needs axial.",
        }
        MomentTop {
            name: "moment_top",
            kind: Amount(Moment),
            bare: at_least(1e3, " kNm"),
            about: "Moment at the top; positive compresses the front.",
        }
        MomentBottom {
            name: "moment_bottom",
            kind: Amount(Moment),
            bare: at_least(1e3, " kNm"),
            about: "Moment at the base; positive compresses the front.",
        }
        Axial {
            name: "axial",
            kind: Amount(Force),
            bare: at_least(1000.0, " kN"),
            about: "Acting load at the top; compression is positive.",
        }
        Pressure {
            name: "pressure",
            kind: Amount(Pressure),
            bare: at_most(0.1, " kPa"),
            about: "Uniform pressure on the front face.",
        }
        FillHeight {
            name: "fill_height",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "Height of soil against the front face.",
        }
        FluidPressure {
            name: "fluid_pressure",
            kind: Amount(UnitWeight),
            bare: at_most(1e-3, " kN/m3"),
            about: "The soil's equivalent fluid pressure per depth.",
        }
        Surcharge {
            name: "surcharge",
            kind: Amount(Pressure),
            bare: at_most(0.1, " kPa"),
            about: "Vertical load on the fill; needs soil_weight.",
        }
        SoilWeight {
            name: "soil_weight",
            kind: Amount(UnitWeight),
            bare: at_most(1e-3, " kN/m3"),
            about: "Unit weight of the fill.",
        }
        Increase {
            name: "increase",
            kind: Word("a load to increase", Increase::NAMES),
            bare: None,
            about: "The load that grows to failure; default axial.",
        }
    }

    "load.line" {
        LineForce {
            name: "force",
            kind: Amount(Force),
            bare: at_least(50.0, " kN"),
            about: "Lateral force on the front face.",
        }
        LineHeight {
            name: "height",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "Height above the base.",
        }
    }

    "load.patch" {
        PatchFrom {
            name: "from",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "Height of the lower end.",
        }
        PatchTo {
            name: "to",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "Height of the upper end.",
        }
        PressureFrom {
            name: "pressure_from",
            kind: Amount(Pressure),
            bare: at_most(0.1, " kPa"),
            about: "Pressure at the lower end.",
        }
        PressureTo {
            name: "pressure_to",
            kind: Amount(Pressure),
            bare: at_most(0.1, " kPa"),
            about: "Pressure at the upper end.",
        }
    }

    "actions" {
        ActionKind {
            name: "kind",
            kind: Word("a kind of action", ActionKind::NAMES),
            bare: None,
            about: "Decides the action's factors.",
        }
        Bearing {
            name: "bearing",
            kind: Amount(Length),
            bare: at_least(5.0, " in"),
            about: "Bearing width from the front face, or if negative the back; in place of eccentricity.",
        }
        BearingLength {
            name: "bearing_length",
            kind: Amount(Length),
            bare: at_least(5.0, " in"),
            about: "Along the wall: makes axial the whole force of a beam, with bearing across the wall.",
        }
        EndDistance {
            name: "end_distance",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "From the edge of a beam's bearing to the nearer end of the wall; with several beams, to the \
                    same end for all. Default 0.",
        }
        Psi0 {
            name: "psi0",
            kind: Amount(Number),
            bare: None,
            about: "EN 1990: the combination factor, in place of the usual one.",
        }
        Psi2 {
            name: "psi2",
            kind: Amount(Number),
            bare: None,
            about: "EN 1990: the factor beside an earthquake; default 0.3 for imposed load, or else 0.",
        }
        Reversible {
            name: "reversible",
            kind: FLAG,
            bare: None,
            about: "Whether wind or an earthquake is tried from the other side too; default true.",
        }
    }

    "layers" {
        LayerThickness {
            name: "thickness",
            kind: Amount(Length),
            bare: at_least(1.0, " m"),
            about: "The layers, front to back, add up to the wall's thickness.",
        }
        LayerLength {
            name: "length",
            kind: Amount(Length),
            bare: at_least(5.0, " m"),
            about: "Masonry present in this layer.",
        }
    }

    "bars" {
        BarArea {
            name: "area",
            kind: Amount(Area),
            bare: at_least(5.0, " in2"),
            about: "Total area for the wall's length.",
        }
        BarSize {
            name: "size",
            kind: Amount(BarSize),
            bare: at_least(4.0, " in"),
            about: "Diameter or US number; with spacing, in place of area.",
        }
        BarSpacing {
            name: "spacing",
            kind: Amount(Length),
            bare: at_least(50.0, " in"),
            about: "Distance between bars.",
        }
        BarOffset {
            name: "offset",
            kind: Amount(Length),
            bare: at_least(1.0, "t"),
            about: "From mid-thickness toward the front; default 0.",
        }
        BarYield {
            name: "yield_strength",
            kind: Amount(Stress),
            bare: between(100.0, 5000.0, " ksi"),
            about: "The characteristic or specified yield strength of the bars.",
        }
        BarModulus {
            name: "modulus",
            kind: Amount(Stress),
            bare: at_least(1000.0, " GPa"),
            about: "Default 200 GPa.",
        }
    }

    "micro" {
        UnitModulus {
            name: "unit_modulus",
            kind: Amount(Stress),
            bare: at_least(100.0, " GPa"),
            about: "The units' modulus.",
        }
        Poisson {
            name: "poisson",
            kind: Amount(Number),
            bare: None,
            about: "The units' Poisson ratio.",
        }
        NormalStiffness {
            name: "normal_stiffness",
            kind: Amount(Bedding),
            bare: None,
            about: "A joint's k_n.",
        }
        ShearStiffness {
            name: "shear_stiffness",
            kind: Amount(Bedding),
            bare: None,
            about: "A joint's k_s.",
        }
        Cohesion {
            name: "cohesion",
            kind: Amount(Stress),
            bare: at_most(10.0, " psi"),
            about: "A joint's cohesion.",
        }
        Friction {
            name: "friction",
            kind: Amount(Number),
            bare: None,
            about: "tan φ of a whole joint.",
        }
        ResidualFriction {
            name: "residual_friction",
            kind: Amount(Number),
            bare: None,
            about: "tan φ once the cohesion is lost.",
        }
        Dilatancy {
            name: "dilatancy",
            kind: Amount(Number),
            bare: None,
            about: "How far a joint opens as it slides.",
        }
        ShearEnergy {
            name: "shear_fracture_energy",
            kind: Amount(Energy),
            bare: at_most(5.0, " N/m"),
            about: "A joint's fracture energy in shear.",
        }
        PeakClosure {
            name: "peak_closure",
            kind: Amount(Length),
            bare: None,
            about: "Plastic closure at the strength; selects Lourenço's cap in place of the law.",
        }
        CrushingEnergy {
            name: "crushing_energy",
            kind: Amount(Energy),
            bare: at_most(500.0, " N/m"),
            about: "With peak_closure: the energy of the cap's softening.",
        }
    }

    "design" {
        Standard {
            name: "standard",
            kind: Word("a standard", Standard::NAMES),
            bare: None,
            about: "The standard to check against.",
        }
        Combinations {
            name: "combinations",
            kind: Word("a set of combinations", Rules::NAMES),
            bare: None,
            about: "Default: those that go with the standard.",
        }
        DeadFactor {
            name: "dead_factor",
            kind: Amount(Number),
            bare: None,
            about: "On dead load that adds, in place of the standard's.",
        }
        RelievingFactor {
            name: "relieving_factor",
            kind: Amount(Number),
            bare: None,
            about: "On dead load that relieves, in place of the standard's.",
        }
        VariableFactor {
            name: "variable_factor",
            kind: Amount(Number),
            bare: None,
            about: "EN 1990: in place of 1.5.",
        }
        LiveFactor {
            name: "live_factor",
            kind: Amount(Number),
            bare: None,
            about: "ASCE 7 strength: on accompanying live load, in place of 1.",
        }
        EarthFactor {
            name: "earth_factor",
            kind: Amount(Number),
            bare: None,
            about: "On earth pressure, in place of the standard's.",
        }
        Xi {
            name: "xi",
            kind: Amount(Number),
            bare: None,
            about: "EN 1990 6.10ab: the reduction of permanent load in eq. 6.10b; default 0.85.",
        }
        Sds {
            name: "sds",
            kind: Amount(Number),
            bare: None,
            about: "ASCE 7: S_DS, for the vertical effect of an earthquake.",
        }
        LeafRatio {
            name: "k_tef",
            kind: Amount(Number),
            bare: None,
            about: "EN: the second leaf's modulus over the wall's; default 1.",
        }
        PartialFactor {
            name: "partial_factor",
            kind: Amount(Number),
            bare: None,
            about: "EN: the material factor, from your national annex; required.",
        }
        CreepCoefficient {
            name: "creep_coefficient",
            kind: Amount(Number),
            bare: None,
            about: "EN: the final creep coefficient; needed above creep_slenderness.",
        }
        CreepSlenderness {
            name: "creep_slenderness",
            kind: Amount(Number),
            bare: None,
            about: "EN: creep counts above this slenderness; default 15.",
        }
        EffectiveHeight {
            name: "effective_height",
            kind: Amount(Length),
            bare: at_least(50.0, " m"),
            about: "In place of the one that follows from the supports.",
        }
        InPlaneHeight {
            name: "effective_height_in_plane",
            kind: Amount(Length),
            bare: at_least(50.0, " m"),
            about: "For a pier that buckles along its length.",
        }
        EffectiveThickness {
            name: "effective_thickness",
            kind: Amount(Length),
            bare: at_least(10.0, " m"),
            about: "EN: default the thickness.",
        }
        Restraint {
            name: "restraint",
            kind: Word("a kind of floor", &["timber", "concrete"]),
            bare: None,
            about: "EN: the floors that hold the wall; concrete ones shorten its effective height.",
        }
        StiffenedEdges {
            name: "stiffened_edges",
            kind: Amount(Number),
            bare: None,
            about: "EN: 0, 1 or 2 stiffened vertical edges; default 0.",
        }
        EdgeDistance {
            name: "edge_distance",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "EN: from a stiffened edge to the other edge.",
        }
        FlexuralStrength {
            name: "flexural_strength",
            kind: Amount(Stress),
            bare: at_most(5.0, " psi"),
            about: "EN: f_xk1, for walls under mainly lateral load.",
        }
        HorizontalBond {
            name: "flexural_strength_horizontal",
            kind: Amount(Stress),
            bare: at_most(5.0, " psi"),
            about: "EN: f_xk2, for a panel.",
        }
        LeafBond {
            name: "second_leaf_flexural_strength",
            kind: Amount(Stress),
            bare: at_most(5.0, " psi"),
            about: "EN: f_xk1 of the second leaf, which then shares the wind.",
        }
        LeafHorizontalBond {
            name: "second_leaf_flexural_strength_horizontal",
            kind: Amount(Stress),
            bare: at_most(5.0, " psi"),
            about: "EN: f_xk2 of the second leaf of a panel; default its f_xk1.",
        }
        FlexuralFactor {
            name: "flexural_partial_factor",
            kind: Amount(Number),
            bare: None,
            about: "EN: the material factor on the bond; default partial_factor.",
        }
        ShearStrength {
            name: "shear_strength",
            kind: Amount(Stress),
            bare: at_most(2.0, " psi"),
            about: "EN: f_vk0; default 0.05 MPa, the least of any masonry.",
        }
        ShearFactor {
            name: "shear_partial_factor",
            kind: Amount(Number),
            bare: None,
            about: "EN: the material factor for shear; default partial_factor.",
        }
        SteelFactor {
            name: "steel_partial_factor",
            kind: Amount(Number),
            bare: None,
            about: "EN: the material factor on bars; default 1.15.",
        }
        UnitGroup {
            name: "unit_group",
            kind: Amount(Number),
            bare: None,
            about: "EN: the units' group, 1 to 4; group 1 helps bearings and reinforced walls.",
        }
        Basement {
            name: "basement",
            kind: Word("a method for basement walls", &["EN 1996-3"]),
            bare: None,
            about: "EN: asks for the simplified method of its clause 4.5.",
        }
        CrossWalls {
            name: "cross_wall_spacing",
            kind: Amount(Length),
            bare: at_least(20.0, " m"),
            about: "EN 1996-3: the distance between the walls that buttress a basement wall.",
        }
        Rupture {
            name: "modulus_of_rupture",
            kind: Amount(Stress),
            bare: at_most(5.0, " psi"),
            about: "TMS strength design: f_r, for your units, mortar and grouting.",
        }
        UnitKind {
            name: "units",
            kind: Word("a kind of unit", &["concrete", "clay"]),
            bare: None,
            about: "TMS strength design: sets the crushing strain; default concrete.",
        }
        AllowableTension {
            name: "allowable_tension",
            kind: Amount(Stress),
            bare: at_most(5.0, " psi"),
            about: "TMS: allowable flexural tension normal to the bed joints.",
        }
        Grouted {
            name: "grouted",
            kind: FLAG,
            bare: None,
            about: "TMS allowable stress design: whether a solid wall without bars is fully grouted, for its shear.",
        }
        GroutedBearings {
            name: "grouted_bearings",
            kind: FLAG,
            bare: None,
            about: "TMS: whether the cells of hollow block are grouted solid under each beam.",
        }
    }
}
