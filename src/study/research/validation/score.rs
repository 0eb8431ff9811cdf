//! How well a model predicts the tests of a series.

use super::FITTED;
use crate::study::research::experiments::Group;
use serde::Serialize;

/// How one model does on one series. Errors are shares, not per cent.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Score {
    /// The series.
    pub series: String,
    /// As in [`Prediction`](super::Prediction).
    pub model: &'static str,
    /// Whether the model has fitted properties. It is then scored by leaving one group of like walls out.
    pub fitted: bool,
    /// The tests to which the model applies.
    pub walls: usize,
    /// The mean of prediction over test.
    pub bias: f64,
    /// The coefficient of variation of prediction over test, given two tests or more.
    pub scatter: Option<f64>,
    /// The mean of |prediction/test − 1| over the tests.
    pub mean_absolute_error: f64,
    /// The same over the means of the groups of like walls.
    pub group_mean_absolute_error: f64,
    /// The share of predictions above their test.
    pub unsafe_share: f64,
}

impl Score {
    /// From the groups to which the model applies, each with its predicted load. `None` if there are none.
    pub(super) fn of(series: &str, model: &'static str, predicted: &[(&Group, f64)]) -> Option<Self> {
        let mut ratios = Vec::new();
        for (group, load) in predicted {
            ratios.extend(group.loads.iter().map(|test| load / test));
        }
        if ratios.is_empty() {
            return None;
        }
        let bias = mean(&ratios, |ratio| *ratio);
        Some(Self {
            series: series.to_owned(),
            model,
            fitted: model == FITTED,
            walls: ratios.len(),
            bias,
            scatter: (ratios.len() > 1 && bias > 0.0).then(|| standard_deviation(&ratios, bias) / bias),
            mean_absolute_error: mean(&ratios, |ratio| (ratio - 1.0).abs()),
            group_mean_absolute_error: mean(predicted, |(group, load)| (load / group.mean() - 1.0).abs()),
            unsafe_share: mean(&ratios, |ratio| f64::from(*ratio > 1.0)),
        })
    }
}

fn mean<T>(items: &[T], value: impl Fn(&T) -> f64) -> f64 {
    items.iter().map(value).sum::<f64>() / items.len() as f64
}

/// Of a sample whose mean is `centre`.
fn standard_deviation(values: &[f64], centre: f64) -> f64 {
    let count = values.len() as f64;
    let mean_square = mean(values, |value| (value - centre).powi(2));
    (mean_square * count / (count - 1.0)).sqrt()
}
