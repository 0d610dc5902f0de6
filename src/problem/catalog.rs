//! What is known about QAPLIB's instances. The matrices themselves are not part of the program.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::qap::Assignment;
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

pub fn entries() -> &'static [KnownInstance] {
    static ENTRIES: LazyLock<Vec<KnownInstance>> = LazyLock::new(|| {
        csv::ReaderBuilder::new()
            .delimiter(b'\t')
            .comment(Some(b'#'))
            .from_reader(include_str!("../../assets/qaplib.tsv").as_bytes())
            .deserialize()
            .collect::<Result<_, _>>()
            .expect("the built-in catalog is well formed")
    });
    &ENTRIES
}

/// Finds an instance by its matrices, never by its name: altered files circulate under QAPLIB's names.
pub fn recognise(parts: &Assignment) -> Option<&'static KnownInstance> {
    let same_size = || entries().iter().filter(|entry| entry.size == parts.flow.size());
    if parts.linear.is_some() || parts.units != Units::default() || same_size().next().is_none() {
        return None;
    }
    // Exchanging the two matrices inverts every solution and keeps its cost.
    let prints = [fingerprint(&parts.flow, &parts.distance), fingerprint(&parts.distance, &parts.flow)];
    same_size().find(|entry| prints.contains(&entry.fingerprint))
}

pub fn fingerprint(first: &Matrix, second: &Matrix) -> u64 {
    let size = [first.size() as i64];
    fnv1a(size.iter().chain(first.cells()).chain(second.cells()).flat_map(|number| number.to_le_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;

    #[test]
    fn matrices_decide_what_is_recognised_and_names_do_not() {
        let official = Instance::built_in("tai12a").unwrap().parts().clone();
        let renamed = Assignment { name: "mine".into(), best_known: None, ..official.clone() };
        assert_eq!(recognise(&renamed).unwrap().best_known().cost, 224_416);

        let flow = Matrix::from_fn(12, |i, j| official.flow[(i, j)] + i64::from((i, j) == (3, 4)));
        assert!(recognise(&Assignment { flow, ..official }).is_none());
    }
}
