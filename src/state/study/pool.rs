//! Shares a study's missing runs among one worker for each core.

use std::cell::RefCell;
use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

use futures_util::future::{join_all, select};
use leptos::prelude::*;
use protocol::{PlanStudy, RunTrials};
use strippack::model::Refusal;

use super::{Bench, Session, storage};
use crate::browser::{cores, now, sleep};
use crate::wire::desk::Desk;

/// Short runs go in batches of about this long, or the messages would take longer than the runs.
const BATCH_SECONDS: f64 = 0.2;
const SECONDS_BETWEEN_REPORTS: f64 = 0.7;

impl Bench {
    pub(super) async fn complete(self, stint: u32) -> Result<(), Refusal> {
        let Some(session) = self.session.get_untracked().filter(|_| self.is_in(stint)) else { return Ok(()) };
        let done: BTreeSet<u32> = self.records.read_value().iter().map(|record| record.trial).collect();
        let missing: VecDeque<u32> =
            (0..self.progress.get_untracked().runs).filter(|number| !done.contains(number)).collect();
        let desks: Vec<Desk> = (0..cores().min(missing.len())).map(|_| Desk::default()).collect();
        self.pool.set_value(desks.clone());
        self.mark_running(true).await;

        let (queue, since) = (RefCell::new(missing), (now(), done.len() as u32));
        // When one worker fails, the others finish their batch: a write to storage must not be dropped halfway.
        let runs = join_all(desks.iter().map(async |desk| {
            let result = self.keep_busy(stint, desk, &session, &queue, since).await;
            result.inspect_err(|_| queue.borrow_mut().clear())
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
            self.mark_running(false).await;
            self.analyse().await;
        }
        result
    }

    async fn keep_busy(
        self,
        stint: u32,
        desk: &Desk,
        session: &Session,
        queue: &RefCell<VecDeque<u32>>,
        since: (f64, u32),
    ) -> Result<(), Refusal> {
        let Session { id, study, files, .. } = session;
        desk.ask(PlanStudy { study: study.clone(), files: Arc::clone(files), rows: String::new() }).await?;
        let mut batch = 1;
        while self.is_in(stint) {
            let numbers: Vec<u32> =
                std::iter::from_fn(|| queue.borrow_mut().pop_front()).take(batch).collect();
            let (Some(&first), started) = (numbers.first(), now()) else { break };
            let (records, rows) = desk.ask(RunTrials { numbers }).await?;
            batch = ((batch as f64 * BATCH_SECONDS / (now() - started)) as usize).clamp(1, 2 * batch);
            // Stored before it is counted, so that a reload never shows fewer runs than before.
            self.stored(storage::add_rows(id, first, &rows).await);
            if self.is_in(stint) {
                self.count(records, since);
            }
        }
        Ok(())
    }
}
