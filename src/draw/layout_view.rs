//! A scene to explore: hover, tap or arrow keys name a piece; wheel, pinch and drag zoom and pan.

use std::sync::Arc;

use leptos::html::Canvas;
use leptos::prelude::*;
use strippack_view::figures::degrees;
use strippack_view::viewport::{Camera, Point, Viewport};
use web_sys::{KeyboardEvent, PointerEvent, WheelEvent};

use super::gestures::{Gestures, Move};
use super::glide::Glide;
use super::paint::{Frame, paint};
use super::scene::Scene;
use crate::browser::{Preferences, capture, now, pointer_at, size_of};
use crate::widgets::icon::{self, IconButton};

const ZOOM_STEP: f64 = 1.6;
const KEYS: &str = "Arrow keys go through the pieces, plus and minus zoom, and 0 fits.";

#[component]
pub fn LayoutView(
    #[prop(into)] scene: Signal<Option<Arc<Scene>>>,
    /// The height of strip to frame.
    #[prop(into)]
    height: Signal<f64>,
    /// How many of the scene's cuts to show, or of its pieces if it has no cuts. `None` shows all.
    #[prop(into, optional)]
    limit: Signal<Option<usize>>,
    /// What the picture shows, for those who cannot see it.
    #[prop(into)]
    description: Signal<String>,
    /// Is kept at the pixels for one unit of length.
    #[prop(optional)]
    scale: RwSignal<f64>,
    test_id: &'static str,
) -> impl IntoView {
    let (preferences, canvas) = (expect_context::<Preferences>(), NodeRef::<Canvas>::new());
    let size = size_of(canvas);
    let (camera, sideways) = (RwSignal::new(Camera::default()), RwSignal::new(None::<bool>));
    let width = Memo::new(move |_| scene.with(|scene| scene.as_ref().map_or(1.0, |scene| scene.width())));
    Effect::watch(move || width.get(), move |_, _, _| camera.set(Camera::default()), false);
    let viewport = Memo::new(move |_| {
        let (canvas, strip) = (size.get(), (width.get(), height.get().max(f64::MIN_POSITIVE)));
        let sideways = sideways.get().unwrap_or_else(|| Viewport::suits_sideways(canvas, strip));
        Viewport { canvas, strip, sideways, camera: camera.get() }
    });
    Effect::new(move || scale.set(viewport.read().scale()));
    let shown = move |scene: &Scene| {
        limit.get().filter(|_| scene.cuts.is_empty()).unwrap_or(usize::MAX).min(scene.pieces.len())
    };

    let (pointer, keyed) = (RwSignal::new(None::<Point>), RwSignal::new(None::<usize>));
    let highlight = Memo::new(move |_| {
        let scene = scene.get()?;
        let pointed =
            pointer.get().and_then(|at| scene.piece_at(viewport.read().to_strip(at), shown(&scene)));
        pointed.or(keyed.get()).filter(|&index| index < shown(&scene))
    });

    let (glide, next_frame) = (StoredValue::new(Glide::default()), ArcTrigger::new());
    Effect::new(move || {
        next_frame.track();
        preferences.dark.track();
        let Some(canvas) = canvas.get() else { return };
        let Some(scene) = scene.get() else { return canvas.set_width(0) };
        let (mut glide, now) = (glide.write_value(), now());
        glide.aim_at(&scene, now, !preferences.reduced_motion.get());
        let place = |piece: &_| glide.place(piece, now);
        let frame = Frame {
            scene: &scene,
            viewport: viewport.get(),
            shown: shown(&scene),
            cuts_made: limit.get().filter(|_| !scene.cuts.is_empty()),
            place: &place,
            highlight: highlight.get(),
        };
        if let Err(error) = paint(&canvas, &frame) {
            leptos::logging::error!("the layout could not be drawn: {error:?}");
        }
        if glide.is_under_way(now) {
            let next_frame = next_frame.clone();
            request_animation_frame(move || next_frame.notify());
        }
    });

    let apply = move |Move { from, to, factor }| camera.set(viewport.get_untracked().moved(from, to, factor));
    let zoom = move |factor| {
        let middle = viewport.get_untracked().middle();
        apply(Move { from: middle, to: middle, factor });
    };
    let gestures = StoredValue::new(Gestures::default());
    let press = move |event: PointerEvent| {
        gestures.write_value().press(event.pointer_id(), pointer_at(&event));
        pointer.set(Some(pointer_at(&event)));
        keyed.set(None);
        capture(&event);
    };
    let drag = move |event: PointerEvent| {
        gestures.write_value().drag(event.pointer_id(), pointer_at(&event)).map(apply);
        pointer.set(Some(pointer_at(&event)));
    };
    let release = move |event: PointerEvent| gestures.write_value().release(event.pointer_id());
    let wheel = move |event: WheelEvent| {
        let pixels =
            event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        // With nothing to zoom out of, the wheel scrolls the page.
        if pixels < 0.0 || camera.get_untracked().is_zoomed() {
            event.prevent_default();
            let (at, pace) = (pointer_at(&event), if event.ctrl_key() { 0.01 } else { 0.002 });
            apply(Move { from: at, to: at, factor: (-pixels * pace).exp() });
        }
    };
    let go_through = move |forwards: bool| {
        let Some(scene) = scene.get_untracked() else { return };
        let last = untrack(|| shown(&scene)).saturating_sub(1);
        let index = keyed
            .get_untracked()
            .map_or(0, |at| if forwards { (at + 1).min(last) } else { at.saturating_sub(1) });
        pointer.set(None);
        keyed.set(Some(index));
        if let Some(piece) = scene.pieces.get(index) {
            let view = viewport.get_untracked();
            apply(Move { from: view.to_screen(piece.rect.centre()), to: view.middle(), factor: 1.0 });
        }
    };
    let key = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowRight" | "ArrowUp" => go_through(true),
            "ArrowLeft" | "ArrowDown" => go_through(false),
            "+" | "=" => zoom(ZOOM_STEP),
            "-" => zoom(ZOOM_STEP.recip()),
            "0" => camera.set(Camera::default()),
            _ => return,
        }
        event.prevent_default();
    };

    view! {
        <div class="layout-view">
            <canvas
                node_ref=canvas
                data-testid=test_id
                tabindex="0"
                role="img"
                aria-label=description
                aria-description=KEYS
                class:zoomed=move || camera.read().is_zoomed()
                on:pointerdown=press
                on:pointermove=drag
                on:pointerup=release
                on:pointercancel=release
                on:pointerleave=move |event| {
                    if event.pointer_type() != "touch" {
                        pointer.set(None)
                    }
                }
                on:wheel=wheel
                on:keydown=key
                on:blur=move |_| keyed.set(None)
            />
            <div aria-live="polite">{move || Some(piece_tip(&*scene.get()?, highlight.get()?, &viewport.get()))}</div>
            <div class="view-tools" role="group" aria-label="View">
                <IconButton path=icon::PLUS label="Zoom in" press=move || zoom(ZOOM_STEP) />
                <IconButton path=icon::MINUS label="Zoom out" press=move || zoom(ZOOM_STEP.recip()) />
                <IconButton path=icon::FIT label="Fit" press=move || camera.set(Camera::default()) />
                <IconButton
                    path=icon::TURN
                    label="Turn the view"
                    press=move || sideways.set(Some(!viewport.get_untracked().sideways))
                />
            </div>
        </div>
    }
}

