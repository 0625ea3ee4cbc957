//! The Learn page: lessons, the algorithms, the file formats and About.

mod article;
pub mod coach;
pub mod tour;

use leptos::prelude::*;
use strippack::catalog::{self, ALGORITHMS, Algorithm};
use strippack_learn::{CONTENT, Lesson};

use crate::state::App;
use crate::widgets::prose::Prose;

#[component]
pub fn LearnPage() -> impl IntoView {
    let app = App::get();
    move || {
        window().scroll_to_with_x_and_y(0.0, 0.0);
        let content = match (app.topic.read().as_str(), catalog::find(&app.topic.read())) {
            ("formats", _) => view! { <Prose html=&CONTENT.formats /> }.into_any(),
            ("about", _) => view! { <Prose html=&CONTENT.about /> }.into_any(),
            (_, Ok(algorithm)) => view! { <article::AlgorithmArticle algorithm /> }.into_any(),
            _ => return view! { <Index /> }.into_any(),
        };
        view! {
            <article class="panel article">
                <a href="#learn">"← All topics"</a>
                {content}
            </article>
        }
        .into_any()
    }
}

#[component]
fn Index() -> impl IntoView {
    let app = App::get();
    let lesson = |lesson: &'static Lesson| {
        view! {
            <li>
                <a class="panel" data-testid="lesson" href=format!("#solve/{}", lesson.key)>
                    <b>{lesson.title.as_str()}</b>
                    <span>{lesson.summary.as_str()}</span>
                </a>
            </li>
        }
    };
    let family = |family: &[&'static Algorithm]| {
        let link = |each: &&'static Algorithm| {
            view! {
                <li>
                    <a href=format!("#learn/{}", each.name)>{each.title}</a>
                </li>
            }
        };
        view! {
            <section>
                <h3>{family[0].family.name()}</h3>
                <ul>{family.iter().map(link).collect_view()}</ul>
            </section>
        }
    };
    view! {
        <div class="learn">
            <header>
                <h2>"Lessons"</h2>
                <p>"About five minutes each. Predict, watch the real solver, and see why."</p>
                <button on:click=move |_| app.start_tour()>"Take the tour"</button>
            </header>
            <ol class="lessons">{CONTENT.lessons.iter().map(lesson).collect_view()}</ol>
            <header>
                <h2>"Algorithms"</h2>
                <p>"The idea, pseudocode, parameters, cost and source of each."</p>
            </header>
            <div class="panel families">
                {ALGORITHMS.chunk_by(|a, b| a.family == b.family).map(family).collect_view()}
            </div>
            <footer class="actions">
                <a href="#learn/formats">"File formats"</a>
                <a href="#learn/about">"About"</a>
            </footer>
        </div>
    }
}
