//! What is known about the instances of QAPLIB and TSPLIB. The matrices themselves are not part of the program.

use std::cell::LazyCell;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::qap::Assignment;
use super::tsp::Cities;
use super::{BestKnown, Cost, Matrix, Units};
use crate::hash::fnv1a;

/// Taillard's four classes of instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Class {
    Uniform,
    Grid,
    RealLife,
    RealLifeLike,
}

#[derive(Debug, Deserialize)]
pub struct KnownInstance {
    pub name: String,
    pub size: usize,
    pub class: Option<Class>,
    best_known: Cost,
    proven: bool,
    fingerprint: u64,
}

impl KnownInstance {
    pub fn best_known(&self) -> BestKnown {
        BestKnown { cost: self.best_known, proven: self.proven }
    }
}

pub static QAPLIB: LazyLock<Vec<KnownInstance>> =
    LazyLock::new(|| read(include_str!("../../assets/qaplib.tsv")));
pub static TSPLIB: LazyLock<Vec<KnownInstance>> =
    LazyLock::new(|| read(include_str!("../../assets/tsplib.tsv")));

fn read(table: &str) -> Vec<KnownInstance> {
    csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .comment(Some(b'#'))
        .from_reader(table.as_bytes())
        .deserialize()
        .collect::<Result<_, _>>()
        .expect("a built-in catalog is well formed")
}

/// Finds an instance by its matrices, never by its name: altered files circulate under QAPLIB's names.
pub fn in_qaplib(parts: &Assignment) -> Option<&'static KnownInstance> {
    let Assignment { flow, distance, linear: None, units: Units { decimals: 0 }, .. } = parts else {
        return None;
    };
    // Exchanging the two matrices inverts every solution and keeps its cost.
    find(&QAPLIB, &[flow, distance]).or_else(|| find(&QAPLIB, &[distance, flow]))
}

pub fn in_tsplib(cities: &Cities) -> Option<&'static KnownInstance> {
    if cities.units == Units::default() { find(&TSPLIB, &[&cities.distance]) } else { None }
}

fn find(entries: &'static [KnownInstance], matrices: &[&Matrix]) -> Option<&'static KnownInstance> {
    let print = LazyCell::new(|| fingerprint(matrices));
    entries.iter().find(|entry| entry.size == matrices[0].size() && entry.fingerprint == *print)
}

pub fn fingerprint(matrices: &[&Matrix]) -> u64 {
    let size = [matrices[0].size() as i64];
    let cells = matrices.iter().flat_map(|matrix| matrix.cells());
    fnv1a(size.iter().chain(cells).flat_map(|number| number.to_le_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;

    #[test]
    fn matrices_decide_what_is_recognised_and_names_do_not() {
        let official = Instance::built_in("tai12a").unwrap().parts().clone();
        let renamed = Assignment { name: "mine".into(), best_known: None, ..official.clone() };
        assert_eq!(in_qaplib(&renamed).unwrap().best_known().cost, 224_416);

        let flow = Matrix::from_fn(12, |i, j| official.flow[(i, j)] + i64::from((i, j) == (3, 4)));
        assert!(in_qaplib(&Assignment { flow, ..official }).is_none());
    }
}
