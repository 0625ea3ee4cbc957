//! A document on its way between the page and a file, a link or the browser's storage.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use strippack::model::{Instance, Layout, Placement, Unit};
use strippack::run::{Config, Outcome};

use crate::Marked;

/// A job, and whatever came with it.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Contents {
    pub job: Arc<Instance>,
    pub config: Option<Config>,
    /// Verified. Its bound holds a proof only if this browser has made it.
    pub best: Option<Marked<Outcome>>,
    pub provenance: Provenance,
    pub disputed: Option<Arc<Disputed>>,
    pub handwork: Handwork,
    /// The unit to show lengths in, if that is not the job's own.
    pub shown_unit: Option<Unit>,
    pub origin: Origin,
}

/// Where a job came from.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Origin {
    /// With its key.
    Example(String),
    /// With what there is to say about it.
    Published(String),
    Generated,
    Link,
    #[default]
    Own,
}

impl Origin {
    /// Whether it belongs in My jobs. The others have lists of their own, and keep their layouts out of sight.
    pub fn is_listed(&self) -> bool {
        !matches!(self, Self::Example(_) | Self::Published(_))
    }
}

/// Where a layout came from, and what was said of it there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Provenance {
    pub source: Source,
    pub claim: Option<Claim>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    #[default]
    Search,
    File,
    Link,
    Hand,
}

/// What a file or a link says of its layout, and this browser has not proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Claim {
    Optimal,
    OptimalOnGrid,
}

/// A file's layout that breaks the job's rules. It is shown with its faults, and is never a result.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Disputed {
    pub layout: Layout,
    pub faults: Vec<String>,
    /// For each placement, whether a fault names it.
    pub is_at_fault: Vec<bool>,
}

/// What a person has done under Pack it yourself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Handwork {
    /// In the order in which they fell.
    pub placed: Vec<Placement>,
    /// The pieces by their place in the job, copies counted. Empty until the person moves one.
    pub order: Vec<usize>,
    /// The rule that packs that order, if not the usual one.
    pub decoder: Option<String>,
    /// They were ordering the pieces, not placing them.
    pub by_order: bool,
}

impl Handwork {
    /// Whether there is anything to lose.
    pub fn has_begun(&self) -> bool {
        !self.placed.is_empty() || !self.order.is_empty()
    }
}

/// A document as the browser stores it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Filed {
    /// A project file.
    pub project: ByteBuf,
    /// What a project file cannot hold, as JSON. Empty for a job that version 1 stored.
    pub notes: String,
}
