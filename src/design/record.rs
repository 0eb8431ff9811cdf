//! The steps that come before any rule: the wall, where each load acts, and the sums of a combination.

use super::heights::stands_free;
use super::load_case::{LoadCase, top_load};
use super::loads::{Action, Fill, Lateral, Loading, Term};
use super::sheet::{
    Amount, GIVEN, STATICS, Sheet, area, force, inertia, length, moment, plain, pressure, section_modulus, stress,
    unit_weight, whole_force, width,
};
use crate::wall::{Support, Wall};

/// The wall and its loads, as the rules take them. `wall` has no factors.
pub(super) fn wall_and_loads(wall: &Wall, loading: Option<&Loading>) -> Sheet {
    let mut sheet = Sheet::default();
    sizes_and_materials(wall, &mut sheet);

    match loading {
        Some(loading) => {
            for action in &loading.actions {
                one_action(action, &mut sheet);
            }
        }
        None => {
            let given = &wall.given;
            axial_load(
                "design load",
                top_load(wall),
                given.eccentricity_top,
                given.eccentricity_bottom,
                &mut sheet,
            );
            lateral_loads("design load", &Lateral::of(given), &mut sheet);
        }
    }
    sheet
}

fn sizes_and_materials(wall: &Wall, sheet: &mut Sheet) {
    let given = &wall.given;
    sheet.given("clear height h", length(given.height));
    sheet.given("thickness t", length(given.thickness));
    sheet.given("length l", length(given.length));
    if given.parapet > 0.0 {
        sheet.given("parapet", length(given.parapet));
    }
    if given.bow != 0.0 {
        sheet.given("bow", length(given.bow));
    }
    sheet.given("strength f_k or f′m", stress(given.masonry.strength));
    let short_term_modulus = given.masonry.modulus * (1.0 + given.masonry.creep);
    sheet.given("modulus E or E_m", stress(short_term_modulus));
    for bar in &given.bars {
        let values = [length(bar.offset), stress(bar.yield_strength), stress(bar.modulus)];
        let pattern = "{} from mid-thickness toward the front, f_y = {}, E_s = {}";
        sheet.step(GIVEN, "bars A_s", pattern, &values, area(bar.area));
    }
    let mut layers = Vec::new();
    for strip in &wall.section.strips {
        layers.push(width(strip.width * given.length));
        layers.push(length((strip.front - strip.back) * given.thickness));
    }
    let sum = vec!["{} × {}"; wall.section.strips.len()].join(" + ");
    sheet.step(STATICS, "area A or A_n", sum, &layers, area(wall.area()));
    section_properties(wall, sheet);
    let values = [
        unit_weight(given.unit_weight),
        area(wall.area()),
        length(given.height + given.parapet),
    ];
    sheet.step(STATICS, "own weight", "{} × {} × {}", &values, force(wall.weight()));
}

/// I, and what the rules derive from it.
fn section_properties(wall: &Wall, sheet: &mut Sheet) {
    let given = &wall.given;
    let centroid = wall.section.centroid * given.thickness;
    let mut terms = Vec::new();
    let mut values = Vec::new();
    for strip in &wall.section.strips {
        let b = width(strip.width * given.length);
        let d = length((strip.front - strip.back) * given.thickness);
        let y = 0.5 * (strip.front + strip.back) * given.thickness - centroid;
        if y.abs() < 1e-9 * given.thickness {
            terms.push("{} × ({})³ / 12");
            values.extend([b, d]);
        } else {
            terms.push("{} × {} × (({})² / 12 + ({})²)");
            values.extend([b, d, d, length(y.abs())]);
        }
    }
    if centroid.abs() > 1e-9 * given.thickness {
        sheet.step(
            STATICS,
            "centroid, from mid-thickness toward the front",
            "{}",
            &[length(centroid)],
            length(centroid),
        );
    }
    let whole = inertia(wall.inertia());
    sheet.step(
        STATICS,
        "inertia I or I_n, about the centroid",
        terms.join(" + "),
        &values,
        whole,
    );
    let to_farther_face = 0.5 * given.thickness + centroid.abs();
    let modulus = section_modulus(wall.inertia() / to_farther_face);
    sheet.step(
        STATICS,
        "section modulus S, to the farther face",
        "{} / {}",
        &[whole, length(to_farther_face)],
        modulus,
    );
    let radius = length((wall.inertia() / wall.area()).sqrt());
    sheet.step(
        STATICS,
        "radius of gyration r = √(I/A)",
        "√({} / {})",
        &[whole, area(wall.area())],
        radius,
    );
}

