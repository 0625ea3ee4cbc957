//! Puts a report into words that claim no more than its paired tests show.

use super::report::LEVEL;
use super::{Comparison, Report};

pub(super) fn draw(report: &Report) -> Vec<String> {
    if report.standings.is_empty() {
        return vec![
            "There is nothing to compare yet: no instance has a result of every configuration.".to_owned(),
        ];
    }
    if report.runs < report.planned_runs {
        let Report { runs, planned_runs, .. } = report;
        return vec![format!(
            "There is no verdict yet: only {runs} of {planned_runs} runs are in, so the figures may still change."
        )];
    }
    let mut sentences = findings(report);
    if report.comparisons.iter().any(|comparison| comparison.better.is_some()) {
        sentences.push(match (report.observations > report.instances, report.instances) {
            (true, 1) => {
                "This holds for this one instance; another may favour another configuration.".to_owned()
            }
            (true, count) => {
                format!("This holds for these {count} instances; they are too few to speak for others.")
            }
            (false, count) => {
                format!("This rests on {count} instances, and speaks only for instances like them.")
            }
        });
    }
    sentences
}

fn findings(report: &Report) -> Vec<String> {
    let Report { standings, comparisons, observations, .. } = report;
    let label = |index: usize| standings[index].label.as_str();
    if comparisons.is_empty() {
        return vec![format!(
            "{} is the only configuration, so there is nothing to compare it with.",
            label(0)
        )];
    }
    if comparisons.iter().all(|comparison| comparison.wilcoxon.is_none()) {
        return vec![
            "Every configuration gave the same result in every case, so none is better here.".to_owned(),
        ];
    }
    let best_rank = standings.iter().map(|standing| standing.mean_rank).fold(f64::INFINITY, f64::min);
    let leaders: Vec<usize> =
        (0..standings.len()).filter(|&index| standings[index].mean_rank == best_rank).collect();
    let leader = leaders[0];
    let lead = match leaders.len() {
        1 => format!("{} has the best mean rank", label(leader)),
        _ => format!("{} share the best mean rank", joined(leaders.iter().map(|&index| label(index)), "and")),
    };

    // A clean sweep of n cases has a chance of 2 in 2ⁿ, which Holm's correction multiplies by the number of pairs.
    let needed =
        (1..).find(|&count| comparisons.len() as f64 * libm::exp2(1.0 - count as f64) < LEVEL).unwrap_or(0);
    if comparisons.iter().all(|comparison| comparison.better.is_none()) {
        return match *observations < needed {
            true => vec![
                format!("{lead}, but there are too few cases to tell that from chance: {observations}, where it takes at least {needed}."),
                "Add instances, or seeds for algorithms that use chance; seeds that change nothing count once.".to_owned(),
            ],
            false => vec![
                format!("No difference was shown at the 5% level. {lead}, but that may be chance."),
                "That does not prove them equal: more cases may show a small difference.".to_owned(),
            ],
        };
    }

    let rivals = |keep: &dyn Fn(&Comparison) -> bool| -> Vec<(&str, f64)> {
        let own = comparisons.iter().filter(|each| each.pair.contains(&leader) && keep(each));
        own.map(|each| (label(each.pair[0] + each.pair[1] - leader), each.holm)).collect()
    };
    let names = |rivals: &[(&str, f64)], last| joined(rivals.iter().map(|rival| rival.0), last);
    let evidence = |rivals: &[(&str, f64)]| {
        let correction = if comparisons.len() > 1 { " with Holm's correction" } else { "" };
        let chance = rivals.iter().map(|rival| rival.1).fold(0.0, f64::max);
        format!(
            "(Wilcoxon's signed-rank test{correction}, p ≤ {:.3})",
            (chance * 1000.0).ceil().max(1.0) / 1000.0
        )
    };
    let name = label(leader);
    let beaten = rivals(&|each| each.better == Some(leader));
    let mut sentences = vec![match beaten.is_empty() {
        true => format!(
            "{lead}, but {name} was not shown to be better than any other. Some other pairs do differ."
        ),
        false => format!(
            "{name} packed shorter than {} by more than chance explains {}.",
            names(&beaten, "and"),
            evidence(&beaten)
        ),
    }];
    let stronger = rivals(&|each| each.better.is_some_and(|better| better != leader));
    if !stronger.is_empty() {
        sentences.push(format!(
            "Yet in direct comparison it did worse than {} {}.",
            names(&stronger, "and"),
            evidence(&stronger)
        ));
    }
    let twins = rivals(&|each| each.wilcoxon.is_none());
    if !twins.is_empty() {
        sentences.push(format!("It gave the same result as {} in every case.", names(&twins, "and")));
    }
    let close = rivals(&|each| each.better.is_none() && each.wilcoxon.is_some());
    if !close.is_empty() {
        sentences.push(format!(
            "It could not be told apart from {}, which does not prove them equal.",
            names(&close, "or")
        ));
    }
    sentences
}

fn joined<'a>(names: impl Iterator<Item = &'a str>, last: &str) -> String {
    match &names.collect::<Vec<_>>()[..] {
        [others @ .., end] if !others.is_empty() => format!("{} {last} {end}", others.join(", ")),
        alone => alone.concat(),
    }
}
