//! TSPLIB's names for the ways to measure between two cities.

use crate::problem::tsp::Measure;
use crate::problem::tsp::measure::Node;

/// Each `EDGE_WEIGHT_TYPE`, with its measure and its number of axes.
pub const MEASURES: [(&str, Measure, usize); 9] = [
    ("EUC_2D", Measure::WholeEuclidean, 2),
    ("EUC_3D", Measure::WholeEuclidean, 3),
    ("MAN_2D", Measure::WholeManhattan, 2),
    ("MAN_3D", Measure::WholeManhattan, 3),
    ("MAX_2D", Measure::WholeMaximum, 2),
    ("MAX_3D", Measure::WholeMaximum, 3),
    ("CEIL_2D", Measure::RoundedUp, 2),
    ("ATT", Measure::Att, 2),
    ("GEO", Measure::Geo, 2),
];

/// `GEO` gives the latitude and then the longitude, as degrees.minutes.
pub fn on_globe([latitude, longitude, _]: Node) -> Node {
    let degrees = |angle: f64| angle.trunc() + 5.0 * angle.fract() / 3.0;
    [degrees(longitude), degrees(latitude), 0.0]
}
