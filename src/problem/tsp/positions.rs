//! Where cities lie, and how far apart they are on the globe.

use serde::{Deserialize, Serialize};

use crate::problem::Point;

const EARTH_RADIUS_KM: f64 = 6371.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Positions {
    pub surface: Surface,
    pub points: Vec<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Surface {
    Plane,
    /// x is the longitude and y the latitude, in degrees.
    Globe,
}

impl Surface {
    /// By the shortest way.
    pub fn distance(self, from: Point, to: Point) -> f64 {
        match self {
            Self::Plane => from.distance_to(to),
            Self::Globe => great_circle(from, to),
        }
    }
}

/// In kilometres, by the haversine formula. `libm` gives the same bits on every machine.
pub fn great_circle(from: Point, to: Point) -> f64 {
    let haversine = |degrees: f64| {
        let sine = libm::sin(degrees.to_radians() / 2.0);
        sine * sine
    };
    let narrowing = libm::cos(from.y.to_radians()) * libm::cos(to.y.to_radians());
    let sum = haversine(to.y - from.y) + narrowing * haversine(to.x - from.x);
    2.0 * EARTH_RADIUS_KM * libm::asin(sum.clamp(0.0, 1.0).sqrt())
}
