//! Tested walls, sorted into series and groups of like walls.

use super::property::Property;
use crate::error::{InputError, Result, at_most, within};
use crate::input::{Length, Row, RowReader, Table, tidy};
use crate::material::Law;
use crate::numeric::greatest;
use crate::wall::{Increase, Wall};

const MOST_TESTS: usize = 10_000;
/// E0/f that is assumed where a series lacks one of the two: the value that Annex G was derived for.
const USUAL_RATIO: f64 = 1000.0;

/// Mean E0/f by the unit that a series is named after, from the JCSS Probabilistic Model Code.
const RATIOS: [(&str, f64); 4] = [
    ("calcium silicate", 500.0),
    ("aerated concrete", 540.0),
    ("lightweight concrete", 1040.0),
    ("perforated clay", 1170.0),
];

/// A name without the differences that nobody can see.
fn plain_spaces(name: &str) -> String {
    tidy(name)
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// What is assumed of tested walls beyond their tables.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct TestSetup {
    least_eccentricity: Option<Length>,
    law: Option<Law>,
}

impl TestSetup {
    /// Loads no end closer to mid-thickness than this, to allow for accidental eccentricity.
    pub fn least_eccentricity(self, least: Length) -> Self {
        Self {
            least_eccentricity: Some(least),
            ..self
        }
    }

    /// The law of the rows that name none.
    pub fn law(self, law: Law) -> Self {
        Self { law: Some(law), ..self }
    }

    /// `wall` with the `tested` eccentricities at its bottom and top, each raised to the least one.
    pub(super) fn load(&self, wall: &Wall, [bottom, top]: [f64; 2]) -> Result<Wall, InputError> {
        let least = self.least_eccentricity.map_or(0.0, |least| least.on(wall));
        within("least-eccentricity", least, 0.0, 0.5 * wall.given.thickness, " mm")?;
        let raised = |end: f64, other: f64| end.abs().max(least).copysign(if end == 0.0 { other } else { end });
        wall.to_builder()
            .eccentricity_bottom(raised(bottom, top))
            .eccentricity_top(raised(top, bottom))
            .build()
    }
}

#[derive(Debug, Clone)]
pub(super) struct Specimen {
    pub id: String,
    pub group: usize,
    /// The failure load in N.
    pub load: f64,
}

/// Tests of one and the same wall.
#[derive(Debug, Clone)]
pub(super) struct Group {
    pub series: usize,
    pub wall: Wall,
    /// As tested, without the least eccentricity: at the bottom and the top in mm, and the greater over t.
    pub tested: [f64; 2],
    pub e_over_t: f64,
    pub loads: Vec<f64>,
}

impl Group {
    pub fn mean(&self) -> f64 {
        self.loads.iter().sum::<f64>() / self.loads.len() as f64
    }
}

/// Axial load tests, read from tables with a `failure_load` or `failure_stress` (on the gross area) column.
/// A `series` column parts them into series; otherwise each table is one.
#[derive(Debug, Clone, Default)]
pub struct Experiments {
    pub(super) series: Vec<String>,
    /// For each series, the properties that its table lacks.
    pub(super) lacking: Vec<Vec<Property>>,
    pub(super) groups: Vec<Group>,
    pub(super) specimens: Vec<Specimen>,
    pub(super) setup: TestSetup,
    warnings: Vec<InputError>,
}

impl Experiments {
    /// Reads the tests.
    ///
    /// # Errors
    /// Any bad row, since statistics without it would mislead.
    pub fn read(tables: impl IntoIterator<Item = Table>, setup: &TestSetup) -> Result<Self> {
        let mut tests = Self {
            setup: setup.clone(),
            ..Self::default()
        };
        for table in tables {
            tests.warnings.extend_from_slice(table.warnings());
            let Table { mut reader, rows, .. } = table;
            let rows: Vec<Row> = rows.take(MOST_TESTS + 1).collect::<Result<_>>()?;
            at_most("", tests.specimens.len() + rows.len(), MOST_TESTS, "tests")
                .map_err(|error| error.at(&reader.name))?;
            let lacks = [Property::Strength, Property::Modulus].into_iter().zip(reader.lacks());
            let lacking: Vec<Property> = lacks
                .filter_map(|(property, lacks)| lacks.then_some(property))
                .collect();
            reader.assume([5.0, 5.0 * USUAL_RATIO], setup.law);
            rows.iter().try_for_each(|row| tests.add(&reader, row, &lacking))?;
        }
        if tests.specimens.is_empty() {
            return Err(InputError::new("", "there are no tests", "add a row for each tested wall").into());
        }
        (0..tests.series.len()).try_for_each(|series| tests.estimate_lacking(series))?;
        Ok(tests)
    }

