//! A catalog entry: everything that front ends know about an algorithm.

use std::sync::Arc;

use super::{Abilities, Limits, Need, Parameter, Settings, Solver};
use crate::explain::Insight;
use crate::model::{Instance, Problem, Refusal};

/// The kind of method, for grouping in lists. It says nothing of what an [`Algorithm`] can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Needs no settings but time.
    Recommended,
    /// Tries many layouts and keeps the best.
    Search,
    /// Fills the lowest gap, once.
    Skyline,
    /// Builds layers that span the strip, which suits guillotine cuts.
    Layers,
    /// Places each piece for good before it sees the next.
    Online,
    /// Nests outlines.
    Polygons,
}

impl Family {
    /// The heading for its group.
    pub fn name(self) -> &'static str {
        match self {
            Self::Recommended => "Recommended",
            Self::Search => "Search",
            Self::Skyline => "Skyline",
            Self::Layers => "Layers",
            Self::Online => "On-line",
            Self::Polygons => "Polygons",
        }
    }
}

/// What an algorithm's steps are called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StepName {
    /// Such as "generation".
    pub one: &'static str,
    /// Such as "generations".
    pub many: &'static str,
}

pub(crate) const fn steps(one: &'static str, many: &'static str) -> StepName {
    StepName { one, many }
}

/// A quantity that an algorithm reports at each step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Curve {
    /// For the legend.
    pub label: &'static str,
    /// The title of its own chart. Without one it is a height, and is drawn beside the best.
    pub axis: Option<&'static str>,
    is_grid_bound: bool,
}

impl Curve {
    pub(crate) const fn height(label: &'static str) -> Self {
        Self { label, axis: None, is_grid_bound: false }
    }

    pub(crate) const fn grid_bound(label: &'static str) -> Self {
        Self { is_grid_bound: true, ..Self::height(label) }
    }

    pub(crate) const fn apart(label: &'static str, axis: &'static str) -> Self {
        Self { axis: Some(axis), ..Self::height(label) }
    }
}

/// Settings from the literature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Preset {
    /// As given to `--preset`.
    pub name: &'static str,
    /// As shown in a form.
    pub label: &'static str,
    /// Keys and values; the others keep their defaults.
    pub settings: &'static [(&'static str, &'static str)],
    /// The step limit that goes with them.
    pub steps: u64,
}

/// Which member of a team a run is.
#[derive(Clone, Copy)]
pub(crate) struct Seat {
    pub index: u32,
    pub count: u32,
}

impl Seat {
    pub const ALONE: Self = Self { index: 0, count: 1 };
}

/// What a solver is built from.
pub(crate) struct Setup<'a> {
    pub problem: &'a Arc<Problem>,
    pub settings: &'a mut Settings,
    pub limits: &'a Limits,
    pub seat: Seat,
}

type Build = fn(&mut Setup<'_>) -> Result<Box<dyn Solver>, Refusal>;

/// One algorithm of the catalog.
#[derive(Debug)]
#[non_exhaustive]
pub struct Algorithm {
    /// As given to `--algorithm`.
    pub name: &'static str,
    /// As shown in a form.
    pub title: &'static str,
    /// The kind of method.
    pub family: Family,
    /// The idea, in a sentence.
    pub summary: &'static str,
    /// Where it was published.
    pub citation: &'static str,
    /// What one step is.
    pub step: StepName,
    /// The step limit when no limit is given. `None` for an algorithm that ends by itself.
    pub usual_steps: Option<u64>,
    /// Its settings.
    pub parameters: &'static [Parameter],
    /// Settings from the literature.
    pub presets: &'static [Preset],
    /// What it reports at each step, besides the best height.
    pub curves: &'static [Curve],
    /// What it can [explain](crate::run::Run::explain).
    pub insight: Option<Insight>,
    pub(crate) abilities: Abilities,
    /// Called through [`crate::catalog::build`].
    pub(crate) build: Build,
}

impl Algorithm {
    /// The parameter with this key.
    pub fn parameter(&self, key: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.key == key)
    }

    /// A search improves on whole layouts until a limit stops it. Any other algorithm builds one, and ends.
    pub fn is_search(&self) -> bool {
        self.usual_steps.is_some()
    }

    /// Which of the [curves](Self::curves) is a height that it has proved no layout on its grid can beat.
    pub fn grid_bound_curve(&self) -> Option<usize> {
        self.curves.iter().position(|curve| curve.is_grid_bound)
    }

    /// Whether a [team](crate::run::Run::as_member) of runs gains from sharing its best layout.
    pub fn works_in_teams(&self) -> bool {
        self.abilities.works_in_teams
    }

    /// Whether it places each piece for good before it sees the next, as a [`Packer`](crate::online::Packer) does.
    pub fn is_online(&self) -> bool {
        self.abilities.is_online
    }

    /// Whether it packs jobs whose pieces are all plain rectangles.
    pub fn packs_rectangles(&self) -> bool {
        self.meets(Need::Rectangles)
    }

    /// Whether it packs jobs [with outlines](Instance::has_outlines).
    pub fn packs_outlines(&self) -> bool {
        self.meets(Need::Outlines)
    }

    fn meets(&self, need: Need) -> bool {
        self.abilities.needs_met.contains(&need)
    }

    /// Whether it packs this job's kind of pieces, and keeps its rules.
    pub fn honours(&self, job: &Instance) -> bool {
        self.shortcoming(job).is_none()
    }

    /// What it cannot do that this job asks for, such as "cannot promise guillotine cuts".
    pub fn shortcoming(&self, job: &Instance) -> Option<&'static str> {
        job.needs().into_iter().find(|&need| !self.meets(need)).map(Need::shortcoming)
    }
}
