//! From masonry to its curve: the checks of its properties, and the pieces of each law.
//!
//! Stresses are σ/f, and strains η = ε·E0/f.

use super::{Curve, Law, Masonry, Piece, Shape};
use crate::error::{InputError, at_most, short, within};

const POINTS_KEY: &str = "masonry.points";
const MOST_POINTS: usize = 1000;

/// σ = η
const ELASTIC: Shape = Shape::Polynomial([0.0, 1.0, 0.0]);
/// σ = η − η²/4
const PARABOLA: Shape = Shape::Polynomial([0.0, 1.0, -0.25]);
/// The strain at which the parabola reaches the strength.
const PARABOLA_PEAK: f64 = 2.0;

fn piece(from: f64, to: f64, shape: Shape) -> Piece {
    Piece { from, to, shape }
}

/// A constant `stress` from a strain on.
fn plateau(from: f64, stress: f64) -> Piece {
    piece(from, f64::INFINITY, Shape::Polynomial([stress, 0.0, 0.0]))
}

/// The parabola up to the strain `end`, and its last stress beyond.
fn parabola(end: f64) -> [Piece; 2] {
    [piece(0.0, end, PARABOLA), plateau(end, end - 0.25 * end * end)]
}

/// The straight line through a point.
fn line(strain: f64, stress: f64, slope: f64) -> Shape {
    Shape::Polynomial([stress - slope * strain, slope, 0.0])
}

fn first_slope(piece: &Piece) -> f64 {
    let (_, tangent) = piece.shape.at(piece.from);
    tangent
}

/// The ultimate strains that a law allows.
struct UltimateStrains {
    usual: f64,
    most: f64,
    /// What is wrong with a greater one.
    beyond: &'static str,
}

impl Masonry {
    /// Checks the properties and scales the law.
    pub(crate) fn curve(&self) -> Result<Curve, InputError> {
        within("masonry.creep", self.creep, 0.0, 10.0, "")?;
        self.check_points()?;
        within("masonry.strength", self.strength, 1e-3, 1e6, " MPa")?;
        within("masonry.modulus", self.modulus, 1e-3, 1e9, " MPa")?;
        let ultimate = self.scaled_ultimate()?;
        self.check_bond()?;

        let tension = self.tensile_strength / self.strength;
        let mut pieces = Vec::with_capacity(4 + self.points.len());
        if tension > 0.0 {
            self.push_tension(tension, &mut pieces);
        }
        let in_tension = pieces.len();
        self.push_compression(ultimate, &mut pieces);

        let before_crushing = || pieces[in_tension..].iter().filter(|piece| piece.from < ultimate);
        let softens_from = if self.law == Law::Parabola && ultimate > PARABOLA_PEAK {
            PARABOLA_PEAK
        } else {
            let falling = before_crushing().find(|piece| first_slope(piece) < 0.0);
            falling.map_or(f64::INFINITY, |piece| piece.from)
        };
        let slopes = before_crushing().map(first_slope);
        let concave = slopes.is_sorted_by(|earlier, later| *later <= earlier + 1e-9);
        Ok(Curve {
            pieces,
            ultimate,
            tension,
            brittle: tension > 0.0 && self.fracture_energy.is_none(),
            softens_from,
            concave,
        })
    }

    /// The tail of a crack that softens, and the elastic stretch up to the scaled strength `tension`.
    fn push_tension(&self, tension: f64, pieces: &mut Vec<Piece>) {
        if let Some(energy) = self.fracture_energy
            && let Some(course) = self.course_height
        {
            let rate = self.tensile_strength * course / energy * self.strain_unit();
            pieces.push(piece(f64::NEG_INFINITY, -tension, Shape::Decay { tension, rate }));
        }
        pieces.push(piece(-tension, 0.0, ELASTIC));
    }

    fn push_compression(&self, ultimate: f64, pieces: &mut Vec<Piece>) {
        match self.law {
            Law::Linear => pieces.push(piece(0.0, f64::INFINITY, ELASTIC)),
            Law::ElasticPlastic => pieces.extend([piece(0.0, 1.0, ELASTIC), plateau(1.0, 1.0)]),
            Law::Parabola => pieces.extend(parabola(ultimate.max(PARABOLA_PEAK))),
            Law::ParabolaRectangle => pieces.extend(parabola(PARABOLA_PEAK)),
            Law::Table => self.push_table(pieces),
        }
    }

