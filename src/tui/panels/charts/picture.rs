//! What a chart shows, apart from how it is painted: as dots on the screen, or as lines on a slide.

use std::ops::Range;

use itertools::Itertools;

use crate::problem::{Cost, Instance};
use crate::tui::paint::plot::{Layer, Pen};
use crate::tui::state::Axis;

pub struct Picture {
    pub axis: Axis,
    /// As many as the painter asked for, spread evenly over the axis.
    pub columns: usize,
    /// The values at the heights 0 and 1.
    pub range: Range<f64>,
    /// From back to front.
    pub layers: Vec<Layer>,
}

/// Turns costs into heights. It subtracts whole numbers, since two huge costs can be the same float.
#[derive(Clone, Copy)]
pub struct CostScale {
    low: Cost,
    high: Cost,
}

impl CostScale {
    pub fn covering(costs: impl Iterator<Item = Cost>) -> Self {
        let (low, high) = costs.minmax().into_option().unwrap_or_default();
        Self { low, high: high.max(low.saturating_add(1)) }
    }

    pub fn range(self, instance: &Instance) -> Range<f64> {
        instance.amount(self.low).approximate()..instance.amount(self.high).approximate()
    }

    pub fn height(self, cost: Cost) -> f64 {
        (i128::from(cost) - i128::from(self.low)) as f64 / self.high.abs_diff(self.low).max(1) as f64
    }

    /// A line through the cost in each column.
    pub fn curve(self, pen: Pen, costs: impl Iterator<Item = Option<Cost>>) -> Layer {
        Layer::Curve(pen, costs.map(|cost| Some((self.height(cost?), self.height(cost?)))).collect())
    }
}
