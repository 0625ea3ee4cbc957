//! One swap of annealing: the two layouts, the chance, the number drawn and the verdict.

use leptos::prelude::*;
use strippack::explain::{Event, Remark, Swap, Trial};
use strippack::model::Instance;
use strippack_view::figures::{percent, rounded};

use super::parts::{ceiling, genes, small_layout};
use crate::state::App;

fn swap_of(remark: &Remark) -> Option<&Swap> {
    if let Event::Swap(swap) = &remark.event { Some(swap) } else { None }
}

/// Its class, its sign and its name.
fn verdict(swap: &Swap) -> (&'static str, &'static str, &'static str) {
    match (swap.drawn, swap.accepted) {
        (None, _) => ("kept", "↓", "Kept"),
        (Some(_), true) => ("risked", "↑", "Kept, though worse"),
        (Some(_), false) => ("undone", "✕", "Undone"),
    }
}

#[component]
pub fn Swapping() -> impl IntoView {
    let walk = App::get().run.walk;
    let swap = move || {
        let told = walk.get()?;
        let swaps: Vec<&Swap> = told.remarks.iter().filter_map(swap_of).collect();
        let ceiling = ceiling(swaps.iter().flat_map(|swap| [&swap.before, &swap.after]));
        let swap = swaps.get(walk.at.get())?;
        Some((comparison(&told.job, swap, ceiling), decision(swap)))
    };
    let mark = move |(index, swap): (usize, &Swap)| {
        let (class, sign, name) = verdict(swap);
        view! {
            <button
                class=class
                tabindex="-1"
                title=name
                aria-current=move || (walk.at.get() == index).to_string()
                on:click=move |_| walk.at.set(index)
            >
                {sign}
            </button>
        }
    };
    view! {
        <div class="swapping">
            {swap} <section>
                <h3>
                    "The swaps at this temperature"<small>"↓ no worse · ↑ worse, but kept · ✕ undone"</small>
                </h3>
                <div class="verdicts">
                    {move || {
                        walk.get()
                            .map(|told| told.remarks.iter().filter_map(swap_of).enumerate().map(mark).collect_view())
                    }}
                </div>
            </section>
        </div>
    }
}

fn comparison(job: &Instance, swap: &Swap, ceiling: f64) -> AnyView {
    let places = [swap.places.0, swap.places.1];
    let marked = places.map(|place| swap.before.order[place].item);
    let figure = |name: &'static str, trial: &Trial, class: &'static str| {
        view! {
            <figure class=class>
                {small_layout(job, trial, ceiling, &marked)}
                <figcaption>{name}": height "<b>{trial.layout.height.to_string()}</b></figcaption>
            </figure>
        }
    };
    let style = |place| if places.contains(&place) { "swapped" } else { "unused" };
    view! {
        <div class="before-after">
            {figure("Before", &swap.before, "")} <span aria-hidden="true">"→"</span>
            {figure("After the swap", &swap.after, "")}
        </div>
        <div class="genes">
            {genes(job, "Before", &swap.before.order, &(0..0), style)}
            {genes(job, "After", &swap.after.order, &(0..0), style)}
        </div>
    }
    .into_any()
}

fn decision(swap: &Swap) -> AnyView {
    let signed = |change: f64| {
        if change == 0.0 {
            "0".to_owned()
        } else {
            format!("{}{}", if change > 0.0 { '+' } else { '−' }, rounded(change.abs()))
        }
    };
    let (rise, taller) =
        (swap.after.cost - swap.before.cost, (swap.after.layout.height - swap.before.layout.height).to_f64());
    let (class, _, name) = verdict(swap);
    let formula = swap.drawn.map(|_| format!("exp(−{} / {}) = ", rounded(rise), rounded(swap.temperature)));
    let cost = ((rise - taller).abs() > 1e-9).then(|| {
        view! {
            <div title="The smooth objective also counts the area above the bound.">
                <dt>"Cost"</dt>
                <dd>{signed(rise)}</dd>
            </div>
        }
    });
    view! {
        <div class="decision">
            <dl>
                <div>
                    <dt>"Height"</dt>
                    <dd>{signed(taller)}</dd>
                </div>
                {cost}
                <div>
                    <dt>"Temperature"</dt>
                    <dd>{rounded(swap.temperature)}</dd>
                </div>
                <div>
                    <dt>"Chance"</dt>
                    <dd data-testid="chance">{formula}{percent(swap.chance)}</dd>
                </div>
            </dl>
            <b class=format!("ruling {class}") data-testid="ruling">
                {name}
            </b>
            <div class="gauge" style=format!("--chance:{}%", 100.0 * swap.chance)>
                <span>"keep"</span>
                <span>"undo"</span>
                {swap
                    .drawn
                    .map(|drawn| {
                        view! {
                            <b class:late=drawn.gt(&0.7) style:left=format!("{}%", 100.0 * drawn) data-testid="drawn">
                                <span>"Drawn: "{percent(drawn)}</span>
                            </b>
                        }
                    })}
            </div>
        </div>
    }
    .into_any()
}
