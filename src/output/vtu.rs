//! The micro-model's cut as an unstructured grid for ParaView.

use crate::micro::{Cell, Field, Node, Vector};
use std::fmt::Display;
use std::iter::repeat_n;

/// VTK's numbers for a quadrilateral and a line.
const QUAD: u8 = 9;
const LINE: u8 = 3;
/// The `joint_state` of a cell that is no joint.
const NO_JOINT: i32 = -1;

/// The unloaded mesh with its displacements, in mm and MPa. x points toward the back, and y upward.
///
/// The grid's cells are the field's quadrilaterals, and after them its joints as lines.
pub(super) fn vtu(field: &Field) -> Vec<u8> {
    let point_count = field.nodes.len();
    let cell_count = field.cells.len() + field.joints.len();
    let points = points(field);
    let cells = cells(field);
    let displacements = displacements(field);
    let stresses = stresses(field);
    let joint_states = joint_states(field);
    let file = format!(
        "<?xml version=\"1.0\"?>\n\
         <VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n\
         <UnstructuredGrid>\n\
         <Piece NumberOfPoints=\"{point_count}\" NumberOfCells=\"{cell_count}\">\n\
         <Points>\n{points}</Points>\n\
         <Cells>\n{cells}</Cells>\n\
         <PointData Vectors=\"displacement_mm\">\n{displacements}</PointData>\n\
         <CellData Scalars=\"stress_yy_mpa\">\n{stresses}{joint_states}</CellData>\n\
         </Piece>\n\
         </UnstructuredGrid>\n\
         </VTKFile>\n"
    );
    file.into_bytes()
}

fn points(field: &Field) -> String {
    let unloaded = |Node { place, displacement }: &Node| {
        vector(Vector {
            toward_front: place.toward_front - displacement.toward_front,
            up: place.up - displacement.up,
        })
    };
    array("Float32", "points", 3, field.nodes.iter().flat_map(unloaded))
}

fn displacements(field: &Field) -> String {
    let values = field.nodes.iter().flat_map(|node| vector(node.displacement));
    array("Float32", "displacement_mm", 3, values)
}

/// From the field's axes to those of the file.
fn vector(Vector { toward_front, up }: Vector) -> [f32; 3] {
    [-toward_front as f32, up as f32, 0.0]
}

/// The nodes of all cells in one list, where each cell's nodes end in it, and each cell's type.
fn cells(field: &Field) -> String {
    let mut nodes: Vec<usize> = Vec::new();
    let mut ends = Vec::new();
    let mut types = Vec::new();
    for cell in &field.cells {
        nodes.extend(cell.corners);
        ends.push(nodes.len());
        types.push(QUAD);
    }
    for joint in &field.joints {
        nodes.extend([joint.start, joint.end]);
        ends.push(nodes.len());
        types.push(LINE);
    }
    let connectivity = array("Int32", "connectivity", 1, nodes);
    let offsets = array("Int32", "offsets", 1, ends);
    let types = array("UInt8", "types", 1, types);
    format!("{connectivity}{offsets}{types}")
}

fn stresses(field: &Field) -> String {
    let xx = stress(field, "stress_xx_mpa", |cell| cell.stress_across);
    let yy = stress(field, "stress_yy_mpa", |cell| cell.stress_up);
    // The file's x runs against the field's.
    let xy = stress(field, "stress_xy_mpa", |cell| -cell.shear_stress);
    format!("{xx}{yy}{xy}")
}

/// One `component` of the stress in each cell. It is 0 in the joints.
fn stress(field: &Field, name: &str, component: fn(&Cell) -> f64) -> String {
    let in_quads = field.cells.iter().map(|cell| component(cell) as f32);
    let in_joints = repeat_n(0.0, field.joints.len());
    array("Float32", name, 1, in_quads.chain(in_joints))
}

fn joint_states(field: &Field) -> String {
    let in_quads = repeat_n(NO_JOINT, field.cells.len());
    let in_joints = field.joints.iter().map(|joint| joint.damage as i32);
    array("Int32", "joint_state", 1, in_quads.chain(in_joints))
}

fn array<T: Display>(kind: &str, name: &str, components: usize, values: impl IntoIterator<Item = T>) -> String {
    let values: Vec<String> = values.into_iter().map(|value| value.to_string()).collect();
    let values = values.join(" ");
    format!(
        "<DataArray type=\"{kind}\" Name=\"{name}\" NumberOfComponents=\"{components}\" format=\"ascii\">\n\
         {values}\n\
         </DataArray>\n"
    )
}
