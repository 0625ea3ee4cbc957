//! The list of every study that this browser keeps.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack_notebook::storage::Failure;
use strippack_notebook::study::shelf::{Card, Listed, Runs};
use strippack_view::figures::{count, counted, sentence};

use super::configurations::describe_configuration;
use crate::browser::once;
use crate::pages::compare::{RemoveButton, moment};
use crate::state::study::Lab;
use crate::widgets::icon;

/// The list lies under the form, where a small screen does not show it.
pub fn reveal() {
    if let Ok(Some(shelf)) = document().query_selector(".shelf") {
        shelf.scroll_into_view();
    }
}

#[component]
pub fn Shelf() -> impl IntoView {
    let keeper = Lab::get().keeper;
    // A deleted study holds its place, so that no other comes under the pointer.
    let rows = Memo::new(move |_| {
        let mut rows = keeper.listed.get().unwrap_or_default();
        for removed in keeper.removed.read().iter() {
            if rows.iter().all(|row| row.id != removed.listed.id) {
                rows.push(removed.listed.clone());
            }
        }
        rows.sort_by(|one, other| other.time().total_cmp(&one.time()));
        rows
    });
    let note = move || match keeper.listed.get() {
        Err(Failure(cause)) => sentence(&cause),
        Ok(_) if rows.read().is_empty() => "None yet. Whatever you change or run is kept here.".to_owned(),
        Ok(_) => "These are kept in this browser only.".to_owned(),
    };
    let row = move |first: Listed| {
        let listed = Memo::new(move |last: Option<&Listed>| {
            rows.read().iter().find(|row| row.id == first.id).or(last).unwrap_or(&first).clone()
        });
        view! { <Row listed /> }
    };
    view! {
        <section class="panel shelf">
            <h2>"My studies"</h2>
            <ul class="choices" aria-label="My studies">
                <For each=move || rows.get() key=|row| row.id.clone() children=row />
            </ul>
            <p class="aside">{note}</p>
        </section>
    }
}

fn name_of(listed: &Listed) -> String {
    match &listed.card {
        Ok(card) if card.study.name.trim().is_empty() => "Unnamed study".to_owned(),
        Ok(card) => card.study.name.clone(),
        Err(_) => "A study that cannot be read".to_owned(),
    }
}

fn standing(runs: Option<Runs>) -> String {
    match runs {
        None => "Not run yet".to_owned(),
        Some(Runs { planned: 0, .. }) => "Has results".to_owned(),
        Some(Runs { done, planned }) if done == planned => counted(done.into(), "run", "runs"),
        Some(Runs { done, planned }) => format!("{} of {} runs", count(done.into()), count(planned.into())),
    }
}

#[component]
fn Row(listed: Memo<Listed>) -> impl IntoView {
    let lab @ Lab { keeper, .. } = Lab::get();
    let is = move |id: &Option<String>| id.as_ref() == Some(&listed.read().id);
    let is_open = move || keeper.open.with(|open| is(&open.results) || is(&open.draft));
    let removed =
        move || keeper.removed.read().iter().find(|each| each.listed.id == listed.read().id).cloned();
    let is_removed = Memo::new(move |_| removed().is_some());
    let name = move || name_of(&listed.read());
    let compared = move || {
        let Card { study, .. } = listed.get().card.ok()?;
        Some(study.configurations.iter().map(describe_configuration).collect::<Vec<_>>().join(" · "))
    };
    let details = move || match listed.get().card {
        Ok(Card { mut runs, time, .. }) => {
            if is(&keeper.open.read().results) {
                let progress = lab.progress.get();
                runs = Some(Runs { done: progress.done, planned: progress.runs });
            }
            if time > 0.0 { format!("{}, {}", standing(runs), moment(time)) } else { standing(runs) }
        }
        Err(Failure(cause)) => sentence(&cause),
    };
    let undo = once(move || {
        if let Some(removed) = removed() {
            spawn_local(lab.put_back(removed));
        }
    });
    let kept = move || {
        view! {
            <button aria-current=move || is_open().to_string() on:click=move |_| lab.open(listed.get().id)>
                {name}
                <small class="compared">{compared}</small>
                <small>{details}</small>
            </button>
            <RemoveButton
                path=icon::BIN
                label=Signal::derive(move || format!("Delete {}", name()))
                press=move || lab.delete(listed.get())
            />
        }
    };
    view! {
        <li>
            <Show when=move || is_removed.get() fallback=kept>
                <p class="removed" role="status">
                    {move || format!("Deleted “{}”. ", name())}
                    <button class="link" on:click=undo>
                        "Undo"
                    </button>
                </p>
            </Show>
        </li>
    }
}
