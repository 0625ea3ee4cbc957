//! The statistics against SciPy's, and what is concluded from them.

use serde_json::Value;
use strippack::model::{Instance, Item, Problem};
use strippack::run::{Config, Run};
use strippack::study::{
    Configuration, Measure, PRESETS, Plan, Record, Report, Source, Study, Sweep, Test, View,
};

use crate::solve;

fn plan(study: &Study) -> Plan {
    Plan::new(study, |name| panic!("{name}")).unwrap()
}

fn execute(plan: &Plan) -> Vec<Record> {
    let record = |trial: strippack::study::Trial| {
        let mut run =
            Run::new(Problem::new(plan.instance(trial.instance).clone()).unwrap(), &trial.config).unwrap();
        run.finish(&|| 0.0);
        trial.record(&run.outcome().unwrap())
    };
    plan.trials().map(record).collect()
}

/// The report on configurations A, B, … that reached these heights. Each instance takes `seeds` rows.
fn report_on(table: &[impl AsRef<[u32]>], seeds: u32) -> Report {
    let named = |label: char| {
        let mut configuration = Configuration::new("nfl");
        configuration.label = label.to_string();
        configuration
    };
    let count = table[0].as_ref().len();
    let mut study = Study::new([Source::File("jobs".to_owned())], ('A'..).take(count).map(named));
    (study.measure, study.seeds) = (Measure::Height, Some(seeds));
    // Later jobs have more varied aspect ratios.
    let job = |index: u32| Instance::new(1, [Item::new(1, 1), Item::new(1, 1 + index)]);
    let plan = Plan::new(&study, |_| Ok((0..table.len() as u32 / seeds).map(job).collect())).unwrap();
    let mut outcome = solve(&job(0), &Config::new("nfl"));
    let heights = table.iter().flat_map(AsRef::as_ref);
    let records = plan.trials().zip(heights).map(|(trial, &height)| {
        outcome.layout.height = height.into();
        trial.record(&outcome)
    });
    let report = Report::new(&plan, &records.collect::<Vec<_>>(), &View::default());
    let shown = format!("{report:?}");
    assert!(!shown.contains("NaN") && !shown.contains("inf"), "{shown}");
    report
}

fn conclusion(table: &[impl AsRef<[u32]>], seeds: u32) -> String {
    report_on(table, seeds).conclusion.join(" ")
}

