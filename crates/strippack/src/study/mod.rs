//! Experiments that say whether a difference between algorithms is real.
//!
//! A [`Study`] is laid out as a [`Plan`] of numbered [`Trial`]s. They are independent, so a front end runs
//! them in any order and on any thread, and stores each [`Record`]. A [`Report`] can be made at any time.
//!
//! ```
//! use strippack::model::Problem;
//! use strippack::run::Run;
//! use strippack::study::{Configuration, Plan, Report, Source, Study, View};
//!
//! let study = Study::new([Source::generated("burke", 12)], ["nfl", "cc"].map(Configuration::new));
//! let plan = Plan::new(&study, |_| unreachable!("the study names no file"))?;
//! let mut records = Vec::new();
//! for trial in plan.trials() {
//!     let mut run = Run::new(Problem::new(plan.instance(trial.instance).clone())?, &trial.config)?;
//!     run.finish(&|| 0.0);
//!     records.push(trial.record(&run.outcome()?));
//! }
//! let report = Report::new(&plan, &records, &View::default());
//! assert!(report.conclusion[0].starts_with("cc packed shorter than nfl"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod conclusion;
mod design;
mod plan;
mod presets;
mod report;
mod results;
mod sample;
mod statistics;
mod trial;

pub use design::{Configuration, Measure, Source, Study, StudyRules, Sweep};
pub use plan::{Entry, Plan};
pub use presets::{PRESETS, StudyPreset};
pub use report::{Comparison, Report, Standing, SweepCurve, View, WinsUpTo};
pub use statistics::{BoxPlot, Test};
pub use trial::{Record, Trial};
