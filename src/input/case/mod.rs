//! Case files.
//!
//! `source` holds the text and points errors at their lines. `reader` fills a draft from its tables, with `actions`,
//! `random` and `project` for those that hold names. `writer` goes the other way, and `schema` describes the format.

mod actions;
mod choice;
mod project;
mod random;
mod reader;
mod schema;
mod source;
mod templates;
mod typed;
mod writer;

pub(crate) use project::{PROJECT_KEYS, Project};
pub(super) use source::Source;
pub(crate) use source::{decode, plain_text};
pub(crate) use templates::TEMPLATES;
pub(crate) use typed::Input;

use super::draft::{Built, Draft, Scatter};
use super::keys::{Key, Value};
use crate::design::{Combination, Design, Fill, Loading};
use crate::error::{InputError, Result};
use crate::names::position;
use crate::units::Derived;
use crate::wall::{Increase, Wall};
use std::path::Path;
use std::sync::Arc;

/// A wall with its name and its design settings, as a case file gives them.
///
/// ```
/// let case = wythe::Case::from_toml(
///     r#"
///     wall = { height = "3 m", thickness = "175 mm" }
///     masonry = { strength = "5 MPa", modulus = "5 GPa" }
///     load = { eccentricity = "t/6" }
///     "#,
///     "example",
/// )?;
/// let capacity = wythe::capacity(case.wall(), &wythe::Options::default())?;
/// assert!(capacity.phi < 2.0 / 3.0);
/// # Ok::<(), wythe::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Case {
    pub(crate) name: String,
    pub(crate) title: Option<String>,
    pub(crate) project: Project,
    /// The values in its text, if it was read from one.
    typed: Arc<[typed::Typed]>,
    pub(crate) wall: Wall,
    pub(crate) design: Option<Design>,
    pub(crate) loading: Option<Loading>,
    /// The combination that `wall` is under, once one is chosen.
    pub(crate) combination: Option<Combination>,
    /// Once a combination is chosen, the case with all of them.
    whole: Option<Arc<Self>>,
    /// The soil among the loads of `[load]`.
    pub(crate) fill: Option<Fill>,
    pub(crate) derived: Vec<Derived>,
    pub(super) draft: Option<Arc<Draft>>,
    pub(super) warnings: Vec<InputError>,
}

/// In mm along the wall.
#[derive(Debug, Clone, Default)]
pub(crate) struct Spacings {
    pub grout: Option<f64>,
    /// One for each layer.
    pub bars: Vec<Option<f64>>,
}

impl Case {
    /// A commented case file to start from.
    pub const TEMPLATE: &'static str = include_str!("templates/wall.toml");

    /// Whether its standard checks it as a panel.
    pub(crate) fn is_panel(&self) -> bool {
        self.design.as_ref().is_some_and(|design| design.panel().is_some())
    }