fn piece_tip(scene: &Scene, index: usize, viewport: &Viewport) -> Option<impl IntoView + use<>> {
    let piece = scene.pieces.get(index)?;
    let (placed, rect, (width, height)) =
        (piece.placement, viewport.rect_to_screen(&piece.rect), viewport.canvas);
    let below = rect.y < 90.0;
    let y = if below { (rect.y + rect.height).min(height - 90.0) } else { rect.y };
    let (lengths, item) = (scene.lengths, &scene.job.items[placed.item]);
    let size = match (scene.has_outlines, placed.is_turned()) {
        (true, _) => lengths.size(item.width, item.height),
        (false, turned) => lengths.size(placed.width, placed.height) + if turned { ", turned" } else { "" },
    };
    Some(view! {
        <div
            class="tip piece-tip"
            class:below=below
            data-testid="piece-tip"
            style:left=format!("{}px", rect.centre().0.min(width - 95.0).max(95.0))
            style:top=format!("{y}px")
        >
            <strong>{scene.job.item_name(placed.item)}</strong>
            <span>"Size"</span>
            <b>{size}</b>
            {(scene.has_strip && scene.has_outlines)
                .then(|| {
                    view! {
                        <span>"Angle"</span>
                        <b>{degrees(placed.rotation)}</b>
                    }
                })}
            {scene
                .has_strip
                .then(|| {
                    view! {
                        <span>"At"</span>
                        <b>{format!("x {}, y {}", lengths.show(placed.x), lengths.show(placed.y))}</b>
                    }
                })}
            {piece.overlaps.then(|| view! { <small>"Still overlaps"</small> })}
        </div>
    })
}
