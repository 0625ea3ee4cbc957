//! Curves, with axes, a legend and a read-out under the pointer.

use std::fmt::Write;

use leptos::html::Div;
use leptos::prelude::*;
use strippack_view::axis::Axis;
use strippack_view::figures::{capitalised, count, rounded};
use strippack_view::viewport::{Point, Rect};
use web_sys::PointerEvent;

use crate::browser::{pointer_at, size_of};

const TICK_LETTER_PIXELS: f64 = 6.5;

#[derive(Clone, PartialEq)]
pub struct Series {
    pub label: String,
    /// Its CSS class. Styles differ in dash and weight as well as in colour.
    pub style: &'static str,
    /// Step and value, in order of step.
    pub points: Vec<Point>,
}

impl Series {
    pub fn new(
        label: impl Into<String>,
        style: &'static str,
        points: impl IntoIterator<Item = Point>,
    ) -> Self {
        Self { label: label.into(), style, points: Vec::from_iter(points) }
    }

    /// The value that held at this step.
    fn at(&self, step: f64) -> Option<f64> {
        self.points.iter().rfind(|point| point.0 <= step).map(|point| point.1)
    }
}

/// What lies along the horizontal axis.
#[derive(Clone, Default, PartialEq)]
pub enum Span {
    /// Whole numbers from 0 to this.
    Steps(u64),
    /// Whatever the points cover.
    #[default]
    Measure,
    /// One of these at each whole number.
    Names(Vec<String>),
}

#[derive(Clone, Default, PartialEq)]
pub struct Plot {
    pub title: String,
    pub step_name: String,
    pub span: Span,
    /// The value axis starts at 0.
    pub from_zero: bool,
    pub series: Vec<Series>,
    /// Steps at which something happened, and what.
    pub marks: Vec<(f64, String)>,
    /// Shades what lies between the last two series.
    pub has_band: bool,
}

#[derive(Clone, PartialEq)]
struct Frame {
    span: Span,
    steps: Axis,
    values: Axis,
    area: Rect,
}

impl Frame {
    fn new(plot: &Plot, (width, height): Point) -> Self {
        let values = plot.series.iter().flat_map(|series| &series.points).map(|point| point.1);
        let values =
            Axis::covering(values.chain(plot.from_zero.then_some(0.0)), (height / 42.0).clamp(2.0, 6.0));
        let letters = values.ticks().map(|tick| values.label(tick).len()).max().unwrap_or(0).max(4);
        let left = 8.0 + TICK_LETTER_PIXELS * letters as f64;
        let area =
            Rect { x: left, y: 7.0, width: (width - left - 12.0).max(1.0), height: (height - 39.0).max(1.0) };
        let ticks = (width / 60.0).max(2.0);
        let steps = match &plot.span {
            Span::Steps(last) => Axis::counting(*last as f64, ticks),
            Span::Names(names) => Axis::counting(names.len() as f64 - 1.0, ticks),
            Span::Measure => Axis::covering(
                plot.series.iter().flat_map(|series| &series.points).map(|point| point.0),
                ticks,
            ),
        };
        Self { span: plot.span.clone(), steps, values, area }
    }

    fn step_at(&self, x: f64) -> f64 {
        let Axis { low, high, .. } = self.steps;
        let step = low + (high - low) * ((x - self.area.x) / self.area.width).clamp(0.0, 1.0);
        if self.span == Span::Measure { step } else { step.round() }
    }

    fn name(&self, step: f64) -> Option<String> {
        let Span::Names(names) = &self.span else { return None };
        Some(names.get(step as usize).cloned().unwrap_or_default())
    }

    fn x(&self, step: f64) -> f64 {
        self.area.x + self.area.width * self.steps.share(step)
    }

    fn y(&self, value: f64) -> f64 {
        self.area.y + self.area.height * (1.0 - self.values.share(value))
    }

    fn path(&self, points: &[Point]) -> String {
        let mut path = String::new();
        for &(step, value) in points.iter().filter(|point| point.1.is_finite()) {
            let verb = if path.is_empty() { 'M' } else { 'L' };
            let _ = write!(path, "{verb}{:.1} {:.1}", self.x(step), self.y(value));
        }
        // A stroke of no length shows a lone point as a dot.
        if path.is_empty() { path } else { path + "h0" }
    }

