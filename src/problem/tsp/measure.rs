//! The ways to measure between two cities. Each rounding matters: TSPLIB's published optima depend on it.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::{Positions, Surface, great_circle};
use crate::problem::{Matrix, Point, Units};

/// x, y and z. In the plane z is 0, and on the globe x is the longitude and y the latitude.
pub type Node = [f64; 3];

/// Coordinates are rounded to this many decimal places.
pub const MOST_DECIMALS: u8 = 9;

/// Recordings and saved maps store these names.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display, strum::EnumString, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Measure {
    // The three of `--metric`.
    Euclidean,
    Manhattan,
    Globe,
    // These give whole numbers. All but the first are TSPLIB's.
    WholeKilometres,
    WholeEuclidean,
    WholeManhattan,
    WholeMaximum,
    RoundedUp,
    Att,
    Geo,
}

impl Measure {
    pub fn surface(self) -> Surface {
        let is_round = matches!(self, Self::Globe | Self::WholeKilometres | Self::Geo);
        if is_round { Surface::Globe } else { Surface::Plane }
    }

    /// What its distances are rounded to, between points with coordinates in these units.
    pub fn units(self, coordinates: Units) -> Units {
        let decimals = match self {
            Self::Euclidean => coordinates.decimals.max(6),
            Self::Manhattan => coordinates.decimals,
            // Kilometres are rounded to metres.
            Self::Globe => 3,
            _ => 0,
        };
        Units { decimals }
    }

    pub fn between(self, from: Point, to: Point) -> f64 {
        self.in_space([from.x, from.y, 0.0], [to.x, to.y, 0.0])
    }

    pub fn in_space(self, from: Node, to: Node) -> f64 {
        let steps = || from.into_iter().zip(to).map(|(from, to)| (from - to).abs());
        let square = || steps().map(|step| step * step).sum::<f64>();
        let whole = |distance: f64| (distance + 0.5).trunc();
        let [start, end] = [from, to].map(|[x, y, _]| Point { x, y });
        match self {
            Self::Euclidean => square().sqrt(),
            Self::Manhattan => steps().sum(),
            Self::Globe => great_circle(start, end),
            Self::WholeKilometres => whole(great_circle(start, end)),
            Self::WholeEuclidean => whole(square().sqrt()),
            Self::WholeManhattan => whole(steps().sum()),
            Self::WholeMaximum => whole(steps().fold(0.0, f64::max)),
            Self::RoundedUp => square().sqrt().ceil(),
            Self::Att => (square() / 10.0).sqrt().ceil(),
            Self::Geo => on_tsplibs_globe(start, end),
        }
    }

    /// The first measure that gives every one of these distances. None does, if they follow roads.
    pub fn that_gives(distance: &Matrix, units: Units, positions: &Positions) -> Option<Self> {
        let (points, coordinates) = (&positions.points, units_of(&positions.points));
        let gives_all = |measure: &Self| {
            // Half a step, and a little for the error of floats.
            let rounding = 0.51 / measure.units(coordinates).steps_in_one();
            let is_given = |from: usize, to: usize| {
                let given = units.amount(distance[(from, to)]).approximate();
                (given - measure.between(points[from], points[to])).abs() <= rounding
            };
            (0..points.len()).all(|from| (0..from).all(|to| is_given(from, to))) && distance.is_symmetric()
        };
        Self::VARIANTS
            .iter()
            .copied()
            .filter(|measure| measure.surface() == positions.surface)
            .find(gives_all)
    }
}

/// The fewest decimals that these coordinates need.
pub fn units_of(points: &[Point]) -> Units {
    let decimals = |number: f64| number.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let most = points.iter().flat_map(|point| [point.x, point.y]).map(decimals).max().unwrap_or(0);
    Units { decimals: most.min(MOST_DECIMALS.into()) as u8 }
}

fn on_tsplibs_globe(from: Point, to: Point) -> f64 {
    #[expect(clippy::approx_constant, reason = "the true π changes some of TSPLIB's distances")]
    let radians = |degrees: f64| 3.141592 * degrees / 180.0;
    let [a, b] = [from, to].map(|Point { x, y }| Point { x: radians(x), y: radians(y) });
    let [across, along, sum] = [a.x - b.x, a.y - b.y, a.y + b.y].map(libm::cos);
    let cosine = ((1.0 + across) * along - (1.0 - across) * sum) / 2.0;
    (6378.388 * libm::acos(cosine.clamp(-1.0, 1.0)) + 1.0).trunc()
}
