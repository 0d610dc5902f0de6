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
}
