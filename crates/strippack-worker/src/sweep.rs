//! Values for a sweep to begin with: far enough apart to matter, and such that the study will take them.

use protocol::SuggestSweep;
use strippack::catalog::{self, Parameter, Range};
use strippack::model::{Fault, Problem, Refusal};
use strippack::run::Run;
use strippack::study::{Configuration, Plan, Source};

const VALUES: usize = 5;
/// Of each generator, to try the values on.
const MOST_JOBS: u32 = 12;

pub fn suggest(
    SuggestSweep { mut study, files, mut configuration, key }: SuggestSweep,
) -> Result<Vec<String>, Refusal> {
    let parameter = catalog::find(&configuration.algorithm)?.parameter(&key);
    let parameter = parameter.ok_or_else(|| Fault::new(format!("there is no parameter “{key}” to sweep")))?;
    for source in &mut study.instances {
        if let Source::Generator { count, .. } = source {
            *count = MOST_JOBS.min(*count);
        }
    }
    let mut plan_of = |configuration: Configuration| {
        study.configurations = vec![configuration];
        Plan::new(&study, |source| crate::study::open(source, &files))
    };
    configuration.sweep = None;
    // A design that cannot run yet, such as one without jobs, has nothing to fit the values to.
    let Ok(plan) = plan_of(configuration.clone()) else {
        return Ok(candidates(parameter, &configuration, parameter.default));
    };
    let run = Run::new(Problem::new(plan.instance(0).clone())?, &plan.entries()[0].config)?;
    let usual = run.config().settings.get(&key).map_or(parameter.default, String::as_str);
    let mut values = candidates(parameter, &configuration, usual);
    values.retain(|value| {
        let mut tried = configuration.clone();
        tried.settings.insert(key.clone(), value.clone());
        plan_of(tried).is_ok()
    });
    Ok(values)
}

/// `usual` is the value that a run has without the sweep.
fn candidates(parameter: &Parameter, configuration: &Configuration, usual: &str) -> Vec<String> {
    let is_geometric = configuration.settings.get("cooling").is_none_or(|schedule| schedule == "geometric");
    let usual = usual.parse().unwrap_or(0.0);
    let numbers = match parameter.range {
        Range::Choice(choices) => return choices.iter().map(|choice| choice.value.to_owned()).collect(),
        // The range is that of all schedules together. This one multiplies by its rate at every level.
        _ if parameter.key == "rate" && is_geometric => vec![0.8, 0.9, 0.95, 0.99, 0.999],
        Range::Number(_, most) if most <= 1.0 => {
            [1.0, 3.0, 5.0, 7.0, 9.0].map(|tenths| most * tenths / 10.0).into()
        }
        // A count, such as of patience, does nothing once it is more than a short run reaches.
        Range::Whole(..) => ladder(parameter, usual, 1),
        _ => ladder(parameter, if usual > 0.0 { usual } else { 0.1 }, 2),
    };
    numbers.iter().map(f64::to_string).filter(|value| parameter.allows(value)).collect()
}

/// Neighbours among … 0.3, 1, 3, 10, 30 …, of which `above` are more than `usual` if the range has room.
fn ladder(parameter: &Parameter, usual: f64, above: usize) -> Vec<f64> {
    let rungs = (-9..=9).flat_map(|power| [1, 3].map(|digit| format!("{digit}e{power}")));
    let rungs: Vec<f64> = rungs
        .flat_map(|text| text.parse::<f64>())
        .filter(|rung| parameter.allows(&rung.to_string()))
        .collect();
    let end = (rungs.partition_point(|&rung| rung <= usual) + above).max(VALUES).min(rungs.len());
    rungs[end.saturating_sub(VALUES)..end].to_vec()
}