    /// Doubts about the tables and their rows. Show them to the user.
    pub fn warnings(&self) -> &[InputError] {
        &self.warnings
    }

    fn add(&mut self, reader: &RowReader, row: &Row, lacking: &[Property]) -> Result<(), InputError> {
        let Some(entry) = reader.read(row)? else { return Ok(()) };
        let fault = |cause, fix| InputError::new("", cause, fix).at(reader.place(row));
        let load = entry.failure_load.filter(|load| *load > 0.0);
        let load = load.ok_or_else(|| {
            fault(
                "the test has no failure load",
                "give failure_load or failure_stress above 0",
            )
        })?;
        if entry.wall.given.increase == Increase::Lateral {
            return Err(fault(
                "only tests to axial failure can be compared",
                "leave increase out",
            ));
        }
        self.warnings.extend(
            entry
                .warnings
                .into_iter()
                .filter(|doubt| lacking.is_empty() || !doubt.cause().starts_with("E0/f")),
        );
        let stem = || {
            std::path::Path::new(&reader.name)
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned()
        };
        let name = reader.cell(row, "series").map_or_else(stem, plain_spaces);
        let series = (0..self.series.len())
            .find(|i| self.series[*i].to_lowercase() == name.to_lowercase() && self.lacking[*i] == lacking)
            .unwrap_or_else(|| {
                let plain = |name: &str| {
                    name.chars()
                        .filter(char::is_ascii_alphanumeric)
                        .collect::<String>()
                        .to_lowercase()
                };
                if let Some(twin) = self
                    .series
                    .iter()
                    .find(|known| **known != name && plain(known).len() > 2 && plain(known) == plain(&name))
                {
                    let cause = format!("the series \"{name}\" is kept apart from \"{twin}\"");
                    self.warnings
                        .push(InputError::new("", cause, "spell them alike if they are one").at(reader.place(row)));
                }
                self.series.push(name);
                self.lacking.push(lacking.to_vec());
                self.series.len() - 1
            });
        let e_over_t = entry.wall.leading_eccentricity() / entry.wall.given.thickness;
        let tested = [entry.wall.given.eccentricity_bottom, entry.wall.given.eccentricity_top];
        let wall = self.setup.load(&entry.wall, tested)?;
        let group = self
            .groups
            .iter()
            .position(|group| group.series == series && group.wall == wall)
            .unwrap_or_else(|| {
                self.groups.push(Group {
                    series,
                    wall,
                    tested,
                    e_over_t,
                    loads: Vec::new(),
                });
                self.groups.len() - 1
            });
        self.groups[group].loads.push(load);
        let id = reader
            .cell(row, "id")
            .map_or_else(|| format!("row {}", row.number), str::to_owned);
        self.specimens.push(Specimen { id, group, load });
        Ok(())
    }

    /// A lacking strength starts as the highest mean stress that a group bore, and a lacking modulus from it.
    fn estimate_lacking(&mut self, series: usize) -> Result<(), InputError> {
        let (lacking, name) = (&self.lacking[series], self.series[series].to_lowercase());
        let ratio = RATIOS
            .iter()
            .find(|known| name.contains(known.0))
            .map_or(USUAL_RATIO, |known| known.1);
        let highest = greatest(
            self.groups
                .iter()
                .filter(|group| group.series == series)
                .map(|group| group.mean() / group.wall.area()),
        );
        for group in self
            .groups
            .iter_mut()
            .filter(|group| group.series == series && !lacking.is_empty())
        {
            let masonry = &group.wall.given.masonry;
            let strength = if lacking.contains(&Property::Strength) {
                highest
            } else {
                masonry.strength
            };
            let modulus = if lacking.contains(&Property::Modulus) {
                ratio * strength
            } else {
                masonry.modulus
            };
            group.wall = group
                .wall
                .to_builder()
                .masonry(masonry.scaled(strength, modulus))
                .build()?;
        }
        Ok(())
    }

    /// Refuses a series that lacks a property which is not to be fitted.
    pub(super) fn require_properties(&self, fitted: &[Property]) -> Result<(), InputError> {
        for (name, lacking) in self.series.iter().zip(&self.lacking) {
            if let Some(property) = lacking.iter().find(|property| !fitted.contains(property)) {
                let fix = "add it as a column, give it with --case, or find it with validate --fit strength,modulus";
                return Err(InputError::new(
                    format!("series \"{name}\""),
                    format!("the {property} is missing"),
                    fix,
                ));
            }
        }
        Ok(())
    }
}
