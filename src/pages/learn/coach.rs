//! A lesson, beside the run that it is about: predict, watch, then read why.

use leptos::prelude::*;
use strippack::model::Length;
use strippack_learn::{CONTENT, Lesson, LessonPart, Prepared, View};
use strippack_notebook::lesson::Progress;
use strippack_view::figures::sentence;

use crate::state::App;
use crate::storage::notes;
use crate::widgets::prose::Prose;

#[component]
pub fn Coach(lesson: &'static Lesson) -> impl IntoView {
    let key = format!("strippack-lesson-{}", lesson.key);
    let questions: Vec<&str> = lesson.parts.iter().map(|part| part.question.as_str()).collect();
    // Progress that cannot be read leaves the lesson at its start.
    let stored = notes::read::<Progress>(&key).ok().flatten();
    let (progress, unsaved) =
        (RwSignal::new(stored.unwrap_or_default().within(&questions)), RwSignal::new(None));
    Effect::watch(
        move || progress.get(),
        move |progress, _, _| unsaved.set(notes::write(&key, progress).err()),
        false,
    );
    let warning = move || {
        let cause = sentence(&unsaved.get()?.0);
        Some(view! {
            <p class="unsaved" role="status">
                {cause}
                " A reload would lose your answers."
            </p>
        })
    };
    // Starting again sets the first question up anew, even if it is the one on screen.
    let number = RwSignal::new(progress.read_untracked().number);
    let go_to = move |place: usize| {
        progress.set(Progress::at(place, &lesson.parts[place].question));
        number.set(place);
    };
    let next = CONTENT.lessons.iter().skip_while(|each| each.key != lesson.key).nth(1);
    let onward = move || match (number.get() + 1 < lesson.parts.len(), next) {
        (true, _) => view! {
            <button class="primary" on:click=move |_| go_to(number.get() + 1)>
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
                <button class="link" hidden=move || !progress.read().has_begun() on:click=move |_| go_to(0)>
                    "Start again"
                </button>
                <a href="#solve">"Leave"</a>
                {warning}
            </header>
            {move || view! { <Question part=&lesson.parts[number.get()] progress onward /> }}
        </section>
    }
}

#[component]
fn Question(
    part: &'static LessonPart,
    progress: RwSignal<Progress>,
    #[prop(into)] onward: ViewFn,
) -> impl IntoView {
    let app = App::get();
    let guess = Memo::new(move |_| {
        let progress = progress.read();
        Some(1 + part.choices.iter().position(|choice| progress.prediction.as_ref() == Some(choice))?)
    });
    let explained = Memo::new(move |_| progress.read().is_explained && guess.read().is_some());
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
                on:click=move |_| progress.write().prediction = Some(text.clone())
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
                    {part.runs.iter().map(|prepared| view! { <Trial prepared progress /> }).collect_view()}
                </div>
                <button hidden=explained on:click=move |_| progress.write().is_explained = true>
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
fn Trial(prepared: &'static Prepared, progress: RwSignal<Progress>) -> impl IntoView {
    let (app @ App { run, .. }, opened) = (App::get(), RwSignal::new(false));
    let is_open = move || opened.get() && app.shows_prepared(prepared);
    let height = Memo::new(move |last: Option<&Option<Length>>| {
        let is_over = is_open()
            && run.has_ended()
            && run.course.read().changes.is_empty()
            && prepared.view == View::Layout;
        let best = run.best.get().filter(|_| is_over);
        best.map(|best| best.result.layout.height).or(last.copied().flatten())
    });
    let open = move |_| {
        app.open_prepared(prepared, true);
        opened.set(true);
    };
    Effect::new(move || {
        if let Some(height) = height.get() {
            progress.write().heights.insert(prepared.label.clone(), height);
        }
    });
    let noted = move || progress.read().heights.get(&prepared.label).map(ToString::to_string);
    view! {
        <button aria-current=move || is_open().to_string() on:click=open>
            {prepared.label.as_str()}
            <b>{noted}</b>
        </button>
    }
}
