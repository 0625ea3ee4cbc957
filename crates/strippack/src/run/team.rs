//! What lets several runs of one job work as a team, on threads or in workers. The caller carries the messages.

use std::sync::Arc;

use super::{Config, Run};
use crate::model::{Bound, BoundKind, Layout, Problem, Refusal, Violation, verify};
use crate::solver::{Marks, Seat};

impl Run {
    /// [`Run::new`] for member `index`, from 0, of a team of `count`. Each has a random stream of its own.
    ///
    /// The team's result is the best of its members'. A team of one is the same as [`Run::new`].
    ///
    /// # Panics
    /// If `index` is not below `count`.
    pub fn as_member(
        problem: impl Into<Arc<Problem>>,
        config: &Config,
        index: u32,
        count: u32,
    ) -> Result<Self, Refusal> {
        assert!(index < count, "a team of {count} has no member {index}");
        Self::seated(problem.into(), config, Seat { index, count })
    }

    /// Verifies a layout that `method` found elsewhere, and makes it the best if it is shorter. Says whether it was.
    ///
    /// `auto` goes on from it. A run that has ended takes it too.
    pub fn take_layout(&mut self, layout: &Layout, method: &str) -> Result<bool, Violation> {
        if self.best_height().is_some_and(|own| own <= layout.height) {
            return Ok(false);
        }
        verify(self.problem.instance(), layout)?;
        let packing = self.problem.packing(layout);
        if packing.height + self.problem.leeway() < self.context.proved {
            // A bound from elsewhere was wrong, and the layout shows it.
            self.context.proved = self.problem.bound;
        }
        (self.context.best, self.context.best_marks) = (Some(packing), Marks::default());
        self.context.improvements += 1;
        self.note_improvement(method, self.status.seconds);
        self.status.best_step = self.status.steps;
        self.end_at_bound();
        Ok(true)
    }

    /// Takes on trust the [`Run::bound`] of another run of the same job, unless a layout here disproves it.
    pub fn take_bound(&mut self, bound: Bound) {
        let height = self.problem.grid_height(bound.height);
        if self.context.best.as_ref().is_none_or(|best| height <= best.height) {
            self.context.proved = self.context.proved.max(height);
            self.end_at_bound();
        }
    }

    /// The highest bound known. It starts as [`Problem::lower_bound`], and an exact search can raise it.
    pub fn bound(&self) -> Bound {
        let bound = match self.context.proved {
            proved if proved <= self.problem.bound => self.problem.lower_bound(),
            proved => Bound { height: self.problem.real_height(proved), kind: BoundKind::ExactSearch },
        };
        // Outlines meet a bound only to within the tolerance.
        Bound { height: self.best_height().filter(|_| self.is_at_bound()).unwrap_or(bound.height), ..bound }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::Instance;
    use crate::run::Stop;
    use crate::testing::{example, for_steps, job, jobs, length, seeded, solve, start};

    fn member(instance: &Instance, index: u32, count: u32) -> Run {
        let (problem, config) = (Problem::new(instance.clone()).unwrap(), for_steps(Config::new("auto"), 30));
        let mut run = Run::as_member(problem, &config, index, count).unwrap();
        run.finish(&|| 0.0);
        run
    }

    #[test]
    fn members_search_differently_and_a_team_of_one_is_a_plain_run() {
        let instance = example("offcuts-500");
        let layout = |index, count| member(&instance, index, count).outcome().unwrap().layout;
        assert_ne!(layout(0, 2), layout(1, 2));
        assert_eq!(layout(0, 1), solve(&instance, &for_steps(Config::new("auto"), 30)).layout);
    }

    #[test]
    fn a_layout_from_elsewhere_is_verified_and_listed_under_its_method() {
        let instance = example("h");
        let (mut run, best) =
            (start(&instance, &Config::new("auto")), solve(&instance, &Config::new("ch")).layout);
        run.reach_first_layout(&|| 0.0);
        let mut broken = best.clone();
        broken.placements[0].x = length("0.5");
        assert!(run.take_layout(&broken, "guesswork").is_err());
        assert_eq!([(); 2].map(|()| run.take_layout(&best, "ch")), [Ok(true), Ok(false)]);
        let methods: Vec<&str> = run.improvements().iter().map(|each| each.method.as_str()).collect();
        assert_eq!((methods, run.status().stop), (vec!["nfdh", "ch"], Some(Stop::Bound)));
    }

    #[test]
    fn a_bound_from_elsewhere_ends_a_run_that_has_reached_it() {
        let instance = job(10, &[(3, 7), (3, 7), (8, 2), (8, 2), (10, 2), (5, 4), (5, 4), (2, 9), (6, 3)]);
        let (proved, mut run) =
            (solve(&instance, &Config::new("auto")), start(&instance, &Config::new("sa")));
        run.take_layout(&proved.layout, "auto").unwrap();
        run.take_bound(Bound { height: proved.bound.height + 1.into(), ..proved.bound });
        assert_eq!((run.bound(), run.status().stop), (run.problem().lower_bound(), None));
        run.take_bound(proved.bound);
        assert_eq!((run.bound(), run.status().stop), (proved.bound, Some(Stop::Bound)));
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn auto_goes_on_from_any_layout_that_it_takes(mut instance in jobs(1..30), guillotine: bool) {
            instance.rules.guillotine = guillotine;
            let given = solve(&instance, &Config::new("bfdh-star")).layout;
            let mut run = start(&instance, &for_steps(Config::new("auto"), 3));
            prop_assert_eq!(run.take_layout(&given, "bfdh-star"), Ok(true));
            prop_assert_eq!(&run.outcome().unwrap().layout, &given);
            run.finish(&|| 0.0);
            prop_assert!(run.outcome().unwrap().layout.height <= given.height);
        }
    }
}
