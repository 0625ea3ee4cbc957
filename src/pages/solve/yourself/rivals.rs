//! The person's height among those of some algorithms.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::Solve;
use strippack::catalog;
use strippack::model::{Instance, Length};
use strippack::run::Config;

use crate::wire::desk::ask;

const RIVALS: [&str; 6] = ["nfdh", "bf", "ch", "ga", "sa", "auto"];
const SECONDS_EACH: f64 = 0.2;

#[component]
pub fn Rivals(job: Arc<Instance>, height: RwSignal<Option<Length>>) -> impl IntoView {
    let heights = RwSignal::new(Vec::<(Length, &'static str)>::new());
    spawn_local(async move {
        for rival in RIVALS.into_iter().flat_map(catalog::find).filter(|rival| rival.honours(&job)) {
            let mut config = Config::new(rival.name);
            config.limits.seconds = Some(SECONDS_EACH);
            let Ok(outcome) = ask(Solve { job: Arc::clone(&job), config }).await else { continue };
            if heights.try_update(|heights| heights.push((outcome.layout.height, rival.title))).is_none() {
                return;
            }
        }
    });
    let rows = move || {
        let mut rows: Vec<_> = [(height.get()?, "You")].into_iter().chain(heights.get()).collect();
        rows.sort_by_key(|row| row.0);
        let tallest = rows.last()?.0.to_f64();
        let row = |(height, name): (Length, &'static str)| {
            view! {
                <li class:own=name == "You">
                    <span>{name}</span>
                    <i style:width=format!("{}%", 100.0 * height.to_f64() / tallest) />
                    <b>{height.to_string()}</b>
                </li>
            }
        };
        Some(view! {
            <h3>"Heights"<small>"Each search had "{SECONDS_EACH}" s"</small></h3>
            <ol aria-label="Heights">{rows.into_iter().map(row).collect_view()}</ol>
        })
    };
    view! { <div class="rivals">{rows}</div> }
}
