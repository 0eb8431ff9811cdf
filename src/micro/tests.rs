use super::assembly::Assembly;
use super::equilibrium::{Accuracy, Control, Gauge, Loading, Outcome, Point, Snaps, Solver};
use super::loads::Loads;
use super::mesh::{ELEMENTS, Mesh};
use super::properties::Properties;
use super::unknowns::{ACROSS, UP};
use crate::{Law, Masonry, MicroProperties, Support, Wall, WallBuilder};
use nalgebra::DVector;

const AXIAL: Loads = Loads {
    axial: 1.0,
    weight: 0.0,
    lateral: 0.0,
};

fn wall() -> WallBuilder {
    let masonry = Masonry::new(Law::Linear, 10.0, 5000.0)
        .tensile_strength(0.3)
        .softening(0.02, 200.0);
    Wall::builder(600.0, 150.0, masonry)
        .layer(40.0, 1000.0)
        .layer(80.0, 300.0)
        .layer(30.0, 1000.0)
}

fn assembly<'a>(wall: &'a Wall, properties: &'a Properties) -> Assembly<'a> {
    Assembly::new(wall, properties, Mesh::new(wall, properties, 1)).unwrap()
}

#[test]
fn an_even_load_gives_an_even_stress_and_the_prisms_modulus() {
    let wall = wall().top(Support::Fixed).bottom(Support::Fixed).build().unwrap();
    let properties = Properties::of(&wall).unwrap();
    let assembly = assembly(&wall, &properties);
    let loading = Loading {
        held: Loads::default(),
        pattern: AXIAL,
    };
    let mut solver = Solver::new(&assembly, loading);
    let mut rest = |from: &Point, control| {
        let accuracy = Accuracy {
            load: 1e-6,
            work: 1e-20,
        };
        match solver.solve(from, control, Snaps::Refused, accuracy).unwrap() {
            Outcome::Rests(point) => point,
            other => panic!("{other:?}"),
        }
    };
    let start = rest(&Point::unloaded(&assembly), Control::Load(0.0));
    let gauge = Gauge::along(&start.compliance);
    let length = -0.12 / gauge.direction()[assembly.unknowns.top.pin[UP].unwrap()];
    let point = rest(&start, Control::Step(&gauge, length));
    assert!(
        (point.load / wall.area() - 1.0).abs() < 1e-9,
        "0.12 mm in 600 mm at 5000 MPa is 1 MPa"
    );
    for cell in assembly.field(&point).cells {
        assert!(
            cell.stress_across
                .abs()
                .max((cell.stress_up + 1.0).abs())
                .max(cell.shear_stress.abs())
                < 1e-8,
            "{cell:?}"
        );
    }
}

#[test]
fn a_rigid_rotation_strains_nothing_and_tips_the_load_at_the_top() {
    let wall = wall()
        .top(Support::Free)
        .bottom(Support::Spring(1e-9))
        .eccentricity(20.0)
        .build()
        .unwrap();
    let properties = Properties::of(&wall).unwrap();
    let assembly = assembly(&wall, &properties);
    let unknowns = &assembly.unknowns;
    let angle = 0.01;
    let mut u = DVector::zeros(unknowns.count);
    for face in 0..2 * properties.courses {
        let height = face.div_ceil(2) as f64 * properties.course_height;
        for (first, y) in unknowns.of_face(face).step_by(2).zip(&assembly.mesh.across) {
            u[first + ACROSS] = -angle * height;
            u[first + UP] = angle * (y - 20.0);
        }
    }
    let top = unknowns.top.pin[ACROSS].unwrap();
    u[top] = -angle * 600.0;
    u[unknowns.top.rotation.unwrap()] = angle * 150.0;
    u[unknowns.bottom.rotation.unwrap()] = angle * 150.0;

    let response = assembly.respond(&u, &assembly.sound_joints());
    assert!(response.resistance.amax() < 1e-4, "{}", response.resistance.amax());
    // A load of 1 N on a strut that leans by the angle pushes its top sideways by that angle, and nothing else.
    let unloaded = assembly.respond(&(u * 0.0), &assembly.sound_joints());
    let mut sway = response.loads.of(AXIAL) - unloaded.loads.of(AXIAL);
    sway[top] += angle;
    assert!(sway.amax() < 1e-9 * angle, "{}", sway.amax());
}

#[test]
fn the_walls_tangent_matches_finite_differences() {
    let micro = MicroProperties::default()
        .poisson(0.2)
        .dilatancy(0.1)
        .peak_closure(0.05);
    let wall = wall()
        .micro(micro)
        .bow(4.0)
        .unit_weight(1e-2)
        .top(Support::Spring(1e9))
        .eccentricity(30.0)
        .build()
        .unwrap();
    let properties = Properties::of(&wall).unwrap();
    let assembly = assembly(&wall, &properties);
    let mut dice = fastrand::Rng::with_seed(2);
    let mut draw = |size: f64| DVector::from_fn(assembly.unknowns.count, |_, _| size * (dice.f64() - 0.5));
    let u = draw(0.1);
    let change = draw(1e-7);
    let loads = Loads {
        axial: 1e6,
        weight: 1.0,
        lateral: 0.0,
    };
    let past = assembly.sound_joints();
    let unbalanced = |u: DVector<f64>| assembly.respond(&u, &past).unbalanced(loads);
    let joints = assembly.respond(&u, &past).joints;
    let forces = (unbalanced(&u - &change) - unbalanced(&u + &change)) / 2.0;
    let symmetric = forces - assembly.lopsided_forces(&joints, &change);

    let mut tangent = assembly.empty_tangent();
    assembly.write_tangent(&joints, loads, 0.0, &mut tangent);
    tangent.factorise(usize::MAX).unwrap();
    let mut found: Vec<[f64; 1]> = symmetric.iter().map(|force| [*force]).collect();
    tangent.solve(&mut found);
    let error = (DVector::from_vec(found.into_flattened()) - &change).amax();
    assert!(error < 2e-3 * change.amax(), "{error}");
}

#[test]
fn a_joints_points_integrate_its_section_on_every_mesh() {
    let wall = wall().eccentricity(74.0).build().unwrap();
    let properties = Properties::of(&wall).unwrap();
    // Layers of 40 × 1000, 80 × 300 and 30 × 1000, at 55, −5 and −60 from the middle.
    let area = 94_000.0;
    let second_moment = 40e3 * (55.0 * 55.0 + 1600.0 / 12.0) + 24e3 * (25.0 + 6400.0 / 12.0) + 30e3 * (3600.0 + 75.0);
    for level in 0..ELEMENTS.len() {
        let mesh = Mesh::new(&wall, &properties, level);
        let moment = |power| {
            mesh.points
                .iter()
                .map(|point| point.area * point.y.powi(power))
                .sum::<f64>()
        };
        assert!((moment(0) / area - 1.0).abs() < 1e-12 && (moment(2) / second_moment - 1.0).abs() < 1e-12);
    }
}

/// Counts catch a slowdown without a clock.
#[test]
fn bricks_that_crack_one_by_one_take_few_meshes_and_steps() {
    let path = format!(
        "{}/tests/reference/micro-brittle-bricks.toml",
        env!("CARGO_MANIFEST_DIR")
    );
    let case = crate::Case::open(path).unwrap();
    let watch = crate::headway::Watch::default();
    watch.attend();
    super::capacity(case.wall(), &crate::Options::default().model(crate::Model::Micro)).unwrap();
    let last_mesh = watch.latest().unwrap();
    assert!(last_mesh.done <= 2 && last_mesh.steps <= 100, "{last_mesh:?}");
}
