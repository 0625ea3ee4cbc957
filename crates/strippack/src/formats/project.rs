//! The project file, `strippack-project`: a job, its settings and its best layout.

use serde::{Deserialize, Serialize};

use super::json::{Stamp, to_text};
use super::outline_records::OutlinesRecord;
use super::records::{ConfigRecord, Decimal, JobRecord};
use crate::model::{Angle, Instance, Layout, Placement, Problem, Refusal, verify};
use crate::run::{Config, Outcome, Status, Stop};

pub(super) const STAMP: Stamp = Stamp { format: "strippack-project", version: 1, noun: "project" };

/// What a project file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Project {
    /// The job. It may be unfinished, such as without a strip width.
    pub instance: Instance,
    /// The settings that were chosen for it.
    pub config: Option<Config>,
    /// The best layout, verified on reading, with a bound that was worked out anew.
    pub outcome: Option<Outcome>,
    /// Why the file's layout was left out, if it was.
    pub notice: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct ProjectRecord {
    format: String,
    version: u32,
    job: JobRecord,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    outlines: Option<OutlinesRecord>,
    config: Option<ConfigRecord>,
    best: Option<BestRecord>,
}

#[derive(Serialize, Deserialize)]
struct BestRecord {
    config: ConfigRecord,
    steps: u64,
    evaluations: u64,
    improvements: u64,
    best_step: u64,
    seconds: f64,
    stop: Option<Stop>,
    height: Decimal,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shelf_height: Option<Decimal>,
    placements: Vec<PlaceRecord>,
}

/// Item, x, y, and whether it is turned. In a job with outlines, then the degrees, width and height as it lies.
#[derive(Serialize, Deserialize)]
struct PlaceRecord(
    usize,
    Decimal,
    Decimal,
    bool,
    #[serde(default, skip_serializing_if = "Option::is_none")] Option<(f64, Decimal, Decimal)>,
);

impl PlaceRecord {
    fn new(placed: &Placement, is_outline: bool) -> Self {
        let Placement { item, x, y, width, height, rotation } = *placed; // New field? Write version 2.
        let [x, y, width, height] = [x, y, width, height].map(Decimal);
        Self(item, x, y, placed.is_turned(), is_outline.then(|| (rotation.degrees(), width, height)))
    }

    fn import(&self, instance: &Instance) -> Placement {
        let Self(item, Decimal(x), Decimal(y), turned, lying) = *self;
        if let Some((degrees, Decimal(width), Decimal(height))) = lying {
            return Placement::new(item, (x, y), (width, height), turned)
                .at_angle(Angle::from_degrees(degrees));
        }
        let (width, height) =
            instance.items.get(item).map(|item| (item.width, item.height)).unwrap_or_default();
        Placement::new(item, (x, y), if turned { (height, width) } else { (width, height) }, turned)
    }
}

/// The file for a job, with its settings and best layout where it has them.
pub fn write(instance: &Instance, config: Option<&Config>, outcome: Option<&Outcome>) -> String {
    let has_outlines = instance.has_outlines();
    let best = outcome.map(|Outcome { layout, shelf_height, config, status, bound: _ }| BestRecord {
        config: config.into(),
        steps: status.steps,
        evaluations: status.evaluations,
        improvements: status.improvements,
        best_step: status.best_step,
        seconds: status.seconds,
        stop: status.stop,
        height: Decimal(layout.height),
        shelf_height: shelf_height.map(Decimal),
        placements: layout.placements.iter().map(|each| PlaceRecord::new(each, has_outlines)).collect(),
    });
    let (format, version) = (STAMP.format.to_owned(), STAMP.version);
    let outlines = OutlinesRecord::of(instance);
    let record = ProjectRecord {
        format,
        version,
        job: instance.into(),
        outlines,
        config: config.map(Into::into),
        best,
    };
    to_text(&record)
}

/// Reads a project file. A later version is refused. A layout that is not valid is left out, and the job kept.
pub fn read(bytes: &[u8]) -> Result<Project, Refusal> {
    parse(&STAMP.decode(bytes)?)
}

pub(super) fn parse(text: &str) -> Result<Project, Refusal> {
    let record: ProjectRecord = STAMP.parse(text)?;
    let instance = record.job.import(record.outlines)?;
    let (outcome, notice) = match record.best.map(|best| verified(&instance, best)).transpose() {
        Ok(outcome) => (outcome, None),
        Err(cause) => {
            (None, Some(format!("the stored layout does not fit the job and was left out: {cause}")))
        }
    };
    Ok(Project { instance, config: record.config.map(Into::into), outcome, notice })
}

fn verified(instance: &Instance, best: BestRecord) -> Result<Outcome, String> {
    let problem = Problem::new(instance.clone()).map_err(|refusal| refusal.faults[0].to_string())?;
    let layout =
        Layout::new(best.height.0, best.placements.iter().map(|place| place.import(instance)).collect());
    verify(instance, &layout).map_err(|violation| violation.to_string())?;
    let shelf_height = best.shelf_height.map(|height| height.0).filter(|&height| height >= layout.height);
    let BestRecord { config, steps, evaluations, improvements, best_step, seconds, stop, .. } = best;
    let status = Status { steps, evaluations, improvements, best_step, seconds, stop };
    Ok(Outcome { layout, shelf_height, bound: problem.lower_bound(), config: config.into(), status })
}
