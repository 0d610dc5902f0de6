//! What the screen calls the things of a problem.

use crate::problem::Instance;
use crate::tui::look::Role;

pub struct Vocabulary {
    /// What the rows and the columns of τ stand for. A draw picks a column.
    pub row: &'static str,
    pub column: &'static str,
    /// What the ants seek, for a problem of this size.
    pub goal: fn(usize) -> String,
    pub cost_title: &'static str,
    pub choices_title: &'static str,
    /// For the help: a sentence, and the words that depend on the problem.
    pub task: &'static str,
    pub terms: &'static [(&'static str, Role, &'static str)],
}

impl Vocabulary {
    pub fn of(instance: &Instance) -> &'static Self {
        match (instance.is_tour(), instance.is_bridge()) {
            (true, _) => &TOUR,
            (_, true) => &BRIDGE,
            _ => &ASSIGNMENT,
        }
    }
}

static ASSIGNMENT: Vocabulary = Vocabulary {
    row: "facility",
    column: "location",
    goal: |size| format!("the cheapest way to put {size} things in {size} places"),
    cost_title: "Cost: lower is better",
    choices_title: "Choices left for a facility",
    task: "The task is to put n facilities on n locations so that those with much traffic between them are close.",
    terms: &[
        ("cost", Role::Accent, "flow × distance, summed over all pairs of facilities"),
        ("placement", Role::Accent, "one facility on one location. A solution has n, and each is a choice"),
        (
            "local search",
            Role::Accent,
            "swaps two facilities wherever that lowers the cost. Swaps tried measure its work",
        ),
        (
            "τ (tau)",
            Role::Share,
            "the pheromone on a placement. The heatmap has a row for each facility and a column for each location",
        ),
        (
            "[] () ●",
            Role::Best,
            "in the heatmap: the best so far, the best since a restart, and an ant's solution",
        ),
        ("η (eta)", Role::Share, "a colony's hunch, the heuristic: central locations have more"),
    ],
};

static TOUR: Vocabulary = Vocabulary {
    row: "from",
    column: "to",
    goal: |size| format!("the shortest tour of {size} {}", if size == 1 { "city" } else { "cities" }),
    cost_title: "Length: shorter is better",
    choices_title: "Edges left for a city",
    task: "The task is to visit each of n cities once and return, by the shortest way.",
    terms: &[
        ("edge", Role::Accent, "the way from one city to the next. A tour has n, and each is a choice"),
        ("length", Role::Accent, "the sum of a tour's edges"),
        (
            "local search",
            Role::Accent,
            "2-opt and 3-opt replace two or three edges wherever that shortens the tour",
        ),
        (
            "τ (tau)",
            Role::Share,
            "the pheromone on an edge. The heatmap in view 2 has a row and a column for each city",
        ),
        (
            "trails",
            Role::Share,
            "on the map, the more τ an edge has above the usual, the stronger it looks. If all are equal, the map is empty",
        ),
        (
            "• ●",
            Role::Stagnation,
            "on the map: a city, and an ant. At 1/s or slower the ants walk their tours",
        ),
        (
            "[] () ●",
            Role::Best,
            "in the heatmap: the best so far, the best since a restart, and an ant's tour",
        ),
        ("η (eta)", Role::Share, "a colony's hunch, the heuristic: 1 ÷ distance, so near cities have more"),
        (
            "candidates",
            Role::Accent,
            "a city's nearest cities. A colony's ant chooses among them while it can",
        ),
    ],
};

static BRIDGE: Vocabulary = Vocabulary {
    row: "nest",
    column: "way",
    goal: |_| "the shortest way from the nest to food".into(),
    cost_title: "Length: shorter is better",
    choices_title: "Ways still in use",
    task: "Two ways lead from a nest to food. A solution is one choice: the way that an ant takes.",
    terms: &[
        ("cost", Role::Accent, "the length of a way"),
        (
            "local search",
            Role::Accent,
            "tries the other way (a swap), and keeps it if it is shorter. Real ants cannot",
        ),
        ("τ (tau)", Role::Share, "the pheromone on a way, which is drawn as thick as its share"),
        ("●", Role::Ant, "an ant"),
        ("η (eta)", Role::Share, "a colony's hunch, the heuristic: the shorter way has more"),
    ],
};