    /// Straight lines between the points. Beyond the last one the law goes on rising, or else stays level.
    fn push_table(&self, pieces: &mut Vec<Piece>) {
        let mut strain = 0.0;
        let mut stress = 0.0;
        let mut slope = 0.0;
        for (measured_strain, measured_stress) in &self.points {
            let next_strain = measured_strain / self.strain_unit();
            let next_stress = measured_stress / self.strength;
            slope = (next_stress - stress) / (next_strain - strain);
            pieces.push(piece(strain, next_strain, line(strain, stress, slope)));
            strain = next_strain;
            stress = next_stress;
        }
        pieces.push(piece(strain, f64::INFINITY, line(strain, stress, slope.max(0.0))));
    }

    fn ultimate_strains(&self) -> UltimateStrains {
        match self.law {
            Law::Linear => UltimateStrains {
                usual: 1.0,
                most: 1.0,
                beyond: "the linear law would pass the strength",
            },
            Law::Parabola => UltimateStrains {
                usual: PARABOLA_PEAK,
                most: 2.0 * PARABOLA_PEAK,
                beyond: "the parabola would fall below zero stress",
            },
            Law::ParabolaRectangle | Law::ElasticPlastic => UltimateStrains {
                usual: 3.5,
                most: 100.0,
                beyond: "no masonry is so ductile",
            },
            Law::Table => {
                let last = self
                    .points
                    .last()
                    .map_or(0.0, |(strain, _)| strain / self.strain_unit());
                UltimateStrains {
                    usual: last,
                    most: last,
                    beyond: "the table has ended",
                }
            }
        }
    }

    fn scaled_ultimate(&self) -> Result<f64, InputError> {
        const KEY: &str = "masonry.ultimate_strain";
        let UltimateStrains { usual, most, beyond } = self.ultimate_strains();
        let Some(strain) = self.ultimate_strain else {
            return Ok(usual);
        };
        let unit = self.strain_unit();
        within(KEY, strain, 0.01 * unit, 1.0, "")?;
        if strain / unit > most * (1.0 + 1e-9) {
            let cause = format!("at a strain of {} {beyond}", short(strain));
            let fix = format!(
                "write at most {} as a plain ratio, or choose another law",
                short(most * unit)
            );
            return Err(InputError::new(KEY, cause, fix));
        }
        Ok(strain / unit)
    }

    fn check_bond(&self) -> Result<(), InputError> {
        within("masonry.tensile_strength", self.tensile_strength, 0.0, 1e6, " MPa")?;
        if let Some(height) = self.course_height {
            within("masonry.course_height", height, 0.1, 1e4, " mm")?;
        }
        if let Some(energy) = self.fracture_energy {
            const KEY: &str = "masonry.fracture_energy";
            within(KEY, energy, 1e-6, 1e6, " N/mm")?;
            if self.course_height.is_none() {
                let cause = "a fracture energy needs the spacing of the cracks";
                return Err(InputError::new(KEY, cause, "add course_height = \"75 mm\""));
            }
        }
        Ok(())
    }

    fn check_points(&self) -> Result<(), InputError> {
        at_most(POINTS_KEY, self.points.len(), MOST_POINTS, "points")?;
        if self.law == Law::Table && self.points.is_empty() {
            let fix = "add points = [[0.001, \"4 MPa\"], [0.002, \"5 MPa\"]]";
            return Err(InputError::new(POINTS_KEY, "the table law has no points", fix));
        }
        let mut last_strain = 0.0;
        for &(strain, stress) in &self.points {
            check_point(strain, stress, last_strain)?;
            last_strain = strain;
        }
        Ok(())
    }
}

/// `last_strain` is that of the point before, or 0 for the first.
fn check_point(strain: f64, stress: f64, last_strain: f64) -> Result<(), InputError> {
    let refuse = |fault: &str, fix: &str| {
        let cause = format!("the point [{}, {}] {fault}", short(strain), short(stress));
        Err(InputError::new(POINTS_KEY, cause, fix))
    };
    if strain.is_nan() || strain <= last_strain {
        let fix = "list the points by rising strain, with compression positive";
        return refuse("does not add strain", fix);
    }
    if strain > 0.2 {
        return refuse("has a strain above 20 %", "write [strain, stress], with 0.002 for 2 ‰");
    }
    let is_slack = last_strain == 0.0 && stress == 0.0;
    if !stress.is_finite() || stress < 0.0 || is_slack {
        let fix = "write stresses above zero, and take out any initial slack";
        return refuse("carries no compression", fix);
    }
    Ok(())
}
