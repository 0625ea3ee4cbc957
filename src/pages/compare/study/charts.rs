//! A sweep as a curve with its spread, and the wins by the variation of the jobs' aspect ratios.

use leptos::prelude::*;
use strippack::study::{BoxPlot, Report, SweepCurve};
use strippack_view::figures::rounded;

use super::standings::ranked;
use crate::state::study::Lab;
use crate::widgets::chart::{Chart, Plot, Series, Span};

/// More lines than styles could not be told apart, so only the best are drawn.
const STYLES: [&str; 8] = ["A", "B", "C", "D", "E", "F", "G", "H"];

fn sweep(report: &Report, curve: &SweepCurve) -> Plot {
    let line = |label, style, figure: fn(&BoxPlot) -> f64| {
        let values = curve.points.iter().map(|&(_, index)| figure(&report.standings[index].spread));
        Series::new(label, style, (0..).map(f64::from).zip(values))
    };
    Plot {
        title: format!("{}: {}", curve.label, report.measure.label().to_lowercase()),
        step_name: curve.key.replace('-', " "),
        span: Span::Names(curve.points.iter().map(|point| point.0.clone()).collect()),
        series: vec![
            line("Mean", "first", |spread| spread.mean),
            line("Lower quartile", "plan", |spread| spread.quartiles[0]),
            line("Upper quartile", "plan", |spread| spread.quartiles[2]),
        ],
        has_band: true,
        ..Plot::default()
    }
}

fn wins(report: &Report) -> Plot {
    let line = |(index, style): (usize, &'static str)| {
        let points =
            report.wins_by_variation.iter().map(|point| (point.variation, f64::from(point.wins[index])));
        Series::new(&report.standings[index].label, style, points)
    };
    // It rests on a test, so it waits for the verdict.
    let threshold = report
        .variation_threshold
        .filter(|_| report.runs == report.planned_runs)
        .map(|least| (least, format!("unequal from {}", rounded(least))));
    Plot {
        title: "Wins on the jobs up to a variation".to_owned(),
        step_name: "variation of aspect ratios".to_owned(),
        from_zero: true,
        series: ranked(report).into_iter().zip(STYLES).map(line).collect(),
        marks: threshold.into_iter().collect(),
        ..Plot::default()
    }
}

#[component]
pub fn Charts() -> impl IntoView {
    let report = Lab::get().report;
    let plots = Memo::new(move |_| {
        let Some(report) = report.get() else { return Vec::new() };
        let by_variation =
            (report.wins_by_variation.len() > 1 && report.standings.len() > 1).then(|| wins(&report));
        report.sweeps.iter().map(|curve| sweep(&report, curve)).chain(by_variation).collect()
    });
    let chart = move |index: usize| {
        let plot = Memo::new(move |_| plots.read().get(index).cloned().unwrap_or_default());
        view! {
            <section class="panel">
                <Chart plot test_id="study-chart" />
            </section>
        }
    };
    view! {
        <div class="study-charts">
            <For each=move || 0..plots.read().len() key=|&index| index children=chart />
        </div>
    }
}
