//! The statistical tests: of all configurations together, and of one against each of the others.

use leptos::prelude::*;
use strippack::study::{Comparison, Report, Test};

use super::standings::{figure, ranked};
use crate::state::study::Lab;
use crate::widgets::fields::{Entry, SelectField};

fn chance(p: Option<f64>) -> impl IntoView {
    let text = p.map_or("–".to_owned(), |p| if p < 0.001 { "<0.001".to_owned() } else { format!("{p:.3}") });
    view! { <td class:significant=p.is_some_and(|p| p < 0.05)>{text}</td> }
}

pub fn chance_of(test: Option<Test>) -> impl IntoView {
    chance(test.map(|test| test.p))
}

fn headings(names: &[&'static str]) -> impl IntoView + use<> {
    view! {
        <thead>
            <tr>{names.iter().map(|&name| view! { <th scope="col">{name}</th> }).collect_view()}</tr>
        </thead>
    }
}

fn overall(report: &Report) -> impl IntoView + use<> {
    let row = |(question, symbol, test): (&'static str, &'static str, Option<Test>)| {
        let statistic = test
            .map_or("not defined here".to_owned(), |test| format!("{symbol} = {}", figure(test.statistic)));
        view! {
            <tr>
                <th scope="row">{question}</th>
                <td>{statistic}</td>
                {chance_of(test)}
            </tr>
        }
    };
    let tests = [
        ("Friedman: do the ranks differ?", "χ²", report.friedman),
        ("ANOVA: do the means differ, pairing aside?", "F", report.anova),
        ("Chi-squared: are the wins unequal?", "χ²", report.wins_test),
    ];
    let least = report
        .least_significant_difference
        .map(|least| format!("The least significant difference of two means is {}. ", figure(least)));
    view! {
        <table class="data">{headings(&["All together", "Statistic", "p"])}<tbody>{tests.map(row)}</tbody></table>
        <p class="aside">
            {least}"p is the chance of a difference this large if there were none; under 0.05 it is bold."
        </p>
    }
}

fn pairs(report: &Report, own: usize) -> impl IntoView + use<> {
    let rows = |other: usize| {
        let each: &Comparison =
            report.comparisons.iter().find(|each| each.pair == [own.min(other), own.max(other)])?;
        let tally = |mut counts: [u32; 3]| {
            if each.pair[0] != own {
                counts.reverse();
            }
            counts.map(|count| view! { <td>{count}</td> })
        };
        let part = |(name, counts): &(String, _)| {
            view! {
                <tr class="part">
                    <th scope="row">"on "{name.clone()}</th>
                    {tally(*counts)}
                    <td colspan="4" />
                </tr>
            }
        };
        let is_split = report.comparisons.len() == 1 && each.counts_by_collection.len() > 1;
        Some(view! {
            <tr>
                <th scope="row">{report.standings[other].label.clone()}</th>
                {tally(each.counts)}
                {[each.student, each.least_significant_difference, each.wilcoxon].map(chance_of)}
                {chance(each.wilcoxon.map(|_| each.holm))}
            </tr>
            {each.counts_by_collection.iter().filter(|_| is_split).map(part).collect_view()}
        })
    };
    view! {
        <table class="data">
            {headings(&["Against", "Shorter", "Equal", "Longer", "p, Student", "p, LSD", "p, Wilcoxon", "p, Holm"])}
            <tbody>{ranked(report).into_iter().filter_map(rows).collect_view()}</tbody>
        </table>
        <p class="aside">
            "The conclusion rests on the last column: Wilcoxon's test knows that the runs are paired, and Holm's correction that many pairs are tried."
        </p>
    }
}

#[component]
pub fn Significance() -> impl IntoView {
    let (report, wanted) = (Lab::get().report, RwSignal::new(String::new()));
    let labels = Memo::new(move |_| {
        report
            .get()
            .iter()
            .flat_map(|report| &report.standings)
            .map(|each| each.label.clone())
            .collect::<Vec<_>>()
    });
    let own = Memo::new(move |_| {
        let chosen = labels.read().iter().position(|label| *label == *wanted.read());
        chosen.or_else(|| ranked(&*report.get()?).first().copied()).unwrap_or_default()
    });
    let entries =
        Signal::derive(move || labels.read().iter().map(|label| Entry::new(label, label)).collect());
    let value = Signal::derive(move || labels.read().get(own.get()).cloned().unwrap_or_default());
    view! {
        <Show when=move || labels.read().len().gt(&1)>
            <section class="panel" aria-label="Tests">
                <header>
                    <h2>"The tests"</h2>
                    <SelectField
                        label="Pair by pair, for"
                        entries
                        value
                        choose=Callback::new(move |label| wanted.set(label))
                    />
                </header>
                <div class="scrolls" tabindex="0">
                    {move || report.get().map(|report| (pairs(&report, own.get()), overall(&report)))}
                </div>
            </section>
        </Show>
    }
}
