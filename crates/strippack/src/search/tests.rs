use crate::run::{Config, Sample};
use crate::testing::{example, for_steps, solve, start};

fn curves(key: &str, config: Config, steps: u64) -> Vec<Sample> {
    let mut run = start(&example(key), &for_steps(config, steps));
    run.finish(&|| 0.0);
    run.curves()
}

#[test]
fn every_search_beats_random_orders_on_the_same_budget() {
    let height = |name: &str| {
        let mut config = Config::new(name);
        config.limits.evaluations = Some(3000);
        solve(&example("offcuts-500"), &config).layout.height
    };
    let baseline = height("random");
    for name in ["ga", "sa", "tabu", "aco", "swo"] {
        assert!(height(name) < baseline, "{name}");
    }
}

#[test]
fn a_longer_tenure_forbids_more_swaps() {
    let forbidden = |tenure: &str| {
        let samples =
            curves("mosaic-200", Config::new("tabu").with("tenure", tenure).with("candidates", "10"), 100);
        samples.iter().map(|sample| sample.readings[1]).sum::<f64>() / samples.len() as f64
    };
    assert_eq!(forbidden("0"), 0.0);
    assert!(forbidden("5") > 5.0 && forbidden("30") > 3.0 * forbidden("5"));
}

#[test]
fn tabu_search_goes_uphill_when_no_swap_is_better() {
    let samples = curves("mosaic-200", Config::new("tabu").with("candidates", "1"), 100);
    assert!(samples.windows(2).any(|pair| pair[1].readings[0] > pair[0].readings[0]));
}

#[test]
fn pheromone_gathers_until_a_stuck_colony_wipes_it() {
    let agreement = |patience: &str| -> Vec<f64> {
        let samples = curves("mosaic-200", Config::new("aco").with("patience", patience), 200);
        samples.iter().map(|sample| sample.readings[1]).collect()
    };
    let is_wiped = |shares: &[f64]| shares.windows(2).any(|pair| pair[1] < pair[0] - 20.0);
    let patient = agreement("1000");
    assert!(patient[0] < 60.0 && patient[199] > 90.0 && !is_wiped(&patient));
    assert!(is_wiped(&agreement("20")));
}

#[test]
fn a_stuck_population_is_founded_anew_and_the_best_is_kept() {
    let run = |patience: &str| {
        curves("mosaic-50", Config::new("ga").with("mutation-rate", "0").with("patience", patience), 150)
    };
    let is_renewal = |pair: &[Sample]| pair[0].readings[1] < 10.0 && pair[1].readings[1] > 80.0;
    let (stuck, renewed) = (run("0"), run("40"));
    assert!(!stuck.windows(2).any(is_renewal) && renewed.windows(2).any(is_renewal));
    assert!(renewed.windows(2).all(|pair| pair[1].best <= pair[0].best));
}
