//! The layout, and the controls for which layout and how much of it.

use std::sync::Arc;

use leptos::prelude::*;
use strippack::model::{Cut, Direction, Length};
use strippack_document::Staged;
use strippack_document::run::Control;
use strippack_view::figures::{Lengths, capitalised, count, counted, rounded};
use strippack_view::viewport::{next_frame, suits_stacking};

use super::trial::{BestBeside, TrialCaption, describe_trial};
use crate::draw::{LayoutView, Scene};
use crate::state::App;

use crate::widgets::fields::CheckField;
use crate::widgets::scrubber::Scrubber;

fn scene_of(app: App, staged: &Staged, shaded: bool, grid_bound: Option<Length>) -> Option<Scene> {
    let run = app.run;
    let mut scene = Scene::new(&app.job.get(), staged.layout()?).measured_in(app.lengths.get());
    if let Staged::Disputed(disputed) = staged {
        scene.mark_faults(&disputed.is_at_fault);
        return Some(scene);
    }
    let overlay = staged.overlay()?;
    scene.layers = overlay.layers.clone();
    if let Staged::Best(best) = staged {
        scene.cuts = best.cuts.clone();
    }
    scene.grid = overlay.grid.filter(|_| shaded);
    let values = overlay.shading.as_ref().map(|shading| shading.values.as_slice());
    if run.works_with_overlaps() {
        if let Some(overlaps) = values.filter(|_| staged.is_current()) {
            scene.mark_overlaps(overlaps);
        }
    } else if let Some(values) = values.filter(|_| shaded) {
        scene.shade(values);
    }

    let best = Arc::clone(&run.best.get()?.result);
    let (lowest, grid_bound) = match staged {
        Staged::Past { moment, .. } => (moment.best.0.height, None),
        _ => (best.layout.height, grid_bound.filter(|&bound| bound > best.bound.height)),
    };
    let height = if run.is_search() { ("Best", lowest) } else { ("Height", staged.layout()?.height) };
    let bound = grid_bound.map_or(("Bound", best.bound.height), |bound| ("Grid bound", bound));
    Some(scene.with_lines(bound, height))
}

fn describe(cut: &Cut, lengths: Lengths) -> String {
    let (fixed, running) = if cut.direction == Direction::Along { ("x", "y") } else { ("y", "x") };
    let [position, far_side, from, to] =
        [cut.position, cut.far_side, cut.from, cut.to].map(|at| lengths.show(at));
    let track = if cut.position == cut.far_side { position } else { format!("{position} to {far_side}") };
    let (verb, way) = (if cut.trim { "trim" } else { "cut" }, cut.direction.name());
    format!("Stage {}: {verb} {way} at {fixed} {track}, from {running} {from} to {to}", cut.stage)
}

