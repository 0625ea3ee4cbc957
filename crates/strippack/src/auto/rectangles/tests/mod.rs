//! [`methods`] and [`exact`] test each method alone, and [`runs`] tests them together through a `Run`.

mod exact;
mod methods;
mod runs;

use super::cut_tree::CutTreeSearch;
use super::effort::Effort;
use super::iterated_beam::{Aim, IteratedBeam};
use super::job::{Job, KindMap, Placed, Y};
use super::region_repacking::RegionRepacking;
use super::state::{Method, SearchState};
use super::{orders, work};
use crate::model::{Instance, Problem, verify};
use crate::solver::Random;

/// A job on which one method at a time works alone.
struct Solo {
    problem: Problem,
    kinds: KindMap,
    state: SearchState,
    /// How many packings have been found and verified.
    verified: u32,
}

impl Solo {
    /// It starts from a tower of the pieces, and from the tallest piece as its bound. So all else is the method's work.
    fn new(instance: &Instance) -> Self {
        let problem = Problem::new(instance.clone()).unwrap();
        let (job, kinds) = Job::from_problem(&problem);
        let mut tower = Vec::new();
        let mut top = 0;
        for kind in job.each_piece() {
            let size = job.kinds[kind as usize].size;
            tower.push(Placed { kind, at: [0, top], size });
            top += size[Y];
        }
        let tallest = job.kinds.iter().map(|kind| kind.least(Y)).max().unwrap();
        Self { problem, kinds, state: SearchState::new(job, tower, tallest), verified: 0 }
    }

    /// Verifies each packing that the method finds.
    fn run(&mut self, method: &mut dyn Method, turns: u64) {
        let state = &mut self.state;
        let mut random = Random::new(1);
        let mut effort = Effort::new(&mut random, 0);
        while effort.spent < turns * work::TURN && !state.is_solved() && !method.is_exhausted(state) {
            let old_height = state.height;
            effort.allowed = effort.spent + work::TURN;
            method.advance(state, &mut effort);
            if state.height < old_height {
                let layout = self.problem.layout(&self.kinds.spots(&state.incumbent, &self.problem));
                assert_eq!(verify(self.problem.instance(), &layout), Ok(()));
                self.verified += 1;
            }
        }
    }
}

/// A method under test.
#[derive(Clone, Copy)]
struct Subject {
    name: &'static str,
    /// `None` for a job that it does not take.
    make: fn(&Job) -> Option<Box<dyn Method>>,
    keeps_guillotine: bool,
}

impl Subject {
    /// Panics if the method does not take the job.
    fn alone(&self, instance: &Instance, turns: u64) -> Solo {
        let mut solo = Solo::new(instance);
        let mut method =
            (self.make)(&solo.state.job).unwrap_or_else(|| panic!("{} refused the job", self.name));
        solo.run(method.as_mut(), turns);
        solo
    }
}

fn boxed(method: impl Method + 'static) -> Option<Box<dyn Method>> {
    Some(Box::new(method))
}

/// The heuristic searches that take any job of a moderate size.
const SEARCHES: [Subject; 4] = [
    Subject { name: "cut tree", make: |job| boxed(CutTreeSearch::new(job)), keeps_guillotine: true },
    Subject {
        name: "beam",
        make: |_| boxed(IteratedBeam::new(Aim::BelowIncumbent)),
        keeps_guillotine: false,
    },
    Subject { name: "regions", make: |_| boxed(RegionRepacking::new()), keeps_guillotine: false },
    Subject { name: "orders", make: orders::search, keeps_guillotine: false },
];

fn generated(name: &str, pieces: u32, seed: u64) -> Instance {
    let settings = [("pieces".to_owned(), pieces.to_string())].into();
    crate::generate::find(name).unwrap().generate(&settings, seed).unwrap().instance
}
