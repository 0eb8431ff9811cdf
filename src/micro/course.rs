//! One elastic course of nine-node plane-stress elements, condensed to its two faces.
//!
//! A line of nodes lists the displacements (across, up) of each node from back to front. The unknowns of a course are
//! those of its lower face, and then those of its upper one. The elements are rectangles, so their matrices are exact
//! products of those of a line.

use super::band::Band;
use super::mesh::Mesh;
use super::properties::Properties;
use fearless_simd::{Level, dispatch};
use nalgebra::{DMatrix, DVector};

/// ∫NᵢNⱼ in 30ths, ∫Nᵢ′Nⱼ′ in thirds and ∫Nᵢ′Nⱼ in sixths, on a quadratic line of unit length.
const VALUES: [[f64; 3]; 3] = [[4.0, 2.0, -1.0], [2.0, 16.0, 2.0], [-1.0, 2.0, 4.0]];
const SLOPES: [[f64; 3]; 3] = [[7.0, -8.0, 1.0], [-8.0, 16.0, -8.0], [1.0, -8.0, 7.0]];
pub(super) const MIXED: [[f64; 3]; 3] = [[-3.0, -4.0, 1.0], [4.0, 0.0, -4.0], [-1.0, 4.0, 3.0]];
/// The unit displacements of the faces that are solved for at once.
const BATCH: usize = 8;

#[derive(Debug)]
pub(super) struct Course {
    pub stiffness: DMatrix<f64>,
    /// Under the displacements d, the course loses the height ½·dᵀ·`sway`·d by leaning and bending.
    pub sway: DMatrix<f64>,
    /// The displacements of every line from the lower face up, for a unit value of each unknown.
    shapes: DMatrix<f64>,
}

/// What joins two nodes of one element.
struct Coupling {
    /// The nodes, counted line after line.
    row: usize,
    column: usize,
    /// The forces (across, up) on the first for the displacements of the second.
    stiffness: [[f64; 2]; 2],
    /// The term of ∫(∂u_y/∂z)² dV/A.
    sway: f64,
}

impl Course {
    /// `None` if rounding error spoils its stiffness.
    pub fn new(mesh: &Mesh, properties: &Properties) -> Option<Self> {
        let couplings = couplings(mesh, properties);
        let shapes = shapes(mesh, &couplings)?;
        let face = 2 * mesh.nodes();
        // With the shapes as rows, a coupling adds a multiple of one column to another.
        let moved = shapes.transpose();
        let mut stiffness = DMatrix::zeros(2 * face, 2 * face);
        let mut leaning = DMatrix::zeros(2 * face, shapes.nrows() / 2);
        for coupling in &couplings {
            let across = moved.column(2 * coupling.column);
            let up = moved.column(2 * coupling.column + 1);
            leaning.column_mut(coupling.row).axpy(coupling.sway, &across, 1.0);
            for (part, [by_across, by_up]) in coupling.stiffness.into_iter().enumerate() {
                if let Place::Face(unknown) = Place::of(2 * coupling.row + part, mesh) {
                    stiffness.column_mut(unknown).axpy(by_across, &across, 1.0);
                    stiffness.column_mut(unknown).axpy(by_up, &up, 1.0);
                }
            }
        }
        let sway = leaning * shapes.rows_with_step(0, shapes.nrows() / 2, 1);
        let symmetric = |matrix: DMatrix<f64>| (matrix.transpose() + matrix) * 0.5;
        Some(Self {
            stiffness: symmetric(stiffness),
            sway: symmetric(sway),
            shapes,
        })
    }

    /// Adds the `elastic` forces under the displacements `faces`, and the push of a unit axial force to `swaying`.
    pub fn add_forces(&self, faces: &[f64], elastic: &mut [f64], swaying: &mut [f64]) {
        dispatch!(Level::new(), _ => {
            add_product(&self.stiffness, faces, elastic);
            add_product(&self.sway, faces, swaying);
        });
    }

    /// The height that the course loses by its sway, to second order.
    pub fn height_lost(&self, faces: &[f64]) -> f64 {
        let faces = DVector::from_column_slice(faces);
        0.5 * faces.dot(&(&self.sway * &faces))
    }

    /// The displacements of every line of nodes, from the lower face up.
    pub fn lines(&self, faces: &[f64]) -> DVector<f64> {
        &self.shapes * DVector::from_column_slice(faces)
    }
}