    /// Names a wall that was built in code.
    pub fn new(name: impl Into<String>, wall: Wall) -> Self {
        Self {
            name: name.into(),
            title: None,
            project: Project::default(),
            typed: Arc::default(),
            wall,
            design: None,
            loading: None,
            draft: None,
            combination: None,
            whole: None,
            fill: None,
            derived: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Reads a case file in UTF-8, UTF-16 or Windows-1252. The case is named after the file.
    ///
    /// # Errors
    /// The file cannot be read, or its content is wrong.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(Self::read(Source::open(path)?, &name)?)
    }

    /// The text of a case file in any encoding that [`open`](Self::open) takes, unchecked.
    ///
    /// # Errors
    /// The file cannot be read.
    pub fn read_text(path: impl AsRef<Path>) -> Result<String> {
        Source::text(path.as_ref())
    }

    /// Reads the text of a case file.
    ///
    /// # Errors
    /// The text is wrong.
    pub fn from_toml(text: &str, name: &str) -> Result<Self, InputError> {
        Self::read(Source::parse(text.to_owned(), Some(name.to_owned()))?, name)
    }

    /// As `from_toml`, for text that was made from a program's keys, so that its lines mean nothing to the user.
    #[cfg(feature = "python")]
    pub(crate) fn from_keys(text: String, name: &str) -> Result<Self, InputError> {
        Self::read(Source::parse(text, None)?, name)
    }

    fn read(mut source: Source, name: &str) -> Result<Self, InputError> {
        let draft = std::mem::take(&mut source.draft);
        let case = Self::from_draft(draft, name, |error| source.locate(error))?;
        Ok(Self {
            project: source.project,
            typed: source.typed.into(),
            ..case.titled(source.title)
        })
    }

    pub(super) fn titled(self, title: Option<String>) -> Self {
        Self { title, ..self }
    }

    /// `locate` gives each error and doubt its place.
    pub(super) fn from_draft(
        draft: Draft,
        name: &str,
        locate: impl Fn(InputError) -> InputError,
    ) -> Result<Self, InputError> {
        let mut doubts = Vec::new();
        let Built {
            wall,
            loading,
            fill,
            derived,
        } = draft.wall(&mut doubts).map_err(&locate)?;
        let design = draft.design(&wall, &mut doubts).map_err(&locate)?;
        let warnings = doubts.into_iter().map(locate).collect();
        Ok(Self {
            design,
            loading,
            fill,
            derived,
            warnings,
            draft: Some(Arc::new(draft)),
            ..Self::new(name, wall)
        })
    }

    /// The JSON Schema of a case file, for editors.
    pub fn schema() -> String {
        format!("{:#}\n", schema::schema())
    }

    /// The text of the template `wall`, `eurocode`, `us-block`, `basement`, `garden`, `panel`,
    /// `reinforced-basement` or `reliability`.
    ///
    /// # Errors
    /// Any other name.
    pub fn template(name: &str) -> Result<&'static str, InputError> {
        let index = position(name, &TEMPLATES.map(|template| template.name), "a template")?;
        Ok(TEMPLATES[index].text)
    }

    /// The bond that its standard is given, if its masonry has no tensile strength of its own.
    pub(crate) fn standard_bond(&self) -> Option<f64> {
        let lacks_bond = self.wall.given.masonry.tensile_strength == 0.0;
        self.design.as_ref()?.bond().filter(|bond| lacks_bond && *bond > 0.0)
    }

    /// This case with that bond, as a brittle one.
    /// A wall that passes on its bond must not be shown to fall for want of one.
    pub(crate) fn with_standard_bond(&self) -> Result<Self, InputError> {
        let Some(strength) = self.standard_bond() else {
            return Ok(self.clone());
        };
        let mut case = self.clone();
        let mut wall = case.wall.to_builder();
        wall.masonry.tensile_strength = strength;
        wall.masonry.fracture_energy = None;
        if let Some(loading) = &mut case.loading {
            loading.bare.masonry = wall.masonry.clone();
        }
        case.wall = wall.build()?;
        Ok(case)
    }

    /// This case with `load` as the one that grows to failure, wherever it has such a load.
    pub(crate) fn growing(&self, load: Increase) -> Result<Self, InputError> {
        let mut case = self.clone();
        if let Some(loading) = &mut case.loading {
            loading.bare.increase = load;
        }
        if load == Increase::Axial || case.wall.has_lateral_load() {
            case.wall = case.wall.to_builder().increase(load).build()?;
        }
        Ok(case)
    }

    /// How far apart its grouted cells lie, and the bars of each layer, where it says so.
    pub(crate) fn spacings(&self) -> Spacings {
        let Some(draft) = self.whole().draft.as_deref() else {
            return Spacings::default();
        };
        let bars = draft.bars().iter();
        Spacings {
            grout: draft.values.size_on(Key::GroutSpacing, &self.wall),
            bars: bars.map(|bar| bar.size_on(Key::BarSpacing, &self.wall)).collect(),
        }
    }

    /// The value of `key`, or of a list's key that in its first entry.
    pub(crate) fn first_value(&self, key: Key) -> Option<Value> {
        self.draft.as_deref()?.entries(key).first()?[key]
    }

    pub(crate) fn scatter(&self) -> Option<&Scatter> {
        self.draft.as_ref().map(|draft| &draft.scatter)
    }

    /// The wall. Until a combination is chosen, all its actions act without factors.
    pub fn wall(&self) -> &Wall {
        &self.wall
    }

    /// Values that are possible but probably not meant, such as a bare `eccentricity = 0.1`. Show them to the user.
    pub fn warnings(&self) -> &[InputError] {
        &self.warnings
    }

    /// The title, or else the name.
    pub(crate) fn label(&self) -> &str {
        self.title.as_deref().unwrap_or(&self.name)
    }
}
