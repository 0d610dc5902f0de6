//! The names by which a page asks for a view or a panel. What they look like is the screen's affair.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, strum::VariantArray)]
#[serde(rename_all = "lowercase")]
pub enum View {
    #[default]
    Overview,
    Pheromone,
    Steps,
    Map,
    Charts,
    Runs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Panel {
    Cost,
    /// The charts of the algorithm's own figures.
    Gauges,
    Heatmap,
    /// The heatmap with τ written in each cell, where that fits.
    Numbers,
    /// What lies behind the decision just made.
    Evidence,
    Map,
    Scoreboard,
    Runs,
}

/// What a map can show besides its usual picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Layer {
    Best,
    Ants,
}
