//! What the things of each problem are called. Sentences that hold for any problem are built from this.

use std::fmt;

pub struct Vocabulary {
    pub row: &'static str,
    pub column: &'static str,
    /// One row with its column.
    pub choice: &'static str,
    /// Where the pheromone of a choice lies, and that of all the choices of one row.
    pub cell: &'static str,
    pub row_of_cells: &'static str,
    pub solution: &'static str,
    pub cost: &'static str,
    /// The verb, between a solution and its cost.
    pub costs: &'static str,
    pub cheaper: &'static str,
    pub cheapest: &'static str,
    /// What local search tries.
    pub change: &'static str,

    /// Whose pheromone it is and whose chances, from the name of a row.
    pub tau_of: fn(String) -> String,
    pub chances_of: fn(String) -> String,
    /// What a weight is divided by, before an ant has chosen anything.
    pub whole_offer: &'static str,
    /// What the ants seek, for a problem of this size.
    pub goal: fn(usize) -> String,

    /// The headings of τ's rows and columns.
    pub row_heading: &'static str,
    pub column_heading: &'static str,
    pub narrow_column_heading: &'static str,
    /// The heading of the rows, in a table of solutions, and of the changes in one of local search.
    pub solution_heading: &'static str,
    pub change_heading: &'static str,
    pub changes_title: &'static str,
    pub cost_title: &'static str,
    pub choices_title: &'static str,

    /// For the help: a sentence, and what some words mean.
    pub task: &'static str,
    pub terms: &'static [(&'static str, Topic, &'static str)],
}

/// What a term is about, which gives it its colour.
#[derive(Clone, Copy)]
pub enum Topic {
    Idea,
    Pheromone,
    BestSoFar,
    Ant,
    Map,
}

/// A text that is declared before any problem is known.
#[derive(Clone, Copy, Debug)]
pub enum Text {
    Fixed(&'static str),
    Built(fn(&Vocabulary) -> String),
}

impl Text {
    pub fn in_words(self, words: &Vocabulary) -> String {
        match self {
            Self::Fixed(text) => text.into(),
            Self::Built(build) => build(words),
        }
    }
}

/// Where there is no instance, as in `--help`, an assignment's words are the most general.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.in_words(&ASSIGNMENT))
    }
}

#[rustfmt::skip]
pub static ASSIGNMENT: Vocabulary = Vocabulary {
    row: "facility",
    column: "location",
    choice: "placement",
    cell: "cell",
    row_of_cells: "row",
    solution: "solution",
    cost: "cost",
    costs: "costs",
    cheaper: "cheaper",
    cheapest: "cheapest",
    change: "swap",
    tau_of: |facility| format!("the τ of {facility}"),
    chances_of: |facility| format!("for {facility}"),
    whole_offer: "the row's sum, with every location free",
    goal: |size| format!("the cheapest way to put {size} things in {size} places"),
    row_heading: "facility",
    column_heading: "location",
    narrow_column_heading: "at",
    solution_heading: "facility",
    change_heading: "swap",
    changes_title: "Swaps that lowered the cost",
    cost_title: "Cost: lower is better",
    choices_title: "Choices left for a facility",
    task: "The task is to put n facilities on n locations so that those with much traffic between them are close.",
    terms: &[
        ("cost", Topic::Idea, "flow × distance, summed over all pairs of facilities"),
        ("placement", Topic::Idea, "one facility on one location. A solution has n, and each is a choice"),
        ("local search", Topic::Idea, "swaps two facilities wherever that lowers the cost. Swaps tried measure its work"),
        ("τ (tau)", Topic::Pheromone, "the pheromone on a placement. The heatmap has a row for each facility and a column for each location"),
        ("[] () ●", Topic::BestSoFar, "in the heatmap: the best so far, the best since a restart, and an ant's solution"),
        ("η (eta)", Topic::Pheromone, "a colony's hunch, the heuristic: central locations have more"),
    ],
};

#[rustfmt::skip]
pub static TOUR: Vocabulary = Vocabulary {
    row: "city",
    column: "city",
    choice: "edge",
    cell: "edge",
    row_of_cells: "city",
    solution: "tour",
    cost: "length",
    costs: "has length",
    cheaper: "shorter",
    cheapest: "shortest",
    change: "move",
    tau_of: |city| format!("the τ from {city}"),
    chances_of: |city| format!("from {city}"),
    whole_offer: "the sum on offer, at an ant's start",
    goal: |size| format!("the shortest tour of {size} {}", if size == 1 { "city" } else { "cities" }),
    row_heading: "from",
    column_heading: "to",
    narrow_column_heading: "to",
    solution_heading: "after",
    change_heading: "new edges",
    changes_title: "Moves that shortened the tour",
    cost_title: "Length: shorter is better",
    choices_title: "Edges left for a city",
    task: "The task is to visit each of n cities once and return, by the shortest way.",
    terms: &[
        ("edge", Topic::Idea, "the way from one city to the next. A tour has n, and each is a choice"),
        ("length", Topic::Idea, "the sum of a tour's edges"),
        ("local search", Topic::Idea, "2-opt and 3-opt replace two or three edges wherever that shortens the tour"),
        ("τ (tau)", Topic::Pheromone, "the pheromone on an edge. The heatmap in view 2 has a row and a column for each city"),
        ("trails", Topic::Pheromone, "on the map, the more τ an edge has above the usual, the stronger it looks. If all are equal, the map is empty"),
        ("• ●", Topic::Map, "on the map: a city, and an ant. At 1/s or slower the ants walk their tours"),
        ("[] () ●", Topic::BestSoFar, "in the heatmap: the best so far, the best since a restart, and an ant's tour"),
        ("η (eta)", Topic::Pheromone, "a colony's hunch, the heuristic: 1 ÷ distance, so near cities have more"),
        ("candidates", Topic::Idea, "a city's nearest cities. A colony's ant chooses among them while it can"),
    ],
};

#[rustfmt::skip]
pub static BRIDGE: Vocabulary = Vocabulary {
    chances_of: |_| "at the nest".into(),
    goal: |_| "the shortest way from the nest to food".into(),
    row_heading: "nest",
    column_heading: "way",
    cost_title: TOUR.cost_title,
    choices_title: "Ways still in use",
    task: "Two ways lead from a nest to food. A solution is one choice: the way that an ant takes.",
    terms: &[
        ("cost", Topic::Idea, "the length of a way"),
        ("local search", Topic::Idea, "tries the other way (a swap), and keeps it if it is shorter. Real ants cannot"),
        ("τ (tau)", Topic::Pheromone, "the pheromone on a way, which is drawn as thick as its share"),
        ("●", Topic::Ant, "an ant"),
        ("η (eta)", Topic::Pheromone, "a colony's hunch, the heuristic: the shorter way has more"),
    ],
    ..ASSIGNMENT
};
