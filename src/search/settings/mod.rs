//! Each algorithm's settings as plain typed fields, and the [`Parameter`]s that read and write them.

mod colony;
mod fant;
mod local_search;
mod method;
mod parameter;
mod value;

pub use colony::{AntSystemSettings, Variant, default_floor};
pub use fant::{Algorithm, NewR, Reinforcement, Rules, Screening, Settings};
pub use local_search::LocalSearch;
pub use method::Method;
pub use parameter::{Choices, LOCAL_SEARCH, Numbers, Parameter, Stride, Way};
pub use value::{Field, Value};
