//! Everything in which methods differ besides their algorithm. Any of it may be why one of them wins.

use itertools::Itertools;

use super::{Description, LOCAL_SEARCH, Method, PFANT, Parameter, Value};

pub struct DifferingSetting {
    pub parameter: &'static Parameter,
    /// Each method's value, or `None` where it has no such setting.
    pub values: Vec<Option<String>>,
}

/// The settings that have different values, and those that only some have and that are not at their
/// default. Values that `show` words alike count as equal.
pub fn differing_settings(methods: &[Method], show: impl Fn(Value) -> String) -> Vec<DifferingSetting> {
    let differing = |parameter: &'static Parameter| {
        let values: Vec<_> = methods.iter().map(|method| method.setting(parameter).map(&show)).collect();
        let is_unusual = |method: &Method| method.setting(parameter) != method.default_of(parameter);
        let differs = !values.iter().flatten().all_equal()
            || (values.contains(&None) && methods.iter().any(is_unusual));
        differs.then_some(DifferingSetting { parameter, values })
    };
    Description::all_parameters().filter_map(differing).collect()
}

impl Method {
    /// What [`Self::setting`] is when the user sets nothing.
    pub fn default_of(self, parameter: &Parameter) -> Option<Value> {
        self.setting(parameter).and(self.defaults().setting(parameter))
    }

    /// The value of a parameter, if it has any bearing on this method.
    pub fn setting(self, parameter: &Parameter) -> Option<Value> {
        let parameters = match self {
            // FANT has no such parameter, but it does have one ant.
            Self::Fant(_) if parameter.name == "ants" => return Some(Value::Number(1.0)),
            Self::Fant(_) => PFANT.parameters,
            Self::AntSystem(_) => self.description()?.parameters,
            Self::Rts | Self::Ils { .. } | Self::Hils { .. } => &[LOCAL_SEARCH],
        };
        parameters.iter().find(|own| own.name == parameter.name)?.read(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::tests::config;

    #[test]
    fn defaults_that_differ_are_named_like_any_other_difference() {
        let listed = |settings: [&str; 2]| {
            let found =
                differing_settings(&settings.map(|text| config(text).method()), |value| value.show(20));
            let values = |values: &[Option<String>]| {
                values.iter().map(|value| value.as_deref().unwrap_or("-")).join(" ")
            };
            found
                .iter()
                .map(|setting| format!("{} {}", setting.parameter.name, values(&setting.values)))
                .join(", ")
        };
        assert_eq!(listed(["fant", "mmas"]), "local-search two-scan descent, ants 1 5");
        assert_eq!(listed(["fant R=9", "as ants=1 local-search=two-scan"]), "R 9 -");
        // At this size PFANT's formula for R gives FANT's 6.
        assert_eq!(listed(["fant", "pfant"]), "");
        assert_eq!(listed(["as floor=0", "mmas elite=3 alpha=2"]), "alpha 1 2");
    }
}
