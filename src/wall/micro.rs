//! The units and joints of the micro-model, as far as the user knows them.

use crate::error::{InputError, within};

/// Makes a field, a setter and a check of its range for each property.
macro_rules! properties {
    ($($(#[$doc:meta])+ $name:ident: $low:literal ..= $high:literal, $unit:literal;)+) => {
        /// The properties of a case's `[micro]` table, in N and mm. The micro-model derives those that are not set,
        /// and the beam ignores them all.
        #[derive(Debug, Clone, Copy, PartialEq, Default)]
        #[must_use]
        pub struct MicroProperties {
            $(pub(crate) $name: Option<f64>),+
        }

        impl MicroProperties {
            $($(#[$doc])+ pub fn $name(self, value: f64) -> Self {
                Self { $name: Some(value), ..self }
            })+

            /// Each property with its name.
            pub(crate) fn slots(&mut self) -> impl Iterator<Item = (&'static str, &mut Option<f64>)> {
                [$((stringify!($name), &mut self.$name)),+].into_iter()
            }

            pub(super) fn check(&self) -> Result<(), InputError> {
                $(if let Some(value) = self.$name {
                    within(concat!("micro.", stringify!($name)), value, $low, $high, $unit)?;
                })+
                Ok(())
            }
        }
    };
}

// In the order of the keys of `[micro]`, which are read into `slots` one by one.
properties! {
    /// The units' modulus in MPa.
    unit_modulus: 1.0..=1e7, " MPa";
    /// The units' Poisson ratio.
    poisson: 0.0..=0.49, "";
    /// A joint's normal stiffness k_n in N/mm³.
    normal_stiffness: 0.01..=1e7, " N/mm³";
    /// A joint's shear stiffness k_s in N/mm³.
    shear_stiffness: 0.01..=1e7, " N/mm³";
    /// A joint's cohesion c0 in MPa.
    cohesion: 0.0..=1e6, " MPa";
    /// tanφ of a whole joint.
    friction: 0.01..=10.0, "";
    /// tanφ of a joint that has lost its cohesion.
    residual_friction: 0.01..=10.0, "";
    /// tanψ: how far a joint opens as it slides.
    dilatancy: 0.0..=1.0, "";
    /// G_II in N/mm.
    shear_fracture_energy: 1e-6..=1e6, " N/mm";
    /// κ_p, a joint's plastic closure in mm at the strength. It selects Lourenço's cap in place of the masonry's law.
    peak_closure: 1e-5..=100.0, " mm";
    /// The energy in N/mm that Lourenço's cap spends beyond its peak and above f/7.
    crushing_energy: 1e-3..=1e6, " N/mm";
}
