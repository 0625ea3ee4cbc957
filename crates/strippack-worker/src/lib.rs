//! What the page's workers do. It needs no browser, so native tests run the page's logic against it.
//!
//! The *solver* holds a [`Session`], and a *desk* gives an [`answer`] to each question.

mod desk;
mod filing;
mod found;
mod links;
mod parts;
mod places;
mod race;
mod reading;
mod session;
mod study;
mod study_link;
mod sweep;
mod team;
mod tracing;

pub use desk::answer;
pub use session::{Session, first_layout};
use web_time::Instant;

/// Seconds since any fixed moment.
pub fn now() -> f64 {
    thread_local!(static STARTED: Instant = Instant::now());
    STARTED.with(|started| started.elapsed().as_secs_f64())
}
