//! The assignment problems that need no file: the double bridge, three invented floor plans, and Taillard's `tai…a` family.

use serde::Deserialize;

use super::Assignment;
use crate::problem::{BestKnown, Cost, Matrix, Point};

const INVENTED: [(&str, &str); 3] = [
    ("bakery", include_str!("../../../assets/instances/bakery.toml")),
    ("campus", include_str!("../../../assets/instances/campus.toml")),
    ("hospital", include_str!("../../../assets/instances/hospital.toml")),
];

struct Bridge {
    name: &'static str,
    /// Each with its length.
    ways: [(&'static str, i64); 2],
    about: &'static str,
}

const BRIDGES: [Bridge; 2] = [
    Bridge {
        name: "bridge",
        ways: [("Short way", 1), ("Long way", 2)],
        about: "the double bridge: a short and a long way to food",
    },
    Bridge {
        name: "bridge-equal",
        ways: [("Upper way", 1), ("Lower way", 1)],
        about: "the double bridge with two equal ways",
    },
];

const TAILLARD_SIZES: [usize; 13] = [10, 12, 15, 17, 20, 25, 30, 35, 40, 50, 60, 80, 100];

/// With a line on what it is.
type Described = (Assignment, String);

pub fn all() -> impl Iterator<Item = Described> {
    let invented = INVENTED.into_iter().map(|(name, source)| invented(name, source));
    BRIDGES.into_iter().map(bridge).chain(invented).chain(TAILLARD_SIZES.map(taillard))
}

pub fn named(name: &str) -> Option<Assignment> {
    let invented =
        INVENTED.into_iter().find(|(known, _)| *known == name).map(|(_, source)| invented(name, source));
    let taillard = || TAILLARD_SIZES.into_iter().find(|&size| taillard_name(size) == name).map(taillard);
    invented.or_else(taillard).map(|(found, _)| found).or_else(|| bridge_named(name))
}

pub fn bridge_named(name: &str) -> Option<Assignment> {
    BRIDGES.into_iter().find(|known| known.name == name).map(|known| bridge(known).0)
}

/// The ant takes one way and nobody the other, and the cost is the length of the ant's.
fn bridge(Bridge { name, ways, about }: Bridge) -> Described {
    let parts = Assignment {
        name: name.into(),
        flow: Matrix::from_fn(2, |i, j| i64::from(i + j == 0)),
        distance: Matrix::from_fn(2, |i, j| if i == j { ways[i].1 } else { 0 }),
        facility_names: Some(vec!["The ant".into(), "Nobody".into()]),
        location_names: Some(ways.map(|(way, _)| way.into()).into()),
        best_known: Some(BestKnown { cost: 1, proven: true }),
        ..Assignment::default()
    };
    (parts, about.into())
}

fn taillard_name(size: usize) -> String {
    format!("tai{size}a")
}

/// Taillard drew both matrices from a Lehmer generator with a published seed.
fn taillard(size: usize) -> Described {
    const MODULUS: i64 = (1 << 31) - 1;
    let mut x = 123_456_789;
    let mut draw = |_, _| {
        x = 16807 * x % MODULUS;
        100 * x / MODULUS
    };
    let (first, second) = (Matrix::symmetric(size, &mut draw), Matrix::symmetric(size, &mut draw));
    let (flow, distance) = if matches!(size, 50 | 100) { (first, second) } else { (second, first) };
    let parts = Assignment { name: taillard_name(size), flow, distance, ..Assignment::default() };
    (parts, "uniform random flows and distances (Taillard, QAPLIB)".into())
}

#[derive(Deserialize)]
struct FloorPlan {
    about: String,
    optimum: Cost,
    facilities: Vec<String>,
    locations: Vec<(String, i32, i32)>,
    flows: Vec<(String, String, i64)>,
}

fn invented(name: &str, source: &str) -> Described {
    let FloorPlan { about, optimum, facilities, locations, flows } =
        toml::from_str(source).expect("a built-in floor plan is well formed");
    let trips = |i: usize, j: usize| {
        let listed = flows.iter().find(|(from, to, _)| *from == facilities[i] && *to == facilities[j]);
        listed.map_or(0, |flow| flow.2)
    };
    let walk = |i: usize, j: usize| {
        let ((_, x1, y1), (_, x2, y2)) = (&locations[i], &locations[j]);
        i64::from((x1 - x2).abs() + (y1 - y2).abs())
    };
    let parts = Assignment {
        name: name.into(),
        flow: Matrix::from_fn(facilities.len(), trips),
        distance: Matrix::symmetric(locations.len(), walk),
        floor_plan: Some(locations.iter().map(|&(_, x, y)| Point { x: x.into(), y: y.into() }).collect()),
        location_names: Some(locations.into_iter().map(|(name, ..)| name).collect()),
        facility_names: Some(facilities),
        best_known: Some(BestKnown { cost: optimum, proven: true }),
        ..Assignment::default()
    };
    (parts, about)
}