    fn axes(&self, step_name: &str) -> impl IntoView + use<> {
        let Rect { x, y, width, height } = self.area;
        let value_tick = move |tick| {
            view! {
                <line class="grid" x1=x x2=x + width y1=self.y(tick) y2=self.y(tick) />
                <text class="value-tick" x=x - 6.0 y=self.y(tick)>
                    {self.values.label(tick)}
                </text>
            }
        };
        let step_tick = move |tick| {
            let label = self.name(tick).unwrap_or_else(|| self.steps.label(tick));
            view! {
                <text x=self.x(tick) y=y + height + 14.0>
                    {label}
                </text>
            }
        };
        view! {
            {self.values.ticks().map(value_tick).collect_view()}
            {self.steps.ticks().map(step_tick).collect_view()}
            <text x=x + width / 2.0 y=y + height + 29.0>
                {capitalised(step_name)}
            </text>
        }
    }
}

#[component]
pub fn Chart(
    plot: Memo<Plot>,
    test_id: &'static str,
    /// A step to point out.
    #[prop(into, optional)]
    chosen: Signal<Option<u64>>,
    /// Takes the step that the person drags to.
    #[prop(optional)]
    choose: Option<Callback<u64>>,
) -> impl IntoView {
    let (node, pointer) = (NodeRef::<Div>::new(), RwSignal::new(None::<f64>));
    let size = size_of(node);
    let frame = Memo::new(move |_| Frame::new(&plot.read(), size.get()));
    let step_name = Memo::new(move |_| plot.read().step_name.clone());
    let pointed_step = move || Some(frame.read().step_at(pointer.get()?));
    let band = move || {
        let plot = plot.read();
        let [.., low, high] = plot.has_band.then_some(&plot.series[..])? else { return None };
        let outline: Vec<Point> = low.points.iter().chain(high.points.iter().rev()).copied().collect();
        Some(view! { <path class="band" d=frame.read().path(&outline) /> })
    };
    let line =
        move |series: &Series| view! { <path class=series.style d=frame.read().path(&series.points) /> };
    let key = |series: &Series| {
        view! {
            <li>
                <svg viewBox="0 0 18 8" aria-hidden="true">
                    <path class=series.style d="M1 4h16" />
                </svg>
                {series.label.clone()}
            </li>
        }
    };
    let read_out = move |step: f64| {
        let (frame, plot) = (frame.get(), plot.read());
        let reached = |series: &&Series| series.points.last().is_some_and(|last| last.0 >= step);
        let row = |series: &Series| {
            Some(view! {
                <span>{series.label.clone()}</span>
                <b>{rounded(series.at(step)?)}</b>
            })
        };
        let figure = if frame.span == Span::Measure { rounded(step) } else { count(step as u64) };
        let flipped = frame.steps.share(step) > 0.5;
        view! {
            <div class="cursor" class:flipped=flipped style:left=format!("{}px", frame.x(step))>
                <div class="tip">
                    <strong>{capitalised(&plot.step_name)}" "{frame.name(step).unwrap_or(figure)}</strong>
                    {plot.series.iter().filter(reached).map(row).collect_view()}
                    {choose.map(|_| view! { <small>"Drag to look back"</small> })}
                </div>
            </div>
        }
    };
    let point = move |event: PointerEvent| {
        pointer.set(Some(pointer_at(&event).0));
        if let Some((choose, step)) = choose.zip(pointed_step()).filter(|_| event.buttons() == 1) {
            choose.run(step as u64);
        }
    };
    let mark = move |(step, label): &(f64, String)| {
        let (frame, x) = (frame.get(), frame.get().x(*step));
        view! {
            <path d=format!("M{x} {}v{}", frame.area.y, frame.area.height) />
            <text class:flipped=frame.steps.share(*step).gt(&0.5) x=x y=frame.area.y + 8.0>
                {format!("\u{a0}{label}\u{a0}")}
            </text>
        }
    };
    let title = Memo::new(move |_| plot.read().title.clone());
    view! {
        <figure class="chart" data-testid=test_id>
            <figcaption>
                <h2>{title}</h2>
                <ul class="legend">{move || plot.read().series.iter().map(key).collect_view()}</ul>
            </figcaption>
            <div
                class="plot"
                node_ref=node
                on:pointermove=point
                on:pointerdown=point
                class:seekable=choose.is_some()
                on:pointerleave=move |_| pointer.set(None)
            >
                <svg role="img" aria-label=move || format!("{} by {}", title.read(), step_name.get())>
                    <g>{move || frame.read().axes(&step_name.read())}</g>
                    {band}
                    <g class="lines">{move || plot.read().series.iter().rev().map(line).collect_view()}</g>
                    <g class="marks">{move || plot.read().marks.iter().map(mark).collect_view()}</g>
                </svg>
                {move || {
                    chosen
                        .get()
                        .map(|step| {
                            view! {
                                <div class="cursor chosen" style:left=format!("{}px", frame.get().x(step as f64)) />
                            }
                        })
                }}
                {move || pointed_step().map(read_out)}
            </div>
        </figure>
    }
}
