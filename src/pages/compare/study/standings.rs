//! One row for each configuration: its box plot, mean, rank and wins.

use leptos::prelude::*;
use strippack::study::{BoxPlot, Report, Standing};
use strippack_view::axis::Axis;
use strippack_view::figures::{capitalised, duration, rounded};

use super::significance::chance_of;
use crate::state::study::Lab;

/// Indices of the standings, the best mean rank first.
pub fn ranked(report: &Report) -> Vec<usize> {
    let mut order = Vec::from_iter(0..report.standings.len());
    order.sort_by(|&a, &b| report.standings[a].mean_rank.total_cmp(&report.standings[b].mean_rank));
    order
}

pub fn figure(value: f64) -> String {
    if value.abs() < 0.1 && value != 0.0 { rounded(value) } else { format!("{value:.2}") }
}

fn at(axis: Axis, value: f64) -> String {
    format!("{:.2}%", 100.0 * axis.share(value))
}

fn box_plot(axis: Axis, spread: &BoxPlot) -> impl IntoView + use<> {
    let ([lower, median, upper], [least, most]) = (spread.quartiles, spread.whiskers);
    let [a, b, c, d, e] = [least, lower, median, upper, most].map(figure);
    let words = format!("Median {c}, quartiles {b} and {d}, whiskers {a} and {e}");
    let upright = |class, value, (top, bottom)| view! { <line class=class x1=at(axis, value) x2=at(axis, value) y1=top y2=bottom /> };
    let title = words.clone();
    view! {
        <div title=title>
            <svg class="box-plot" role="img" aria-label=words>
                {axis.ticks().map(|tick| upright("grid", tick, (0, 30))).collect_view()}
                <line x1=at(axis, least) x2=at(axis, most) y1="15" y2="15" />
                {[least, most].map(|end| upright("", end, (11, 19)))}
                <rect x=at(axis, lower) width=at(axis, axis.low + upper - lower) y="7" height="16" rx="2" />
                {upright("median", median, (7, 23))}
                {spread
                    .outliers
                    .iter()
                    .map(|&value| view! { <circle cx=at(axis, value) cy="15" r="2.5" /> })
                    .collect_view()}
            </svg>
        </div>
    }
}

#[component]
pub fn Standings() -> impl IntoView {
    let report = Lab::get().report;
    let table = move || {
        let report = report.get()?;
        let spreads = report.standings.iter().map(|standing| &standing.spread);
        let axis = Axis::covering(
            spreads.flat_map(|spread| spread.outliers.iter().chain(&spread.whiskers)).copied(),
            5.0,
        );
        let orders = &report.standings.first()?.by_arrival;
        let row = |index: usize| {
            let Standing { label, spread, mean_rank, wins, seconds, by_arrival, arrival_anova, .. } =
                &report.standings[index];
            view! {
                <tr>
                    <th scope="row">{label.clone()}</th>
                    <td class="spread">{box_plot(axis, spread)}</td>
                    <td>{figure(spread.mean)}</td>
                    <td>{figure(*mean_rank)}</td>
                    <td>{*wins}</td>
                    <td>{duration(*seconds)}</td>
                    {by_arrival.iter().map(|(_, mean)| view! { <td>{figure(*mean)}</td> }).collect_view()}
                    {orders.first().map(|_| chance_of(arrival_anova.filter(|_| report.runs == report.planned_runs)))}
                </tr>
            }
        };
        let tick = |tick| {
            view! {
                <text x=at(axis, tick) y="12">
                    {axis.label(tick)}
                </text>
            }
        };
        let headings = ["Mean", "Mean rank", "Wins", "A run"].map(str::to_owned).into_iter();
        let headings = headings
            .chain(orders.iter().map(|order| capitalised(&order.0)))
            .chain(orders.first().map(|_| "p of order".to_owned()));
        Some(view! {
            <table class="data">
                <thead>
                    <tr>
                        <th scope="col">"Configuration"</th>
                        <th scope="col" class="spread">
                            {report.measure.label()}
                            <svg aria-hidden="true">{axis.ticks().map(tick).collect_view()}</svg>
                        </th>
                        {headings.map(|name| view! { <th scope="col">{name}</th> }).collect_view()}
                    </tr>
                </thead>
                <tbody>{ranked(&report).into_iter().map(row).collect_view()}</tbody>
            </table>
            <p class="aside">
                "Less is better. A box holds the middle half of "{report.observations}
                " cases, and its line is the median. A tie is a win for all who share it."
            </p>
        })
    };
    view! {
        <section class="panel scrolls" tabindex="0" aria-label="Standings">
            {table}
        </section>
    }
}
