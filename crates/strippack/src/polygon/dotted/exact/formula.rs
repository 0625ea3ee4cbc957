//! The model as clauses for a SAT solver, which is asked whether the pieces fit below a height.

use std::ops::Range;

use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};

use super::model::Model;
use crate::polygon::dotted::SLICE;
use crate::polygon::dotted::board::Pin;
use crate::polygon::dotted::no_fit::Sets;

/// Propagations in a slice of a few milliseconds.
const PROPAGATIONS_PER_SLICE: u64 = 60_000;
const MOST_CONFLICTS_PER_SLICE: u64 = 400;

/// Ends a slice after so many conflicts, which are the same on every machine.
#[derive(Default)]
struct Allowance {
    conflicts: u64,
    /// The solver never forgets a learnt clause of two literals.
    lasting_clauses: u32,
}

impl Callbacks for Allowance {
    fn on_new_clause(&mut self, clause: &[Lit], _: ClauseKind) {
        self.conflicts = self.conflicts.saturating_sub(1);
        self.lasting_clauses += u32::from(clause.len() == 2);
    }

    fn stop(&self) -> bool {
        self.conflicts == 0
    }
}

pub(super) enum Answer {
    Fits(Vec<Pin>),
    Impossible,
    NotYet,
}

pub(super) struct Formula {
    model: Model,
    solver: batsat::Solver<Allowance>,
    /// The heights that a layout can have, rising, each with the literal "no piece ends higher".
    levels: Vec<(f64, Lit)>,
    /// At `[k][v]`, the literal "one of the 2ᵏ variables from `v` on holds". Two of them cover any stretch.
    stretches: Vec<Vec<Lit>>,
    /// At `[k]`, the literal "more than `k` of this part's variables so far hold".
    tally: Vec<Lit>,
    /// The variables whose clauses the solver has.
    written: usize,
    clause: Vec<Lit>,
    conflicts_per_slice: u64,
    /// How many learnt clauses the solver keeps.
    pub memory: u32,
}

impl Formula {
    pub fn new(model: Model, memory: u32) -> Self {
        let options =
            SolverOpts { learntsize_factor: 0.0, min_learnts_lim: memory as i32, ..SolverOpts::default() };
        let mut solver = batsat::Solver::new(options, Allowance::default());
        let variables = (0..model.count()).map(|_| Lit::new(solver.new_var_default(), true)).collect();
        let mut tops: Vec<f64> =
            (0..model.count()).map(|variable| model.board.top(model.pin(variable))).collect();
        tops.sort_by(|a, b| b.total_cmp(a));
        tops.dedup_by(|lower, higher| *higher - *lower <= model.board.parts().slack / 2.0);
        let levels: Vec<_> =
            tops.iter().rev().map(|&top| (top, Lit::new(solver.new_var_default(), true))).collect();
        for pair in levels.windows(2) {
            solver.add_clause_reuse(&mut vec![!pair[0].1, pair[1].1]);
        }
        Self {
            model,
            solver,
            levels,
            stretches: vec![variables],
            tally: Vec::new(),
            written: 0,
            clause: Vec::new(),
            conflicts_per_slice: 1,
            memory,
        }
    }

    pub fn variables(&self) -> usize {
        self.model.count()
    }

    pub fn written(&self) -> usize {
        self.written
    }

    pub fn conflicts(&self) -> u64 {
        self.solver.num_conflicts()
    }

    /// Clauses that it cannot forget leave it little room to learn.
    pub fn is_clogged(&self) -> bool {
        self.solver.cb().lasting_clauses > self.memory / 2
    }

    /// The levels from the first height up to the second, which is left out.
    pub fn levels_between(&self, low: f64, high: f64) -> Range<usize> {
        let slack = self.model.board.parts().slack;
        let from = |height: f64| self.levels.partition_point(|&(level, _)| level < height - slack);
        from(low)..from(high)
    }

    pub fn height(&self, level: usize) -> f64 {
        self.levels[level].0
    }

