//! Where the wall is cut into segments.

use super::model::Model;
use crate::numeric::spaced;

/// The ends of the segments, in rising order.
#[derive(Debug, Clone)]
pub(super) struct Mesh(pub Vec<f64>);

impl Mesh {
    /// The coarsest mesh. Line loads and bands lie on its cuts, and it is finer at restrained ends.
    /// Where `axial`, the least load at the top, is small beside the weight, it is also finer toward the top.
    pub fn coarse(model: &Model, axial: f64) -> Self {
        if model.half {
            return Self(vec![0.5, 0.75, 1.0]);
        }
        let mut cuts = vec![0.0, 1.0];
        let mut add = |x: f64, clearance: f64| {
            let in_band = model.bands.iter().any(|band| band.from < x && x < band.to);
            if !in_band && cuts.iter().all(|cut| (cut - x).abs() > clearance) {
                cuts.push(x);
            }
        };
        model.bands.iter().flat_map(|band| [band.from, band.to]).for_each(|x| add(x, 0.0));
        model.lines.iter().for_each(|line| add(line.1, 1e-9));
        spaced(0.0, 1.0, if model.smooth() && !model.redundant() { 4 } else { 6 }).for_each(|x| add(x, 0.05));
        for (fixity, x) in model.fixity.into_iter().zip([0.05, 0.95]) {
            if fixity > 0.0 {
                add(x, 0.02);
            }
        }
        let mut depth = 0.02;
        while !model.section.takes_tension() && depth > 1e-6 && depth * model.weight > 0.25 * axial {
            add(1.0 - depth, 0.3 * depth);
            depth *= 0.25;
        }
        cuts.sort_by(f64::total_cmp);
        Self(cuts)
    }

    pub fn segments(&self) -> usize {
        self.0.len() - 1
    }

    /// Cuts each segment into the given number of equal pieces.
    pub fn split(&self, pieces: impl IntoIterator<Item = usize>) -> Self {
        let mut cuts = Vec::with_capacity(2 * self.0.len());
        for (ends, pieces) in self.0.windows(2).zip(pieces) {
            cuts.extend(spaced(ends[0], ends[1], pieces).take(pieces));
        }
        cuts.push(1.0);
        Self(cuts)
    }
}
