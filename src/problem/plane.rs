//! Finds points in the plane whose distances are close to given ones (multidimensional scaling).

use serde::{Deserialize, Serialize};

use super::Matrix;

/// About how many pairs are looked at in each stage, so that large instances take fewer rounds.
const EFFORT: usize = 1_500_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The point at this share of the way to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self { x: self.x + share * (other.x - self.x), y: self.y + share * (other.y - self.y) }
    }

    /// In a straight line. Unlike `hypot`, this gives the same bits on every machine.
    pub fn distance_to(self, other: Self) -> f64 {
        let (across, along) = (self.x - other.x, self.y - other.y);
        (across * across + along * along).sqrt()
    }
}

pub struct Embedding {
    pub points: Vec<Point>,
    /// The root-mean-square miss, as a fraction of the root-mean-square distance.
    pub error: f64,
}

pub fn embed(distances: &Matrix) -> Embedding {
    let n = distances.size();
    let both_ways = |i, j| (distances[(i, j)] as f64 + distances[(j, i)] as f64).max(0.0) / 2.0;
    let wanted: Vec<Vec<f64>> =
        (0..n).map(|i| (0..n).map(|j| if i == j { 0.0 } else { both_ways(i, j) }).collect()).collect();
    if wanted.iter().flatten().all(|&distance| distance == 0.0) {
        return Embedding { points: (0..n).map(|i| on_circle(i, n)).collect(), error: 1.0 };
    }
    let rounds = (EFFORT / (n * n)).clamp(6, 200);
    let mut points = principal_axes(&wanted, rounds);
    for _ in 0..rounds {
        points = relax(&points, &wanted);
    }
    let misses = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
    let missed: f64 = misses.map(|(i, j)| (points[i].distance_to(points[j]) - wanted[i][j]).powi(2)).sum();
    let total: f64 = wanted.iter().flatten().map(|distance| distance * distance).sum();
    Embedding { points, error: (missed / total).sqrt() }
}

fn on_circle(i: usize, n: usize) -> Point {
    let (y, x) = (std::f64::consts::TAU * i as f64 / n as f64).sin_cos();
    Point { x, y }
}

/// Classical scaling: two leading eigenvectors of the centred squared distances, by power iteration.
fn principal_axes(wanted: &[Vec<f64>], rounds: usize) -> Vec<Point> {
    let n = wanted.len();
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let centre = |vector: Vec<f64>| {
        let mean = vector.iter().sum::<f64>() / n as f64;
        vector.into_iter().map(|entry| entry - mean).collect::<Vec<_>>()
    };
    let axis = |start: Vec<f64>, across: &[f64]| {
        let (mut vector, mut length) = (centre(start), 0.0);
        for _ in 0..rounds {
            let image = |row: &Vec<f64>| -0.5 * row.iter().zip(&vector).map(|(d, v)| d * d * v).sum::<f64>();
            vector = centre(wanted.iter().map(image).collect());
            let overlap = dot(&vector, across);
            vector.iter_mut().zip(across).for_each(|(entry, other)| *entry -= overlap * other);
            length = dot(&vector, &vector).sqrt();
            vector.iter_mut().for_each(|entry| *entry /= length.max(f64::MIN_POSITIVE));
        }
        (vector, length.sqrt())
    };
    // Starting from the index keeps a square grid, whose axes tie, upright.
    let (xs, x_scale) = axis((0..n).map(|i| i as f64).collect(), &[]);
    let (ys, y_scale) = axis((0..n).map(|i| on_circle(i * i % n, n).x + on_circle(i, n).y).collect(), &xs);
    // The nudge parts points that start on top of each other.
    let nudge = 1e-3 * x_scale / n as f64;
    let start = |i| Point {
        x: xs[i] * x_scale + nudge * on_circle(i, n).x,
        y: ys[i] * y_scale + nudge * on_circle(i, n).y,
    };
    (0..n).map(start).collect()
}

/// One round of stress majorisation (SMACOF), which never makes the fit worse.
fn relax(points: &[Point], wanted: &[Vec<f64>]) -> Vec<Point> {
    let pull = |(&here, row): (&Point, &Vec<f64>)| {
        let mut sum = Point { x: 0.0, y: 0.0 };
        for (&other, distance) in points.iter().zip(row) {
            let weight = distance / here.distance_to(other).max(1e-12) / points.len() as f64;
            sum = Point { x: sum.x + weight * (here.x - other.x), y: sum.y + weight * (here.y - other.y) };
        }
        sum
    };
    points.iter().zip(wanted).map(pull).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn distances_of_points_in_a_plane_are_reproduced() {
        let spots = [(0.0, 0.0), (900.0, 100.0), (400.0, 700.0), (100.0, 300.0), (650.0, 350.0)];
        let spots = spots.map(|(x, y)| Point { x, y });
        let found = embed(&Matrix::symmetric(5, |i, j| spots[i].distance_to(spots[j]).round() as i64));
        assert!(found.error < 0.002, "{}", found.error);
        assert!((found.points[1].distance_to(found.points[2]) - spots[1].distance_to(spots[2])).abs() < 2.0);
    }
}
