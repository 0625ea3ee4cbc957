//! A checked value for every parameter of one algorithm.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use super::{Algorithm, Choose, Parameter};
use crate::model::{Fault, Refusal};

pub(crate) struct Settings(BTreeMap<String, String>);

impl Settings {
    pub fn new(algorithm: &Algorithm, given: &BTreeMap<String, String>) -> Result<Self, Refusal> {
        Self::of(algorithm.name, algorithm.parameters, given)
    }

    /// The settings of whatever has this name and these parameters.
    pub fn of(
        name: &str,
        parameters: &[Parameter],
        given: &BTreeMap<String, String>,
    ) -> Result<Self, Refusal> {
        let fault = |(key, value): (&String, &String)| match parameters.iter().find(|each| each.key == key) {
            Some(parameter) if parameter.allows(value) => None,
            Some(parameter) => {
                Some(format!("{key} cannot be \"{value}\"; it must be {}", parameter.accepts()))
            }
            None if parameters.is_empty() => Some(format!("{name} has no parameters")),
            None => {
                let keys: Vec<&str> = parameters.iter().map(|parameter| parameter.key).collect();
                Some(format!("{name} has no parameter \"{key}\"; it has {}", keys.join(", ")))
            }
        };
        Refusal::unless_empty(given.iter().filter_map(fault).map(Fault::new).collect())?;
        let defaults = parameters.iter().map(|each| (each.key.to_owned(), each.default.to_owned()));
        Ok(Self(defaults.chain(given.clone()).collect()))
    }

    pub fn choice<T: Choose>(&self, parameter: &Parameter) -> T {
        let index = T::CHOICES.iter().position(|choice| choice.value == self.0[parameter.key]);
        T::VARIANTS[index.expect("the parameter's range is this enum")]
    }

    /// The value of a numeric parameter that has a numeric default.
    pub fn number<T: FromStr>(&self, parameter: &Parameter) -> T {
        self.given(parameter).expect("the parameter has a numeric default")
    }

    /// The value of a numeric parameter, unless it is left at a word such as `auto`.
    pub fn given<T: FromStr>(&self, parameter: &Parameter) -> Option<T> {
        self.0[parameter.key].parse().ok()
    }

    /// The given value, or else `fitted`, which is recorded so that the run can be replayed.
    pub fn fit<T: FromStr + Display>(&mut self, parameter: &Parameter, fitted: T) -> T {
        let value = self.given(parameter).unwrap_or(fitted);
        self.0.insert(parameter.key.to_owned(), value.to_string());
        debug_assert!(parameter.allows(&value.to_string()), "{} = {value} would not replay", parameter.key);
        value
    }

    pub fn into_map(self) -> BTreeMap<String, String> {
        self.0
    }
}