    fn fresh(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    fn add(&mut self, literals: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(literals);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    /// Writes clauses until the slice is over.
    pub fn write(&mut self, sets: &mut Sets, work: &mut usize) {
        while self.written < self.model.count()
            && *work < SLICE
            && self.model.prepare(self.written, sets, work)
        {
            let (variable, clauses) = (self.written, self.solver.num_clauses());
            let (holds, pin) = (self.stretches[0][variable], self.model.pin(variable));
            let top = self.model.board.top(pin);
            if let Some(below) = self.levels.partition_point(|&(level, _)| level < top).checked_sub(1) {
                self.add([!holds, !self.levels[below].1]);
            }
            self.count(variable, self.model.board.poses[pin.pose].part);
            for stretch in self.model.excluded_by(variable).collect::<Vec<_>>() {
                let power = stretch.len().ilog2() as usize;
                let [left, right] =
                    [stretch.start, stretch.end - (1 << power)].map(|from| self.any_of(power, from));
                self.add([!holds, !left]);
                if right != left {
                    self.add([!holds, !right]);
                }
            }
            *work += 4 + 3 * (self.solver.num_clauses() - clauses) as usize;
            self.written += 1;
        }
    }

    /// One step of a sequential counter. More copies than are wanted do no harm, so it only counts up to those.
    fn count(&mut self, variable: usize, part: usize) {
        let (holds, wanted) =
            (self.stretches[0][variable], self.model.board.parts().parts[part].quantity as usize);
        let before = std::mem::take(&mut self.tally);
        for count in 0..wanted.min(before.len() + 1) {
            let more = self.fresh();
            self.add([!more, holds].into_iter().chain(before.get(count).copied()));
            if count > 0 {
                self.add([!more, before[count - 1]]);
            }
            self.tally.push(more);
        }
        if variable + 1 == self.model.variables_of(part).end {
            let enough = std::mem::take(&mut self.tally).get(wanted - 1).copied();
            self.add(enough);
        }
    }

    fn any_of(&mut self, power: usize, from: usize) -> Lit {
        if self.stretches.len() <= power {
            self.stretches.resize(power + 1, vec![Lit::UNDEF; self.model.count()]);
        }
        if self.stretches[power][from] == Lit::UNDEF {
            let [left, right] = [from, from + (1 << (power - 1))].map(|from| self.any_of(power - 1, from));
            let any = self.fresh();
            self.add([!left, any]);
            self.add([!right, any]);
            self.add([!any, left, right]);
            self.stretches[power][from] = any;
        }
        self.stretches[power][from]
    }

    /// Gives up every layout that is higher than this level.
    pub fn stay_within(&mut self, level: usize) {
        self.add([self.levels[level].1]);
    }

    /// Searches for a slice for a layout that is no higher than this level. What it learns stays.
    pub fn ask(&mut self, level: usize, work: &mut usize) -> Answer {
        let parts = &self.model.board.parts().parts;
        if (0..parts.len()).any(|part| self.model.variables_of(part).is_empty()) {
            return Answer::Impossible;
        }
        let before = self.solver.num_propagations();
        self.solver.cb_mut().conflicts = self.conflicts_per_slice;
        let verdict = self.solver.solve_limited(&[self.levels[level].1]);
        let propagations = self.solver.num_propagations() - before;
        let fitted = self.conflicts_per_slice * PROPAGATIONS_PER_SLICE / propagations.max(1);
        self.conflicts_per_slice =
            fitted.clamp(1, MOST_CONFLICTS_PER_SLICE.min(2 * self.conflicts_per_slice));
        *work += SLICE;
        if verdict == lbool::UNDEF {
            return Answer::NotYet;
        }
        if verdict == lbool::FALSE {
            return Answer::Impossible;
        }
        let holds = |&variable: &usize| self.solver.value_lit(self.stretches[0][variable]) == lbool::TRUE;
        let copies = |part| self.model.variables_of(part).filter(holds).take(parts[part].quantity as usize);
        Answer::Fits((0..parts.len()).flat_map(copies).map(|variable| self.model.pin(variable)).collect())
    }
}
