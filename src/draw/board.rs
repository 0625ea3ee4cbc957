//! A small strip as SVG, on which the teaching views draw.

use leptos::prelude::*;
use strippack::explain::Area;
use strippack::model::{Instance, Length, Placement};
use strippack_view::thumbnail::colour;
use strippack_view::viewport::{Camera, Point, Rect, Viewport};

const LETTER_PIXELS: f64 = 7.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Board(pub Viewport);

impl Board {
    pub fn new(canvas: Point, job: &Instance, height: f64) -> Self {
        let strip = (job.rules.width.to_f64().max(f64::MIN_POSITIVE), height.max(f64::MIN_POSITIVE));
        Self(Viewport { canvas, strip, sideways: false, camera: Camera::default() })
    }

    pub fn point(&self, x: Length, y: Length) -> Point {
        self.0.to_screen((x.to_f64(), y.to_f64()))
    }

    pub fn area(&self, area: &Area) -> Rect {
        Rect::between(self.point(area.x, area.y), self.point(area.x + area.width, area.y + area.height))
    }

    pub fn rect(&self, piece: &Placement) -> Rect {
        Rect::between(self.point(piece.x, piece.y), self.point(piece.right(), piece.top()))
    }

    pub fn whole(&self) -> Rect {
        self.0.rect_to_screen(&Rect::between((0.0, 0.0), self.0.strip))
    }

    /// The empty strip, and the pattern for waste.
    pub fn strip(&self) -> impl IntoView + use<> {
        let Rect { x, y, width, height } = self.whole();
        view! {
            <defs>
                <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
                    <path d="M0 0v6" />
                </pattern>
            </defs>
            {shape("ground", self.whole())}
            <path class="edges" d=format!("M{x} {y}v{height}h{width}v-{height}") />
        }
    }

    /// Hatching up to this height, for the pieces to cover.
    pub fn waste_to(&self, height: Length) -> impl IntoView + use<> {
        shape("waste", self.0.rect_to_screen(&Rect::between((0.0, 0.0), (self.0.strip.0, height.to_f64()))))
    }

    pub fn piece(&self, job: &Instance, piece: &Placement, class: &'static str) -> impl IntoView + use<> {
        let (rect, name) = (self.rect(piece), job.item_name(piece.item));
        let (Rect { x, y, width, height }, centre) = (rect, rect.centre());
        let has_room = height >= 13.0 && width >= LETTER_PIXELS * name.chars().count() as f64;
        view! {
            <g class=format!("piece {class}") style=format!("--fall:{}px", (self.whole().y - y - height).min(-30.0))>
                <rect x=x y=y width=width height=height fill=colour(piece.item) />
                {has_room
                    .then(|| {
                        view! {
                            <text x=centre.0 y=centre.1>
                                {name}
                            </text>
                        }
                    })}
            </g>
        }
    }

    pub fn line(&self, class: &'static str, height: Length, label: String) -> impl IntoView + use<> {
        let (Rect { x, width, .. }, y) = (self.whole(), self.point(Length::ZERO, height).1);
        let label = self.beside(class == "bound", y - 9.0, label);
        view! {
            <g class=format!("level-line {class}")>
                <path d=format!("M{} {y}h{}", x - 6.0, width + 12.0) />
                {label}
            </g>
        }
    }

    /// Words at one edge of the strip: outside it if there is room, and else inside.
    pub fn beside(&self, at_left: bool, y: f64, words: String) -> impl IntoView + use<> {
        let Rect { x, width, .. } = self.whole();
        let runs_left = at_left == (x >= 5.0 + LETTER_PIXELS * words.chars().count() as f64);
        let x = if at_left { x } else { x + width } + if runs_left { -5.0 } else { 5.0 };
        view! {
            <text class=if runs_left { "note end" } else { "note start" } x=x y=y>
                {words}
            </text>
        }
    }
}

pub fn shape(class: &'static str, Rect { x, y, width, height }: Rect) -> impl IntoView + use<> {
    view! { <rect class=class x=x y=y width=width height=height /> }
}

/// A loose piece, at a scale at which the job's longest side fills its card.
pub fn sample(job: &Instance, item: usize, (width, height): (Length, Length)) -> impl IntoView + use<> {
    let longest = job.items.iter().map(|item| item.width.max(item.height)).max().unwrap_or(width).to_f64();
    let share = |side: Length| 100.0 * side.to_f64() / longest;
    let style = format!("width:{}%;height:{}%;background:{}", share(width), share(height), colour(item));
    view! {
        <span class="sample">
            <i style=style />
        </span>
        <span class="name">{job.item_name(item)}</span>
        <small>{format!("{width}×{height}")}</small>
    }
}