/// Adds `matrix`·`faces` to `sums`. A translation strains nothing, so it is taken out, and with it its rounding error.
#[inline(always)]
fn add_product(matrix: &DMatrix<f64>, faces: &[f64], sums: &mut [f64]) {
    let size = faces.len();
    let columns = matrix.as_slice().chunks_exact(2 * size);
    for (columns, node) in columns.zip(faces.chunks_exact(2)) {
        let (by_across, by_up) = columns.split_at(size);
        let across = node[0] - faces[0];
        let up = node[1] - faces[1];
        for ((sum, by_across), by_up) in sums.iter_mut().zip(by_across).zip(by_up) {
            *sum += by_across * across + by_up * up;
        }
    }
}

/// Where one displacement of a node belongs.
#[derive(Clone, Copy)]
enum Place {
    /// Among the unknowns of the course.
    Face(usize),
    /// Among those that are condensed.
    Inside(usize),
}

impl Place {
    /// `index` counts the displacements line after line.
    fn of(index: usize, mesh: &Mesh) -> Self {
        let face = 2 * mesh.nodes();
        let inside = (mesh.up.len() - 2) * face;
        if index < face {
            Self::Face(index)
        } else if index < face + inside {
            Self::Inside(index - face)
        } else {
            Self::Face(index - inside)
        }
    }
}

/// The displacements of all nodes that leave the inside of the course in equilibrium.
fn shapes(mesh: &Mesh, couplings: &[Coupling]) -> Option<DMatrix<f64>> {
    let face = 2 * mesh.nodes();
    let count = (mesh.up.len() - 2) * face;
    let entries = || {
        couplings.iter().flat_map(|coupling| {
            [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(force, displacement)| {
                let row = Place::of(2 * coupling.row + force, mesh);
                let column = Place::of(2 * coupling.column + displacement, mesh);
                (row, column, coupling.stiffness[force][displacement])
            })
        })
    };
    let neighbours = entries().filter_map(|entry| match entry {
        (Place::Inside(row), Place::Inside(column), _) => Some([row, column]),
        _ => None,
    });
    let mut inside = Band::new(count, neighbours);
    let mut batches = vec![vec![[0.0; BATCH]; count]; (2 * face).div_ceil(BATCH)];
    for (row, column, value) in entries() {
        match (row, column) {
            (Place::Inside(row), Place::Inside(column)) if row >= column => inside.add(row, column, value),
            (Place::Inside(row), Place::Face(column)) => batches[column / BATCH][row][column % BATCH] -= value,
            _ => {}
        }
    }
    inside.factorise(0)?;
    for batch in &mut batches {
        inside.solve(batch);
    }
    let shape = |index, unknown: usize| match Place::of(index, mesh) {
        Place::Face(own) => f64::from(own == unknown),
        Place::Inside(row) => batches[unknown / BATCH][row][unknown % BATCH],
    };
    Some(DMatrix::from_fn(count + 2 * face, 2 * face, shape))
}

/// Every pair of nodes of every element.
fn couplings(mesh: &Mesh, properties: &Properties) -> Vec<Coupling> {
    let poisson = properties.poisson;
    let direct = properties.unit_modulus / (1.0 - poisson * poisson);
    let cross = poisson * direct;
    let shear = 0.5 * (1.0 - poisson) * direct;
    let area: f64 = mesh.areas.iter().sum();
    // A node's place in its element, across and up.
    let nodes = || (0..9).map(|node| (node % 3, node / 3));
    let mut couplings = Vec::new();
    for line in (0..mesh.up.len() - 1).step_by(2) {
        for (element, width) in mesh.widths.iter().enumerate() {
            let height = mesh.up[line + 2] - mesh.up[line];
            let depth = mesh.across[2 * element + 2] - mesh.across[2 * element];
            let corner = line * mesh.nodes() + 2 * element;
            for ((ay, az), (by, bz)) in nodes().flat_map(|a| nodes().map(move |b| (a, b))) {
                // The integrals of the products of the two nodes' slopes along y and z.
                let yy = width * SLOPES[ay][by] * VALUES[az][bz] * height / depth / 90.0;
                let zz = width * VALUES[ay][by] * SLOPES[az][bz] * depth / height / 90.0;
                let yz = width * MIXED[ay][by] * MIXED[bz][az] / 36.0;
                let zy = width * MIXED[by][ay] * MIXED[az][bz] / 36.0;
                couplings.push(Coupling {
                    row: corner + az * mesh.nodes() + ay,
                    column: corner + bz * mesh.nodes() + by,
                    stiffness: [
                        [direct * yy + shear * zz, cross * yz + shear * zy],
                        [cross * zy + shear * yz, direct * zz + shear * yy],
                    ],
                    sway: zz / area,
                });
            }
        }
    }
    couplings
}
