//! The run in figures and in words.

use leptos::prelude::*;
use strippack::run::{Outcome, Stop};
use strippack_view::figures::{capitalised, count, duration, percent};

use crate::pages::export_menu::ExportMenu;
use crate::state::App;
use crate::state::run::{AfterReset, Solved};

const NO_FIGURE: &str = "–";

#[component]
pub fn Figures() -> impl IntoView {
    let App { run, lengths, .. } = App::get();
    let of_best = move |figure: fn(&Solved<Outcome>) -> String| {
        Memo::new(move |_| run.best.read().as_deref().map_or(NO_FIGURE.to_owned(), figure))
    };
    let status = Memo::new(move |_| run.course.read().status);
    let height = of_best(|best| best.lengths.show(best.result.layout.height));
    let unit = move || run.best.read().as_ref().and_then(|best| best.job.unit).map(|unit| unit.symbol());
    let is_optimal = move || run.best.read().as_ref().is_some_and(|best| best.result.is_optimal());
    let verdict = of_best(|best| {
        let (height, bound) = (best.result.layout.height, best.result.bound.height);
        match best.result.is_optimal() {
            true => "Optimal".to_owned(),
            false if best.result.status.stop == Some(Stop::GridOptimal) => "Optimal on this grid".to_owned(),
            false => format!("{} above the bound", percent((height - bound).to_f64() / bound.to_f64())),
        }
    });
    let saving = move || {
        let best = run.best.get().filter(|best| !best.result.is_optimal())?;
        let unit = best.job.unit_suffix();
        Some(format!(
            " At most {}{unit} more can be saved.",
            best.lengths.show(best.result.layout.height - best.result.bound.height)
        ))
    };
    let optimum =
        of_best(|best| best.job.known_optimum().map_or(NO_FIGURE.to_owned(), |known| known.to_string()));
    let grid_bound = Memo::new(move |_| run.grid_bound().map(|bound| lengths.get().show(bound)));
    view! {
        <div class="headline">
            <h2>"Height"</h2>
            <p>
                <b data-testid="height" class:long=move || height.read().len().gt(&5)>
                    {height}
                </b>
                " "
                {unit}
            </p>
            <span class="verdict" class:optimal=is_optimal>
                {verdict}
            </span>
        </div>
        <dl class="figures">
            <div>
                <dt>"Lower bound"</dt>
                <dd data-testid="bound">{of_best(|best| best.lengths.show(best.result.bound.height))}</dd>
            </div>
            <Show
                when=move || grid_bound.read().is_some()
                fallback=move || {
                    view! {
                        <div>
                            <dt>"Known optimum"</dt>
                            <dd>{optimum}</dd>
                        </div>
                    }
                }
            >
                <div title="No layout with every piece on a dot is shorter. One off the grid may be.">
                    <dt>"Grid bound"</dt>
                    <dd data-testid="grid-bound">{move || grid_bound.get()}</dd>
                </div>
            </Show>
            <div>
                <dt>"Waste"</dt>
                <dd>{of_best(|best| percent(best.job.waste(best.result.layout.height)))}</dd>
            </div>
            <div>
                <dt>{move || capitalised(run.algorithm.get().step.many)}</dt>
                <dd data-testid="steps">{move || status.get().steps}</dd>
            </div>
            <div>
                <dt>"Layouts tried"</dt>
                <dd>{move || count(status.get().evaluations + run.course.read().assisted)}</dd>
            </div>
            <div title="Time spent working. Pauses, and waiting for the chosen speed, do not count.">
                <dt>"Run time"</dt>
                <dd>{move || duration(status.get().seconds)}</dd>
            </div>
        </dl>
        <p class="bound-reason" data-testid="bound-reason">
            {move || {
                run.best
                    .read()
                    .as_ref()
                    .map(|best| best.result.bound.kind)
                    .map(|kind| {
                        view! {
                            <b>"Bound: "{kind.name()}". "</b>
                            {kind.reason()}
                        }
                    })
            }}
            {saving}
        </p>
    }
}

#[component]
pub fn Commentary() -> impl IntoView {
    let App { run, lengths, .. } = App::get();
    let narration = Memo::new(move |_| match run.course.read().narration.as_str() {
        "" if run.best.read().is_none() => String::new(),
        "" if run.shows_kept() => {
            "This is the best layout found for this job so far. Run starts anew, and keeps the better one."
                .to_owned()
        }
        "" if run.is_search() => {
            "This is the first layout tried. Press Run to watch the search improve on it.".to_owned()
        }
        "" => "Press Run to watch this layout being built, or Step to take it slowly.".to_owned(),
        sentence => sentence.to_owned(),
    });
    let stop = Memo::new(move |_| run.course.read().status.stop);
    let record = Memo::new(move |_| {
        let (kept, shown) = (run.kept.get()?.result.layout.height, run.best.get()?.result.layout.height);
        (kept < shown && !run.playing.get()).then_some(kept)
    });
    let show_record = move |_| {
        run.after_reset(AfterReset::ShowKept);
        run.reset();
    };
    view! {
        <div class="commentary">
            <p data-testid="narration">{narration}</p>
            <p class="stop" role="status" data-testid="stop">
                {move || stop.get().map(|stop| format!("Stopped: {}.", stop.reason()))}
            </p>
        </div>
        <footer class="actions">
            {move || {
                record
                    .get()
                    .map(|height| {
                        view! {
                            <button class="link" on:click=show_record>
                                "Show the earlier best, "
                                {lengths.get().show(height)}
                            </button>
                        }
                    })
            }} <ExportMenu />
        </footer>
    }
}
