//! A [`Method`] as results files store it. Serde's `remote` reads and writes the real types in these
//! shapes, so a new setting cannot change the format unnoticed: it stops this file from compiling.

use serde::{Deserialize, Serialize};

use crate::search::{AntSystemSettings, LocalSearch, Method, NewR, Reinforcement, Rules, Screening, Variant};

#[derive(Serialize, Deserialize)]
#[serde(remote = "Method", rename_all = "snake_case")]
pub enum StoredMethod {
    #[serde(rename = "ants", with = "StoredRules")]
    Fant(Rules),
    #[serde(with = "StoredColony")]
    AntSystem(AntSystemSettings),
    Rts,
    Ils {
        local_search: LocalSearch,
    },
    Hils {
        local_search: LocalSearch,
    },
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Rules", deny_unknown_fields)]
struct StoredRules {
    screening: Option<Screening>,
    #[serde(rename = "restart")]
    new_r: NewR,
    #[serde(rename = "R")]
    reinforcement: Reinforcement,
    local_search: LocalSearch,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "AntSystemSettings", deny_unknown_fields)]
struct StoredColony {
    variant: Variant,
    ants: usize,
    evaporation: f64,
    alpha: f64,
    beta: f64,
    elite: u32,
    floor: Option<f64>,
    patience: u32,
    local_search: LocalSearch,
    // Version 2 has none of these, so each is left out where it has its default.
    #[serde(default = "usual_ranks", skip_serializing_if = "is_usual_ranks")]
    ranks: u32,
    #[serde(default = "usual_q0", skip_serializing_if = "is_usual_q0")]
    q0: f64,
    #[serde(default = "usual_xi", skip_serializing_if = "is_usual_xi")]
    xi: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    candidates: Option<usize>,
}

fn usual_ranks() -> u32 {
    AntSystemSettings::default().ranks
}

fn is_usual_ranks(ranks: &u32) -> bool {
    *ranks == usual_ranks()
}

fn usual_q0() -> f64 {
    AntSystemSettings::default().q0
}

fn is_usual_q0(q0: &f64) -> bool {
    *q0 == usual_q0()
}

fn usual_xi() -> f64 {
    AntSystemSettings::default().xi
}

fn is_usual_xi(xi: &f64) -> bool {
    *xi == usual_xi()
}