#[test]
fn every_statistic_matches_scipy() {
    let fixture: Value = serde_json::from_str(include_str!("../statistics/scipy_values.json")).unwrap();
    let cases = fixture["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 7);
    for case in cases {
        // Relative, so that it also holds a tiny p-value to six digits.
        let check = |what: &str, found: &[f64], wanted: &Value| {
            let wanted: Vec<f64> = wanted
                .as_f64()
                .map_or_else(|| serde_json::from_value(wanted.clone()).unwrap(), |one| vec![one]);
            let is_close = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-6 * b.abs().min(1.0);
            assert!(
                found.len() == wanted.len() && found.iter().zip(&wanted).all(is_close),
                "{} {what}: {found:?} {wanted:?}",
                case["name"]
            );
        };
        let figures = |test: Option<Test>| test.map_or(Vec::new(), |test| vec![test.statistic, test.p]);
        let report = report_on(&serde_json::from_value::<Vec<Vec<u32>>>(case["table"].clone()).unwrap(), 1);
        for (key, test) in
            [("anova", report.anova), ("friedman", report.friedman), ("wins_test", report.wins_test)]
        {
            check(key, &figures(test), &case[key]);
        }
        check("lsd", report.least_significant_difference.as_slice(), &case["lsd"]);
        for (index, standing) in report.standings.iter().enumerate() {
            let spread = &standing.spread;
            check(
                "spread",
                &[&[spread.mean, spread.deviation][..], &spread.quartiles].concat(),
                &case["spreads"][index],
            );
            check("rank", &[standing.mean_rank], &case["ranks"][index]);
            check("wins", &[standing.wins.into()], &case["wins"][index]);
        }
        assert_eq!(report.comparisons.len(), case["pairs"].as_array().unwrap().len());
        for (pair, wanted) in report.comparisons.iter().zip(case["pairs"].as_array().unwrap()) {
            for (key, test) in [
                ("student", pair.student),
                ("lsd", pair.least_significant_difference),
                ("wilcoxon", pair.wilcoxon),
            ] {
                check(key, &figures(test), &wanted[key]);
            }
            check("holm", &[pair.holm], &wanted["holm"]);
        }
    }
}

#[test]
fn equal_differences_of_means_share_their_rank() {
    let thirds: [i32; 20] = [-2, -1, -2, 0, 0, 0, -1, -1, 1, -2, -2, 0, 0, 2, -4, -1, -2, 2, -4, 0];
    // Heights of several sizes, whose means over three seeds no float holds exactly.
    let mut table = Vec::new();
    for (job, difference) in (0_u32..).zip(thirds) {
        let height = 7 + job * job * 5;
        let uneven = height + job % 3;
        table.extend([[uneven.strict_add_signed(difference), uneven], [height; 2], [height; 2]]);
    }
    let report = report_on(&table, 3);
    // SciPy's, of the whole numbers.
    assert_eq!(format!("{:.4}", report.comparisons[0].wilcoxon.unwrap().p), "0.0438");
    assert!(report.conclusion[0].starts_with("A packed shorter than B"));
}

#[test]
fn exported_runs_of_three_seeds_give_scipys_tests_on_exact_fractions() {
    let wanted: Value = serde_json::from_str(include_str!("../statistics/exact_values.json")).unwrap();
    let mut study = Study::read(include_bytes!("../statistics/searches.json")).unwrap();
    for (measure, key) in [(Measure::Gap, "gap"), (Measure::Height, "height")] {
        study.measure = measure;
        let plan = plan(&study);
        let records = plan.read_csv(include_bytes!("../statistics/searches.results.csv")).unwrap();
        let report = Report::new(&plan, &records, &View::default());
        let tests = [report.friedman].into_iter().chain(report.comparisons.iter().map(|each| each.wilcoxon));
        let found: Vec<[f64; 2]> = tests.flatten().map(|test| [test.statistic, test.p]).collect();
        let wanted: Vec<[f64; 2]> = serde_json::from_value(wanted[key].clone()).unwrap();
        let is_close = |(one, other): (&f64, &f64)| (one - other).abs() <= 1e-6 * other.min(1.0);
        assert_eq!(found.len(), 4);
        assert!(
            found.as_flattened().iter().zip(wanted.as_flattened()).all(is_close),
            "{key}: {found:?} {wanted:?}"
        );

        assert!(report.comparisons.iter().any(|each| each.better.is_some()));
        let under_way = Report::new(&plan, &records[..records.len() - 1], &View::default());
        assert!(under_way.comparisons.iter().all(|each| each.better.is_none()));
        assert!(under_way.conclusion.len() == 1 && under_way.conclusion[0].contains("no verdict yet"));
    }
}

#[test]
fn the_conclusion_names_who_is_beaten_and_who_is_not() {
    let table: Vec<[u32; 4]> =
        (0..20).map(|row| [50 + row, 10 + row % 2, 10 + row % 2, 11 - row % 2]).collect();
    let text = conclusion(&table, 1);
    for part in ["B packed shorter than A by", "same result as C in", "told apart from D,", "20 instances"] {
        assert!(text.contains(part), "{text}");
    }
}

#[test]
fn ties_no_variance_and_too_few_runs_give_a_sentence() {
    assert!(conclusion(&[[7, 7, 7]; 12], 1).contains("same result in every case"));
    assert!(conclusion(&[[7]; 3], 1).contains("only configuration"));
    assert!(conclusion(&[[7, 9]], 1).contains("too few cases"));
    assert!(conclusion(&[[7, 9]; 5], 1).contains("5, where it takes at least 6"));
    assert!(conclusion(&[[7, 9], [9, 7]].repeat(6), 1).starts_with("No difference was shown"));
    let constant = report_on(&[[7, 9]; 6], 1);
    assert!(constant.conclusion[0].starts_with("A packed shorter than B"));
    assert_eq!(
        (constant.anova, constant.comparisons[0].student, constant.least_significant_difference),
        (None, None, None)
    );
}

#[test]
fn seeds_are_no_evidence_about_other_instances() {
    let repeated = report_on(&[[7, 9]; 30], 30);
    assert!(repeated.observations == 1 && repeated.conclusion[0].contains("too few"));
    let table: Vec<[u32; 2]> = (0..30).map(|row| [10 + row % 3, 20 + row % 4]).collect();
    assert!(conclusion(&table, 30).contains("holds for this one instance"));
    assert_eq!(report_on(&table, 3).observations, 10);
}

#[test]
fn box_plots_set_outliers_apart() {
    let spread = report_on(&[[10], [11], [12], [13], [40]], 1).standings[0].spread.clone();
    assert_eq!(
        (spread.quartiles, spread.whiskers, spread.outliers),
        ([11.0, 12.0, 13.0], [10.0, 13.0], vec![40.0])
    );
}

#[test]
fn wins_add_up_along_the_variation_and_pass_a_threshold() {
    let report = report_on(&[[7, 9]; 8], 1);
    let points = &report.wins_by_variation;
    assert!(points.is_sorted_by_key(|point| point.variation) && points[7].wins == [8, 0]);
    // n wins to none give χ² = n, which passes 3.84 at the fourth.
    assert_eq!(report.variation_threshold, Some(points[3].variation));
}

#[test]
fn a_plan_crosses_instances_arrivals_seeds_and_a_sweep() {
    let mut swept = Configuration::new("ffs");
    swept.sweep = Some(Sweep::new("r", ["0.2", "0.8"]));
    // The sweep takes its place, so no label may name it.
    swept.settings.insert("r".to_owned(), "0.3".to_owned());
    let mut study = Study::new(
        [Source::Example("i".to_owned()), Source::generated("burke", 2)],
        [swept, Configuration::new("ch")],
    );
    (study.seeds, study.arrivals, study.rules.kerf) =
        (Some(2), vec!["given".to_owned(), "random".to_owned()], Some(1.into()));
    let plan = plan(&study);
    let mut runs: Vec<String> =
        plan.trials().map(|trial| format!("{} {:?}", trial.instance, trial.config)).collect();
    runs.sort();
    runs.dedup();
    // `ch` has no arrival, so its two runs are alike.
    assert_eq!((plan.trial_count(), runs.len(), plan.instance(2).rules.kerf), (36, 30, 1.into()));
    assert_eq!((plan.trial(36), plan.views().len()), (None, 3));

    let records = execute(&plan);
    let report = Report::new(&plan, &records, &View::default());
    assert_eq!(report.sweeps[0].points, [("0.2".to_owned(), 0), ("0.8".to_owned(), 1)]);
    assert_eq!((report.standings[1].label.as_str(), report.standings[1].by_arrival.len()), ("ffs r=0.8", 2));
    let collections = report.comparisons[0].counts_by_collection.iter().map(|(name, _)| name);
    assert_eq!(Vec::from_iter(collections), ["i", "burke"]);
    let jumbled: Vec<Record> = records.iter().rev().chain(&records).copied().collect();
    assert_eq!(Report::new(&plan, &jumbled, &View::default()), report);
    for done in 0..records.len() {
        let said = Report::new(&plan, &records[..done], &View::default()).conclusion;
        assert!(
            said.len() == 1
                && (said[0].contains("no verdict yet") || said[0].contains("nothing to compare yet")),
            "{said:?}"
        );
    }

    // The page's workers get these in a format that does not describe itself.
    let all = (study, plan.trial(5), records, report);
    assert_eq!(
        postcard::from_bytes::<(Study, _, Vec<Record>, Report)>(&postcard::to_allocvec(&all).unwrap()),
        Ok(all)
    );
}

#[test]
fn results_survive_csv_and_belong_to_their_study() {
    let mut study = Study::new([Source::generated("nice", 2)], ["sdev", "ch"].map(Configuration::new));
    study.configurations[0].label = "=a,\"b\"\n".to_owned();
    let first = plan(&study);
    let records = execute(&first);
    let text = first.csv(&records);
    assert!(text.lines().count() == 5 && text.contains("'=a"));
    assert_eq!(first.read_csv(text.repeat(2).as_bytes()).as_ref(), Ok(&records));

    study.instances.push(Source::Example("h".to_owned()));
    assert_eq!(plan(&study).read_csv(text.as_bytes()), Ok(records));
    study.configurations[1].settings.insert("order".to_owned(), "area-desc".to_owned());
    assert!(
        plan(&study)
            .read_csv(text.as_bytes())
            .unwrap_err()
            .to_string()
            .starts_with("line 3: this result is of another")
    );
}

#[test]
fn a_study_file_of_version_1_opens_and_every_study_survives_its_file() {
    let study = Study::read(include_bytes!("../frozen/study-1.json")).unwrap();
    let plan =
        Plan::new(&study, |name| Ok(vec![Instance::new(name.len() as u32, [Item::new(1, 1)])])).unwrap();
    let labels: Vec<&str> = plan.entries().iter().map(|entry| entry.label.as_str()).collect();
    assert_eq!(
        (labels, plan.trial_count()),
        (vec!["ffs unit=2 r=0.3", "ffs unit=2 r=0.5", "Small GA"], 4 * 2 * 3 * 3)
    );
    assert_eq!([0, 2].map(|entry| plan.entries()[entry].config.limits.steps), [Some(50), Some(5)]);
    assert_eq!(plan.instance(1).rules.kerf.to_string(), "0.1");
    for study in PRESETS.iter().map(|preset| preset.study()).chain([study]) {
        assert_eq!(Study::read(study.write().as_bytes()), Ok(study));
    }
}

#[test]
fn a_faulty_study_is_refused_before_anything_runs() {
    let start = r#""format": "strippack-study", "instances": [{"example": "h"}], "configurations": [{"algorithm": "cc"}]"#;
    for (change, cause) in [
        (r#""version": 2"#, "version 2"),
        (r#""seed": 3"#, "unknown field `seed`"),
        (r#""seeds": "many""#, "seeds: invalid type"),
        (r#""seeds": 0"#, "at least one seed"),
        (r#""seeds": 4000000000"#, "past the limit"),
        (r#""limits": {"time": 1}"#, "no limit \"time\""),
        (r#""arrivals": ["forward"]"#, "one of given, reversed, random"),
        (r#""rules": {"width": 30}"#, "instance \"Thesis H, 10 pieces\": piece \"2\" is 40 wide"),
        (r#""rules": {"guillotine": true}"#, "configuration \"cc\": cc cannot promise"),
        (
            r#""instances": [{"example": "tiles"}, {"example": "garments"}],
               "configurations": [{"algorithm": "dotted-board", "settings": {"grid": "1"}}]"#,
            "too large at grid=1",
        ),
        (r#""instances": []"#, "no instances"),
        (r#""instances": [{"example": "z"}]"#, "no example \"z\""),
        (r#""configurations": []"#, "not 0"),
        (r#""configurations": [{"algorithm": "ch"}, {"algorithm": "ch"}]"#, "both called \"ch\""),
        (
            r#""configurations": [{"algorithm": "ffs", "sweep": {"key": "r", "values": [2]}}]"#,
            "r cannot be \"2\"",
        ),
    ] {
        let study = Study::read(format!("{{{start}, {change}}}").as_bytes());
        let refusal = study.and_then(|study| Plan::new(&study, |_| Ok(Vec::new()))).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn the_online_preset_compares_within_the_three_classes() {
    let plan = plan(&PRESETS[0].study());
    let records = execute(&plan);
    let pooled = plan.views().into_iter().filter(|view| view.arrival.is_none());
    let sizes = pooled.map(|view| (Report::new(&plan, &records, &view).standings.len(), view.group.unwrap()));
    assert_eq!(
        Vec::from_iter(sizes),
        [(7, "level"), (7, "tetris"), (8, "shelf")].map(|(size, name)| (size, name.to_owned()))
    );
}
