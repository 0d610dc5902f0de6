//! Any algorithm with all its settings.

use super::{AntSystemSettings, LocalSearch, NewR, Rules, Variant};
use crate::problem::{Problem, Shape};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Fant(Rules),
    AntSystem(AntSystemSettings),
    Rts,
    Ils { local_search: LocalSearch },
    Hils { local_search: LocalSearch },
}

impl Method {
    pub const ILS: Self = Self::Ils { local_search: LocalSearch::Descent };
    pub const HILS: Self = Self::Hils { local_search: LocalSearch::Descent };

    pub fn fant(&mut self) -> Option<&mut Rules> {
        if let Self::Fant(rules) = self { Some(rules) } else { None }
    }

    pub fn colony(&mut self) -> Option<&mut AntSystemSettings> {
        if let Self::AntSystem(settings) = self { Some(settings) } else { None }
    }

    pub fn local_search(&mut self) -> Option<&mut LocalSearch> {
        match self {
            Self::Fant(rules) => Some(&mut rules.local_search),
            Self::AntSystem(settings) => Some(&mut settings.local_search),
            Self::Rts => None,
            Self::Ils { local_search } | Self::Hils { local_search } => Some(local_search),
        }
    }

    /// An algorithm's defaults on `problem`, if it runs there. `self` is its defaults on an assignment.
    pub fn default_on(self, problem: Problem) -> Option<Self> {
        match self {
            _ if !problem.is_tour() => Some(self),
            Self::AntSystem(settings) => {
                Some(Self::AntSystem(AntSystemSettings::for_tours(settings.variant)))
            }
            Self::Fant(rules) => {
                Some(Self::Fant(Rules { local_search: rules.local_search.fitted_to(problem), ..rules }))
            }
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => None,
        }
    }

    /// Whether it has a setting that only tours have.
    pub fn is_for_tours(self) -> bool {
        match self {
            Self::Fant(rules) => rules.local_search.is_for_tours(),
            Self::AntSystem(settings) => settings.candidates.is_some(),
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => false,
        }
    }

    /// Whether the other can go on with this one's pheromone. ACS has a scale of its own.
    pub fn shares_pheromone_with(self, other: Self) -> bool {
        match (self, other) {
            (Self::Fant(_), Self::Fant(_)) => true,
            (Self::AntSystem(one), Self::AntSystem(other)) => {
                (one.variant == Variant::Acs) == (other.variant == Variant::Acs)
            }
            _ => false,
        }
    }

    pub fn searches_locally(mut self) -> bool {
        self.local_search().is_some_and(|search| *search != LocalSearch::None)
    }

    /// Whether an ant weakens each τ that it uses.
    pub fn wears_trails(self) -> bool {
        matches!(self, Self::AntSystem(settings) if settings.variant == Variant::Acs && settings.xi > 0.0)
    }

    /// Whether an improvement sets r to 2 and 1 in turn, so that r can rise without a stagnation.
    pub fn alternates_r(self) -> bool {
        matches!(self, Self::Fant(Rules { new_r: NewR::Alternating, .. }))
    }

    pub fn solutions_per_iteration(self) -> u64 {
        if let Self::AntSystem(settings) = self { settings.ants as u64 } else { 1 }
    }

    /// About how many of FANT's iterations one of these is worth in time.
    pub fn effort(mut self) -> u64 {
        self.solutions_per_iteration() * self.local_search().map_or(1, |search| search.effort())
    }

    /// About how long an iteration takes, if one of FANT's on an assignment takes `usual`.
    fn work_given(self, Shape { problem, size }: Shape, usual: u64) -> u64 {
        let n = size as u64;
        if !problem.is_tour() {
            return usual * self.effort();
        }
        let on_offer = match self {
            Self::AntSystem(AntSystemSettings { candidates: Some(few @ 1..), .. }) => n.min(few as u64),
            _ => n,
        };
        // The ants go from city to city, and then there is all the pheromone to update and measure.
        self.effort() * n * (100 + 8 * on_offer) + 16 * n * n
    }

    /// The same, if FANT's counts as n³.
    pub fn work(self, shape: Shape) -> u64 {
        self.work_given(shape, (shape.size as u64).pow(3))
    }

    /// Whether one iteration may take so long that a user who asks for a stop should not wait for it.
    pub fn is_slow(self, shape: Shape) -> bool {
        // Without a scan of the swaps, an ant takes some tens of steps for each cell.
        let steps = if self == Self::Rts || self.searches_locally() { shape.size as u64 } else { 32 };
        self.work_given(shape, steps * (shape.size as u64).pow(2)) >= 1 << 26
    }

    /// How many iterations take a millisecond at most, or else one. A driver looks at the clock this often.
    pub fn batch_length(self, shape: Shape) -> u64 {
        ((1 << 20) / self.work(shape)).min(256 / self.effort()).max(1)
    }
}
