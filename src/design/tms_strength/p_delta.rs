//! §3.3.5.3 and §3.3.5.5: the moment and the deflection at mid-height of a simply supported wall under uniform load,
//! by the P-δ method. The standard iterates; this is the closed form of that iteration.

use super::section::Section;
use super::stiffness::Stiffness;
use crate::design::forces::{Diagram, Forces, Station, worst};
use crate::design::heights::stands_free;
use crate::design::load_case::top_load;
use crate::design::loads::Purpose;
use crate::design::outcome::SecondOrder;
use crate::design::sheet::{Sheet, force, inertia, length, moment, ratio, stress, whole_area};
use crate::numeric::greatest;
use crate::wall::Wall;

const MOMENT: &str = "3.3.5.3";
const DEFLECTION: &str = "3.3.5.5";

/// 5h²/48: the deflection at mid-height over the curvature there.
fn reach(height: f64) -> f64 {
    5.0 * height.powi(2) / 48.0
}

pub(super) struct PDelta {
    /// At mid-height, in first order.
    pub forces: Forces,
    pub result: SecondOrder,
    pub sheet: Sheet,
}

impl PDelta {
    /// # Errors
    /// Why the method does not apply.
    pub fn new(diagram: &Diagram, section: &Section, f_r: f64, purpose: Purpose) -> Result<Self, &'static str> {
        let wall = diagram.wall;
        if stands_free(wall) || wall.fixities() != [0.0; 2] {
            return Err("the P-δ method needs simple supports");
        }
        let departure = departure_from_uniform(diagram);
        if departure > section.negligible_moment() {
            return Err("the P-δ method needs a lateral load that is uniform on the span");
        }
        let index = if purpose == Purpose::Service { 's' } else { 'u' };
        let at_mid_height = |bow| {
            let forces = diagram.bowed_at(top_load(wall), bow, 0.5);
            Self::at(wall, section, forces, departure, f_r, index)
        };
        let bowed = diagram.bows().map(at_mid_height);
        Ok(worst(bowed, |found| found.utilisation(section)).expect("a wall is straight or bowed"))
    }

    fn utilisation(&self, section: &Section) -> f64 {
        let strength = section.moment_strength(self.forces.axial, self.forces.moment());
        ratio(self.result.moment, strength)
    }

    /// `index` marks the symbols: u for factored loads, and s for service loads.
    fn at(wall: &Wall, section: &Section, forces: Forces, departure: f64, f_r: f64, index: char) -> Self {
        let way = section.ways.bent_by(forces.moment());
        let mut sheet = Sheet::default();
        forces.write(&mut sheet, wall, ["P", "M_0"]);
        let mut first_order = forces.moment().abs();
        if departure > 1e-6 * section.negligible_moment() {
            let formula = "M_0, with the departure from a uniform load";
            let values = [moment(first_order), moment(departure)];
            first_order = sheet.step(MOMENT, formula, "{} + {}", &values, moment(first_order + departure));
        }
        let stiffness = Stiffness::new(wall, way, f_r, forces.axial, forces.axial, &mut sheet);
        // A pull straightens the wall, which is not counted.
        let compression = forces.axial.max(0.0);
        let height = wall.given.height;
        let formula = "K = 5h²/48, the deflection for a curvature of 1";
        let reach = sheet.step(
            DEFLECTION,
            formula,
            "5 × ({})² / 48",
            &[length(height)],
            whole_area(reach(height)),
        );
        let magnified = stiffness.write_magnified(first_order, compression, reach, &mut sheet);
        let deflection = write_deflection(height, &stiffness, magnified, index, &mut sheet);
        sheet.step(
            MOMENT,
            format!("M_{index} = M_0 + P·δ_{index}, by the P-δ method of the 2011 edition"),
            "{} + {} × {}",
            &[moment(first_order), force(compression), length(deflection)],
            moment(magnified),
        );
        Self {
            forces,
            result: SecondOrder {
                moment: magnified,
                deflection,
            },
            sheet,
        }
    }
}

/// The most by which the lateral loads' moment differs from that of a uniform load with the same moments at the top
/// and at mid-height.
fn departure_from_uniform(diagram: &Diagram) -> f64 {
    let at_top = diagram.wall.lateral_moment(1.0);
    let sag = diagram.wall.lateral_moment(0.5) - 0.5 * at_top;
    let departure = |Station { share, moment, .. }: &Station| {
        let uniform = at_top * share + 4.0 * sag * share * (1.0 - share);
        (moment - uniform).abs()
    };
    greatest(diagram.stations.iter().map(departure))
}

fn write_deflection(height: f64, stiffness: &Stiffness, magnified: f64, index: char, sheet: &mut Sheet) -> f64 {
    let deflection = length(reach(height) * stiffness.curvature(magnified));
    let mut values = vec![length(height), stress(stiffness.modulus)];
    if magnified <= stiffness.cracking_moment {
        values.extend([moment(magnified), inertia(stiffness.net_inertia)]);
        let formula = format!("δ_{index} = 5h²/(48·E_m)·M_{index}/I_n, uncracked");
        return sheet.step(
            DEFLECTION,
            formula,
            "5 × ({})² / (48 × {}) × {} / {}",
            &values,
            deflection,
        );
    }
    values.extend([
        moment(stiffness.cracking_moment),
        inertia(stiffness.net_inertia),
        moment(magnified - stiffness.cracking_moment),
        inertia(stiffness.cracked_inertia),
    ]);
    sheet.step(
        DEFLECTION,
        format!("δ_{index} = 5h²/(48·E_m)·(M_cr/I_n + (M_{index} − M_cr)/I_cr)"),
        "5 × ({})² / (48 × {}) × ({} / {} + {} / {})",
        &values,
        deflection,
    )
}
