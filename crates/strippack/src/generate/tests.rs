use super::*;
use crate::model::{Problem, Summary, find_cuts, verify};

fn attempt(name: &str, settings: &str, seed: u64) -> Result<Generated, Refusal> {
    let pairs = settings.split_whitespace().map(|pair| pair.split_once('=').unwrap());
    find(name)?.generate(&pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect(), seed)
}

fn made(name: &str, settings: &str) -> Instance {
    attempt(name, settings, 1).unwrap().instance
}

fn sides(instance: &Instance) -> Vec<(f64, f64)> {
    instance.items.iter().map(|item| (item.width.to_f64(), item.height.to_f64())).collect()
}

fn assert_within_ratios(instance: &Instance, aspect: f64, area: f64) {
    let sides = sides(instance);
    let areas = || sides.iter().map(|(width, height)| width * height);
    assert!(sides.iter().all(|&(width, height)| width.max(height) <= aspect * width.min(height) + 1e-9));
    assert!(areas().fold(0.0, f64::max) <= area * areas().fold(f64::MAX, f64::min) + 1e-9);
}

#[test]
fn a_seed_decides_a_job_that_can_be_packed() {
    for generator in GENERATORS {
        let with_seed = |seed| attempt(generator.name, "", seed).unwrap();
        let Generated { instance, proof } = with_seed(1);
        assert_eq!(instance, with_seed(1).instance);
        assert_ne!(instance.items, with_seed(2).instance.items);
        assert_eq!([proof.is_some(), instance.stated_optimum.is_some()], [generator.knows_optimum; 2]);
        assert!(instance.name.starts_with("Generated"));
        Problem::new(instance).unwrap();
    }
}

#[test]
fn a_stated_optimum_comes_with_a_valid_layout_at_the_lower_bound() {
    let patterns =
        ["two", "four", "pinwheel", "mixed"].map(|pattern| ("hopper-turton", format!("pattern={pattern}")));
    let defaults = GENERATORS.iter().filter(|each| each.knows_optimum).map(|each| (each.name, String::new()));
    for (name, settings) in defaults.chain(patterns) {
        for (seed, pieces) in (0..).zip([1, 2, 3, 4, 5, 6, 17, 50, 300]) {
            let Generated { instance, proof } =
                attempt(name, &format!("{settings} pieces={pieces}"), seed).unwrap();
            let proof = proof.unwrap();
            verify(&instance, &proof).unwrap();
            assert_eq!((instance.piece_count(), instance.stated_optimum), (pieces, Some(proof.height)));
            assert_eq!(Problem::new(instance).unwrap().lower_bound().height, proof.height, "{name}");
        }
    }
}

#[test]
fn only_pinwheels_defy_edge_to_edge_cuts() {
    for (pattern, can_be_cut) in [("two", true), ("four", true), ("pinwheel", false)] {
        let Generated { instance, proof } =
            attempt("hopper-turton", &format!("pattern={pattern} least=4"), 3).unwrap();
        assert_eq!(find_cuts(&instance, &proof.unwrap()).is_ok(), can_be_cut);
        assert!(sides(&instance).iter().all(|&(width, height)| width.min(height) >= 4.0));
    }
}

#[test]
fn ratios_hold_where_a_recipe_names_them() {
    assert_within_ratios(&made("nice", "pieces=5000"), 4.0, 7.0);
    let narrow = made("bortfeldt-gehring", "pieces=4000 aspect=1.2 area=1.5 distinct=0.25 width-ratio=10");
    assert_within_ratios(&narrow, 1.2, 1.5);
    let summary = Summary::of(&narrow).unwrap();
    assert_eq!((narrow.items.len(), summary.count), (1000, 4000));
    assert!((narrow.rules.width.to_f64() - 5.0 * (summary.widths.mean + summary.heights.mean)).abs() <= 0.5);
}

#[test]
fn drawn_sides_fill_their_ranges() {
    for (name, settings, strip, longest) in
        [("bengtsson", "", 25, [9.0, 13.0]), ("berkey-wang", "class=3", 40, [35.0, 35.0])]
    {
        let instance = made(name, &format!("pieces=2000 {settings}"));
        let Summary { widths, heights, .. } = Summary::of(&instance).unwrap();
        assert_eq!(
            (instance.rules.width, [widths.min, heights.min], [widths.max, heights.max]),
            (strip.into(), [1.0; 2], longest)
        );
    }
    let sides = sides(&made("martello-vigo", "pieces=5000 class=7"));
    let wide = sides.iter().filter(|&&(width, height)| width >= 67.0 && height < 50.0).count();
    assert!((3300..3600).contains(&wide), "{wide}");
}

#[test]
fn presets_shift_the_custom_sides_to_the_means_of_their_distributions() {
    let ranges = "sizes=4000 width=70 min-width=1 max-width=70 min-height=1 max-height=70";
    for (shape, means) in [("any", [35.5, 35.5]), ("small", [20.5, 20.5]), ("long", [20.5, 50.5])] {
        let Summary { widths, heights, .. } =
            Summary::of(&made("custom", &format!("{ranges} shape={shape}"))).unwrap();
        assert!((widths.mean - means[0]).abs() < 1.5 && (heights.mean - means[1]).abs() < 1.5, "{shape}");
    }
    assert_within_ratios(&made("custom", "shape=square"), 1.25, f64::MAX);
}

#[test]
fn impossible_settings_are_refused_with_their_cause() {
    for (name, settings, cause) in [
        ("burke", "pieces=5000", "large enough to cut"),
        ("burke", "least=101", "least side"),
        ("burke", "pieces=0", "from 1 to 200000"),
        ("nice", "width=5", "no parameter \"width\""),
        ("custom", "min-height=50", "above the max-height"),
        ("custom", "max-width=500", "above the width"),
        ("custom", "sizes=200000", "limit"),
        ("nasty", "", "there are burke"),
    ] {
        let refusal = attempt(name, settings, 1).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
