//! One setting of an algorithm: the source of its form field, its `--set` key and its validation.

/// The value that leaves a parameter for the algorithm to fit to the job.
const AUTO: &str = "auto";

/// One of the words that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// As given to `--set`.
    pub value: &'static str,
    /// As shown in a form.
    pub label: &'static str,
}

/// The values that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Range {
    /// One of these words.
    Choice(&'static [Choice]),
    /// A whole number, from the first to the second.
    Whole(u64, u64),
    /// A number, from the first to the second.
    Number(f64, f64),
}

/// One setting of an algorithm.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parameter {
    /// As given to `--set`.
    pub key: &'static str,
    /// As shown in a form.
    pub label: &'static str,
    /// One line on what it does.
    pub help: &'static str,
    /// What it accepts, besides its default.
    pub range: Range,
    /// The value when none is given. `auto` is fitted to the job and the limits.
    pub default: &'static str,
    /// It matters only while the parameter with this key has this value.
    pub only_when: Option<(&'static str, &'static str)>,
    live: bool,
}

impl Parameter {
    pub(crate) const fn new(
        key: &'static str,
        label: &'static str,
        range: Range,
        help: &'static str,
    ) -> Self {
        Self { key, label, help, range, default: AUTO, only_when: None, live: false }
    }

    pub(crate) const fn or(self, default: &'static str) -> Self {
        Self { default, ..self }
    }

    pub(crate) const fn when(self, key: &'static str, value: &'static str) -> Self {
        Self { only_when: Some((key, value)), ..self }
    }

    pub(crate) const fn live(self) -> Self {
        Self { live: true, ..self }
    }

    /// Whether [`Run::change`](crate::run::Run::change) can change it during a run.
    pub fn is_live(&self) -> bool {
        self.live
    }

    /// Whether the algorithm picks the value unless one is given.
    pub fn is_fitted(&self) -> bool {
        self.default == AUTO
    }

    /// What it accepts, in words, such as "a whole number from 2 to 1000".
    pub fn accepts(&self) -> String {
        let range = match self.range {
            Range::Choice(choices) => {
                format!("one of {}", choices.iter().map(|choice| choice.value).collect::<Vec<_>>().join(", "))
            }
            Range::Whole(least, most) => format!("a whole number from {least} to {most}"),
            Range::Number(least, most) => format!("a number from {least} to {most}"),
        };
        if self.is_fitted() { format!("{range}, or {AUTO}") } else { range }
    }

    /// Whether `text` is one of its values.
    pub fn allows(&self, text: &str) -> bool {
        text == self.default
            || match self.range {
                Range::Choice(choices) => choices.iter().any(|choice| choice.value == text),
                Range::Whole(least, most) => text.parse().is_ok_and(|value| (least..=most).contains(&value)),
                Range::Number(least, most) => text.parse().is_ok_and(|value| (least..=most).contains(&value)),
            }
    }
}

/// An enum that a parameter chooses from. Made by [`choices!`].
pub(crate) trait Choose: Copy + 'static {
    const VARIANTS: &'static [Self];
    /// In the order of `VARIANTS`.
    const CHOICES: &'static [Choice];
    const RANGE: Range = Range::Choice(Self::CHOICES);

    /// As given to `--set`.
    fn word(self) -> &'static str;
}

/// Declares an enum together with the word and the label of each variant.
macro_rules! choices {
    ($(#[$meta:meta])* $name:ident { $($(#[$each:meta])* $variant:ident = $value:literal $label:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum $name { $($(#[$each])* $variant,)+ }

        impl $crate::solver::Choose for $name {
            const VARIANTS: &'static [Self] = &[$(Self::$variant,)+];
            const CHOICES: &'static [$crate::solver::Choice] =
                &[$($crate::solver::Choice { value: $value, label: $label },)+];

            fn word(self) -> &'static str {
                Self::CHOICES[self as usize].value
            }
        }
    };
}
