//! Work that is asked for once and answered once.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use strippack::explain::Remark;
use strippack::formats::{Export, ReadOptions, Survey};
use strippack::model::{Bound, Instance, Item, Layout, Length, Refusal, Unit};
use strippack::run::{Config, Outcome, Sample, Status};
use strippack::study::{self, Configuration, Record, Study, View};

use crate::{Claim, Contents, Filed, Marked};

/// A question, which is answered with a `Result<Self::Answer, Refusal>` in postcard's form.
pub trait Ask: Into<Question> {
    type Answer: Serialize + DeserializeOwned;
}

macro_rules! questions {
    ($($name:ident { $($field:ident: $kind:ty),+ } -> $answer:ty;)+) => {
        #[derive(Serialize, Deserialize)]
        pub enum Question { $($name(Box<$name>),)+ }

        $(
            #[derive(Serialize, Deserialize)]
            pub struct $name { $(pub $field: $kind,)+ }

            impl From<$name> for Question {
                fn from(question: $name) -> Self { Self::$name(Box::new(question)) }
            }

            impl Ask for $name { type Answer = $answer; }
        )+
    };
}

questions! {
    ReadJob { files: Arc<[NamedFile]>, options: ReadOptions } -> Attempted;
    ReadLink { text: String } -> SharedRun;
    Scale { job: Arc<Instance>, factor: f64, only: Option<usize> } -> Vec<Item>;
    CarryOver { read: Arc<Instance>, before: Arc<Instance>, edited: Arc<Instance>, keeps_size: bool } -> CarriedOver;
    FileDocument { contents: Contents } -> Filed;
    UnfileDocument { filed: Filed } -> Unfiled;
    Adopt { job: Arc<Instance>, layout: Layout } -> Marked<Outcome>;
    KindsOfJobs { files: Vec<StudyFile> } -> Vec<(String, bool)>;
    StartRace { job: Arc<Instance>, configs: Vec<Config> } -> ();
    AdvanceRace { stop: bool } -> Vec<Lap>;
    CheckRace { job: Arc<Instance>, bests: Vec<Arc<Outcome>> } -> ();
    Generate { generator: String, settings: BTreeMap<String, String>, seed: u64 } -> Instance;
    WriteFile { kind: Export, job: Arc<Instance>, config: Config, best: Option<Arc<Outcome>>, curves: Vec<Sample>, shown_unit: Option<Unit> } -> ByteBuf;
    WriteLink { job: Arc<Instance>, config: Config, rivals: Vec<Config>, layout: Option<LinkedLayout> } -> WrittenLink;
    Solve { job: Arc<Instance>, config: Config } -> Outcome;
    Trace { job: Arc<Instance>, config: Config, step: u64 } -> Vec<Remark>;
    JoinTeam { job: Arc<Instance>, config: Config, member: u32, members: u32 } -> ();
    Assist { best: Option<Arc<Outcome>> } -> Assistance;
    ReadStudy { bytes: ByteBuf } -> Study;
    WriteStudy { study: Study } -> String;
    ReadStudyLink { text: String } -> Study;
    WriteStudyLink { study: Study } -> String;
    PlanStudy { study: Study, files: Arc<Vec<StudyFile>>, rows: String } -> Planned;
    SuggestSweep { study: Study, files: Vec<StudyFile>, configuration: Configuration, key: String } -> Vec<String>;
    RunTrials { numbers: Vec<u32> } -> (Vec<Record>, String);
    Analyse { records: Vec<Record>, view: View } -> study::Report;
    WriteResults { records: Vec<Record> } -> String;
}

#[derive(Serialize, Deserialize)]
pub struct NamedFile {
    pub name: String,
    pub bytes: ByteBuf,
}

#[derive(Serialize, Deserialize)]
pub struct Attempted {
    pub opened: Result<Contents, Refusal>,
    pub survey: Survey,
}

#[derive(Serialize, Deserialize)]
pub struct CarriedOver {
    pub items: Vec<Item>,
    /// That of `items`.
    pub unit: Option<Unit>,
    /// How many changed rows have no counterpart in the new reading.
    pub lost_changes: usize,
}

#[derive(Serialize, Deserialize)]
pub struct Unfiled {
    pub contents: Contents,
    /// Why its layout was left out, if it was.
    pub notice: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct LinkedLayout {
    pub layout: Layout,
    pub claim: Option<Claim>,
    /// The link's settings give it again, so the link plays them.
    pub is_replayed: bool,
}

#[derive(Serialize, Deserialize)]
pub struct WrittenLink {
    /// What follows the `#`.
    pub text: String,
    pub has_layout: bool,
}

#[derive(Serialize, Deserialize)]
pub struct SharedRun {
    pub contents: Contents,
    /// What races against its settings.
    pub rivals: Vec<Config>,
    pub plays: bool,
    /// Why its layout was left out, if it was.
    pub notice: Option<String>,
}

/// How one run of a race has got on since it was last asked.
#[derive(Serialize, Deserialize)]
pub struct Lap {
    pub status: Status,
    pub progress: f64,
    pub gains: Vec<Gain>,
    /// Only when it has changed. It is verified.
    pub best: Option<Outcome>,
}

/// A new best height, and how much work it had taken.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gain {
    pub height: Length,
    pub seconds: f64,
    pub evaluations: u64,
}

/// What a member of a team has to offer after a shift.
#[derive(Serialize, Deserialize)]
pub struct Assistance {
    /// Its best layout, unless that is the leader's, and the method that found it.
    pub found: Option<(Layout, String)>,
    pub bound: Bound,
    /// In this shift.
    pub evaluations: u64,
    pub has_ended: bool,
}

/// One of the files that a study's `file` source stands for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct StudyFile {
    pub source: String,
    pub name: String,
    pub bytes: ByteBuf,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Planned {
    pub runs: u32,
    pub views: Vec<View>,
    /// Those of the rows that were given.
    pub records: Vec<Record>,
}
