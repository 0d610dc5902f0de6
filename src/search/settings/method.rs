//! Any algorithm with all its settings.

use super::{AntSystemSettings, LocalSearch, NewR, Rules};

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

    pub fn searches_locally(mut self) -> bool {
        self.local_search().is_some_and(|search| *search != LocalSearch::None)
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

    /// Whether one iteration may take so long that a user who asks for a stop should not wait for it.
    pub fn is_slow(mut self, size: usize) -> bool {
        let n = size as u64;
        // A scan prices n² swaps at n steps each. Without one, an ant takes some tens of steps for each cell.
        let per_cell = if self.local_search() == Some(&mut LocalSearch::None) { 32 } else { n };
        n * n * per_cell * self.effort() >= 1 << 26
    }

    /// How many iterations take a millisecond at most, or else one. A driver looks at the clock this often.
    pub fn batch_length(self, size: usize) -> u64 {
        (((1 << 20) / (size as u64).pow(3)).min(256) / self.effort()).max(1)
    }
}
