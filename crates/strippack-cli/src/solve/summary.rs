//! What a finished run prints.

use strippack::run::{Outcome, Run, Stop};

pub fn summary(run: &Run, outcome: &Outcome, threads: u32) -> String {
    let (instance, algorithm) = (run.problem().instance(), run.algorithm());
    let team = if threads > 1 { format!(", {threads} threads") } else { String::new() };
    let finder = run.improvements().last().filter(|last| last.method != algorithm.name);
    let (height, bound, status) = (outcome.layout.height, outcome.bound, outcome.status);
    let unit = instance.unit_suffix();
    let verdict = match outcome.is_optimal() {
        true => "optimal".to_owned(),
        false if status.stop == Some(Stop::GridOptimal) => "optimal on this grid".to_owned(),
        false => format!(
            "{:.2}% above the bound",
            100.0 * (height - bound.height).to_f64() / bound.height.to_f64()
        ),
    };
    let steps = if status.steps == 1 { algorithm.step.one } else { algorithm.step.many };
    let rows = [
        (
            "Pieces",
            Some(format!("{} on a strip {}{unit} wide", instance.piece_count(), instance.rules.width)),
        ),
        ("Height", Some(format!("{height}{unit} ({verdict})"))),
        ("Lower bound", Some(format!("{}{unit} ({})", bound.height, bound.kind.name()))),
        (
            "Known optimum",
            instance.known_optimum().map(|optimum| format!("{optimum}{unit} (as the file states)")),
        ),
        ("Waste", Some(format!("{:.2}%", 100.0 * instance.waste(height)))),
        ("Algorithm", Some(format!("{}, seed {}{team}", algorithm.name, outcome.config.seed))),
        ("Grid step", run.best_overlay().grid.map(|grid| format!("{}{unit}", grid.step))),
        ("Found by", finder.map(|last| format!("{}, after {:.3} s", last.method, last.seconds))),
        (
            "Work",
            Some(format!(
                "{} {steps}, {} tried, {:.3} s",
                status.steps,
                layouts(status.evaluations),
                status.seconds
            )),
        ),
        ("Stopped", status.stop.map(Stop::reason).map(str::to_owned)),
    ];
    crate::table(&rows) + &crate::online::summary(instance, algorithm, outcome)
}

fn layouts(count: u64) -> String {
    format!("{count} layout{}", if count == 1 { "" } else { "s" })
}
