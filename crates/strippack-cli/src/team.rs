//! Runs one job on several threads, which share their best layout and bound.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use anyhow::Result;
use strippack::model::{Bound, Layout, Length};
use strippack::run::{Outcome, Run};

const SLICE_SECONDS: f64 = 0.01;
/// A layout is verified as it is posted and again as it is taken. For a large job that is slow, so a member
/// then works this many times as long before it does so again.
const WORK_PER_EXCHANGE: f64 = 20.0;

/// A layout, and the method that found it.
type Post = Arc<(Layout, String)>;

#[derive(Default)]
struct Noticeboard {
    best: Mutex<Option<Post>>,
    bound: Mutex<Option<Bound>>,
    is_closed: AtomicBool,
}

impl Noticeboard {
    fn best(&self) -> Option<Post> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn exchange(&self, run: &mut Run) -> Result<()> {
        let beats = |height: Length, post: Option<&Post>| post.is_none_or(|post| height < post.0.height);
        let posted = self.best();
        if let Some(latest) = run.improvements().last().filter(|own| beats(own.height, posted.as_ref())) {
            let post = Arc::new((run.outcome()?.layout, latest.method.clone()));
            let mut best = self.best.lock().unwrap_or_else(PoisonError::into_inner);
            if beats(post.0.height, best.as_ref()) {
                *best = Some(post);
            }
        } else if let Some(post) = posted {
            run.take_layout(&post.0, &post.1)?;
        }
        let mut bound = self.bound.lock().unwrap_or_else(PoisonError::into_inner);
        run.take_bound(bound.unwrap_or(run.bound()));
        *bound = Some(run.bound());
        Ok(())
    }

    /// Works until the run ends. After each slice, `goes_on` may end it.
    fn work(&self, run: &mut Run, mut goes_on: impl FnMut(&Run) -> bool, is_alone: bool) -> Result<()> {
        let (started, mut next_exchange) = (Instant::now(), 0.0);
        // Exchanges count towards the time limit, as they are not pauses.
        let clock = || started.elapsed().as_secs_f64();
        let mut counted_to = clock();
        while run.status().stop.is_none() {
            let first_reading = std::cell::Cell::new(Some(counted_to));
            run.advance(u64::MAX, SLICE_SECONDS, &|| first_reading.take().unwrap_or_else(clock));
            counted_to = clock();
            if !goes_on(run) {
                run.stop(&clock);
            }
            if !is_alone && (counted_to >= next_exchange || run.status().stop.is_some()) {
                self.exchange(run)?;
                next_exchange = counted_to + WORK_PER_EXCHANGE * (clock() - counted_to);
            }
        }
        Ok(())
    }
}

/// Runs `leader`, member 0 of a team of `count`, on this thread, and the others on threads of their own.
/// They end when it does. The outcome counts the layouts that all of them tried.
pub fn solve(leader: &mut Run, count: u32, goes_on: impl FnMut(&Run) -> bool) -> Result<Outcome> {
    let (board, problem, config) =
        (Noticeboard::default(), Arc::clone(leader.problem()), leader.config().clone());
    let help = |index: u32| -> Result<u64> {
        let mut run = Run::as_member(Arc::clone(&problem), &config, index, count)?;
        board.work(&mut run, |_| !board.is_closed.load(Ordering::Relaxed), false)?;
        Ok(run.status().evaluations)
    };
    let helped = std::thread::scope(|scope| {
        // With fewer threads than were asked for, the job still gets done.
        let spawn = |index| std::thread::Builder::new().spawn_scoped(scope, move || help(index)).ok();
        let others: Vec<_> = (1..count).filter_map(spawn).collect();
        let led = board.work(leader, goes_on, count == 1);
        board.is_closed.store(true, Ordering::Relaxed);
        let join = |other: std::thread::ScopedJoinHandle<'_, _>| {
            other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        led.and(others.into_iter().map(join).sum::<Result<u64>>())
    })?;
    if count > 1 {
        board.exchange(leader)?;
    }
    let mut outcome = leader.outcome()?;
    outcome.status.evaluations += helped;
    Ok(outcome)
}
