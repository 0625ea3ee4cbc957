use proptest::prelude::*;
use serde_json::{Value, json};
use strippack::examples;
use strippack::formats::{self, Export, link, project};
use strippack::model::{Angle, Instance, Item, Path, Segment, Shape};
use strippack::run::Config;
use strippack::study::{Study, StudyRules};

use super::{sampler, solved_jobs, solved_sampler, written};
use crate::seeded;

#[test]
fn a_project_keeps_the_drawing_and_the_layout() {
    for (job, outcome) in solved_jobs() {
        let opened = formats::read(written(Export::Project, &job, &outcome).as_bytes(), "").unwrap();
        assert_eq!((opened.instance, opened.outcome), (job, Some(outcome)));
    }
}

#[test]
fn a_link_keeps_the_drawing_and_has_room_for_an_altered_example() {
    for (mut job, _) in solved_jobs() {
        job.items[0].quantity += 1;
        let shared = link::read(&link::write(&job, &Config::new("auto")).unwrap()).unwrap();
        assert_eq!((shared.instance, shared.example), (job, None));
    }
}

#[test]
fn an_example_goes_by_its_key_with_its_angles() {
    let mut job = examples::find("garments").unwrap().instance();
    job.rules.angles = Some("0,22.5".parse().unwrap());
    let shared = link::read(&link::write(&job, &Config::new("auto")).unwrap()).unwrap();
    assert_eq!((shared.instance, shared.example), (job, Some("garments")));
}

#[test]
fn a_stored_shape_is_checked_like_a_new_one() {
    let file: Value = serde_json::from_str(&project::write(&sampler(), None, None)).unwrap();
    let long = vec![[1, 1]; Shape::MAX_VERTICES + 1];
    for (field, value, cause) in [
        ("0/holes/0/start", json!([90, 30]), "piece \"Ring\" has a hole that crosses"),
        ("0/outline", Value::Null, "but no outline"),
        ("1/outline/segments/0", json!([1]), "piece \"Fin\" has a segment of 1 numbers"),
        ("1/outline/segments", json!(long), "past the limit of 100000 vertices"),
        ("1/outline/start/0", json!(1e300), "past the limit"),
        ("1/item", json!(7), "item 7, which the job lacks"),
        ("2/angles", json!("up"), "the angles \"up\" must be"),
    ] {
        let mut file = file.clone();
        *file.pointer_mut(&format!("/outlines/pieces/{field}")).unwrap() = value;
        let found = project::read(file.to_string().as_bytes()).unwrap_err().to_string();
        assert!(found.contains(cause), "{field}: {found}");
    }
}

#[test]
fn a_stored_layout_at_a_false_angle_is_left_out() {
    let (job, outcome) = solved_sampler();
    let project =
        project::read(written(Export::Project, &job, &outcome).replace("[22.5,", "[45.0,").as_bytes());
    let project = project.unwrap();
    assert_eq!((project.instance, project.outcome), (job, None));
    assert!(project.notice.unwrap().contains("\"Fin\""));
}

#[test]
fn a_study_file_keeps_its_angles() {
    let mut study = Study::default();
    study.rules = serde_json::from_value::<StudyRules>(json!({ "angles": "180,0" })).unwrap();
    assert_eq!(serde_json::to_value(&study).unwrap()["rules"]["angles"], "0,180");
    assert!(serde_json::from_value::<StudyRules>(json!({ "angles": "up" })).is_err());
}

/// Stars with sides of every kind, at any size and place.
fn shapes() -> impl Strategy<Value = Shape> {
    let sides = prop::collection::vec((0.6..1.0, 0..3, -0.2..0.2), 3..9);
    (sides, 0.01..1000.0, [-100.0..100.0, -100.0..100.0]).prop_filter_map(
        "no shape",
        |(sides, size, centre)| {
            let at = |index: f64, reach: f64| {
                let way = Angle::from_degrees(360.0 * index / sides.len() as f64).direction();
                [0, 1].map(|axis: usize| size * (centre[axis] + reach * way[axis]))
            };
            let segments =
                sides.iter().zip(1..).map(|(&(reach, kind, bulge), index): (&(f64, i32, f64), u8)| {
                    let index = f64::from(index);
                    match kind {
                        0 => Segment::Line(at(index, reach)),
                        1 => Segment::Arc(bulge, at(index, reach)),
                        _ => Segment::Cubic(
                            at(index - 0.7, 0.8 + bulge),
                            at(index - 0.3, 0.8),
                            at(index, reach),
                        ),
                    }
                });
            Shape::new(Path::new(at(0.0, sides.last()?.0), segments), Vec::new(), Vec::new()).ok()
        },
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_shape_comes_back_bit_for_bit(shape in shapes()) {
        let job = Instance::new(5000, [Item::shaped(shape)]);
        prop_assert_eq!(&project::read(project::write(&job, None, None).as_bytes()).unwrap().instance, &job);
        prop_assert_eq!(link::read(&link::write(&job, &Config::new("auto")).unwrap()).unwrap().instance, job);
    }
}
