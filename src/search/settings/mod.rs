//! Each algorithm's settings as plain typed fields, and the [`Parameter`]s that read and write them.

mod colony;
mod fant;
mod local_search;
mod method;
mod parameter;
mod rules;

pub use colony::{AntSystemSettings, Variant, default_floor};
pub use fant::{Algorithm, Reinforcement, Screening, Settings};
pub use local_search::{LOCAL_SEARCH, LocalSearch};
pub use method::Method;
pub use parameter::{Formula, Parameter, Range, Stride, Value, Way};
pub use rules::{NewR, Rules};
