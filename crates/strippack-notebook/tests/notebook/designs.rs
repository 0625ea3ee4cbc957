use protocol::{ReadStudyLink, WriteStudyLink};
use strippack::study::{Configuration, Source, StudyPreset};
use strippack_notebook::study::{edit, files_past_a_link, first_starter, replace_unfit, starters, unfit};

use crate::ask;

#[test]
fn orders_of_arrival_go_with_the_last_online_algorithm() {
    let mut study = StudyPreset::find("online").unwrap().study();
    edit(&mut study, |study| study.configurations = ["ch", "nfl"].map(Configuration::new).into());
    assert_eq!(study.arrivals.len(), 3);
    edit(&mut study, |study| study.configurations[1] = Configuration::new("ich"));
    assert!(study.arrivals.is_empty());
}

#[test]
fn another_kind_of_job_names_the_unfit_algorithms_and_replaces_them_only_on_request() {
    let (mut study, outlined) = (first_starter(), [Some(true), None]);
    edit(&mut study, |study| study.instances = vec![Source::Example("tiles".to_owned())]);
    assert_eq!(study.configurations, first_starter().configurations);
    assert_eq!(Vec::from_iter(unfit(&study, &outlined).iter().map(|each| each.name)), ["ga", "sa", "random"]);
    assert!(unfit(&study, &[Some(false)]).is_empty());
    replace_unfit(&mut study, &outlined);
    assert_eq!(study.configurations, ["auto", "brkga"].map(Configuration::new));
}

#[test]
fn a_link_carries_every_starter() {
    for study in starters(&[]) {
        let text = ask(WriteStudyLink { study: study.clone() }).unwrap();
        assert!(text.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_.".contains(letter)));
        assert_eq!(ask(ReadStudyLink { text }), Ok(study));
    }
}

#[test]
fn a_link_that_is_damaged_or_later_is_refused_with_its_cause() {
    let text = ask(WriteStudyLink { study: first_starter() }).unwrap();
    let cause = |text: &str| ask(ReadStudyLink { text: text.to_owned() }).unwrap_err().to_string();
    for end in 0..text.len() {
        assert!(cause(&text[..end]).contains("cut short or damaged"), "{end}");
    }
    let mut altered = text.clone();
    altered.replace_range(40..41, if &text[40..41] == "A" { "B" } else { "A" });
    assert!(cause(&altered).contains("damaged"));
    assert!(cause(&text.replacen("v1", "v2", 1)).contains("version 2"));
}

#[test]
fn what_a_link_cannot_carry_is_named() {
    let mut study = first_starter();
    study.instances.extend(["library/hopper", "mine.json"].map(|name| Source::File(name.to_owned())));
    assert_eq!(files_past_a_link(&study), ["mine.json"]);
    let scattered: String = (0..5000_u64).map(|number| (number.pow(4) % 9973).to_string()).collect();
    for name in [scattered, "a".repeat(600_000)] {
        study.name = name;
        let refusal = ask(WriteStudyLink { study: study.clone() }).unwrap_err();
        assert!(refusal.to_string().contains("too large for a link"));
    }
}
