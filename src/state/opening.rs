//! Opening a file as the job. A refused file leaves the job on screen alone.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::{Answer, Question};
use strippack::formats;
use strippack::model::{Fault, Instance, Refusal};
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use super::App;
use super::messages::Message;
use crate::browser::describe;
use crate::workers::desk;

pub fn open_file(app: App, file: File) {
    spawn_local(async move {
        match read(&file).await {
            Ok((instance, notices)) => {
                app.messages.clear();
                if !notices.is_empty() {
                    app.messages
                        .show(Message::notice(format!("How {} was read", file.name())).with_lines(notices));
                }
                app.example.set(None);
                app.job.set(Arc::new(instance));
            }
            Err(refusal) => {
                app.messages.show(Message::refusal(format!("{} was not opened", file.name()), &refusal))
            }
        }
    });
}

async fn read(file: &File) -> Result<(Instance, Vec<String>), Refusal> {
    formats::check_size(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|error| Fault::new(describe(&error)))?;
    let question =
        Question::Read { bytes: js_sys::Uint8Array::new(&buffer).to_vec().into(), name: file.name() };
    let Answer::Read(reading) =
        desk::ask(question).await.map_err(|trouble| Fault::new(trouble.to_string()))?;
    reading
}
