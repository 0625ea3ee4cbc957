//! Packs pieces into a strip of fixed width so that the strip is as short as possible.
//!
//! The engine has no clock, files or threads, so it runs the same natively and in Wasm.
//!
//! ```
//! use strippack::model::{Instance, Item, Problem};
//! use strippack::run::{Config, Run};
//!
//! let job = Instance::new(10, [Item::new(7, 6), Item::new(10, 4), Item::new(3, 2).times(3)]);
//! let mut run = Run::new(Problem::new(job)?, &Config::new("ga").with("population", "20"))?;
//! run.finish(&|| 0.0);
//! assert_eq!(run.outcome()?.layout.height, 10.into());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Outlines go the same way, here from a drawing to a file for the cutter:
//!
//! ```
//! use strippack::formats::{self, Export, Subject};
//! use strippack::model::Angles;
//! use strippack::run::{Config, Run};
//!
//! let drawing = r#"<svg width="20mm" height="10mm" viewBox="0 0 20 10"><path d="M0 0H20L0 10Z"/></svg>"#;
//! let mut reading = formats::read(drawing.as_bytes(), "wedge.svg")?;
//! let job = &mut reading.instance;
//! (job.items[0].quantity, job.rules.width, job.rules.angles) = (2, 20.into(), Some(Angles::quarters()));
//!
//! let mut run = Run::new(reading.into_problem()?, &Config::new("brkga"))?;
//! run.finish(&|| 0.0);
//! let outcome = run.outcome()?;
//! assert_eq!(outcome.layout.height, 10.into());
//! let dxf = Export::Dxf.write(&Subject::new(run.problem().instance(), Some(&outcome)))?;
//! assert!(dxf.ends_with(b"EOF\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # What stays the same
//!
//! Every documented item keeps working in later releases, and the files and links of [`formats`] keep opening.
//! The types' own `serde` forms are for messages between parts of one build, and are no format for storage.
#![warn(missing_docs)]

#[macro_use]
mod solver;

mod auto;
#[doc(hidden)]
pub mod bench;
pub mod catalog;
pub mod examples;
pub mod explain;
pub mod formats;
pub mod generate;
mod layers;
pub mod model;
pub mod online;
mod polygon;
pub mod run;
mod search;
mod skyline;
pub mod study;
#[cfg(test)]
mod testing;
