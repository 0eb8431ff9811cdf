//! The `[[random]]` variables of a case file.

use super::reader::{number, unknown};
use super::source::{Node, Source};
use crate::error::{InputError, within};
use crate::input::draft::{Distribution, Random};
use crate::input::quantity::Dimension;
use crate::input::quantity::number::Marks;
use toml::de::DeTable;

const RANDOM_KEYS: [&str; 5] = ["key", "distribution", "cov", "mean", "correlation"];

impl Source {
    /// Reads one variable, which may be correlated with earlier ones.
    pub(super) fn random(&mut self, table: &DeTable, item: usize) -> Result<(), InputError> {
        let mut key = None;
        let mut distribution = None;
        let mut cov = None;
        let mut mean = None;
        for (written, node) in table {
            match written.get_ref().as_ref() {
                "key" => key = node.get_ref().as_str().map(|text| text.trim().to_owned()),
                "distribution" => distribution = Some(self.distribution(node)?),
                "cov" => cov = Some(self.ratio("random.cov", node, 1e-6, 2.0)?),
                "mean" => mean = Some(self.ratio("random.mean", node, 0.1, 10.0)?),
                "correlation" => self.correlations(node, item)?,
                name => return Err(self.point(unknown(name, "random", &RANDOM_KEYS), written.span())),
            }
        }

        let fault = |cause, fix| self.locate(InputError::new(format!("random.{item}"), cause, fix));
        let (Some(key), Some(distribution), Some(cov)) = (key, distribution, cov) else {
            return Err(fault(
                "a variable needs key, distribution and cov",
                "write them as in \"strength\", \"lognormal\" and 0.17",
            ));
        };
        if mean.is_some() && key != "model" {
            return Err(fault("a key's mean is its value in the case", "leave mean out"));
        }
        self.draft.scatter.variables.push(Random {
            key,
            distribution,
            cov,
            mean,
        });
        Ok(())
    }

    fn distribution(&self, node: &Node) -> Result<Distribution, InputError> {
        let word = node.get_ref().as_str().unwrap_or("");
        word.parse().map_err(|error| self.point(error, node.span()))
    }

    /// Reads the correlations of variable `item` with earlier ones.
    fn correlations(&mut self, node: &Node, item: usize) -> Result<(), InputError> {
        const PATH: &str = "random.correlation";
        let Some(table) = node.get_ref().as_table() else {
            let error = InputError::new(PATH, "this is not a table", "write it as in { strength = 0.5 }");
            return Err(self.point(error, node.span()));
        };
        for (other, node) in table {
            let variables = &self.draft.scatter.variables;
            let Some(earlier) = variables.iter().position(|known| known.key == *other.get_ref()) else {
                let error = InputError::new(PATH, "no earlier variable has this key", "put that variable first");
                return Err(self.point(error, other.span()));
            };
            let correlation = self.ratio(PATH, node, -0.999, 0.999)?;
            self.draft.scatter.correlations.push(([earlier, item], correlation));
        }
        Ok(())
    }

    /// The plain number at `path`, which must lie from `low` to `high`.
    fn ratio(&self, path: &str, node: &Node, low: f64, high: f64) -> Result<f64, InputError> {
        let ratio = number(Dimension::Number, node, Marks::PLAIN).unwrap_or(f64::NAN);
        within(path, ratio, low, high, "").map_err(|error| self.point(error, node.span()))?;
        Ok(ratio)
    }
}
