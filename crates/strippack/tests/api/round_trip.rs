//! Whatever is both written and read comes back as it was.

use proptest::prelude::*;
use strippack::formats::{self, Export, Subject, layout_json, link, project};
use strippack::model::{Instance, Item, Length, MAX_PIECES};
use strippack::run::Config;

use crate::{jobs, seeded, solve};

#[test]
fn a_project_that_would_not_open_again_is_not_written() {
    let write = |item: Item| Export::Project.write(&Subject::new(&Instance::new(9, [item]), None));
    let tile = |quantity: u64| Item::new(2, 3).times(quantity as u32);
    assert_eq!(project::read(&write(tile(MAX_PIECES)).unwrap()).unwrap().instance.piece_count(), MAX_PIECES);
    assert!(write(tile(MAX_PIECES + 1)).unwrap_err().to_string().contains("limit of 200000"));
    let wordy = tile(1).labelled("a".repeat(formats::MAX_FILE_BYTES));
    assert!(write(wordy).unwrap_err().to_string().contains("limit of 50 MB"));
}

/// Labels that a reader could take for something else. A cell keeps neither control characters nor outer blanks.
fn cell_labels() -> impl Strategy<Value = String> {
    let traps =
        &["", "Total", "width", "# 1", "3 x 4", "=1+1", "'=A1", "'a", "-", "1,200", "sep=;", "```", "{"];
    prop_oneof![
        prop::sample::select(traps).prop_map(str::to_owned),
        "[a-c0-9 ,;|\"'=@#<&é棚-]{0,9}".prop_map(|label| label.trim().to_owned()),
    ]
}

fn any_jobs() -> impl Strategy<Value = Instance> {
    (jobs("(?s).{0,8}", 12), "(?s).{1,8}").prop_map(|(mut job, name)| {
        job.name = name;
        job
    })
}

fn configs() -> impl Strategy<Value = Config> {
    let limits = (any::<Option<u64>>(), prop::option::of(0_u32..1_000_000), any::<Option<u64>>());
    (any::<u64>(), "[a-z-]{1,8}", ".{0,8}", limits).prop_map(
        |(seed, key, value, (steps, time, evaluations))| {
            let mut config = Config::new("ga").with(key, value);
            (config.seed, config.limits.steps, config.limits.evaluations) = (seed, steps, evaluations);
            config.limits.seconds = time.map(|time| f64::from(time) / 1000.0);
            config
        },
    )
}

fn again(kind: Export, job: &Instance) -> Instance {
    formats::read(&kind.write(&Subject::new(job, None)).unwrap(), "").unwrap().instance
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_cut_list_keeps_the_items_and_the_unit(job in jobs(cell_labels(), 8)) {
        let read = again(Export::CutList, &job);
        prop_assert_eq!((read.items, read.unit), (job.items, job.unit));
    }

    #[test]
    fn a_packr_file_keeps_the_strip_and_every_copy(mut job in jobs(Just(String::new()), 8), has_optimum: bool) {
        job.stated_optimum = has_optimum.then_some(job.items[0].height);
        let copies = |job: &Instance| -> Vec<(Length, Length)> {
            job.items.iter().flat_map(|item| vec![(item.width, item.height); item.quantity as usize]).collect()
        };
        let read = again(Export::Packr, &job);
        prop_assert_eq!(copies(&read), copies(&job));
        prop_assert_eq!((read.rules.width, read.stated_optimum), (job.rules.width, job.stated_optimum));
    }

    #[test]
    fn a_layout_file_keeps_the_layout_and_its_job(job in any_jobs()) {
        let outcome = solve(&job, &Config::new("bfdh"));
        let text = layout_json::write(&job, &outcome);
        let file = layout_json::read(text.as_bytes()).unwrap();
        prop_assert_eq!((file.lower_bound, file.optimal), (Some(outcome.bound.height), outcome.is_optimal()));
        prop_assert_eq!((file.width, file.layout), (job.rules.width, outcome.layout));
        prop_assert_eq!(formats::read(text.as_bytes(), "").unwrap().instance, job);
    }

    #[test]
    fn a_layout_csv_opens_as_the_pieces_as_they_lie(job in jobs("[=a-c;,]{1,4}", 8)) {
        let outcome = solve(&job, &Config::new("bfdh"));
        let bytes = Export::LayoutCsv.write(&Subject::new(&job, Some(&outcome))).unwrap();
        let read = formats::read(&bytes, "").unwrap().instance;
        let found = read.items.iter().map(|item| (&item.label, item.width, item.height, item.may_turn));
        let placed = outcome.layout.placements.iter();
        let wanted = placed.map(|each| (&job.items[each.item].label, each.width, each.height, true));
        prop_assert_eq!(found.collect::<Vec<_>>(), wanted.collect::<Vec<_>>());
    }

    #[test]
    fn a_project_keeps_everything(job in any_jobs(), config in prop::option::of(configs()), is_solved: bool) {
        let outcome = is_solved.then(|| solve(&job, &Config::new("bfdh")));
        let text = project::write(&job, config.as_ref(), outcome.as_ref());
        let (direct, opened) = (project::read(text.as_bytes()).unwrap(), formats::read(text.as_bytes(), "").unwrap());
        let written = (job, config, outcome);
        prop_assert_eq!(&(direct.instance, direct.config, direct.outcome), &written);
        prop_assert_eq!(&(opened.instance, opened.config, opened.outcome), &written);
    }

    #[test]
    fn a_link_keeps_the_job_and_its_settings(job in any_jobs(), config in configs()) {
        let text = link::write(&job, &config).unwrap();
        prop_assert!(text.chars().all(|letter| letter.is_ascii_alphanumeric() || ".-_".contains(letter)));
        let shared = link::read(&text).unwrap();
        prop_assert_eq!((shared.instance, shared.config), (job, config));
    }
}
