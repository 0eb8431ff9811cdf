//! Tested walls, sorted into series and groups of like walls.

mod series;
mod setup;

pub(super) use series::Series;
pub use setup::TestSetup;

use super::property::Property;
use crate::error::{InputError, Result, at_most};
use crate::input::{Key, Row, RowReader, Table};
use crate::numeric::greatest;
use crate::wall::{Increase, Wall};
use series::{USUAL_RATIO, plain_spaces};
use setup::Eccentricities;
use std::path::Path;

const MOST_TESTS: usize = 10_000;
/// The strength in MPa with which a table that lacks one is read, until its tests give an estimate.
const STAND_IN_STRENGTH: f64 = 5.0;

/// One test.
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
    /// As tested, without the least eccentricity.
    pub tested: Eccentricities,
    /// The greater of those, over the thickness.
    pub e_over_t: f64,
    /// The failure loads in N.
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
    pub(super) series: Vec<Series>,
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
            tests.add_table(table)?;
        }
        if tests.specimens.is_empty() {
            return Err(InputError::new("", "there are no tests", "add a row for each tested wall").into());
        }
        for series in 0..tests.series.len() {
            tests.estimate_lacking(series)?;
        }
        Ok(tests)
    }

    /// Doubts about the tables and their rows. Show them to the user.
    pub fn warnings(&self) -> &[InputError] {
        &self.warnings
    }

    fn add_table(&mut self, table: Table) -> Result<()> {
        self.warnings.extend_from_slice(table.warnings());
        let Table { mut reader, rows, .. } = table;
        let rows: Vec<Row> = rows.take(MOST_TESTS + 1).collect::<Result<_>>()?;
        at_most("", self.specimens.len() + rows.len(), MOST_TESTS, "tests").map_err(|error| error.at(&reader.name))?;
        let lacking = lacking_properties(&reader);
        reader.assume(Key::Strength, STAND_IN_STRENGTH);
        reader.assume(Key::Modulus, STAND_IN_STRENGTH * USUAL_RATIO);
        if let Some(law) = self.setup.law {
            reader.set_law(law);
        }
        for row in &rows {
            self.add_row(&reader, row, &lacking)?;
        }
        Ok(())
    }

    fn add_row(&mut self, reader: &RowReader, row: &Row, lacking: &[Property]) -> Result<(), InputError> {
        let Some(entry) = reader.read(row)? else { return Ok(()) };
        let fault = |cause, fix| InputError::new("", cause, fix).at(reader.place(row));
        let Some(load) = entry.failure_load.filter(|load| *load > 0.0) else {
            let fix = "give failure_load or failure_stress above 0";
            return Err(fault("the test has no failure load", fix));
        };
        if entry.wall.given.increase == Increase::Lateral {
            let cause = "only tests to axial failure can be compared";
            return Err(fault(cause, "leave increase out"));
        }
        for doubt in entry.warnings {
            let is_of_stand_in = !lacking.is_empty() && doubt.cause().starts_with("E0/f");
            if !is_of_stand_in {
                self.warnings.push(doubt);
            }
        }
        let series = self.series_of(reader, row, lacking);
        let group = self.group_of(series, &entry.wall)?;
        self.groups[group].loads.push(load);
        let id = match reader.cell(row, "id") {
            Some(id) => id.to_owned(),
            None => format!("row {}", row.number),
        };
        self.specimens.push(Specimen { id, group, load });
        Ok(())
    }

    /// The place of the row's series, which is added if it is new.
    fn series_of(&mut self, reader: &RowReader, row: &Row, lacking: &[Property]) -> usize {
        let name = series_name(reader, row);
        let is_same = |known: &Series| known.is_named(&name) && known.lacking == lacking;
        if let Some(place) = self.series.iter().position(is_same) {
            return place;
        }
        if let Some(twin) = self.series.iter().find(|known| known.is_named_like(&name)) {
            let cause = format!("the series \"{name}\" is kept apart from \"{}\"", twin.name);
            let doubt = InputError::new("", cause, "spell them alike if they are one");
            self.warnings.push(doubt.at(reader.place(row)));
        }
        self.series.push(Series {
            name,
            lacking: lacking.to_vec(),
        });
        self.series.len() - 1
    }

    /// The place of the group of a wall, which is added if it is new.
    fn group_of(&mut self, series: usize, as_tested: &Wall) -> Result<usize, InputError> {
        let tested = Eccentricities {
            bottom: as_tested.given.eccentricity_bottom,
            top: as_tested.given.eccentricity_top,
        };
        let wall = self.setup.load(as_tested, tested)?;
        let is_same = |group: &Group| group.series == series && group.wall == wall;
        if let Some(place) = self.groups.iter().position(is_same) {
            return Ok(place);
        }
        self.groups.push(Group {
            series,
            wall,
            tested,
            e_over_t: as_tested.leading_eccentricity() / as_tested.given.thickness,
            loads: Vec::new(),
        });
        Ok(self.groups.len() - 1)
    }

    /// A lacking strength starts as the highest mean stress that a group bore, and a lacking modulus from it.
    fn estimate_lacking(&mut self, place: usize) -> Result<(), InputError> {
        let series = &self.series[place];
        if series.lacking.is_empty() {
            return Ok(());
        }
        let groups: Vec<&mut Group> = self.groups.iter_mut().filter(|group| group.series == place).collect();
        let highest_stress = greatest(groups.iter().map(|group| group.mean() / group.wall.area()));
        for group in groups {
            let masonry = series.completed(&group.wall.given.masonry, highest_stress);
            group.wall = group.wall.to_builder().masonry(masonry).build()?;
        }
        Ok(())
    }

    /// Refuses a series that lacks a property which is not to be fitted.
    pub(super) fn require_properties(&self, fitted: &[Property]) -> Result<(), InputError> {
        for Series { name, lacking } in &self.series {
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

fn lacking_properties(reader: &RowReader) -> Vec<Property> {
    let mut lacking = Vec::new();
    if reader.lacks(Key::Strength) {
        lacking.push(Property::Strength);
    }
    if reader.lacks(Key::Modulus) {
        lacking.push(Property::Modulus);
    }
    lacking
}

/// The row's own, or else the name of its file.
fn series_name(reader: &RowReader, row: &Row) -> String {
    if let Some(name) = reader.cell(row, "series") {
        return plain_spaces(name);
    }
    let stem = Path::new(&reader.name).file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}
