//! Masonry as the user describes it.

use crate::error::InputError;
use crate::names::named;

/// The compressive law, as σ/f against η = ε·E0/f.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Law {
    /// η − η²/4, by default up to its peak at η = 2.
    #[default]
    Parabola,
    /// The parabola up to its peak and then 1, by default up to η = 3.5.
    ParabolaRectangle,
    /// η, up to 1.
    Linear,
    /// min(η, 1), by default up to η = 3.5.
    ElasticPlastic,
    /// Straight lines between measured points; see [`Masonry::from_points`].
    Table,
}

named!(Law, "a law", {
    Parabola => "parabola",
    ParabolaRectangle => "parabola-rectangle",
    Linear => "linear",
    ElasticPlastic => "elastic-plastic",
    Table => "table",
});

/// The masonry's law and properties, in N and mm. They are checked when the wall is built.
#[derive(Debug, Clone, PartialEq)]
pub struct Masonry {
    pub(crate) law: Law,
    pub(crate) strength: f64,
    pub(crate) modulus: f64,
    /// The strains and stresses of the table law.
    pub(crate) points: Vec<(f64, f64)>,
    pub(crate) ultimate_strain: Option<f64>,
    pub(crate) tensile_strength: f64,
    pub(crate) fracture_energy: Option<f64>,
    pub(crate) course_height: Option<f64>,
    /// The creep coefficient by which the law is stretched already.
    pub(crate) creep: f64,
}

impl Masonry {
    /// Masonry without tensile strength, from its compressive strength f and initial tangent E0 in MPa.
    pub fn new(law: Law, strength: f64, modulus: f64) -> Self {
        Self {
            law,
            strength,
            modulus,
            points: Vec::new(),
            ultimate_strain: None,
            tensile_strength: 0.0,
            fracture_energy: None,
            course_height: None,
            creep: 0.0,
        }
    }

    /// A measured curve of (strain, stress in MPa), which may soften. It starts at the origin, whether that
    /// is listed or not. f is its greatest stress and E0 its first slope.
    pub fn from_points(points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let points: Vec<_> = points.into_iter().skip_while(|point| *point == (0.0, 0.0)).collect();
        let strength = crate::numeric::greatest(points.iter().map(|(_, stress)| *stress));
        let modulus = points.first().map_or(0.0, |(strain, stress)| stress / strain);
        Self {
            points,
            ..Self::new(Law::Table, strength, modulus)
        }
    }

    /// The compressive strain at which the masonry crushes, in place of the law's own.
    #[must_use]
    pub fn ultimate_strain(mut self, strain: f64) -> Self {
        self.ultimate_strain = Some(strain);
        self
    }

    /// The bond's tensile strength f_t in MPa. Without [`softening`](Self::softening) it is lost at once.
    #[must_use]
    pub fn tensile_strength(mut self, strength: f64) -> Self {
        self.tensile_strength = strength;
        self
    }

    /// Lets a bed joint soften as σ = f_t·exp(−f_t·w/G_f), with G_f in N/mm. One crack opens per course of
    /// height c in mm, so its width is w = c·(ε − f_t/E0) for a tensile strain ε.
    #[must_use]
    pub fn softening(mut self, fracture_energy: f64, course_height: f64) -> Self {
        self.fracture_energy = Some(fracture_energy);
        self.course_height = Some(course_height);
        self
    }

    /// The distance between bed joints in mm, at which a wall with bond cracks.
    #[must_use]
    pub fn course_height(mut self, height: f64) -> Self {
        self.course_height = Some(height);
        self
    }

    /// Stretches the strains of the short-term law by 1 + `coefficient`, for lasting load.
    #[must_use]
    pub fn creep(self, coefficient: f64) -> Self {
        let short_term_modulus = self.modulus * (1.0 + self.creep);
        Self {
            creep: coefficient,
            ..self.scaled(self.strength, short_term_modulus / (1.0 + coefficient))
        }
    }

    /// The same shape of law with another strength and modulus. The bond keeps its values.
    pub(crate) fn scaled(&self, strength: f64, modulus: f64) -> Self {
        let on_stress = strength / self.strength;
        let on_strain = strength / modulus / self.strain_unit();
        let scale = |&(strain, stress): &(f64, f64)| (strain * on_strain, stress * on_stress);
        let points = self.points.iter().map(scale).collect();
        Self {
            strength,
            modulus,
            points,
            ultimate_strain: self.ultimate_strain.map(|ultimate| ultimate * on_strain),
            ..*self
        }
    }

    /// Takes another law with its own ultimate strain.
    pub(crate) fn set_law(&mut self, law: Law) -> Result<(), InputError> {
        if law == Law::Table {
            return Err(InputError::new(
                "law",
                "the table law needs its points",
                "give them in a case file",
            ));
        }
        self.law = law;
        self.points = Vec::new();
        self.ultimate_strain = None;
        Ok(())
    }

    /// f/E0, the unit of scaled strain.
    pub(crate) fn strain_unit(&self) -> f64 {
        self.strength / self.modulus
    }
}
