//! What the things of each problem are called.

use super::Problem;

pub struct Nouns {
    pub row: &'static str,
    pub column: &'static str,
    /// One row with its column.
    pub choice: &'static str,
    /// Where the pheromone of a choice lies.
    pub cell: &'static str,
    pub solution: &'static str,
    pub cost: &'static str,
    pub cheaper: &'static str,
    pub cheapest: &'static str,
    /// What local search tries.
    pub change: &'static str,
}

impl Problem {
    pub fn nouns(self) -> &'static Nouns {
        if self.is_tour() { &TOUR } else { &ASSIGNMENT }
    }
}

impl Nouns {
    /// A text that holds for both problems, and is written for assignments, in these words.
    pub fn reword(&self, text: &str) -> String {
        text.replace("solution", self.solution).replace("cost", self.cost).replace("cheapest", self.cheapest)
    }
}

static ASSIGNMENT: Nouns = Nouns {
    row: "facility",
    column: "location",
    choice: "placement",
    cell: "cell",
    solution: "solution",
    cost: "cost",
    cheaper: "cheaper",
    cheapest: "cheapest",
    change: "swap",
};

static TOUR: Nouns = Nouns {
    row: "city",
    column: "city",
    choice: "edge",
    cell: "edge",
    solution: "tour",
    cost: "length",
    cheaper: "shorter",
    cheapest: "shortest",
    change: "move",
};
