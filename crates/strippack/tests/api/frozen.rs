//! Files and links of version 1, as they were written. They must open for ever: never write them anew.

use strippack::formats::{self, layout_json, link, project};
use strippack::model::{Instance, Item, Unit, verify};
use strippack::run::Config;
use strippack::study::{Source, Study};

use crate::length;
use crate::outlines::{sampler, sampler_layout};

const LAYOUT: &[u8] = include_bytes!("../frozen/layout-1.json");
const PROJECT: &[u8] = include_bytes!("../frozen/project-1.json");
const LINK: &str = "v1.eNpjZPFIzMlhZMrNZWAxNDIyYDbWM2I0ZWRkYgk5vKeI2djAgNXczEjPlImBJTgzJZXZHKjE1MIAqCA9kZGrIL-gNCexJDM_j8nIgJ2Rk4GBAQCSixBB";
const EXAMPLE_LINK: &str = "v1.eNpj4MzNL07MTNY1NWA2NDJgBEIGBqb0REaugvyC0pzEksz8PCYjA3ZGTgYGBgDs0gml";

fn hall() -> Instance {
    let mut door = Item::new(300, length("762.5")).labelled("Tür").times(2);
    door.may_turn = false;
    let mut job = Instance::new(1220, [door, Item::new(720, 580).labelled("Side")]);
    (job.name, job.unit) = ("Hall".to_owned(), Some(Unit::Millimetre));
    (job.rules.kerf, job.rules.margin) = (length("3.2"), 5.into());
    (job.rules.rotate, job.rules.guillotine) = (true, true);
    job
}

fn config(algorithm: &str) -> Config {
    let mut config = Config::new(algorithm);
    (config.seed, config.limits.steps) = (7, Some(9));
    config
}

#[test]
fn a_layout_of_version_1_opens() {
    let layout = layout_json::read(LAYOUT).unwrap().layout;
    assert_eq!((verify(&hall(), &layout), layout.height), (Ok(()), length("1355.7")));
    assert_eq!(formats::read(LAYOUT, "").unwrap().instance, hall());
}

#[test]
fn a_project_of_version_1_opens() {
    let project = project::read(PROJECT).unwrap();
    assert_eq!((project.instance, project.config), (hall(), Some(config("ffdh"))));
    assert_eq!(project.outcome.unwrap().layout, layout_json::read(LAYOUT).unwrap().layout);
}

#[test]
fn a_project_whose_layout_is_false_keeps_its_job() {
    let altered = String::from_utf8_lossy(PROJECT).replace("\"1355.7\"", "\"1000\"");
    let project = project::read(altered.as_bytes()).unwrap();
    assert_eq!((project.instance, project.outcome), (hall(), None));
    assert!(project.notice.unwrap().contains("not 1000"));
}

#[test]
fn links_of_version_1_open() {
    let config = config("ga").with("population", "20");
    let shared = link::read(LINK).unwrap();
    assert_eq!((shared.instance, &shared.config), (hall(), &config));

    // This link holds only a key, so the example itself must not change either.
    let shared = link::read(EXAMPLE_LINK).unwrap();
    assert_eq!((shared.example, &shared.config), (Some("mosaic-50"), &config));
    let sides = shared.instance.items.iter().flat_map(|item| [item.width, item.height]);
    assert_eq!((1..).zip(sides).map(|(place, side)| place as f64 * side.to_f64()).sum::<f64>(), 81868.0);
}

#[test]
fn a_layout_a_project_and_a_link_of_version_1_open_with_their_outlines() {
    let bytes = include_bytes!("../frozen/layout-1-outlines.json");
    let (file, job) = (layout_json::read(bytes).unwrap(), formats::read(bytes, "").unwrap().instance);
    assert_eq!((file.fault(&sampler()), file.fault(&job), &file.layout), (None, None, &sampler_layout()));

    let project = project::read(include_bytes!("../frozen/project-1-outlines.json")).unwrap();
    assert_eq!((project.instance, project.outcome.unwrap().layout), (sampler(), sampler_layout()));

    assert_eq!(link::read(include_str!("../frozen/link-1-outlines.txt")).unwrap().instance, sampler());
}

#[test]
fn a_study_of_version_1_opens_with_its_angles() {
    let study = Study::read(include_bytes!("../frozen/study-1-outlines.json")).unwrap();
    assert_eq!((&study.rules.angles, study.rules.kerf), (&"0,22.5".parse().ok(), Some(length("0.5"))));
    assert_eq!(study.instances[1], Source::Example("garments".to_owned()));
    assert_eq!((study.configurations[1].settings["grid"].as_str(), study.seeds), ("1", Some(2)));
}

#[test]
fn a_later_version_is_refused_by_name_whatever_it_holds() {
    let later =
        |noun: &str| format!(r#"{{"format": "strippack-{noun}", "version": 12, "job": [], "width": {{}}}}"#);
    for (noun, refusal) in [
        ("layout", layout_json::read(later("layout").as_bytes()).err()),
        ("layout", formats::read(later("layout").as_bytes(), "").err()),
        ("project", formats::read(later("project").as_bytes(), "").err()),
        ("study", Study::read(later("study").as_bytes()).err()),
        ("link", link::read("v12.anything at all").err()),
    ] {
        let refusal = refusal.unwrap().to_string();
        assert!(refusal.contains(&format!("this {noun} has version 12")), "{refusal}");
        assert!(refusal.ends_with("so open it with a later one"), "{refusal}");
    }
}

/// What an earlier release does with the first job that needs version 2, however well the rest would read.
#[test]
fn the_next_version_is_refused_even_if_all_else_is_as_in_version_1() {
    for bytes in [LAYOUT, PROJECT] {
        let mut file: serde_json::Value = serde_json::from_slice(bytes).unwrap();
        assert!(formats::read(file.to_string().as_bytes(), "").is_ok());
        file["version"] = 2.into();
        let refusal = formats::read(file.to_string().as_bytes(), "").unwrap_err().to_string();
        assert!(refusal.contains("has version 2;"), "{refusal}");
    }
    assert!(link::read(&LINK.replacen("v1.", "v2.", 1)).unwrap_err().to_string().contains("has version 2;"));
}
