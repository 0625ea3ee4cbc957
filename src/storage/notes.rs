//! Small records that are stored at once: the slots of the race, a lesson's progress, and which study is open.
//!
//! Each is kept for the tab and for the browser. So two tabs each reload their own, and a new tab takes the latest.

use leptos::prelude::window;
use serde::Serialize;
use serde::de::DeserializeOwned;
use strippack_notebook::record;
use strippack_notebook::storage::Failure;

const RUNNING_STUDY: &str = "strippack-study-is-running";

fn text(key: &str) -> Option<String> {
    super::stores().find_map(|store| store.get_item(key).ok()?)
}

pub fn read<T: DeserializeOwned>(key: &str) -> Result<Option<T>, Failure> {
    text(key).map(|text| record::read(&text)).transpose()
}

pub fn write(key: &str, content: &impl Serialize) -> Result<(), Failure> {
    write_text(key, &record::write(content))
}

fn write_text(key: &str, text: &str) -> Result<(), Failure> {
    for store in [window().session_storage(), window().local_storage()] {
        let Ok(Some(store)) = store else {
            return Err(Failure("the browser denies this page any storage".to_owned()));
        };
        if let Ok(Some(last)) = store.get_item(key) {
            record::refuse_later(&last)?;
        }
        store.set_item(key, text).map_err(|_| Failure("the browser's storage is full".to_owned()))?;
    }
    Ok(())
}

/// Of this tab alone, so that a second tab does not make the same runs beside it.
pub fn study_was_running() -> bool {
    !super::tab_note(RUNNING_STUDY).is_empty()
}

/// Failing here loses nothing: the study then waits for Resume.
pub fn mark_study_running(is_running: bool) {
    super::note_for_tab(RUNNING_STUDY, if is_running { "yes" } else { "" });
}