fn restraints(wall: &Wall, sheet: &mut Sheet) {
    let [bottom, top] = wall.fixities();
    for (end, fixity) in [("top", top), ("base", bottom)] {
        if fixity > 0.0 {
            let formula = format!("fixity of the {end}, C/(C + E·I/h) for a spring C");
            sheet.step(
                STATICS,
                formula,
                "{}, where 1 is fixed",
                &[plain(fixity)],
                plain(fixity),
            );
        }
    }
}

fn one_action(action: &Action, sheet: &mut Sheet) {
    let name = action.name.clone();
    if action.axial != 0.0 || !action.pushes() {
        axial_load(
            &name,
            action.axial,
            action.eccentricity_top,
            action.eccentricity_bottom,
            sheet,
        );
    }
    if let Some(seat) = action.seat {
        let values = [seat.length, seat.width, seat.start].map(length);
        let pattern = "on {} along and {} across, {} from the wall's end";
        sheet.step(
            GIVEN,
            format!("{name}: the beam's whole force"),
            pattern,
            &values,
            whole_force(action.axial),
        );
    }
    lateral_loads(&name, &action.lateral, sheet);
    lateral_loads(&name, &Lateral::of_fill(action.fill), sheet);
}

fn axial_load(name: &str, load: f64, eccentricity_top: f64, eccentricity_bottom: f64, sheet: &mut Sheet) {
    sheet.step(
        GIVEN,
        format!("{name}: axial load"),
        "e = {} at the top and {} at the base",
        &[length(eccentricity_top), length(eccentricity_bottom)],
        force(load),
    );
}

fn lateral_loads(name: &str, lateral: &Lateral, sheet: &mut Sheet) {
    if lateral.pressure != 0.0 {
        let uniform = pressure(lateral.pressure);
        sheet.step(
            GIVEN,
            format!("{name}: pressure"),
            "{} on the front",
            &[uniform],
            uniform,
        );
    }
    for line in &lateral.lines {
        let place = [length(line.height)];
        sheet.step(
            GIVEN,
            format!("{name}: line load"),
            "{} above the base",
            &place,
            force(line.force),
        );
    }
    for patch in &lateral.patches {
        let [from, to] = patch.heights.map(length);
        let [low, high] = patch.pressures.map(pressure);
        let formula = format!("{name}: pressure");
        sheet.step(GIVEN, formula, "from {} at {} to {} at {}", &[low, from, high, to], low);
    }
}

/// The sums of one combination of the `actions`.
pub(super) fn sums(case: &LoadCase, actions: &[Action]) -> Sheet {
    let mut sheet = Sheet::default();
    restraints(&case.span.wall, &mut sheet);
    if let Some(combination) = &case.combination {
        let acting = combination.acting(actions);
        let axial = acting.clone().filter(|term| term.action.axial != 0.0);
        let eccentric = axial.clone().filter(|term| term.action.eccentricity_top != 0.0);
        let uniform = acting.clone().filter(|term| term.action.lateral.pressure != 0.0);
        let factored = |term: Term| vec![plain(term.axial_factor()), force(term.action.axial)];
        let placed = |term: Term| vec![force(term.axial()), length(term.action.eccentricity_top)];
        let pushed = |term: Term| vec![plain(term.factor), pressure(term.action.lateral.pressure)];
        sum_of_products("load at the top", axial.map(factored), force, &mut sheet);
        sum_of_products("its moment, Σ N·e", eccentric.map(placed), moment, &mut sheet);
        sum_of_products("pressure w", uniform.map(pushed), pressure, &mut sheet);
        for term in acting {
            factored_lateral_loads(term, &mut sheet);
        }
        let weight = case.wall.weight();
        if weight > 0.0 {
            let values = [plain(combination.weight), force(weight / combination.weight)];
            sheet.step(STATICS, "factored weight", "{} × {}", &values, force(weight));
        }
    }
    end_moments_of_lateral_load(&case.span.wall, &mut sheet);
    sheet
}

