//! A study's way in and out of the browser: as a link, as its file, and its runs as CSV.

use leptos::prelude::*;
use protocol::{ReadStudy, ReadStudyLink, WriteResults, WriteStudy, WriteStudyLink};
use strippack::model::{Fault, Refusal};
use strippack_notebook::study::files_past_a_link;

use super::Lab;
use crate::browser::files;
use crate::state::App;
use crate::wire::desk::ask;

/// What follows `#compare/` on the Study tab. A link adds a slash and the design.
pub const TOPIC: &str = "study";

/// What follows the `#` in a link to the design in the form.
pub async fn link(app: App) -> Result<String, Refusal> {
    let study = Lab::of(app.study).design.get_untracked();
    let cause = |name: &str| {
        Fault::new(format!(
            "a link cannot carry the file “{name}”; remove it from the jobs, or send it with the file of Save design"
        ))
    };
    let faults: Vec<Fault> = files_past_a_link(&study).into_iter().map(cause).collect();
    if let Some(first) = faults.first() {
        let mut refusal = Refusal::from(first.clone());
        refusal.faults = faults;
        return Err(refusal);
    }
    Ok(format!("compare/{TOPIC}/{}", ask(WriteStudyLink { study }).await?))
}

impl Lab {
    pub async fn open_link(self, text: String) -> Result<(), Refusal> {
        ask(ReadStudyLink { text }).await.map(|study| self.begin(study))
    }

    pub async fn open_file(self, file: web_sys::File) {
        let read = async {
            strippack::formats::check_size(file.size() as u64)?;
            ask(ReadStudy { bytes: files::bytes_of(file.array_buffer()).await?.into() }).await
        };
        self.refusal.set(read.await.map(|study| self.begin(study)).err());
    }

    pub async fn download_design(self) {
        let text = ask(WriteStudy { study: self.design.get_untracked() }).await;
        self.download(text, "application/json", "study.json");
    }

    pub async fn download_results(self) {
        if let Some(session) = self.session.get_untracked() {
            let text = session.analyst.ask(WriteResults { records: self.records.get_value() }).await;
            self.download(text, "text/csv", "study.results.csv");
        }
    }

    fn download(self, text: Result<String, Refusal>, mime: &str, name: &str) {
        let failed = |error| Fault::new(crate::browser::describe(&error)).into();
        let saved = text.and_then(|text| files::download(text.as_bytes(), mime, name).map_err(failed));
        self.refusal.set(saved.err());
    }
}
