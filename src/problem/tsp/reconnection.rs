//! A change to a tour: two or three edges go, and as many come.

use crate::problem::{Cost, Matrix};

/// A move of 2-opt, 3-opt or screening.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reconnection {
    pub(super) kind: Rearrangement,
    /// a to f: the edges b–a, d–c and f–e go, and b–c, d–e and f–a come. In 2-opt, e and f are a.
    cities: [u16; 6],
}

/// What becomes of the stretches between the edges that go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rearrangement {
    /// 2-opt: `a b…d c` becomes `a d…b c`.
    Reverse,
    /// That, and then a second such move, which takes the new edge a–d away again.
    ReverseTwice,
    /// `a b…f e…c d` becomes `a f…b c…e d`.
    ReverseBoth,
    /// `a b…e f…c d` becomes `a f…c b…e d`. Nothing is reversed, so it suits asymmetric distances too.
    Exchange,
}

impl Reconnection {
    pub(crate) fn new(kind: Rearrangement, cities: [usize; 6]) -> Self {
        Self { kind, cities: cities.map(|city| city as u16) }
    }

    /// Moves `city` to just after `other`, where it must not be already. No edge changes its direction.
    pub(crate) fn moving(successors: &[usize], city: usize, other: usize) -> Self {
        let before = successors.iter().position(|&next| next == city).expect("every city follows one");
        Self::new(Rearrangement::Exchange, [successors[other], other, city, before, successors[city], city])
    }

    /// Makes such a move.
    pub(crate) fn redirect(self, successors: &mut [usize]) {
        self.added().for_each(|(city, next)| successors[city] = next);
    }

    /// The edges that go. Where direction matters, each is from its first city to its second.
    pub fn removed(self) -> impl Iterator<Item = (usize, usize)> {
        let [a, b, c, d, e, f] = self.cities();
        [(b, a), (d, c), (f, e)].into_iter().take(self.edge_count())
    }

    /// The edges that come.
    pub fn added(self) -> impl Iterator<Item = (usize, usize)> {
        let [a, b, c, d, e, f] = self.cities();
        [(b, c), (d, e), (f, a)].into_iter().take(self.edge_count())
    }

    fn edge_count(self) -> usize {
        if self.kind == Rearrangement::Reverse { 2 } else { 3 }
    }

    pub(crate) fn cities(self) -> [usize; 6] {
        self.cities.map(usize::from)
    }

    /// The change in the tour's length.
    pub(crate) fn delta(self, distance: &Matrix) -> Cost {
        self.added().zip(self.removed()).map(|(added, removed)| distance[added] - distance[removed]).sum()
    }
}