/// The line loads, patches and soil of one action.
fn factored_lateral_loads(Term { action, factor }: Term, sheet: &mut Sheet) {
    let name = &action.name;
    for line in &action.lateral.lines {
        let values = [plain(factor), force(line.force), length(line.height)];
        sheet.step(
            STATICS,
            format!("F of {name}"),
            "{} × {}, at a = {}",
            &values,
            force(factor * line.force),
        );
    }
    for patch in action
        .lateral
        .patches
        .iter()
        .copied()
        .chain(action.fill.map(Fill::patch))
    {
        let ends = patch.heights.into_iter().zip(patch.pressures);
        for (height, own) in ends.filter(|(_, own)| *own != 0.0) {
            let values = [plain(factor), pressure(own), length(height)];
            let formula = format!("pressure of {name}");
            sheet.step(
                STATICS,
                formula,
                "{} × {}, at {} above the base",
                &values,
                pressure(factor * own),
            );
        }
    }
}

fn sum_of_products(
    name: &'static str,
    terms: impl Iterator<Item = Vec<Amount>>,
    amount: fn(f64) -> Amount,
    sheet: &mut Sheet,
) {
    let terms: Vec<Vec<Amount>> = terms.collect();
    if terms.is_empty() {
        return;
    }
    let product = |term: &Vec<Amount>| term.iter().map(|amount| amount.value).product::<f64>();
    let sum = terms.iter().map(product).sum();
    let pattern = vec!["{} × {}"; terms.len()].join(" + ");
    sheet.step(STATICS, name, pattern, &terms.concat(), amount(sum));
}

/// −w·l·reach²/divisor.
#[derive(Clone, Copy)]
struct UniformEndMoment {
    reach: f64,
    divisor: f64,
}

impl UniformEndMoment {
    /// If the wall's only lateral load is uniform, and its end moments have such a form.
    fn of(wall: &Wall) -> Option<Self> {
        let given = &wall.given;
        let is_uniform = given.lines.is_empty() && given.patches.is_empty() && given.top_moment == 0.0;
        let of_parapet = Self {
            reach: given.parapet,
            divisor: 2.0,
        };
        let of_span = |divisor| Self {
            reach: given.height,
            divisor,
        };
        let form = match (given.bottom, given.top) {
            (Support::Pinned, Support::Pinned) => of_parapet,
            _ if given.parapet > 0.0 => return None,
            (Support::Fixed, Support::Fixed) => of_span(12.0),
            (Support::Fixed, Support::Pinned) | (Support::Pinned, Support::Fixed) => of_span(8.0),
            _ => return None,
        };
        is_uniform.then_some(form)
    }
}

/// Where a span has any. Those of a uniform pressure have their textbook forms.
fn end_moments_of_lateral_load(wall: &Wall, sheet: &mut Sheet) {
    if stands_free(wall) || !wall.has_lateral_load() {
        return;
    }
    let given = &wall.given;
    let textbook = UniformEndMoment::of(wall);
    for (symbol, share) in [("M_top", 1.0), ("M_base", 0.0)] {
        let own = moment(wall.lateral_moment(share));
        if own.value.abs() < 1e-9 * wall.moment_unit() {
            continue;
        }
        let with_top_moment = if given.top_moment == 0.0 {
            ""
        } else {
            ". Σ N·e counts here, as too little load acts with it"
        };
        let formula = format!("{symbol} of the lateral load, in the elastic wall on its supports{with_top_moment}");
        match textbook {
            Some(UniformEndMoment { reach, divisor }) => {
                let values = [
                    pressure(given.pressure),
                    width(given.length),
                    length(reach),
                    plain(divisor),
                ];
                sheet.step(STATICS, formula, "−{} × {} × ({})² / {}", &values, own)
            }
            None => sheet.step(STATICS, formula, "{}", &[own], own),
        };
    }
}
