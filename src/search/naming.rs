//! The name of a variant: its algorithm, then whatever differs from the defaults, as in `PFANT R=2n descent`.

use std::fmt;

use itertools::Itertools;

use super::{Algorithm, AntSystemSettings, Description, LocalSearch, Method, NewR, Rules, Screening, Value};

impl Method {
    /// The algorithm, with any of PFANT's changes that FANT has been given: `FANT+screening`.
    pub fn full_algorithm(self) -> String {
        self.words().swap_remove(0).0
    }

    /// The words of the name. `ants=10` comes as `ants=` and 10, so that it can be sorted as a number.
    pub fn words(self) -> Vec<(String, Option<f64>)> {
        let added = match self {
            Self::Fant(rules) if rules.algorithm() == Algorithm::Pfant => "",
            Self::Fant(Rules { screening: Some(_), .. }) => "+screening",
            Self::Fant(Rules { new_r: NewR::Alternating, .. }) => "+r",
            _ => "",
        };
        let usual = self.defaults();
        // Scripts match these names, so the words keep their order.
        let mut parameters: Vec<_> = Description::all_parameters().collect();
        parameters.sort_by_key(|p| (!["screening", "ants"].contains(&p.name), p.name == "local-search"));

        let mut words = vec![(self.algorithm() + added, None)];
        for parameter in parameters {
            words.push(match parameter.read(self).filter(|&value| Some(value) != parameter.read(usual)) {
                None | Some(Value::Screening(Screening::Escape)) => continue,
                Some(Value::LocalSearch(LocalSearch::None)) => ("no-search".into(), None),
                Some(word @ (Value::LocalSearch(_) | Value::Screening(_))) => (word.to_string(), None),
                Some(Value::Number(number)) => (format!("{}=", parameter.name), Some(number)),
                Some(formula) => (format!("{}={formula}", parameter.name), None),
            });
        }
        words
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut words = self.words().into_iter().map(|(word, number)| match number {
            Some(number) => format!("{word}{number}"),
            None => word,
        });
        f.write_str(&words.join(" "))
    }
}

/// The algorithm, then whatever differs from its defaults: `MMAS ants=10 taboo`.
impl fmt::Display for AntSystemSettings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Method::AntSystem(*self).fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use crate::search::tests::config;

    #[test]
    fn the_name_shows_every_setting_that_matters() {
        let unusual = "R=2n local-search=descent screening=literal elite=5 patience=0 evaporation=0.5";
        let name = |algorithm: &str, values: &str| config(&format!("{algorithm} {values}")).to_string();
        assert_eq!([name("pfant", ""), name("mmas", "")], ["PFANT", "MMAS"]);
        assert_eq!(name("pfant", unusual), "PFANT literal R=2n descent");
        assert_eq!(name("fant", unusual), "FANT R=2n descent");
        assert_eq!(name("as", unusual), "AS evaporation=0.5 elite=5");
        assert_eq!(name("mmas", "patience=0 local-search=none"), "MMAS patience=0 no-search");
    }
}
