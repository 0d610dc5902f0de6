//! TSPLIB's ways to measure between two cities. The published optima depend on each rounding.

use crate::problem::Point;

/// x, y and z. In the plane z is 0.
pub type Node = [f64; 3];

pub struct Measure {
    pub name: &'static str,
    pub axes: usize,
    pub distance: fn(Node, Node) -> f64,
}

pub const MEASURES: [Measure; 9] = [
    Measure { name: "EUC_2D", axes: 2, distance: euclidean },
    Measure { name: "EUC_3D", axes: 3, distance: euclidean },
    Measure { name: "MAN_2D", axes: 2, distance: manhattan },
    Measure { name: "MAN_3D", axes: 3, distance: manhattan },
    Measure { name: "MAX_2D", axes: 2, distance: maximum },
    Measure { name: "MAX_3D", axes: 3, distance: maximum },
    Measure { name: "CEIL_2D", axes: 2, distance: |a, b| square(a, b).sqrt().ceil() },
    Measure { name: "ATT", axes: 2, distance: |a, b| (square(a, b) / 10.0).sqrt().ceil() },
    Measure { name: "GEO", axes: 2, distance: geographical },
];

fn differences(a: Node, b: Node) -> impl Iterator<Item = f64> {
    a.into_iter().zip(b).map(|(a, b)| (a - b).abs())
}

fn square(a: Node, b: Node) -> f64 {
    differences(a, b).map(|difference| difference * difference).sum()
}

fn rounded(distance: f64) -> f64 {
    (distance + 0.5).trunc()
}

fn euclidean(a: Node, b: Node) -> f64 {
    rounded(square(a, b).sqrt())
}

fn manhattan(a: Node, b: Node) -> f64 {
    rounded(differences(a, b).sum())
}

fn maximum(a: Node, b: Node) -> f64 {
    rounded(differences(a, b).fold(0.0, f64::max))
}

/// `GEO` gives the latitude and then the longitude, as degrees.minutes.
pub fn on_globe([latitude, longitude, _]: Node) -> Point {
    let degrees = |angle: f64| angle.trunc() + 5.0 * angle.fract() / 3.0;
    Point { x: degrees(longitude), y: degrees(latitude) }
}

fn geographical(a: Node, b: Node) -> f64 {
    #[expect(clippy::approx_constant, reason = "the true π changes some of TSPLIB's distances")]
    let radians = |degrees: f64| 3.141592 * degrees / 180.0;
    let [a, b] = [a, b].map(on_globe).map(|Point { x, y }| Point { x: radians(x), y: radians(y) });
    let [across, along, sum] = [a.x - b.x, a.y - b.y, a.y + b.y].map(libm::cos);
    let cosine = ((1.0 + across) * along - (1.0 - across) * sum) / 2.0;
    (6378.388 * libm::acos(cosine.clamp(-1.0, 1.0)) + 1.0).trunc()
}
