//! What a file cannot say for itself.

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// How to measure between coordinates.
    pub metric: Option<Metric>,
    pub pairs_once: bool,
}

/// How the distance between two points is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metric {
    Manhattan,
    Euclidean,
}
