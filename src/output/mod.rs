//! Results for people and programs: summaries, CSV, pictures and the report.

mod capacities;
pub(crate) mod checked;
pub(crate) mod drawing;
mod files;
mod geometry;
pub(crate) mod plot;
mod present;
mod report;
mod rows;
pub(crate) mod schedule;
pub(crate) mod summary;
mod table;
mod verdicts;
mod vtu;
mod workbook;

pub use capacities::{batch, batch_json, batch_xlsx};
pub use files::{OutputFile, save};
pub use plot::Format;
pub use present::Present;
pub use report::{Report, report};
pub use verdicts::{TableFormat, check_table};
