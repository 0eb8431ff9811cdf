//! The curve on which one wall lies.

use super::{Axis, Curves, curves};
use crate::error::Result;
use crate::input::Case;
use crate::numeric::spaced;
use crate::options::Options;
use crate::study::research::family::{MOST_E_OVER_T, MOST_LAMBDA};
use crate::study::research::grid::Grid;

const STEPS: usize = 50;

/// The beam's Φ–λ curve through the wall of a case that is under its combination.
pub(crate) fn own_curve(case: &Case, options: &Options) -> Result<Curves> {
    let wall = &case.wall;
    let longest = (1.5 * wall.lambda())
        .max(1.5 / wall.effective_height_factor())
        .min(MOST_LAMBDA);
    let mut lambdas: Vec<f64> = spaced(0.0, longest, STEPS).collect();
    // The wall's own point takes the place of its nearest neighbour.
    let nearest = (wall.lambda() / longest * STEPS as f64).round() as usize;
    if let Some(lambda) = lambdas.get_mut(nearest) {
        *lambda = wall.lambda();
    }
    let eccentricity = (wall.leading_eccentricity() / wall.given.thickness).clamp(-MOST_E_OVER_T, MOST_E_OVER_T);
    let mut grid = Grid::default()
        .case(case.clone())
        .lambda(lambdas)
        .eccentricity([eccentricity]);
    grid.keeps_acting_load = true;
    curves(&grid, Axis::Lambda, &[], &options.beam(), &())
}

#[cfg(test)]
mod tests {
    use crate::input::{Case, TEMPLATES};
    use crate::wall::Increase;

    /// The US block wall stands in two ranges of load, and its capacity is the end of the lower.
    #[test]
    fn every_template_lies_on_its_own_curve() {
        let options = &crate::Options::default();
        for template in TEMPLATES {
            let case = Case::from_toml(template.text, template.name)
                .unwrap()
                .with_standard_bond()
                .unwrap();
            let case = crate::study::loaded(&case.growing(Increase::Axial).unwrap(), options).unwrap();
            let phi = crate::capacity(case.wall(), options).unwrap().phi;
            let curve = super::own_curve(&case, options).unwrap();
            let own = curve
                .points
                .iter()
                .find(|point| point.lambda == case.wall().lambda())
                .unwrap();
            assert!(
                (own.phi - phi).abs() <= 1e-3 * phi,
                "{}: {} beside {phi}",
                template.name,
                own.phi
            );
        }
    }
}
