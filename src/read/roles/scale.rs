//! Turns decimals into whole numbers, so that every cost is exact.
//!
//! Flows in tenths times distances in hundredths give costs in thousandths. Only where such costs
//! could overflow are the entries rounded to fewer places.

use anyhow::Result;

use crate::problem::qap::Assignment;
use crate::problem::{Decimal, InstanceError, Matrix, Units};
use crate::read::Notices;
use crate::text::counted;

/// A little under the instance's limit of 2^61, since these are estimates.
const MAX_COST: f64 = 2.3e18;

/// Holds even beside an all-zero matrix, so that sums of a few entries fit.
const MAX_ENTRY: f64 = 1e18;

const MAX_DECIMALS: u8 = 100;

/// Rounding must leave the largest entry of a matrix four digits.
const MIN_ROUNDED_ENTRY: f64 = 1000.0;

/// The matrices and units of an instance, with the other parts left empty, and the distances' own units.
pub fn to_whole(
    flow: Vec<Decimal>,
    distance: Vec<Decimal>,
    linear: Option<Vec<Decimal>>,
    notices: &mut Notices,
) -> Result<(Assignment, Units)> {
    let mut scales = [&flow, &distance, linear.as_deref().unwrap_or_default()].map(Precision::exact);
    while !fits(&scales, flow.len().isqrt()) {
        let Some(finest) = finest(&mut scales) else { break };
        finest.decimals -= 1;
    }
    let [flow_scale, distance_scale, linear_scale] = scales;
    let (mut flow, flow_decimals) = flow_scale.apply(flow, "flows", notices)?;
    let (distance, distance_decimals) = distance_scale.apply(distance, "distances", notices)?;
    let mut linear = linear.map(|linear| linear_scale.apply(linear, "linear costs", notices)).transpose()?;

    // Products and linear costs are added up, so the coarser of the two takes the other's units.
    let product_decimals = flow_decimals + distance_decimals;
    let decimals = product_decimals.max(linear.as_ref().map_or(0, |linear| linear.1));
    shift_left(&mut flow, decimals - product_decimals)?;
    if let Some((linear, linear_decimals)) = &mut linear {
        shift_left(linear, decimals - *linear_decimals)?;
    }
    let parts = Assignment {
        flow: flow.try_into()?,
        distance: distance.try_into()?,
        linear: linear.map(|linear| Matrix::try_from(linear.0)).transpose()?,
        units: Units { decimals },
        ..Assignment::default()
    };
    Ok((parts, Units { decimals: distance_decimals }))
}

/// A tour's distances, and their units. The diagonal means nothing, and becomes 0.
pub fn tour_to_whole(mut distance: Vec<Decimal>, notices: &mut Notices) -> Result<(Matrix, Units)> {
    let size = distance.len().isqrt();
    distance.iter_mut().step_by(size + 1).for_each(|entry| *entry = Decimal::default());
    let mut scale = Precision::exact(&distance);
    while scale.decimals > 0 && scale.largest_scaled() > MAX_ENTRY.min(MAX_COST / size as f64) {
        scale.decimals -= 1;
    }
    let (whole, decimals) = scale.apply(distance, "distances", notices)?;
    Ok((whole.try_into()?, Units { decimals }))
}

/// How many places of a matrix are kept, and how large its entries are in the file's units.
#[derive(Clone, Copy, Default)]
struct Precision {
    decimals: u8,
    largest: f64,
    total: f64,
}

impl Precision {
    fn exact(entries: &[Decimal]) -> Self {
        entries.iter().fold(Self::default(), |scale, entry| {
            let magnitude = entry.approximate().abs();
            Self {
                decimals: scale.decimals.max(entry.decimals().min(MAX_DECIMALS.into()) as u8),
                largest: scale.largest.max(magnitude),
                total: scale.total + magnitude,
            }
        })
    }

    fn largest_scaled(&self) -> f64 {
        self.largest * 10f64.powi(self.decimals.into())
    }

    /// The entries as whole numbers, and the places that they still need.
    fn apply(self, entries: Vec<Decimal>, role: &str, notices: &mut Notices) -> Result<(Vec<i64>, u8)> {
        let units = Units { decimals: self.decimals };
        if self.largest_scaled() > MAX_ENTRY {
            return Err(InstanceError::Overflow.into());
        }
        let exact = entries.iter().all(|entry| entry.is_exact_in(units));
        let whole: Option<Vec<i64>> = entries.into_iter().map(|entry| entry.round_in(units)).collect();
        let mut whole = whole.ok_or(InstanceError::Overflow)?;
        // A float's 0.1000000000000000056 rounds to 0.100000000, which is just one tenth.
        let mut decimals = self.decimals;
        while decimals > 0 && whole.iter().all(|entry| entry % 10 == 0) {
            whole.iter_mut().for_each(|entry| *entry /= 10);
            decimals -= 1;
        }
        if !exact {
            let places = counted(decimals.into(), "decimal place");
            notices.push(format!("the {role} were rounded to {places}, so that costs fit in 64 bits"));
        }
        Ok((whole, decimals))
    }
}

fn fits(scales @ [flow, distance, linear]: &[Precision; 3], size: usize) -> bool {
    let decimals = (flow.decimals + distance.decimals).max(linear.decimals);
    let products = (flow.total * distance.largest).min(distance.total * flow.largest);
    (products + linear.largest * size as f64) * 10f64.powi(decimals.into()) <= MAX_COST
        && scales.iter().all(|scale| scale.largest_scaled() <= MAX_ENTRY)
}

/// The matrix that can best spare a decimal place, among those that set the units of a cost.
fn finest(scales: &mut [Precision; 3]) -> Option<&mut Precision> {
    let linear_is_finer = scales[2].decimals > scales[0].decimals + scales[1].decimals;
    let candidates = if linear_is_finer { &mut scales[2..] } else { &mut scales[..2] };
    candidates
        .iter_mut()
        .filter(|scale| scale.decimals > 0 && scale.largest_scaled() >= 10.0 * MIN_ROUNDED_ENTRY)
        .max_by(|a, b| a.largest_scaled().total_cmp(&b.largest_scaled()))
}

fn shift_left(entries: &mut [i64], places: u8) -> Result<(), InstanceError> {
    let factor = 10_i64.checked_pow(places.into());
    for entry in entries.iter_mut().filter(|entry| **entry != 0) {
        let shifted = factor.and_then(|factor| entry.checked_mul(factor));
        *entry = shifted.filter(|&entry| (entry as f64).abs() <= MAX_ENTRY).ok_or(InstanceError::Overflow)?;
    }
    Ok(())
}
