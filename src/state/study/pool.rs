//! Shares a study's missing runs among several workers.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, VecDeque};

use futures_util::future::{join_all, select};
use leptos::prelude::*;
use protocol::RunTrials;
use strippack::model::Refusal;
use strippack::study::Record;
use strippack_notebook::study::shelf::{self, Runs};

use super::{Lab, Session};
use crate::browser::{cores, now, sleep};
use crate::storage::notes;
use crate::storage::study::Browser;
use crate::wire::desk::Desk;

/// Short runs go in batches of about this long, or the messages would take longer than the runs.
const BATCH_SECONDS: f64 = 0.2;
const SECONDS_BETWEEN_REPORTS: f64 = 0.7;

/// What the workers of one stint share.
struct Stint {
    number: u32,
    session: Session,
    missing: RefCell<VecDeque<u32>>,
    /// The runs that have been made, some of which may not be stored and counted yet.
    made: Cell<u32>,
    started: f64,
    done_before: u32,
}

impl Lab {
    pub(super) async fn complete(self, stint: u32) -> Result<(), Refusal> {
        let Some(session) = self.session.get_untracked().filter(|_| self.is_in(stint)) else { return Ok(()) };
        let done: BTreeSet<u32> = self.records.read_value().iter().map(|record| record.trial).collect();
        let missing: VecDeque<u32> =
            (0..self.progress.get_untracked().runs).filter(|number| !done.contains(number)).collect();
        let desks: Vec<Desk> = (0..cores().min(missing.len())).map(|_| Desk::default()).collect();
        self.pool.set_value(desks.clone());
        notes::mark_study_running(true);

        let done_before = done.len() as u32;
        let shared = Stint {
            number: stint,
            session,
            missing: RefCell::new(missing),
            made: Cell::new(done_before),
            started: now(),
            done_before,
        };
        // When one worker fails, the others finish their batch: a write to storage must not be dropped halfway.
        let runs = join_all(desks.iter().map(async |desk| {
            let result = self.keep_busy(desk, &shared).await;
            result.inspect_err(|_| shared.missing.borrow_mut().clear())
        }));
        let reports = async {
            loop {
                sleep(SECONDS_BETWEEN_REPORTS).await;
                self.analyse().await;
            }
        };
        let result = select(Box::pin(async { runs.await.into_iter().collect() }), Box::pin(reports))
            .await
            .factor_first()
            .0;
        if self.is_in(stint) {
            self.analyse().await;
        }
        result
    }

    async fn keep_busy(self, desk: &Desk, stint: &Stint) -> Result<(), Refusal> {
        let planned = desk.ask(stint.session.plan(String::new())).await?.runs;
        let mut batch = 1;
        while self.is_in(stint.number) {
            let numbers: Vec<u32> =
                std::iter::from_fn(|| stint.missing.borrow_mut().pop_front()).take(batch).collect();
            if numbers.is_empty() {
                break;
            }
            let started = now();
            let (records, rows) = desk.ask(RunTrials { numbers }).await?;
            batch = ((batch as f64 * BATCH_SECONDS / (now() - started)) as usize).clamp(1, 2 * batch);
            stint.made.set(stint.made.get() + records.len() as u32);
            // Stored before it is counted, so that a reload never shows fewer runs than before.
            let runs = Runs { done: stint.made.get(), planned };
            let stored = shelf::add_rows(&Browser, &stint.session.id, &rows, runs).await;
            if self.is_in(stint.number) {
                self.keeper.note_results(stored);
                self.count(records, stint);
            }
        }
        Ok(())
    }

    fn count(self, records: Vec<Record>, stint: &Stint) {
        self.records.write_value().extend(records);
        let done = self.records.read_value().len() as u32;
        let seconds_a_run = (now() - stint.started) / f64::from(done - stint.done_before);
        self.progress.update(|progress| {
            progress.done = done;
            progress.seconds_left = Some(seconds_a_run * f64::from(progress.runs - done));
        });
    }
}