#[component]
pub fn Stage() -> impl IntoView {
    let (app @ App { run, .. }, shaded) = (App::get(), RwSignal::new(true));
    let past_step = Memo::new(move |_| match &*run.staged.read() {
        Staged::Past { moment, .. } => Some(moment.step),
        _ => None,
    });
    let grid_bound = Memo::new(move |_| run.grid_bound());
    let draw = move |last: Option<&Option<Arc<Scene>>>| {
        let scene = scene_of(app, &run.staged.read(), shaded.get(), grid_bound.get()).map(Arc::new);
        // The last job's picture stays, dimmed, for the moment that the next takes to pack.
        scene.or_else(|| last.cloned().flatten().filter(|_| run.preparing.get()))
    };
    let scene = Memo::new_with_compare(draw, |_, _| true);
    let of_scene =
        move |figure: fn(&Scene) -> usize| Memo::new(move |_| scene.read().as_deref().map_or(0, figure));
    let (pieces, cuts, layers) = (
        of_scene(|scene| scene.pieces.len()),
        of_scene(|scene| scene.cuts.len()),
        of_scene(|scene| scene.layers.len()),
    );
    let best_scene = Memo::new_with_compare(
        move |_| scene_of(app, &Staged::Best(run.best.get()?), false, None).map(Arc::new),
        |_, _| true,
    );
    let frame = Memo::new(move |last: Option<&(u32, f64)>| {
        let (prepared, scene) = (run.prepared.get(), scene.read());
        let (top, may_shrink) =
            scene.as_ref().map_or((0.0, false), |scene| (scene.top(), scene.has_outlines));
        (
            prepared,
            last.filter(|last| last.0 == prepared).map_or(top, |last| next_frame(last.1, top, may_shrink)),
        )
    });
    let height = Signal::derive(move || frame.get().1);
    let is_stacked =
        move || scene.read().as_ref().is_some_and(|scene| suits_stacking((scene.width(), height.get())));
    let limit = RwSignal::new(None::<usize>);
    Effect::watch(
        move || scene.track(),
        move |_, _, _| limit.maybe_update(|limit| limit.take().is_some()),
        false,
    );
    let trial = Memo::new(move |_| scene.read().as_deref().and_then(describe_trial));
    let has_grid =
        Memo::new(move |_| run.best.read().as_ref().is_some_and(|best| best.overlay.grid.is_some()));
    let is_trial = move || trial.read().is_some();
    let description = Signal::derive(move || {
        let used = scene.read().as_deref().map_or("0".to_owned(), Scene::used_height);
        let packed =
            format!("{} packed to a height of {used}.", counted(pieces.get() as u64, "piece", "pieces"));
        trial
            .get()
            .map_or(packed + " The table below lists them.", |trial| format!("Work in progress. {trial}"))
    });
    let last_cut = move || {
        scene.get()?.cuts.get(limit.get()?.checked_sub(1)?).map(|cut| describe(cut, app.lengths.get()))
    };
    let caption = move || match *run.staged.read() {
        Staged::Disputed(_) => Some("This layout is not valid.".to_owned()),
        _ => last_cut(),
    };
    let total = Memo::new(move |_| if cuts.get() > 0 { cuts.get() } else { pieces.get() });
    let noun = Signal::derive(move || if cuts.get() > 0 { "Cut" } else { "Piece" });
    view! {
        <div class="panes" class:stacked=is_stacked>
            <div class="pane">
                <Show when=move || run.works_with_overlaps() && pieces.get() != 0>
                    <TrialCaption trial=trial.into() test_id="trial" />
                </Show>
                <div class="picture" class:stale=move || run.preparing.get() && !run.is_loading()>
                    <LayoutView scene height limit description test_id="layout" />
                    <p class="cut-caption" aria-live="polite" data-testid="cut">
                        {caption}
                    </p>
                    {move || {
                        run.is_loading()
                            .then(|| {
                                view! {
                                    <p class="cut-caption late" role="status">
                                        "Loading the solver…"
                                    </p>
                                }
                            })
                    }}
                    {move || {
                        past_step
                            .get()
                            .map(|step| {
                                view! {
                                    <p class="cut-caption" data-testid="moment">
                                        {format!("After {} {}. ", run.algorithm.get().step.one, step)}
                                        <button class="link" on:click=move |_| app.control(Control::LookAt(None))>
                                            "Back to now"
                                        </button>
                                    </p>
                                }
                            })
                    }}
                </div>
            </div>
            <Show when=move || is_trial() && past_step.read().is_none()>
                <BestBeside scene=best_scene height />
            </Show>
        </div>
        <div class="under-picture">
            <Show when=move || run.has_current.get()>
                <div class="segmented" role="group" aria-label="Layout to show">
                    <WhichLayout label="Best" current=false />
                    <WhichLayout label="Current" current=true />
                </div>
            </Show>
            <Show
                when=move || run.is_search() && (cuts.get() == 0 || run.playing.get())
                fallback=move || view! { <Scrubber total limit noun /> }
            >
                <History />
            </Show>
            <div class="keys">
                <Show when=move || !run.works_with_overlaps()>
                    <ShadingKey shaded />
                </Show>
                <Show when=move || has_grid.get()>
                    <CheckField label="Show the dots" checked=shaded toggle=Callback::new(move |on| shaded.set(on)) />
                </Show>
                <Show when=is_trial>
                    <span class="key">
                        <i class="overlapping" />
                        "Overlaps"
                    </span>
                </Show>
                <Show when=move || layers.get() != 0>
                    <span class="key">
                        <i class="outlined" />
                        "Layer, % filled"
                    </span>
                </Show>
                <Show when=move || cuts.get() != 0>
                    <span class="key">
                        <i class="stroke" />
                        "Cut"
                    </span>
                </Show>
                <span class="key">
                    <i class="hatched" />
                    "Waste"
                </span>
            </div>
        </div>
    }
}

#[component]
fn History() -> impl IntoView {
    let app @ App { run, .. } = App::get();
    let steps = Memo::new(move |_| run.course.read().status.steps);
    let shown = move || run.recalled().unwrap_or(steps.get());
    let text = move || format!("{} {}", capitalised(run.algorithm.get().step.one), count(shown()));
    view! {
        <div class="scrubber history">
            <input
                type="range"
                min="0"
                aria-label="History"
                aria-valuetext=text
                disabled=move || steps.get() == 0
                prop:max=move || steps.get()
                prop:value=shown
                on:input:target=move |event| app.control(Control::LookAt(Some(event.target().value_as_number() as u64)))
            />
            <span aria-hidden="true">{text}</span>
        </div>
    }
}

#[component]
fn WhichLayout(label: &'static str, current: bool) -> impl IntoView {
    let app @ App { run, .. } = App::get();
    let is_over = move || run.has_ended() && run.recalled().is_none();
    let pressed = move || ((run.follows_search.get() && !is_over()) == current).to_string();
    view! {
        <button
            aria-pressed=pressed
            disabled=move || current && is_over()
            on:click=move |_| app.control(Control::FollowSearch(current))
        >
            {label}
        </button>
    }
}

/// For an algorithm that gives each piece a value, as the squeaky wheel does with its penalties.
#[component]
fn ShadingKey(shaded: RwSignal<bool>) -> impl IntoView {
    let run = App::get().run;
    let scale = Memo::new(move |_| {
        let staged = run.staged.get();
        let shading = staged.overlay()?.shading.as_ref()?;
        Some((shading.label.to_lowercase(), shading.values.iter().copied().fold(0.0, f64::max)))
    });
    let label = Signal::derive(move || format!("Colour by {}", scale.get().unwrap_or_default().0));
    view! {
        <Show when=move || scale.read().is_some()>
            <CheckField label checked=shaded toggle=Callback::new(move |on| shaded.set(on)) />
            <Show when=move || shaded.get()>
                <span class="key">"0"<i class="ramp" />{move || scale.get().map(|(_, largest)| rounded(largest))}</span>
            </Show>
        </Show>
    }
}
