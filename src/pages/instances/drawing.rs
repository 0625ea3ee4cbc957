//! What there is to check in a drawing: what was left out, and which inner contours are holes.

use leptos::prelude::*;
use strippack::formats::{Notice, ReadOptions, Stray, Survey};
use strippack_view::drawing::overview;
use strippack_view::figures::{capitalised, count};

use super::reading::read_again;
use crate::state::App;
use crate::widgets::fields::CheckField;

const MOST_LISTED: usize = 500;

/// Whether the notice only repeats what [`strays`] lists and shows.
pub fn is_of_strays(notice: &Notice, survey: &Survey) -> bool {
    let tells_of = |Stray { cause, .. }: &Stray| {
        ["it", "each"]
            .iter()
            .any(|subject| notice.text.contains(&format!("left out, as {subject} {cause}: ")))
    };
    survey.strays.len() <= MOST_LISTED && survey.strays.iter().any(tells_of)
}

pub fn strays(Survey { outlines, strays, .. }: &Survey) -> Option<AnyView> {
    strays.first()?;
    let lines: Vec<_> = strays.iter().map(|stray| stray.lines.as_slice()).collect();
    let entry =
        |Stray { name, cause, .. }: &Stray| view! { <li>{capitalised(name)}" "{cause.clone()}"."</li> };
    let rest = strays.len().saturating_sub(MOST_LISTED);
    let view = view! {
        <div class="strays">
            <div
                role="img"
                aria-label="The drawing, with what was left out in its place"
                inner_html=overview(outlines, &lines)
            />
            <div>
                <h3>"Left out: "{count(strays.len() as u64)}</h3>
                <ol aria-label="Left out" tabindex="0">
                    {strays.iter().take(MOST_LISTED).map(entry).collect_view()}
                </ol>
                {(rest > 0).then(|| view! { <p class="aside">"And "{count(rest as u64)}" more."</p> })}
            </div>
        </div>
    };
    Some(view.into_any())
}

pub fn mark_choices(app: App, options: &ReadOptions, survey: &Survey) -> Option<AnyView> {
    survey.layers.first()?;
    let choice = |layer: &String| {
        let is_colour = layer.len() == 7
            && layer
                .strip_prefix('#')
                .is_some_and(|digits| digits.chars().all(|digit| digit.is_ascii_hexdigit()));
        let (own, checked) = (layer.clone(), options.marks.contains(layer));
        let toggle = Callback::new(move |is_mark: bool| {
            read_again(app, |options| {
                options.marks.retain(|other| *other != own);
                options.marks.extend(is_mark.then(|| own.clone()));
            });
        });
        let label = if is_colour { format!("Colour {layer}") } else { format!("Layer {layer}") };
        view! {
            <span class="layer">
                <CheckField label checked toggle />
                {is_colour.then(|| view! { <i class="swatch" style:background=layer.clone() /> })}
            </span>
        }
    };
    let view = view! {
        <div class="checks" role="group" aria-label="Marks">
            <span class="layer">"Marks, not holes:"</span>
            {survey.layers.iter().map(choice).collect_view()}
        </div>
    };
    Some(view.into_any())
}
