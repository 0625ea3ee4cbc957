//! The job in a few figures.

use leptos::prelude::*;
use strippack::model::{Length, Spread, Summary};
use strippack_view::figures::{count, rounded};

use crate::state::App;

const HEADINGS: [&str; 6] = ["Least", "Lower quartile", "Median", "Mean", "Upper quartile", "Most"];

fn row(name: &'static str, spread: Spread, scale: f64) -> impl IntoView {
    let figures =
        [spread.min, spread.lower_quartile, spread.median, spread.mean, spread.upper_quartile, spread.max];
    view! {
        <tr>
            <th scope="row">{name}</th>
            {figures.map(|figure| view! { <td>{rounded(figure * scale)}</td> })}
        </tr>
    }
}

#[component]
pub fn JobSummary() -> impl IntoView {
    let App { job, run, lengths, .. } = App::get();
    let figure = move |length: Option<Length>| {
        length
            .filter(|&length| length > Length::ZERO)
            .map_or("–".to_owned(), |length| lengths.get().show(length))
    };
    let bound = move || run.best.get().map(|best| best.result.bound.height);
    let sides = move || {
        let scale = lengths.get().scale();
        Summary::of(&job.read())
            .map(|summary| (row("Width", summary.widths, scale), row("Length", summary.heights, scale)))
    };
    view! {
        <dl class="figures" data-testid="summary">
            <div>
                <dt>"Pieces"</dt>
                <dd>{move || count(job.read().piece_count())}</dd>
            </div>
            <div>
                <dt>"Strip width"</dt>
                <dd>{move || figure(Some(job.read().rules.width))}</dd>
            </div>
            <div>
                <dt>"Lower bound"</dt>
                <dd>{move || figure(bound())}</dd>
            </div>
            <div>
                <dt>"Known optimum"</dt>
                <dd>{move || figure(job.read().known_optimum())}</dd>
            </div>
        </dl>
        <table class="spread" aria-label="The sides of the pieces">
            <thead>
                <tr>
                    <td />
                    {HEADINGS.map(|heading| view! { <th scope="col">{heading}</th> })}
                </tr>
            </thead>
            <tbody>{sides}</tbody>
        </table>
    }
}
