//! Adds a piece by dragging it out, at the scale of the picture beneath.

use leptos::prelude::*;
use strippack::model::{Item, Rounding};
use strippack_document::units::read_length;
use strippack_view::gallery::snapped;
use strippack_view::viewport::{Point, Rect};
use web_sys::PointerEvent;

use crate::browser::{capture, pointer_at};
use crate::state::App;

/// A shorter drag was meant as a click.
const LEAST_PIXELS: f64 = 4.0;

#[component]
pub fn Sketchpad(scale: RwSignal<f64>) -> impl IntoView {
    let (app, drag) = (App::get(), RwSignal::new(None::<(Point, Point)>));
    let sketch = move || {
        let rect = drag
            .get()
            .map(|(from, to)| Rect::between(from, to))
            .filter(|rect| rect.width.min(rect.height) >= LEAST_PIXELS)?;
        let pixels_per_shown = scale.get() / app.lengths.get().scale();
        Some((rect, snapped(rect.width, pixels_per_shown), snapped(rect.height, pixels_per_shown)))
    };
    let start = move |event: PointerEvent| {
        capture(&event);
        drag.set(Some((pointer_at(&event), pointer_at(&event))));
    };
    let finish = move |_| {
        let side =
            |text: &str| Some(app.look(|open| read_length(open.document(), text, Rounding::Up)).ok()?.length);
        let sides = sketch().and_then(|(_, width, height)| side(&width).zip(side(&height)));
        drag.set(None);
        if let Some((width, height)) = sides {
            app.edit(|job| job.items.push(Item::new(width, height)));
        }
    };
    let outline = move || match sketch() {
        None => view! { <p>"Drag to draw a piece"</p> }.into_any(),
        Some((Rect { x, y, width, height }, across, along)) => {
            let place = format!("left:{x}px;top:{y}px;width:{width}px;height:{height}px");
            view! {
                <div class="sketch" style=place>
                    <b>{across}" × "{along}</b>
                </div>
            }
            .into_any()
        }
    };
    view! {
        <div
            class="sketchpad"
            data-testid="sketchpad"
            on:pointerdown=start
            on:pointermove=move |event| drag.update(|drag| *drag = drag.map(|(from, _)| (from, pointer_at(&event))))
            on:pointerup=finish
            on:pointercancel=move |_| drag.set(None)
        >
            {outline}
        </div>
    }
}
