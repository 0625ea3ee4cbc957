use protocol::{PlanStudy, RunTrials, SuggestSweep};
use strippack::catalog::ALGORITHMS;
use strippack::study::{Configuration, Source, Study, Sweep};
use strippack_notebook::study::{first_starter, sweepable};

use crate::ask;

/// Lays out the sweep that is suggested, and returns its count of values.
fn plan_sweep(mut study: Study, mut configuration: Configuration, key: &str) -> usize {
    let question = SuggestSweep {
        study: study.clone(),
        files: Vec::new(),
        configuration: configuration.clone(),
        key: key.to_owned(),
    };
    let values = ask(question).unwrap();
    let about = format!("{} {key} {values:?}", configuration.algorithm);
    assert!(values.len() >= 2, "{about}");
    configuration.sweep = Some(Sweep::new(key, values.clone()));
    study.configurations = vec![configuration];
    ask(PlanStudy { study, files: Default::default(), rows: String::new() }).expect(&about);
    values.len()
}

fn small_study(source: Source) -> Study {
    let mut study = first_starter();
    (study.instances, study.seeds, study.limits.evaluations) = (vec![source], None, Some(2000));
    study
}

#[test]
fn the_values_suggested_for_any_parameter_are_taken() {
    for algorithm in ALGORITHMS {
        let example = if algorithm.packs_rectangles() { "i" } else { "tiles" };
        let (study, configuration) =
            (small_study(Source::Example(example.to_owned())), Configuration::new(algorithm.name));
        for parameter in sweepable(&study, &configuration) {
            plan_sweep(study.clone(), configuration.clone(), parameter.key);
        }
    }
}

#[test]
fn the_values_suggested_change_the_course_of_a_run() {
    // Not `epoch`: under a fixed budget it only cuts the same cooling into other slices.
    let numbers = [
        ("sa", &["temperature", "rate", "lowest", "levels"][..]),
        ("ga", &["population", "tournament", "mutation-rate", "patience"]),
        ("ffs", &["unit", "r"]),
    ];
    for (name, keys) in numbers {
        for key in keys {
            let count = plan_sweep(small_study(Source::generated("nice", 2)), Configuration::new(name), key);
            let (records, _) = ask(RunTrials { numbers: (0..2 * count as u32).collect() }).unwrap();
            let differs =
                |job: &[strippack::study::Record]| job.iter().any(|each| each.height != job[0].height);
            assert!(records.chunks(count).any(differs), "{name} {key}");
        }
    }
}

#[test]
fn a_parameter_that_would_not_matter_is_not_offered() {
    let offers = |study: &Study, configuration: &Configuration, key: &str| {
        sweepable(study, configuration).iter().any(|parameter| parameter.key == key)
    };
    let (mut study, mut ga, nfl) = (first_starter(), Configuration::new("ga"), Configuration::new("nfl"));
    assert!(offers(&study, &ga, "tournament") && offers(&study, &nfl, "arrival"));
    ga.settings.insert("selection".to_owned(), "roulette".to_owned());
    study.arrivals = vec!["given".to_owned()];
    assert!(!offers(&study, &ga, "tournament") && !offers(&study, &nfl, "arrival"));
}
