//! Small layouts and rows of genes, for the views of both searches.

use std::ops::Range;

use leptos::prelude::*;
use strippack::explain::{Gene, Trial};
use strippack::model::Instance;
use strippack_view::thumbnail::{colour, thumbnail};

/// `ceiling` is the height to frame, so that neighbours share a scale.
pub fn small_layout(job: &Instance, trial: &Trial, ceiling: f64, marked: &[usize]) -> impl IntoView + use<> {
    view! { <div class="thumbnail" inner_html=thumbnail(&trial.layout, (job.rules.width.to_f64(), ceiling), marked) /> }
}

pub fn ceiling<'a>(trials: impl IntoIterator<Item = &'a Trial>) -> f64 {
    trials.into_iter().map(|trial| trial.layout.height.to_f64()).fold(0.0, f64::max)
}

/// An order, with cut points at the ends of `section`. `style` gives the class of the gene at each place.
pub fn genes(
    job: &Instance,
    label: &'static str,
    order: &[Gene],
    section: &Range<usize>,
    style: impl Fn(usize) -> &'static str,
) -> AnyView {
    let gene = |(place, gene): (usize, &Gene)| {
        let name = format!("{}{}", job.item_name(gene.item), if gene.turned { "′" } else { "" });
        let (opens, closes) = (place == section.start, place + 1 == section.end);
        view! {
            <li class=style(place) class:opens=opens && !section.is_empty() class:closes=closes title=name.clone()>
                <span style:background=colour(gene.item)>
                    <b>{name.clone()}</b>
                </span>
            </li>
        }
    };
    view! {
        <span>{label}</span>
        <ol aria-label=label>{order.iter().enumerate().map(gene).collect_view()}</ol>
    }
    .into_any()
}
