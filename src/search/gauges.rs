//! The figures that an ant algorithm measures of itself after each iteration, and that are charted.

use crate::text::{grouped, percent};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gauges {
    Fant { r: u64, share_on_best: f64, rebuilt: u32 },
    Colony { choices_left: f64, disagreement: f64 },
}

/// One of those figures. It converts to the name of its CSV column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "snake_case")]
pub enum Gauge {
    R,
    ShareOnBest,
    /// How many choices the ant itself had as in the best so far. It shares the chart of `ShareOnBest`.
    Rebuilt,
    ChoicesLeft,
    Disagreement,
}

impl Gauges {
    /// `None` for a figure that this algorithm does not have.
    pub fn get(self, gauge: Gauge) -> Option<f64> {
        match (self, gauge) {
            (Self::Fant { r, .. }, Gauge::R) => Some(r as f64),
            (Self::Fant { share_on_best, .. }, Gauge::ShareOnBest) => Some(share_on_best),
            (Self::Fant { rebuilt, .. }, Gauge::Rebuilt) => Some(rebuilt.into()),
            (Self::Colony { choices_left, .. }, Gauge::ChoicesLeft) => Some(choices_left),
            (Self::Colony { disagreement, .. }, Gauge::Disagreement) => Some(disagreement),
            _ => None,
        }
    }

    pub fn r(self) -> Option<u64> {
        if let Self::Fant { r, .. } = self { Some(r) } else { None }
    }

    /// Lets `pick` choose between each figure and its `earlier` value, if it had one.
    pub fn merged_with(self, earlier: Self, pick: impl Fn(f64, f64) -> f64) -> Self {
        let merge = |gauge, value| earlier.get(gauge).map_or(value, |earlier| pick(earlier, value));
        match self {
            Self::Fant { r, share_on_best, rebuilt } => Self::Fant {
                r: merge(Gauge::R, r as f64) as u64,
                share_on_best: merge(Gauge::ShareOnBest, share_on_best),
                rebuilt: merge(Gauge::Rebuilt, rebuilt.into()) as u32,
            },
            Self::Colony { choices_left, disagreement } => Self::Colony {
                choices_left: merge(Gauge::ChoicesLeft, choices_left),
                disagreement: merge(Gauge::Disagreement, disagreement),
            },
        }
    }
}

impl Gauge {
    /// As in the scoreboard.
    pub fn label(self) -> &'static str {
        match self {
            Self::R => "r",
            Self::ShareOnBest => "τ on best",
            Self::Rebuilt => "ant rebuilt",
            Self::ChoicesLeft => "choices left",
            Self::Disagreement => "disagreement",
        }
    }

    /// Whether it runs from 0 to 1, and is shown as a percentage.
    pub fn is_share(self) -> bool {
        matches!(self, Self::ShareOnBest | Self::Disagreement)
    }

    pub fn show(self, value: f64) -> String {
        match self {
            Self::R | Self::Rebuilt => grouped(value),
            Self::ShareOnBest | Self::Disagreement => percent(value),
            Self::ChoicesLeft => format!("{value:.1}"),
        }
    }
}
