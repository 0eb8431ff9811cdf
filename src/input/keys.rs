//! Every key of a case, once: for the case reader, the table reader and the JSON Schema.

use super::quantity::number::{Marks, tidy};
use super::quantity::{Basis, Dimension, Quantity};
use crate::error::InputError;
use crate::names::{letters, position};
use crate::wall::Wall;

/// What a key takes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Amount(Dimension),
    /// One of some words, with what they name.
    Word(&'static str, &'static [&'static str]),
    /// One of `SUPPORTS`, or a spring.
    Support,
    Points,
}

pub(crate) const SUPPORTS: &[&str] = &["pinned", "fixed", "free"];

/// Words, each with another way to write it.
const SYNONYMS: &[(&str, &str)] = &[
    ("EN 1996-1-1:2005", "EN 1996-1-1:2005+A1:2012"),
    ("EN 1996-1-1:2005", "EN 1996-1-1"),
    ("EN 1996-1-1:2005", "EN 1996"),
    ("EN 1996-1-1:2005", "Eurocode 6"),
    ("EN 1996-1-1:2005", "EC6"),
    ("EN 1990", "EN 1990 6.10"),
    ("true", "yes"),
    ("false", "no"),
    ("dead", "permanent"),
    ("live", "imposed"),
    ("roof-live", "roof"),
];

/// A key's value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Value {
    Amount(Quantity),
    Word(&'static str),
}

impl Value {
    /// In N and mm, with any share taken of `wall`.
    pub fn on(self, wall: &Wall) -> Option<f64> {
        let Self::Amount(amount) = self else { return None };
        let given = &wall.given;
        let size = match amount.basis {
            Basis::Height => given.height,
            Basis::Thickness => given.thickness,
            Basis::Length => given.length,
            Basis::Strength => given.masonry.strength,
            Basis::Bare | Basis::Unit | Basis::Face => 1.0,
        };
        Some(amount.number * size + amount.offset)
    }
}

#[derive(Debug)]
pub(crate) struct Spec {
    pub table: &'static str,
    pub name: &'static str,
    pub kind: Kind,
    /// The sizes that are believable for a bare number, and the unit that a size outside them was likely meant in.
    pub bare: Option<(f64, f64, &'static str)>,
    pub about: &'static str,
}

macro_rules! keys {
    ($($key:ident $table:literal $name:literal $kind:expr, $bare:expr, $about:literal;)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Key { $($key),+ }

        pub(crate) const KEYS: &[Key] = &[$(Key::$key),+];
        const SPECS: &[Spec] = &[$(Spec { table: $table, name: $name, kind: $kind, bare: $bare, about: $about }),+];
    };
}

pub(crate) const FLAG: Kind = Kind::Word("true or false", &["true", "false"]);
const EDGE: Kind = Kind::Word("a kind of edge", crate::formula::yield_lines::Edge::NAMES);
const ANY: f64 = f64::INFINITY;
const LENGTH: Kind = Kind::Amount(Dimension::Length);
const STRESS: Kind = Kind::Amount(Dimension::Stress);
const FORCE: Kind = Kind::Amount(Dimension::Force);
const NUMBER: Kind = Kind::Amount(Dimension::Number);
const MOMENT: Kind = Kind::Amount(Dimension::Moment);
const PRESSURE: Kind = Kind::Amount(Dimension::Pressure);
const KPA: Option<(f64, f64, &str)> = Some((0.0, 0.1, " kPa"));
const KNM: Option<(f64, f64, &str)> = Some((1e3, ANY, " kNm"));
const METRES: Option<(f64, f64, &str)> = Some((20.0, ANY, " m"));
const SHARE: Option<(f64, f64, &str)> = Some((1.0, ANY, "t"));
const SPRING: Option<(f64, f64, &str)> = Some((1e5, ANY, " kNm/rad"));

keys! {
    Height "wall" "height" LENGTH, Some((50.0, ANY, " m")), "Clear height between the supports.";
    Thickness "wall" "thickness" LENGTH, Some((10.0, ANY, " m")), "The actual thickness; of a cavity wall, that of the loaded leaf.";
    Length "wall" "length" LENGTH, METRES, "Length along the wall; default 1 m.";
    Bow "wall" "bow" LENGTH, Some((0.1, ANY, "h")), "Stress-free bow that adds to a positive eccentricity; default 0.";
    UnitWeight "wall" "unit_weight" Kind::Amount(Dimension::Weight), Some((0.0, 1e-3, " kN/m3")), "Weight of the masonry, per volume or per face area; default 0.";
    Weight "wall" "weight" Kind::Amount(Dimension::Weight), Some((0.0, 1e-3, " kN/m2")), "The same as unit_weight.";
    Parapet "wall" "parapet" LENGTH, METRES, "Height of wall above the top support.";
    FaceShell "wall" "face_shell" LENGTH, Some((5.0, ANY, " in")), "Hollow block: the thickness of each face shell.";
    GroutSpacing "wall" "grout_spacing" LENGTH, Some((100.0, ANY, " in")), "Hollow block: the spacing of grouted cells; default none.";
    GroutWidth "wall" "grout_width" LENGTH, Some((30.0, ANY, " in")), "A grouted cell with its webs; default 8.3 in.";
    NominalThickness "wall" "nominal_thickness" LENGTH, Some((10.0, ANY, " in")), "TMS, with bars: default the thickness plus 3/8 in, where that makes a whole inch.";
    SecondLeaf "wall" "second_leaf" LENGTH, Some((10.0, ANY, " m")), "EN: a cavity wall's other leaf, for the effective thickness and to share the wind.";
    Law "masonry" "law" Kind::Word("a law", crate::material::Law::NAMES), None, "Compressive law; default parabola.";
    Strength "masonry" "strength" STRESS, Some((0.0, 200.0, " psi")), "Of the masonry: characteristic to Eurocode 6, and specified to TMS 402.";
    UnitStrength "masonry" "unit_strength" STRESS, Some((0.0, 200.0, " psi")), "Normalised strength f_b; with k, in place of strength. Beside strength, it only limits the shear strength.";
    MortarStrength "masonry" "mortar_strength" STRESS, Some((0.0, 100.0, " psi")), "f_m of general-purpose mortar.";
    Mortar "masonry" "mortar" Kind::Word("a kind of mortar", &["general-purpose", "thin-layer"]), None, "Sets the exponents in the strength; default general-purpose.";
    K "masonry" "k" NUMBER, None, "The constant K of your national annex.";
    UnitExponent "masonry" "unit_exponent" NUMBER, None, "On f_b; default 0.7, or 0.85 in thin layers.";
    MortarExponent "masonry" "mortar_exponent" NUMBER, None, "On f_m; default 0.3, or 0 in thin layers.";
    Modulus "masonry" "modulus" Kind::Amount(Dimension::Modulus), Some((100.0, ANY, " GPa")), "Initial tangent modulus E0, or a multiple of the strength: 1000 fk.";
    Creep "masonry" "creep" NUMBER, None, "Stretches the law's strains by 1 + creep.";
    UltimateStrain "masonry" "ultimate_strain" Kind::Amount(Dimension::Strain), Some((0.0, 0.1, " ‰")), "Strain at crushing; default by law.";
    TensileStrength "masonry" "tensile_strength" STRESS, Some((0.0, 10.0, " psi")), "Bond strength; default 0.";
    FractureEnergy "masonry" "fracture_energy" Kind::Amount(Dimension::Energy), Some((0.0, 1.0, " N/m")), "With course_height: the bond softens exponentially.";
    CourseHeight "masonry" "course_height" LENGTH, Some((5.0, ANY, " m")), "Spacing of the cracks.";
    Points "masonry" "points" Kind::Points, None, "[strain, stress] pairs of the table law.";
    Top "supports" "top" Kind::Support, SPRING, "Support at the top; default pinned.";
    Bottom "supports" "bottom" Kind::Support, SPRING, "Support at the base; default pinned.";
    PanelLeft "panel" "left" EDGE, None, "EN: how the left side of a wall that also spans along its length is held.";
    PanelRight "panel" "right" EDGE, None, "EN: how its right side is held.";
    Eccentricity "load" "eccentricity" LENGTH, SHARE, "From mid-thickness toward the front: in an action at the top, and otherwise at both ends; default 0.";
    EccentricityTop "load" "eccentricity_top" LENGTH, SHARE, "Eccentricity at the top.";
    EccentricityBottom "load" "eccentricity_bottom" LENGTH, SHARE, "Eccentricity of the whole base force.";
    Moment "load" "moment" MOMENT, KNM, "At both ends, in place of an eccentricity; needs axial.";
    MomentTop "load" "moment_top" MOMENT, KNM, "Moment at the top; positive compresses the front.";
    MomentBottom "load" "moment_bottom" MOMENT, KNM, "Moment at the base; positive compresses the front.";
    Axial "load" "axial" FORCE, Some((1000.0, ANY, " kN")), "Acting load at the top; compression is positive.";
    Pressure "load" "pressure" Kind::Amount(Dimension::Pressure), Some((0.0, 0.1, " kPa")), "Uniform pressure on the front face.";
    FillHeight "load" "fill_height" LENGTH, METRES, "Height of soil against the front face.";
    FluidPressure "load" "fluid_pressure" Kind::Amount(Dimension::UnitWeight), Some((0.0, 1e-3, " kN/m3")), "The soil's equivalent fluid pressure per depth.";
    Surcharge "load" "surcharge" PRESSURE, KPA, "Vertical load on the fill; needs soil_weight.";
    SoilWeight "load" "soil_weight" Kind::Amount(Dimension::UnitWeight), Some((0.0, 1e-3, " kN/m3")), "Unit weight of the fill.";
    Increase "load" "increase" Kind::Word("a load to increase", crate::wall::Increase::NAMES), None, "The load that grows to failure; default axial.";
    LineForce "load.line" "force" FORCE, Some((50.0, ANY, " kN")), "Lateral force on the front face.";
    LineHeight "load.line" "height" LENGTH, METRES, "Height above the base.";
    PatchFrom "load.patch" "from" LENGTH, METRES, "Height of the lower end.";
    PatchTo "load.patch" "to" LENGTH, METRES, "Height of the upper end.";
    PressureFrom "load.patch" "pressure_from" PRESSURE, KPA, "Pressure at the lower end.";
    PressureTo "load.patch" "pressure_to" PRESSURE, KPA, "Pressure at the upper end.";
    ActionKind "actions" "kind" Kind::Word("a kind of action", crate::design::ActionKind::NAMES), None, "Decides the action's factors.";
    Bearing "actions" "bearing" LENGTH, Some((5.0, ANY, " in")), "Bearing width from the front face, or if negative the back; in place of eccentricity.";
    BearingLength "actions" "bearing_length" LENGTH, Some((5.0, ANY, " in")), "Along the wall: makes axial the whole force of a beam, with bearing across the wall.";
    EndDistance "actions" "end_distance" LENGTH, METRES, "From the edge of a beam's bearing to the nearer end of the wall; with several beams, to the same end for all. Default 0.";
    Psi0 "actions" "psi0" NUMBER, None, "EN 1990: the combination factor, in place of the usual one.";
    Psi2 "actions" "psi2" NUMBER, None, "EN 1990: the factor beside an earthquake; default 0.3 for imposed load, or else 0.";
    Reversible "actions" "reversible" FLAG, None, "Whether wind or an earthquake is tried from the other side too; default true.";
    LayerThickness "layers" "thickness" LENGTH, Some((1.0, ANY, " m")), "The layers, front to back, add up to the wall's thickness.";
    LayerLength "layers" "length" LENGTH, Some((5.0, ANY, " m")), "Masonry present in this layer.";
    BarArea "bars" "area" Kind::Amount(Dimension::Area), Some((5.0, ANY, " in2")), "Total area for the wall's length.";
    BarSize "bars" "size" Kind::Amount(Dimension::BarSize), Some((4.0, ANY, " in")), "Diameter or US number; with spacing, in place of area.";
    BarSpacing "bars" "spacing" LENGTH, Some((50.0, ANY, " in")), "Distance between bars.";
    BarOffset "bars" "offset" LENGTH, SHARE, "From mid-thickness toward the front; default 0.";
    BarYield "bars" "yield_strength" STRESS, Some((100.0, 5000.0, " ksi")), "The characteristic or specified yield strength of the bars.";
    BarModulus "bars" "modulus" STRESS, Some((1000.0, ANY, " GPa")), "Default 200 GPa.";
    UnitModulus "micro" "unit_modulus" STRESS, Some((100.0, ANY, " GPa")), "The units' modulus.";
    Poisson "micro" "poisson" NUMBER, None, "The units' Poisson ratio.";
    NormalStiffness "micro" "normal_stiffness" Kind::Amount(Dimension::Bedding), None, "A joint's k_n.";
    ShearStiffness "micro" "shear_stiffness" Kind::Amount(Dimension::Bedding), None, "A joint's k_s.";
    Cohesion "micro" "cohesion" STRESS, Some((0.0, 10.0, " psi")), "A joint's cohesion.";
    Friction "micro" "friction" NUMBER, None, "tan φ of a whole joint.";
    ResidualFriction "micro" "residual_friction" NUMBER, None, "tan φ once the cohesion is lost.";
    Dilatancy "micro" "dilatancy" NUMBER, None, "How far a joint opens as it slides.";
    ShearEnergy "micro" "shear_fracture_energy" Kind::Amount(Dimension::Energy), Some((0.0, 5.0, " N/m")), "A joint's fracture energy in shear.";
    PeakClosure "micro" "peak_closure" LENGTH, None, "Plastic closure at the strength; selects Lourenço's cap in place of the law.";
    CrushingEnergy "micro" "crushing_energy" Kind::Amount(Dimension::Energy), Some((0.0, 500.0, " N/m")), "With peak_closure: the energy of the cap's softening.";
    Standard "design" "standard" Kind::Word("a standard", crate::design::Standard::NAMES), None, "The standard to check against.";
    Combinations "design" "combinations" Kind::Word("a set of combinations", crate::design::Rules::NAMES), None, "Default: those that go with the standard.";
    DeadFactor "design" "dead_factor" NUMBER, None, "On dead load that adds, in place of the standard's.";
    RelievingFactor "design" "relieving_factor" NUMBER, None, "On dead load that relieves, in place of the standard's.";
    VariableFactor "design" "variable_factor" NUMBER, None, "EN 1990: in place of 1.5.";
    LiveFactor "design" "live_factor" NUMBER, None, "ASCE 7 strength: on accompanying live load, in place of 1.";
    EarthFactor "design" "earth_factor" NUMBER, None, "On earth pressure, in place of the standard's.";
    Xi "design" "xi" NUMBER, None, "EN 1990 6.10ab: the reduction of permanent load in eq. 6.10b; default 0.85.";
    Sds "design" "sds" NUMBER, None, "ASCE 7: S_DS, for the vertical effect of an earthquake.";
    LeafRatio "design" "k_tef" NUMBER, None, "EN: the second leaf's modulus over the wall's; default 1.";
    PartialFactor "design" "partial_factor" NUMBER, None, "EN: the material factor, from your national annex; required.";
    CreepCoefficient "design" "creep_coefficient" NUMBER, None, "EN: the final creep coefficient; needed above creep_slenderness.";
    CreepSlenderness "design" "creep_slenderness" NUMBER, None, "EN: creep counts above this slenderness; default 15.";
    EffectiveHeight "design" "effective_height" LENGTH, Some((50.0, ANY, " m")), "In place of the one that follows from the supports.";
    InPlaneHeight "design" "effective_height_in_plane" LENGTH, Some((50.0, ANY, " m")), "For a pier that buckles along its length.";
    EffectiveThickness "design" "effective_thickness" LENGTH, Some((10.0, ANY, " m")), "EN: default the thickness.";
    Restraint "design" "restraint" Kind::Word("a kind of floor", &["timber", "concrete"]), None, "EN: the floors that hold the wall; concrete ones shorten its effective height.";
    StiffenedEdges "design" "stiffened_edges" NUMBER, None, "EN: 0, 1 or 2 stiffened vertical edges; default 0.";
    EdgeDistance "design" "edge_distance" LENGTH, METRES, "EN: from a stiffened edge to the other edge.";
    FlexuralStrength "design" "flexural_strength" STRESS, Some((0.0, 5.0, " psi")), "EN: f_xk1, for walls under mainly lateral load.";
    HorizontalBond "design" "flexural_strength_horizontal" STRESS, Some((0.0, 5.0, " psi")), "EN: f_xk2, for a panel.";
    LeafBond "design" "second_leaf_flexural_strength" STRESS, Some((0.0, 5.0, " psi")), "EN: f_xk1 of the second leaf, which then shares the wind.";
    LeafHorizontalBond "design" "second_leaf_flexural_strength_horizontal" STRESS, Some((0.0, 5.0, " psi")), "EN: f_xk2 of the second leaf of a panel; default its f_xk1.";
    FlexuralFactor "design" "flexural_partial_factor" NUMBER, None, "EN: the material factor on the bond; default partial_factor.";
    ShearStrength "design" "shear_strength" STRESS, Some((0.0, 2.0, " psi")), "EN: f_vk0; default 0.05 MPa, the least of any masonry.";
    ShearFactor "design" "shear_partial_factor" NUMBER, None, "EN: the material factor for shear; default partial_factor.";
    SteelFactor "design" "steel_partial_factor" NUMBER, None, "EN: the material factor on bars; default 1.15.";
    UnitGroup "design" "unit_group" NUMBER, None, "EN: the units' group, 1 to 4; group 1 helps bearings and reinforced walls.";
    Basement "design" "basement" Kind::Word("a method for basement walls", &["EN 1996-3"]), None, "EN: asks for the simplified method of its clause 4.5.";
    CrossWalls "design" "cross_wall_spacing" LENGTH, METRES, "EN 1996-3: the distance between the walls that buttress a basement wall.";
    Rupture "design" "modulus_of_rupture" STRESS, Some((0.0, 5.0, " psi")), "TMS strength design: f_r, for your units, mortar and grouting.";
    UnitKind "design" "units" Kind::Word("a kind of unit", &["concrete", "clay"]), None, "TMS strength design: sets the crushing strain; default concrete.";
    AllowableTension "design" "allowable_tension" STRESS, Some((0.0, 5.0, " psi")), "TMS: allowable flexural tension normal to the bed joints.";
    Grouted "design" "grouted" FLAG, None, "TMS allowable stress design: whether a solid wall without bars is fully grouted, for its shear.";
    GroutedBearings "design" "grouted_bearings" FLAG, None, "TMS: whether the cells of hollow block are grouted solid under each beam.";
}

/// The tables that a case has one of.
pub(crate) const TABLES: [&str; 7] = ["wall", "masonry", "supports", "panel", "load", "micro", "design"];

/// The keys of `[load]` that an action takes too.
pub(crate) const ACTION_LOADS: [Key; 9] = [
    Key::Axial,
    Key::Eccentricity,
    Key::EccentricityTop,
    Key::EccentricityBottom,
    Key::Pressure,
    Key::FillHeight,
    Key::FluidPressure,
    Key::Surcharge,
    Key::SoilWeight,
];

/// The tables that a case may have several of.
pub(crate) const LISTS: [&str; 4] = ["load.line", "layers", "bars", "load.patch"];

impl Key {
    pub fn spec(self) -> &'static Spec {
        &SPECS[self as usize]
    }

    /// The keys of one table.
    pub fn of(table: &str) -> impl Iterator<Item = Self> {
        KEYS.iter().copied().filter(move |key| key.spec().table == table)
    }

    /// The same, for a constant. The keys of a table stand together in `KEYS`.
    pub const fn listed(table: &str) -> &'static [Self] {
        const fn is_in(place: usize, table: &str) -> bool {
            SPECS[place].table.eq_ignore_ascii_case(table)
        }
        let mut start = 0;
        while start < KEYS.len() && !is_in(start, table) {
            start += 1;
        }
        let mut end = start;
        while end < KEYS.len() && is_in(end, table) {
            end += 1;
        }
        KEYS.split_at(end).0.split_at(start).1
    }

    /// Which of `LISTS` the key belongs to, if any.
    pub fn list(self) -> Option<usize> {
        LISTS.iter().position(|list| *list == self.spec().table)
    }

    /// How to write a value of this key, for a message.
    pub fn example(self) -> String {
        match self {
            Self::Height => "\"3 m\" or \"10 ft\"".into(),
            Self::Thickness => "\"175 mm\" or \"7.625 in\"".into(),
            Self::Strength => "\"5 MPa\" or \"2000 psi\"".into(),
            Self::Modulus => "\"5000 MPa\" or \"1800 ksi\"".into(),
            Self::BarYield => "\"500 MPa\" or \"60 ksi\"".into(),
            _ => self.spec().kind.example(),
        }
    }

    /// The key as errors name it; `item` counts the entries of a list.
    pub fn path(self, item: usize) -> String {
        let Spec { table, name, .. } = self.spec();
        if LISTS.contains(table) {
            format!("{table}.{item}.{name}")
        } else {
            format!("{table}.{name}")
        }
    }
}

