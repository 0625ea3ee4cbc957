//! A question that must be answered before anything else goes on.

use leptos::html::Dialog;
use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::formats::Export;
use strippack_document::saving::Standing;

use crate::state::messages::{Action, Question};
use crate::state::{App, Event, export};

pub fn open_question(app: App) -> impl IntoView {
    let question = app.messages.question.get().unwrap_or_else(|| about_discarding(app));
    view! { <QuestionDialog question /> }
}

/// Escape gives the last answer, which changes nothing.
#[component]
fn QuestionDialog(question: Question) -> impl IntoView {
    let (messages, dialog) = (App::get().messages, NodeRef::<Dialog>::new());
    dialog.on_load(|dialog| drop(dialog.show_modal()));
    let Question { title, text, answers } = question;
    let refusal = answers.last().cloned();
    let give = move |answer: &Action| {
        messages.question.maybe_update(|question| question.take().is_some());
        answer.press();
    };
    let button = |answer: Action| {
        let label = answer.label.clone();
        view! { <button on:click=move |_| give(&answer)>{label}</button> }
    };
    view! {
        <dialog
            class="message"
            node_ref=dialog
            role="alertdialog"
            aria-label=title.clone()
            on:cancel=move |_: leptos::ev::Event| refusal.iter().for_each(give)
        >
            <strong>{title.clone()}</strong>
            <p>{text}</p>
            <div class="actions">{answers.into_iter().map(button).collect_view()}</div>
        </dialog>
    }
}

/// For a job that is to be left, and cannot be saved.
fn about_discarding(app: App) -> Question {
    let cause = match app.saver.standing.get_untracked() {
        Standing::Deleted => "It has been deleted from My jobs, and you have worked on it since.",
        _ => "The browser's storage is full or denied.",
    };
    let download = move || {
        spawn_local(async move {
            let is_kept = export::download(app, Export::Project).await;
            app.apply(Event::Discard(is_kept));
        });
    };
    Question {
        title: format!("“{}” is not saved", app.job.read_untracked().name),
        text: format!("{cause} If you open another job now, this one is lost."),
        answers: vec![
            Action::new("Download it, and go on", download),
            Action::new("Lose it, and go on", move || app.apply(Event::Discard(true))),
            Action::new("Stay with it", move || app.apply(Event::Discard(false))),
        ],
    }
}
