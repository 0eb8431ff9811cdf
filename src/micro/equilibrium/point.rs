//! A state of equilibrium, and how the way to the next one is measured.

use crate::micro::assembly::Assembly;
use crate::micro::joint::State;
use nalgebra::DVector;
use std::rc::Rc;

#[derive(Debug, Clone)]
pub(in crate::micro) struct Point {
    pub u: DVector<f64>,
    pub joints: Vec<State>,
    /// The factor on the loading's pattern.
    pub load: f64,
    /// The slope of `u` against that factor.
    pub compliance: DVector<f64>,
    /// Whether the wall would stay here with its load held.
    pub rising: bool,
    /// Whether it was unstable on its way here.
    pub snapped: bool,
}

impl Point {
    pub fn unloaded(assembly: &Assembly) -> Self {
        let zero = DVector::zeros(assembly.unknowns.count);
        Self {
            u: zero.clone(),
            joints: assembly.sound_joints(),
            load: 0.0,
            compliance: zero,
            rising: true,
            snapped: false,
        }
    }
}

/// A direction of the displacements, along which steps are measured. A step of 1 mm moves a typical node that far.
#[derive(Debug, Clone)]
pub(in crate::micro) struct Gauge(Rc<DVector<f64>>);

impl Gauge {
    pub fn along(direction: &DVector<f64>) -> Self {
        let typical = direction.norm() / (direction.len() as f64).sqrt();
        Self(Rc::new(direction / typical))
    }

    /// The displacements of a step of 1 mm straight along it.
    pub fn direction(&self) -> &DVector<f64> {
        &self.0
    }

    pub fn read(&self, displacements: &DVector<f64>) -> f64 {
        self.0.dot(displacements) / displacements.len() as f64
    }

    /// The growth of the load at a point, for each mm on this gauge.
    pub fn slope(&self, point: &Point) -> f64 {
        1.0 / self.read(&point.compliance)
    }

    /// The cosine of its angle with the path's tangent at a point.
    pub fn cosine(&self, point: &Point) -> f64 {
        let cosine = self.0.dot(&point.compliance) / (self.0.norm() * point.compliance.norm());
        if point.rising { cosine } else { -cosine }
    }
}
