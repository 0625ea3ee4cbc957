//! A lesson, beside the run that it is about: predict, watch, then read why.

use std::sync::Arc;

use leptos::prelude::*;
use strippack::model::Length;
use strippack_learn::{CONTENT, Lesson, Part, Prepared, View};

use crate::state::App;
use crate::widgets::prose::Prose;

#[component]
pub fn Coach(lesson: &'static Lesson) -> impl IntoView {
    let number = RwSignal::new(0);
    let next = CONTENT.lessons.iter().skip_while(|each| each.key != lesson.key).nth(1);
    let onward = move || match (number.get() + 1 < lesson.parts.len(), next) {
        (true, _) => view! {
            <button class="primary" on:click=move |_| number.update(|number| *number += 1)>
                "Next question"
            </button>
        }
        .into_any(),
        (false, Some(next)) => view! {
            <a class="button primary" href=format!("#solve/{}", next.key)>
                "Next lesson"
            </a>
        }
        .into_any(),
        (false, None) => view! {
            <a class="button primary" href="#learn">
                "All lessons"
            </a>
        }
        .into_any(),
    };
    view! {
        <section class="panel setup coach" aria-label="Lesson">
            <header>
                <h2>{lesson.title.as_str()}</h2>
                <p>{move || format!("Question {} of {}", number.get() + 1, lesson.parts.len())}</p>
                <a href="#solve">"Leave"</a>
            </header>
            {move || view! { <Question part=&lesson.parts[number.get()] onward /> }}
        </section>
    }
}

#[component]
fn Question(part: &'static Part, #[prop(into)] onward: ViewFn) -> impl IntoView {
    let (app, guess, explained) = (App::get(), RwSignal::new(None::<usize>), RwSignal::new(false));
    untrack(|| app.open_prepared(part.before.as_ref().unwrap_or(&part.runs[0]), false));
    let choice = move |(number, text): (usize, &'static String)| {
        let state = move || match (explained.get(), number == part.answer) {
            (true, true) => "right",
            (true, false) if guess.get() == Some(number) => "wrong",
            _ => "",
        };
        view! {
            <button
                class=state
                aria-pressed=move || (guess.get() == Some(number)).to_string()
                disabled=explained
                on:click=move |_| guess.set(Some(number))
            >
                {text.as_str()}
            </button>
        }
    };
    let has_guessed = Memo::new(move |_| guess.read().is_some());
    let verdict = move || match guess.get() == Some(part.answer) {
        true => "You predicted it.".to_owned(),
        false => format!("The answer: {}", part.choices[part.answer - 1]),
    };
    view! {
        <div class="question">
            <Prose html=&part.text />
            <h3>{part.question.as_str()}</h3>
            <div class="predictions" role="group" aria-label="Your prediction">
                {(1..).zip(&part.choices).map(choice).collect_view()}
            </div>
            <Show when=move || has_guessed.get()>
                <h3>"Find out"</h3>
                <div class="trials" role="group" aria-label="Prepared runs">
                    {part.runs.iter().map(|prepared| view! { <Trial prepared /> }).collect_view()}
                </div>
                <button hidden=explained on:click=move |_| explained.set(true)>
                    "Explain"
                </button>
            </Show>
            <div class="explanation" role="status" data-testid="explanation">
                {move || {
                    explained
                        .get()
                        .then(|| {
                            view! {
                                <h3>{verdict}</h3>
                                <Prose html=&part.explanation />
                                {onward.run()}
                                <ScrollHere />
                            }
                        })
                }}
            </div>
        </div>
    }
}

#[component]
fn ScrollHere() -> impl IntoView {
    let mark = NodeRef::<leptos::html::Div>::new();
    mark.on_load(|mark| {
        let frame = move || mark.closest(".question").ok()?;
        request_animation_frame(move || {
            frame().into_iter().for_each(|frame| frame.set_scroll_top(frame.scroll_height()))
        });
    });
    view! { <div node_ref=mark /> }
}

/// Opens a prepared run, and notes its height once it has ended as prepared.
#[component]
fn Trial(prepared: &'static Prepared) -> impl IntoView {
    let (app @ App { run, .. }, opened) = (App::get(), RwSignal::new(None));
    let is_open = move || opened.read().as_ref().is_some_and(|job| Arc::ptr_eq(job, &app.job.read()));
    let height = Memo::new(move |last: Option<&Option<Length>>| {
        let is_over = is_open()
            && run.has_ended()
            && run.course.read().changes.is_empty()
            && prepared.view == View::Layout;
        let best = run.best.get().filter(|best| is_over && Arc::ptr_eq(&best.job, &app.job.read()));
        best.map(|best| best.result.layout.height).or(last.copied().flatten())
    });
    let open = move |_| {
        app.open_prepared(prepared, true);
        opened.set(Some(app.job.get()));
    };
    view! {
        <button aria-current=move || is_open().to_string() on:click=open>
            {prepared.label.as_str()}
            <b>{move || height.get().map(|height| height.to_string())}</b>
        </button>
    }
}