impl Kind {
    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Amount(dimension) => Some(dimension),
            Self::Support => Some(Dimension::Spring),
            Self::Word(..) | Self::Points => None,
        }
    }

    /// How to write a value, for a message.
    pub fn example(self) -> String {
        match (self, self.dimension()) {
            (_, Some(dimension)) => dimension.example().into(),
            (Self::Word(_, words), _) => format!("\"{}\"", words.join("\" or \"")),
            _ => "[[0.001, \"4 MPa\"], [0.002, \"5 MPa\"]]".into(),
        }
    }

    /// Reads `text`. A number without a unit is a multiple of `default`.
    pub fn read(self, text: &str, marks: Marks, default: Quantity) -> Result<Value, InputError> {
        match self {
            Self::Amount(dimension) => dimension.read(text, marks, default).map(Value::Amount),
            Self::Word(what, words) => {
                let text = tidy(text);
                let meant = SYNONYMS
                    .iter()
                    .find(|(word, other)| words.contains(word) && letters(other).eq(letters(&text)));
                position(meant.map_or(&text, |meant| meant.0), words, what).map(|i| Value::Word(words[i]))
            }
            Self::Support => match position(text, SUPPORTS, "") {
                Ok(i) => Ok(Value::Word(SUPPORTS[i])),
                Err(_) => Dimension::Spring.read(text, marks, default).map(Value::Amount),
            },
            Self::Points => Err(InputError::new(
                "",
                "points are a list of pairs in a case file",
                format!("write {}", self.example()),
            )),
        }
    }
}
