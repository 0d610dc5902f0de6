//! Counts each pair of facilities once, as textbooks do, where the usual cost counts it both ways.

use anyhow::{Result, bail, ensure};

use super::{Misfit, Notices};
use crate::problem::qap::Assignment;
use crate::problem::{BestKnown, Instance, Matrix};

/// The instance with only the upper triangle of its flows.
pub fn apply(instance: Instance, notices: &mut Notices) -> Result<Instance> {
    let Some(parts @ Assignment { flow, distance, linear, best_known, .. }) = instance.assignment() else {
        bail!(Misfit(
            "--pairs-once is for assignments; a tour is read with --tour, --metric and --best-known".into()
        ));
    };
    if gives_pairs_once(flow) || flow.is_symmetric() && gives_pairs_once(distance) {
        notices.push("--pairs-once changes nothing, since the tables give each pair only one way".into());
        return Ok(instance);
    }
    for (matrix, noun) in [(flow, "flows"), (distance, "distances")] {
        ensure!(
            matrix.is_symmetric(),
            "--pairs-once needs one amount for each pair, but the {noun} differ between the two ways; leave it out"
        );
    }
    // Only the terms between two facilities are halved.
    let is_halved = linear.is_none() && (0..flow.size()).all(|i| flow[(i, i)] == 0);
    Ok(Instance::from_assignment(Assignment {
        flow: Matrix::from_fn(flow.size(), |i, j| if i <= j { flow[(i, j)] } else { 0 }),
        best_known: best_known.filter(|_| is_halved).map(|known| BestKnown { cost: known.cost / 2, ..known }),
        ..parts.clone()
    })?)
}

fn gives_pairs_once(matrix: &Matrix) -> bool {
    (0..matrix.size()).all(|i| (0..i).all(|j| matrix[(i, j)] == 0 || matrix[(j, i)] == 0))
}
