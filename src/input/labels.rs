//! What an engineer calls each key, on the page and in the report. The hint beside a label is the key's own `about`.
//!
//! [`Key::label`] names every key in the order of `keys/catalogue.rs`, so a new one does not compile until it has a
//! line here. [`keys`](super::keys) lists the other steps.

use super::keys::Key;
use crate::design::Standard;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Label {
    pub words: &'static str,
    /// `_` starts a subscript. It is empty where the trade has none.
    symbol: &'static str,
}

const fn label(words: &'static str, symbol: &'static str) -> Label {
    Label { words, symbol }
}

impl Key {
    pub fn label(self) -> Label {
        match self {
            // [wall]
            Self::Height => label("Height", "h"),
            Self::Thickness => label("Thickness", "t"),
            Self::Length => label("Length", "l"),
            Self::Bow => label("Initial bow", "w_0"),
            Self::UnitWeight => label("Unit weight", "γ"),
            Self::Weight => label("Weight per face area", ""),
            Self::Parapet => label("Parapet height", ""),
            Self::FaceShell => label("Face shell", "t_fs"),
            Self::GroutSpacing => label("Grout spacing", ""),
            Self::GroutWidth => label("Grouted cell with webs", ""),
            Self::NominalThickness => label("Nominal thickness", "t_n"),
            Self::SecondLeaf => label("Second leaf of a cavity wall", "t_1"),

            // [masonry]
            Self::Law => label("Stress–strain law", ""),
            Self::Strength => label("Compressive strength", "f"),
            Self::UnitStrength => label("Unit strength", "f_b"),
            Self::MortarStrength => label("Mortar strength", "f_m"),
            Self::Mortar => label("Mortar", ""),
            Self::K => label("Strength constant", "K"),
            Self::UnitExponent => label("Exponent on the unit strength", "α"),
            Self::MortarExponent => label("Exponent on the mortar strength", "β"),
            Self::Modulus => label("Elastic modulus", "E"),
            Self::Creep => label("Creep of the law", "φ"),
            Self::UltimateStrain => label("Crushing strain", "ε_u"),
            Self::TensileStrength => label("Tensile strength, for the analysis", "f_t"),
            Self::FractureEnergy => label("Fracture energy", "G_f"),
            Self::CourseHeight => label("Course height", ""),
            Self::Points => label("Measured strains and stresses", ""),

            // [supports] and [panel]
            Self::Top => label("Top", ""),
            Self::Bottom => label("Base", ""),
            Self::PanelLeft => label("Left edge", ""),
            Self::PanelRight => label("Right edge", ""),

            // [load], with its lines and patches
            Self::Eccentricity => label("Eccentricity", "e"),
            Self::EccentricityTop => label("Eccentricity at the top", ""),
            Self::EccentricityBottom => label("Eccentricity at the base", ""),
            Self::Moment => label("Moment at both ends", "M"),
            Self::MomentTop => label("Moment at the top", ""),
            Self::MomentBottom => label("Moment at the base", ""),
            Self::Axial => label("Axial load", "N"),
            Self::Pressure => label("Lateral pressure", "w"),
            Self::FillHeight => label("Height of fill", ""),
            Self::FluidPressure => label("Equivalent fluid pressure", ""),
            Self::Surcharge => label("Surcharge", ""),
            Self::SoilWeight => label("Unit weight of soil", ""),
            Self::Increase => label("Load that grows to failure", ""),
            Self::LineForce => label("Force", ""),
            Self::LineHeight => label("Height", ""),
            Self::PatchFrom => label("From height", ""),
            Self::PatchTo => label("To height", ""),
            Self::PressureFrom => label("Pressure at the lower end", ""),
            Self::PressureTo => label("Pressure at the upper end", ""),

            // [[actions]]
            Self::ActionKind => label("Kind", ""),
            Self::Bearing => label("Bearing width", ""),
            Self::BearingLength => label("Bearing length of a beam", ""),
            Self::EndDistance => label("Distance from the wall's end", "a_1"),
            Self::Psi0 => label("Combination factor", "ψ_0"),
            Self::Psi2 => label("Quasi-permanent factor", "ψ_2"),
            Self::Reversible => label("Acts from both sides", ""),

            // [[layers]] and [[bars]]
            Self::LayerThickness => label("Thickness", ""),
            Self::LayerLength => label("Length of masonry", ""),
            Self::BarArea => label("Bar area", "A_s"),
            Self::BarSize => label("Bar size", ""),
            Self::BarSpacing => label("Bar spacing", "s"),
            Self::BarOffset => label("Offset from the middle", ""),
            Self::BarYield => label("Yield strength", "f_y"),
            Self::BarModulus => label("Steel modulus", "E_s"),

            // [micro]
            Self::UnitModulus => label("Modulus of the units", "E_u"),
            Self::Poisson => label("Poisson's ratio", "ν"),
            Self::NormalStiffness => label("Normal stiffness of a joint", "k_n"),
            Self::ShearStiffness => label("Shear stiffness of a joint", "k_s"),
            Self::Cohesion => label("Cohesion", "c"),
            Self::Friction => label("Friction", "tan φ"),
            Self::ResidualFriction => label("Residual friction", "tan φ_r"),
            Self::Dilatancy => label("Dilatancy", "tan ψ"),
            Self::ShearEnergy => label("Fracture energy in shear", "G_II"),
            Self::PeakClosure => label("Closure at the peak", ""),
            Self::CrushingEnergy => label("Crushing energy", "G_c"),

            // [design]
            Self::Standard => label("Standard", ""),
            Self::Combinations => label("Combinations", ""),
            Self::DeadFactor => label("Factor on dead load that adds", ""),
            Self::RelievingFactor => label("Factor on dead load that relieves", ""),
            Self::VariableFactor => label("Factor on variable load", "γ_Q"),
            Self::LiveFactor => label("Factor on accompanying live load", ""),
            Self::EarthFactor => label("Factor on earth pressure", ""),
            Self::Xi => label("Reduction in eq. 6.10b", "ξ"),
            Self::Sds => label("Spectral acceleration", "S_DS"),
            Self::LeafRatio => label("Ratio of the leaves' moduli", "k_tef"),
            Self::PartialFactor => label("Partial factor", "γ_M"),
            Self::CreepCoefficient => label("Creep coefficient", "φ_∞"),
            Self::CreepSlenderness => label("Slenderness from which creep counts", "λ_c"),
            Self::EffectiveHeight => label("Effective height", "h_ef"),
            Self::InPlaneHeight => label("Effective height of a pier, in plane", ""),
            Self::EffectiveThickness => label("Effective thickness", "t_ef"),
            Self::Restraint => label("Floors", ""),
            Self::StiffenedEdges => label("Stiffened vertical edges", ""),
            Self::EdgeDistance => label("Distance between the edges", ""),
            Self::FlexuralStrength => label("Flexural strength, bed joints", "f_xk1"),
            Self::HorizontalBond => label("Flexural strength, across them", "f_xk2"),
            Self::LeafBond => label("Second leaf's flexural strength", "f_xk1"),
            Self::LeafHorizontalBond => label("Second leaf's, across the joints", "f_xk2"),
            Self::FlexuralFactor => label("Partial factor for flexure", ""),
            Self::ShearStrength => label("Initial shear strength", "f_vk0"),
            Self::ShearFactor => label("Partial factor for shear", ""),
            Self::SteelFactor => label("Partial factor for steel", "γ_S"),
            Self::UnitGroup => label("Group of the units", ""),
            Self::Basement => label("Simplified basement method", ""),
            Self::CrossWalls => label("Spacing of cross walls", "b_c"),
            Self::Rupture => label("Modulus of rupture", "f_r"),
            Self::UnitKind => label("Units", ""),
            Self::AllowableTension => label("Allowable flexural tension", "F_t"),
            Self::Grouted => label("Fully grouted", ""),
            Self::GroutedBearings => label("Grouted under beams", ""),
        }
    }

    /// Its symbol, as `standard` writes it.
    pub fn symbol(self, standard: Option<Standard>) -> &'static str {
        let is_american = matches!(standard, Some(Standard::Tms402Asd | Standard::Tms402Sd));
        match self {
            Self::Strength if is_american => "f′m",
            Self::Strength if standard.is_some() => "f_k",
            Self::Modulus if is_american => "E_m",
            Self::Axial if is_american => "P",
            _ => self.label().symbol,
        }
    }

    /// What a person calls its table.
    pub fn group(self) -> &'static str {
        match self.spec().table {
            "wall" => "Wall",
            "masonry" => "Masonry",
            "supports" | "panel" => "Supports",
            "load" | "actions" => "Loads",
            "load.line" => "Line load",
            "load.patch" => "Pressure patch",
            "layers" => "Layer",
            "bars" => "Bars",
            "micro" => "Micro-model",
            _ => "Design",
        }
    }
}
