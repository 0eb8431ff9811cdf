//! A calibration whose targets are the solved walls of a grid.

use super::misfit::Target;
use super::{Calibration, Fitting, zeta};
use crate::error::Result;
use crate::formula::smooth;
use crate::options::Options;
use crate::study::progress::{Progress, each};
use crate::study::research::family::{Family, Heights, Node};
use crate::study::research::grid::Grid;
use crate::study::wall::Formulas;
use crate::wall::Wall;

const USUAL_LAMBDAS: [f64; 10] = [0.05, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1.0, 1.4, 2.0];
const USUAL_ECCENTRICITIES: [f64; 5] = [0.05, 0.1, 0.2, 0.3, 0.4];
/// The walls, drawn at random within the grid, on which the smooth formula is tried.
const UNSEEN: usize = 200;

/// Fits ζ to the numerics. The default grid has ten values of λ from 0.05 to 2, and e/t from 0.05 to 0.4.
///
/// ```
/// use wythe::{Fitting, Grid, Law, Options};
///
/// let grid = Grid::default().law(Law::ElasticPlastic);
/// let fit = wythe::calibrate(&grid, Fitting::default(), &Options::default(), &())?;
/// assert!((fit.zeta - 0.9796).abs() < 1e-3);
/// # Ok::<(), wythe::Error>(())
/// ```
///
/// # Errors
/// A formula without ζ, a grid that does not determine ζ, or the solver cannot reach the tolerance.
pub fn calibrate(grid: &Grid, fitting: Fitting, options: &Options, progress: &dyn Progress) -> Result<Calibration> {
    let mut family = grid.family()?;
    let lateral_load_left_out = family.wall.has_lateral_load();
    family.wall = family.wall.calm()?;
    let nodes = nodes(grid, &family)?;
    let walls: Vec<Wall> = nodes.iter().map(|node| family.wall(*node)).collect::<Result<_, _>>()?;
    let jobs: Vec<(&Wall, &Node)> = walls.iter().zip(&nodes).collect();
    let targets = each(&jobs, progress, |(wall, node)| target(wall, **node, options))?;
    let mut calibration = zeta::fit(targets, fitting, options)?.calibration;

    if let Some(exponent) = calibration.exponent {
        let ratios = each(&drawn_within(&nodes, fitting.seed), progress, |node| {
            let wall = family.wall(*node)?;
            let Target { formulas, phi, .. } = target(&wall, *node, options)?;
            Ok(smooth::phi(&formulas.strut, formulas.phi_e, calibration.zeta, exponent) / phi)
        })?;
        let least = ratios.iter().copied().fold(f64::NAN, f64::min);
        let most = ratios.iter().copied().fold(f64::NAN, f64::max);
        calibration.unseen_ratios = Some([least, most]);
    }

    let mut subject = match &family.label {
        Some(label) => label.clone(),
        None => format!("{} law", family.wall.given.masonry.law),
    };
    if lateral_load_left_out {
        subject.push_str(", without its lateral load");
    }
    Ok(Calibration {
        subject,
        lateral_load_left_out,
        has_unfactored_actions: family.has_unfactored_actions,
        ..calibration
    })
}

fn nodes(grid: &Grid, family: &Family) -> Result<Vec<Node>> {
    let usual_heights = Heights::Lambda(USUAL_LAMBDAS.into());
    let own_strength = [family.wall.given.masonry.strength];
    let heights = grid.heights.as_ref().unwrap_or(&usual_heights);
    let eccentricities = grid.eccentricities.as_deref().unwrap_or(&USUAL_ECCENTRICITIES);
    let strengths = grid.strengths.as_deref().unwrap_or(&own_strength);
    Ok(family.nodes(heights, eccentricities, strengths)?)
}

fn target<'a>(wall: &'a Wall, node: Node, options: &Options) -> Result<Target<'a>> {
    Ok(Target {
        formulas: Formulas::new(wall, options)?,
        lambda: node.lambda,
        e_over_t: node.e_over_t,
        phi: node.capacity(wall, options)?.phi,
        group: 0,
    })
}

/// Random heights and eccentricities between the least and the greatest of `nodes`, with each strength in turn.
fn drawn_within(nodes: &[Node], seed: u64) -> Vec<Node> {
    let mut strengths: Vec<f64> = nodes.iter().map(|node| node.strength).collect();
    strengths.sort_by(f64::total_cmp);
    strengths.dedup();
    let mut dice = fastrand::Rng::with_seed(seed);
    let mut drawn = Vec::with_capacity(UNSEEN);
    for &strength in strengths.iter().cycle().take(UNSEEN) {
        let between = |of: fn(&Node) -> f64, share: f64| {
            let values = nodes.iter().filter(|node| node.strength == strength).map(of);
            let least = values.clone().fold(f64::INFINITY, f64::min);
            let most = values.fold(f64::NEG_INFINITY, f64::max);
            least + (most - least) * share
        };
        let share_of_height = dice.f64();
        let share_of_eccentricity = dice.f64();
        drawn.push(Node {
            slenderness: between(|node| node.slenderness, share_of_height),
            lambda: between(|node| node.lambda, share_of_height),
            e_over_t: between(|node| node.e_over_t, share_of_eccentricity),
            strength,
        });
    }
    drawn
}
