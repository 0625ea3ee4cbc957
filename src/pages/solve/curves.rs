//! The run's charts: heights in one, and each of the algorithm's other curves in its own.

use leptos::prelude::*;
use strippack::catalog::Curve;
use strippack::run::{Change, Sample};
use strippack_document::run::Control;
use strippack_learn::View;
use strippack_view::figures::rounded;

use super::dials::Dials;
use super::methods::Methods;
use super::online::Online;
use crate::deferred::deferred_view;
use crate::state::App;
use crate::state::run::Runner;
use crate::widgets::chart::{Chart, Plot, Series, Span};

const STYLES: [&str; 2] = ["second", "third"];

fn series(
    run: Runner,
    label: &'static str,
    style: &'static str,
    value: impl Fn(&Sample) -> Option<f64>,
) -> Series {
    let course = run.course.read();
    Series::new(
        label,
        style,
        course.curves.iter().filter_map(|sample| Some((sample.step as f64, value(sample)?))),
    )
}

fn readings(run: Runner, axis: Option<&'static str>) -> impl Iterator<Item = Series> {
    let curves = run.algorithm.get().curves.iter().enumerate().filter(move |(_, curve)| curve.axis == axis);
    let line = move |((index, curve), style): ((usize, &Curve), _)| {
        series(run, curve.label, style, |sample| sample.readings.get(index).copied())
    };
    curves.zip(STYLES.into_iter().cycle()).map(line)
}

/// The whole run where its length is known, so that the curves grow into the chart.
fn last_step(run: Runner) -> u64 {
    let planned =
        run.fitted.read().as_ref().and_then(|config| config.limits.steps).filter(|&steps| steps <= 5000);
    // An exact search ends when it has its proof, mostly long before its limit.
    let planned = planned.filter(|_| run.grid_bound().is_none());
    let reached = run.course.read().status.steps;
    let last_run = run.last_curve.read().last().map_or(0, |point| point.0 as u64);
    if run.has_ended() { reached } else { planned.unwrap_or(last_run.max(10)).max(reached) }
}

/// Where a parameter was changed. Of a drag over several steps, only the last.
fn marks(run: Runner) -> Vec<(f64, String)> {
    let (course, near) = (run.course.read(), last_step(run) / 25);
    let made: Vec<&Change> =
        course.changes.iter().filter(|change| change.step <= course.status.steps).collect();
    let drags =
        made.chunk_by(|a, b| a.key == b.key && b.step - a.step.min(b.step) <= near).filter_map(<[_]>::last);
    drags
        .map(|change| {
            (change.step as f64, format!("{} {}", change.key.replace('-', " "), rounded(change.value)))
        })
        .collect()
}

fn plot(run: Runner, title: &str, series: Vec<Series>) -> Plot {
    let (title, step_name) = (title.to_owned(), run.algorithm.get().step.one.to_owned());
    Plot { title, step_name, span: Span::Steps(last_step(run)), marks: marks(run), series, ..Plot::default() }
}

fn heights(run: Runner, scale: f64) -> Plot {
    let (last_step, first) = (last_step(run), run.best.get());
    let mut best = series(run, "Best", "first", |sample| sample.best);
    if best.points.is_empty() && !run.shows_result.get() {
        best.points.extend(first.as_ref().map(|first| (0.0, first.result.layout.height.to_f64())));
    }
    let bound = first
        .iter()
        .flat_map(|first| [0, last_step].map(|step| (step as f64, first.result.bound.height.to_f64())));
    let bound = Series::new("Bound", "bound", bound);
    let mut series: Vec<Series> = [best].into_iter().chain(readings(run, None)).chain([bound]).collect();
    if !run.last_curve.read().is_empty() {
        let in_chart = run
            .last_curve
            .get()
            .iter()
            .copied()
            .filter(|point| point.0 <= last_step as f64)
            .collect::<Vec<_>>();
        series.push(Series::new("Last run", "faint", in_chart));
    }
    for point in series.iter_mut().flat_map(|series| &mut series.points) {
        point.1 *= scale;
    }
    plot(run, "Fitness: height", series)
}

fn apart(run: Runner, axis: &'static str) -> Plot {
    let mut series: Vec<Series> = readings(run, Some(axis)).collect();
    let schedule: Vec<_> =
        run.cooling.read().iter().map(|&(step, temperature)| (step as f64, temperature)).collect();
    let last_step = last_step(run);
    if !schedule.is_empty() && axis == "Temperature" {
        let points = schedule.into_iter().filter(|point| point.0 <= last_step as f64);
        series.push(Series::new("Schedule", "plan", points));
    }
    Plot { from_zero: true, ..plot(run, axis, series) }
}

#[component]
pub fn Curves() -> impl IntoView {
    let app @ App { run, view, .. } = App::get();
    let recall = Callback::new(move |step| {
        view.maybe_update(|view| std::mem::take(view) != View::Layout);
        app.control(Control::LookAt(Some(step)));
    });
    let charts = move || {
        let algorithm = run.algorithm.get();
        let mut axes: Vec<&'static str> = algorithm.curves.iter().filter_map(|curve| curve.axis).collect();
        axes.dedup();
        // Further charts are detail, for which there is room only in place of the figures.
        axes.truncate(if view.get() == View::Inside { usize::MAX } else { 1 });
        let chart =
            |axis| view! { <Chart plot=Memo::new(move |_| apart(run, axis)) test_id="state-curves" /> };
        if algorithm.is_online() {
            return deferred_view!(online() view! { <Online /> });
        }
        if !run.is_search() {
            return view! {
                <div class="about">
                    <h2>{algorithm.title}</h2>
                    <p>{algorithm.summary}</p>
                    <p class="source">"Source: "{algorithm.citation}"."</p>
                </div>
            }
            .into_any();
        }
        view! {
            <Chart
                plot=Memo::new(move |_| heights(run, app.lengths.get().scale()))
                test_id="height-curves"
                chosen=Signal::derive(move || run.recalled())
                choose=recall
            />
            {axes.into_iter().map(chart).collect_view()}
            {run.is_automatic().then(Methods)}
            <Dials />
        }
        .into_any()
    };
    view! { <div class="curves">{charts}</div> }
}
