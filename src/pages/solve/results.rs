//! The run in figures and in words.

use std::sync::Arc;

use leptos::prelude::*;
use protocol::{Claim, Source};
use strippack_document::run::Control;
use strippack_document::{Solution, Verdict};
use strippack_view::figures::{Lengths, capitalised, count, duration, percent};

use crate::pages::export_menu::ExportMenu;
use crate::pages::lengths::OwnUnitNote;
use crate::state::App;

const NO_FIGURE: &str = "–";

#[component]
pub fn Figures() -> impl IntoView {
    let App { run, lengths, .. } = App::get();
    // While the person looks back, the figures are those of that step.
    let past = Memo::new_with_compare(
        move |_| run.staged.read().best_then(run.best.read().as_deref()?, &run.course.read()).map(Arc::new),
        |old, new| old.is_none_or(Option::is_some) || new.is_some_and(Option::is_some),
    );
    let shown = move || past.get().or_else(|| run.best.get());
    let of_best = move |figure: fn(&Solution, Lengths) -> String| {
        Memo::new(move |_| {
            shown().as_deref().map_or(NO_FIGURE.to_owned(), |best| figure(best, lengths.get()))
        })
    };
    let status = Memo::new(move |_| past.get().map_or(run.course.read().status, |past| past.result.status));
    let height = of_best(|best, lengths| lengths.show(best.result.layout.height));
    let unit = move || lengths.get().unit().map(|unit| unit.symbol());
    let is_optimal = move || shown().is_some_and(|best| best.result.is_optimal());
    let verdict = of_best(|best, _| match best.verdict() {
        Verdict::Optimal => "Optimal".to_owned(),
        Verdict::OptimalOnGrid => "Optimal on this grid".to_owned(),
        Verdict::Claimed(Claim::Optimal) => "Claimed optimal".to_owned(),
        Verdict::Claimed(Claim::OptimalOnGrid) => "Claimed optimal on a grid".to_owned(),
        Verdict::AboveBound(share) => format!("{} above the bound", percent(share)),
    });
    let saving = move || {
        let (best, lengths) = (shown().filter(|best| !best.result.is_optimal())?, lengths.get());
        let most = lengths.show(best.result.layout.height - best.result.bound.height);
        Some(format!(" At most {most}{} more can be saved.", lengths.suffix()))
    };
    let optimum = of_best(|best, lengths| {
        best.job.known_optimum().map_or(NO_FIGURE.to_owned(), |known| lengths.stated(known))
    });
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
                <dd data-testid="bound">{of_best(|best, lengths| lengths.show(best.result.bound.height))}</dd>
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
                <dd>{of_best(|best, _| percent(best.job.waste(best.result.layout.height)))}</dd>
            </div>
            <div>
                <dt>{move || capitalised(run.algorithm.get().step.many)}</dt>
                <dd data-testid="steps">{move || status.get().steps}</dd>
            </div>
            <div>
                <dt>"Layouts tried"</dt>
                <dd>
                    {move || count(
                        status.get().evaluations + if past.read().is_some() { 0 } else { run.course.read().assisted },
                    )}
                </dd>
            </div>
            <div title="Time spent working. Pauses, and waiting for the chosen speed, do not count.">
                <dt>"Run time"</dt>
                <dd>
                    {move || if past.read().is_some() { NO_FIGURE.to_owned() } else { duration(status.get().seconds) }}
                </dd>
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

/// Of a layout that is on screen from before this run.
fn describe_result(result: &Solution) -> String {
    let origin = match result.provenance.source {
        Source::Search => "This is the best layout found for this job so far.",
        Source::File => "This layout came from a file, and has been checked.",
        Source::Link => "This layout came with a link, and has been checked.",
        Source::Hand => "This is the layout that you packed by hand.",
    };
    let claim = match result.verdict() {
        Verdict::Claimed(_) => {
            " It came with the claim that none is shorter, which has not been proved here."
        }
        _ => "",
    };
    format!("{origin}{claim} Run starts anew, and keeps the better one.")
}

#[component]
pub fn Commentary() -> impl IntoView {
    let app @ App { run, lengths, .. } = App::get();
    let narration = Memo::new(move |_| match run.course.read().narration.as_str() {
        _ if run.recalled().is_some() => "This is an earlier step. Step leads forward again.".to_owned(),
        "" if run.best.read().is_none() => String::new(),
        "" if run.shows_result.get() => run.best.read().as_deref().map(describe_result).unwrap_or_default(),
        "" if run.is_search() => {
            "This is the first layout tried. Press Run to watch the search improve on it.".to_owned()
        }
        "" => "Press Run to watch this layout being built, or Step to take it slowly.".to_owned(),
        sentence => sentence.to_owned(),
    });
    let stop = Memo::new(move |_| run.course.read().status.stop.filter(|_| run.recalled().is_none()));
    let record = Memo::new(move |_| {
        let (kept, shown) = (run.result.get()?.result.layout.height, run.best.get()?.result.layout.height);
        (kept < shown && !run.playing.get()).then_some(kept)
    });
    let show_record = move |_| app.control(Control::ShowResult);
    view! {
        <div class="commentary">
            <p data-testid="narration">{narration}</p>
            <Show when=move || !run.course.read().narration.is_empty()>
                <OwnUnitNote what="Its lengths are" />
            </Show>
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
