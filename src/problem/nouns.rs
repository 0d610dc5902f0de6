//! What the things of each problem are called.

use super::Problem;

pub struct Nouns {
    pub row: &'static str,
    pub column: &'static str,
    /// One row with its column.
    pub choice: &'static str,
    pub solution: &'static str,
    pub cost: &'static str,
    pub cheaper: &'static str,
    /// What local search tries.
    pub change: &'static str,
}

impl Problem {
    pub fn nouns(self) -> &'static Nouns {
        if self.is_tour() { &TOUR } else { &ASSIGNMENT }
    }
}

static ASSIGNMENT: Nouns = Nouns {
    row: "facility",
    column: "location",
    choice: "placement",
    solution: "solution",
    cost: "cost",
    cheaper: "cheaper",
    change: "swap",
};

static TOUR: Nouns = Nouns {
    row: "city",
    column: "city",
    choice: "edge",
    solution: "tour",
    cost: "length",
    cheaper: "shorter",
    change: "move",
};
