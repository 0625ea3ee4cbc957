//! What the browser keeps between visits.

pub mod database;
pub mod notes;
pub mod study;

use leptos::prelude::window;

const OPEN_JOB: &str = "strippack-open-job";
const TOUR: &str = "strippack-tour-offered";

/// The tab's own storage comes first, so that two tabs each reload their own job.
fn stores() -> impl Iterator<Item = web_sys::Storage> {
    [window().session_storage(), window().local_storage()].into_iter().flatten().flatten()
}

/// The id of the saved job that was open last.
pub fn open_job() -> Option<String> {
    stores().find_map(|store| store.get_item(OPEN_JOB).ok()?).filter(|id| !id.is_empty())
}

/// Failing here loses nothing: the job is still in the list.
pub fn remember_open_job(id: Option<&str>) {
    stores().for_each(|store| drop(store.set_item(OPEN_JOB, id.unwrap_or_default())));
}

pub fn knows_the_tour() -> bool {
    stores().any(|store| store.get_item(TOUR).is_ok_and(|mark| mark.is_some()))
}

pub fn remember_the_tour() {
    stores().for_each(|store| drop(store.set_item(TOUR, "yes")));
}

/// Some browsers clear a site's storage after a week without a visit, unless they have agreed not to.
pub fn ask_to_persist() {
    let storage = window().navigator().storage();
    if !storage.is_undefined() {
        let _ = storage.persist();
    }
}
