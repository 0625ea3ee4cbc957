//! What the browser keeps between visits.

pub mod database;
pub mod jobs;
pub mod notes;
pub mod study;

use std::sync::Once;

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

/// Failing here loses nothing: the job is still in the list. A new tab starts afresh after an example.
pub fn remember_open_job(id: Option<&str>, is_listed: bool) {
    let for_new_tabs = id.filter(|_| is_listed);
    for (store, id) in [(window().session_storage(), id), (window().local_storage(), for_new_tabs)] {
        if let Ok(Some(store)) = store {
            let _ = store.set_item(OPEN_JOB, id.unwrap_or_default());
        }
    }
}

/// What this tab alone has noted under this key, so that a reload finds the page as it was. Empty if nothing.
pub fn tab_note(key: &str) -> String {
    let store = window().session_storage().ok().flatten();
    store.and_then(|store| store.get_item(key).ok()?).unwrap_or_default()
}

pub fn note_for_tab(key: &str, text: &str) {
    if let Ok(Some(store)) = window().session_storage() {
        // An older text must not come back in place of one that is too long to keep.
        let _ = store.set_item(key, text).or_else(|_| store.remove_item(key));
    }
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
    // Firefox asks the person.
    static ASKED: Once = Once::new();
    if !storage.is_undefined() {
        ASKED.call_once(|| drop(storage.persist()));
    }
}
