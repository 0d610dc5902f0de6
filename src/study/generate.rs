//! Random instances in the manner of three of Taillard's classes, and random cities.
//!
//! A seed gives the same instance on every platform: the random numbers are portable, the geometry is
//! in whole numbers, and the one power comes from `libm` instead of the system's mathematics library.

use crate::problem::Matrix;
use crate::search::Random;

pub struct Matrices {
    pub flow: Matrix,
    pub distance: Matrix,
}

/// Flows and distances from 0 to 99. With no structure to learn, these are the hardest for ants.
pub fn uniform(size: usize, random: &mut Random) -> Matrices {
    let mut matrix = || Matrix::symmetric(size, |_, _| random.below(100) as i64);
    Matrices { flow: matrix(), distance: matrix() }
}

/// Manhattan distances on a near-square grid, filled row by row. Half of the flows are 0, and the
/// others from 1 to 10.
pub fn grid(size: usize, random: &mut Random) -> Matrices {
    let columns = size.saturating_sub(1).isqrt() + 1;
    let walk = |i: usize, j: usize| (i / columns).abs_diff(j / columns) + (i % columns).abs_diff(j % columns);
    Matrices {
        flow: Matrix::symmetric(size, |_, _| (random.below(20) as i64 - 9).max(0)),
        distance: Matrix::symmetric(size, |i, j| walk(i, j) as i64),
    }
}

/// Straight-line distances between points in clusters. The flows are ⌊10^u⌋ with u from −5 to 4, so
/// most are 0 and a few are huge.
pub fn real_life_like(size: usize, random: &mut Random) -> Matrices {
    const STEPS: u64 = 1 << 32;
    let points = clustered_points(size, random);
    let line = |(x1, y1): (i64, i64), (x2, y2): (i64, i64)| ((x1 - x2).pow(2) + (y1 - y2).pow(2)).isqrt();
    let mut flow = || libm::exp10(-5.0 + 9.0 * random.below(STEPS) as f64 / STEPS as f64) as i64;
    Matrices {
        flow: Matrix::from_fn(size, |i, j| if i == j { 0 } else { flow() }),
        distance: Matrix::symmetric(size, |i, j| line(points[i], points[j])),
    }
}

/// Points spread evenly over a square, large enough that rounding a distance hardly matters.
pub fn cities(size: usize, random: &mut Random) -> Vec<(i64, i64)> {
    (0..size).map(|_| (random.below(10_000) as i64, random.below(10_000) as i64)).collect()
}

/// About √n clusters of about √n points each.
fn clustered_points(size: usize, random: &mut Random) -> Vec<(i64, i64)> {
    const MAP_RADIUS: i64 = 1000;
    const CLUSTER_RADIUS: i64 = 100;
    let mut points = Vec::new();
    while points.len() < size {
        let centre = point_near((0, 0), MAP_RADIUS, random);
        let members = 1 + random.below(2 * size.isqrt() as u64);
        points.extend((0..members).map(|_| point_near(centre, CLUSTER_RADIUS, random)));
    }
    points.truncate(size);
    points
}

/// Uniform on a disc: draw from the square around it until a point falls inside.
fn point_near(centre: (i64, i64), radius: i64, random: &mut Random) -> (i64, i64) {
    loop {
        let [x, y] = [(); 2].map(|()| random.below(2 * radius as u64 + 1) as i64 - radius);
        if x * x + y * y <= radius * radius {
            return (centre.0 + x, centre.1 + y);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::catalog::fingerprint;

    #[test]
    fn a_seed_always_gives_the_same_instance() {
        let prints = [uniform, grid, real_life_like].map(|class| {
            let Matrices { flow, distance } = class(30, &mut Random::new(1));
            fingerprint(&[&flow, &distance])
        });
        assert_eq!(prints, [10744272172566679451, 1851511936514086811, 6351284081137033909]);
    }

    #[test]
    fn twelve_locations_make_a_grid_of_four_by_three() {
        assert_eq!(grid(12, &mut Random::new(1)).distance.row(0), [0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5]);
    }

    #[test]
    fn real_life_like_flows_fall_evenly_on_each_power_of_ten() {
        let flow = real_life_like(100, &mut Random::new(1)).flow;
        for (least, ninths) in [(1, 4.0), (100, 2.0), (1000, 1.0), (10_000, 0.0)] {
            let share = flow.cells().iter().filter(|&&cell| cell >= least).count() as f64 / 9900.0;
            assert!((share - ninths / 9.0).abs() < 0.02, "{share} of the flows reach {least}");
        }
    }
}
