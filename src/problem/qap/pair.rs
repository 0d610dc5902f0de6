//! A swap is named by its two facilities.

/// Two facilities. Small, because a local search shuffles n(n−1)/2 of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(align(4))]
pub struct Pair(u16, u16);

impl Pair {
    pub fn new(i: usize, j: usize) -> Self {
        Self(i as u16, j as u16)
    }

    /// Every pair `(i, j)` with `j < i`, in order.
    pub fn all(size: usize) -> impl Iterator<Item = Self> {
        (0..size).flat_map(|i| (0..i).map(move |j| Self::new(i, j)))
    }

    pub fn facilities(self) -> (usize, usize) {
        (self.0.into(), self.1.into())
    }
}
