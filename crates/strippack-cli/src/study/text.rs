//! A report for the terminal.

use strippack::model::printable;
use strippack::study::{Comparison, Report, Standing, Test};

pub fn report(name: &str, report: &Report) -> String {
    let view = &report.view;
    let parts = [
        Some(name.to_owned()).filter(|name| !name.is_empty()),
        view.group.as_ref().map(|group| format!("group {group}")),
        view.arrival.as_ref().map(|arrival| format!("arrival {arrival}")),
        Some(format!("{} on {}", counted(report.runs, "run"), counted(report.instances, "instance"))),
    ];
    let title = format!(
        "{}\n{}\n",
        printable(&parts.into_iter().flatten().collect::<Vec<_>>().join("; ")),
        report.measure.label()
    );
    let conclusion: String = report.conclusion.iter().map(|sentence| printable(sentence) + "\n").collect();
    let mut sections = vec![title, standings(report), tests(report), pairs(report), conclusion];
    sections.retain(|section| !section.is_empty());
    sections.join("\n")
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The first column to the left, and the others to the right.
fn grid(rows: Vec<Vec<String>>) -> String {
    let rows: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| printable(cell)).collect()).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let others = row.iter().zip(&widths).skip(1).map(|(cell, &width)| format!("  {cell:>width$}"));
        format!("{:<1$}{2}\n", row[0], widths[0], others.collect::<String>())
    };
    rows.iter().map(line).collect()
}

fn cells(names: &str) -> Vec<String> {
    names.split(',').map(str::to_owned).collect()
}

fn chance(p: f64) -> String {
    if p < 0.001 { "<0.001".to_owned() } else { format!("{p:.3}") }
}

fn chance_of(test: Option<Test>) -> String {
    test.map_or("-".to_owned(), |test| chance(test.p))
}

fn ranked(report: &Report) -> Vec<(usize, &Standing)> {
    let mut standings: Vec<_> = report.standings.iter().enumerate().collect();
    standings.sort_by(|a, b| a.1.mean_rank.total_cmp(&b.1.mean_rank));
    standings
}

fn standings(report: &Report) -> String {
    let mut rows = vec![cells("Configuration,Mean,Q1,Median,Q3,Rank,Wins,Seconds")];
    let orders = report.standings.first().map(|first| first.by_arrival.as_slice()).unwrap_or_default();
    rows[0].extend(
        orders.iter().map(|(name, _)| name.clone()).chain(orders.first().map(|_| "p of order".to_owned())),
    );
    for (_, standing) in ranked(report) {
        let [lower, median, upper] = standing.spread.quartiles;
        let mut row = vec![standing.label.clone()];
        row.extend(
            [standing.spread.mean, lower, median, upper, standing.mean_rank]
                .map(|value| format!("{value:.2}")),
        );
        row.extend([standing.wins.to_string(), format!("{:.4}", standing.seconds)]);
        row.extend(standing.by_arrival.iter().map(|(_, mean)| format!("{mean:.2}")));
        row.extend(orders.first().map(|_| chance_of(standing.arrival_anova)));
        rows.push(row);
    }
    grid(rows)
}

fn tests(report: &Report) -> String {
    let show = |symbol: &str, test: Option<Test>| {
        test.map(|test| format!("{symbol} {:.2}, p {}", test.statistic, chance(test.p)))
    };
    crate::table(&[
        ("Friedman", show("χ²", report.friedman)),
        ("ANOVA", show("F", report.anova)),
        ("LSD", report.least_significant_difference.map(|least| format!("means {least:.2} apart differ"))),
        ("Wins", show("χ²", report.wins_test)),
        (
            "",
            report
                .variation_threshold
                .map(|least| format!("unequal from an aspect variation of {least:.3} on")),
        ),
    ])
}

/// The best against each of the others. A lone pair is also counted by the source of its instances.
fn pairs(report: &Report) -> String {
    let ranked = ranked(report);
    let [(best, leader), others @ ..] = &ranked[..] else { return String::new() };
    let tally = |name: &str, mut counts: [u32; 3], comparison: &Comparison| {
        if comparison.pair[0] != *best {
            counts.reverse();
        }
        [name.to_owned()].into_iter().chain(counts.map(|count| count.to_string())).collect::<Vec<_>>()
    };
    let mut rows = vec![cells(",Lower,Equal,Higher,p Student,p LSD,p Wilcoxon,p Holm")];
    rows[0][0] = format!("{} against", leader.label);
    for (other, standing) in others {
        let is_theirs = |each: &&Comparison| each.pair.contains(best) && each.pair.contains(other);
        let Some(each) = report.comparisons.iter().find(is_theirs) else { continue };
        let tests = [each.student, each.least_significant_difference, each.wilcoxon].map(chance_of);
        rows.push(
            [tally(&standing.label, each.counts, each), tests.into(), vec![chance(each.holm)]].concat(),
        );
        for (name, counts) in each
            .counts_by_collection
            .iter()
            .filter(|_| others.len() == 1 && each.counts_by_collection.len() > 1)
        {
            rows.push([tally(&format!("  on {name}"), *counts, each), cells(",,,")].concat());
        }
    }
    if others.is_empty() {
        String::new()
    } else {
        grid(rows).lines().map(|line| line.trim_end().to_owned() + "\n").collect()
    }
}
