//! Finished races in storage, each under its job and its slots.

use serde::{Deserialize, Serialize};

use super::{Course, Lane, Lineup, digest};
use crate::record;
use crate::storage::{Change, Failure, Key, Keys, Storage, Transaction};

/// Of one job. Each holds up to four layouts, and can be run again.
pub const MOST_HEATS: usize = 8;

/// A race that has ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heat {
    pub lineup: Lineup,
    pub lanes: Vec<Lane>,
    /// Milliseconds since 1970.
    pub ended_at: f64,
}

fn prefix(course: &Course) -> String {
    format!("race/{}/", course.key)
}

/// The latest first, and then those that cannot be read.
async fn stored(
    transaction: &impl Transaction,
    course: &Course,
) -> Result<Vec<(Key, Result<Heat, Failure>)>, Failure> {
    let mut heats = Vec::new();
    for (key, value) in transaction.all(Keys::StartingWith(prefix(course))).await? {
        let heat = value.record().and_then(|heat: Heat| {
            let is_whole = heat.lineup.is_whole() && heat.lanes.len() == heat.lineup.slots.len();
            if is_whole { Ok(heat) } else { Err(Failure::damaged("a race lacks some of its slots")) }
        });
        heats.push((key, heat));
    }
    let time = |heat: &Result<Heat, Failure>| heat.as_ref().map_or(0.0, |heat| heat.ended_at);
    heats.sort_by(|(_, one), (_, other)| time(other).total_cmp(&time(one)));
    Ok(heats)
}

/// The latest first. Their layouts have yet to be verified.
pub async fn heats_of(
    storage: &impl Storage,
    course: &Course,
) -> Result<Vec<Result<Heat, Failure>>, Failure> {
    let heats = stored(&storage.begin().await?, course).await?;
    Ok(heats.into_iter().map(|(_, heat)| heat).collect())
}

/// It takes the place of an earlier race of the same slots, or else of the oldest once there are [`MOST_HEATS`].
pub async fn keep_heat(storage: &impl Storage, course: &Course, heat: &Heat) -> Result<(), Failure> {
    let name = prefix(course) + &digest(&record::write(&heat.lineup));
    let transaction = storage.begin().await?;
    let mut others = stored(&transaction, course).await?;
    others.retain(|(_, other)| other.as_ref().is_ok_and(|other| other.lineup != heat.lineup));
    let mut changes: Vec<Change> =
        others.into_iter().skip(MOST_HEATS - 1).map(|(key, _)| Change::Delete(key)).collect();
    changes.push(Change::record(name, heat));
    transaction.commit(changes).await
}
