//! The micro-model's parts, opened to the benchmarks by the `bench-internals` feature. No promise covers them.

use super::assembly::Assembly;
use super::loads::Loads;
use super::mesh::Mesh;
use super::properties::Properties;
use crate::wall::Wall;
use nalgebra::DVector;

/// Hands `time` a function that makes one iteration of Newton's method on the second mesh of a pressed wall: its
/// forces, its tangent, the factorisation and a solution.
pub fn iteration(wall: &Wall, time: impl FnOnce(&mut dyn FnMut() -> f64)) {
    let properties = Properties::of(wall).expect("a wall that the micro-model takes");
    let mesh = Mesh::new(wall, &properties, 1);
    let assembly = Assembly::new(wall, &properties, mesh).expect("a sound mesh");
    let past = assembly.sound_joints();
    let mut tangent = assembly.empty_tangent();
    let mut pressed = DVector::zeros(assembly.unknowns.count);
    for joint in 0..=properties.courses {
        for unknown in assembly.unknowns.upward_above(joint) {
            pressed[unknown] -= 1e-4 * properties.course_height;
        }
    }
    time(&mut || {
        let response = assembly.respond(&pressed, &past);
        assembly.write_tangent(&response.joints, Loads::default(), 0.0, &mut tangent);
        tangent.factorise(usize::MAX);
        let mut sides: Vec<[f64; 2]> = response.resistance.iter().map(|force| [*force; 2]).collect();
        tangent.solve(&mut sides);
        sides[0][0]
    });
}
