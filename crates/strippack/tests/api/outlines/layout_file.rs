use serde_json::{Value, json};
use strippack::formats::{self, Export, layout_json};
use strippack::model::Instance;
use strippack::run::Stop;

use super::{is_alike, sampler, solved_jobs, solved_sampler, written};

fn sampler_file() -> Value {
    let (job, outcome) = solved_sampler();
    serde_json::from_str(&written(Export::LayoutJson, &job, &outcome)).unwrap()
}

fn fault(file: &Value) -> Option<String> {
    layout_json::read(file.to_string().as_bytes()).unwrap().fault(&sampler())
}

fn altered(field: &str, change: impl Fn(&mut Value)) -> Value {
    let mut file = sampler_file();
    change(file.pointer_mut(field).unwrap());
    file
}

#[test]
fn every_placement_has_its_vertices_where_they_lie() {
    let file = sampler_file();
    let (ring, fin, plate) = (&file["placements"][0], &file["placements"][1], &file["placements"][3]);
    assert_eq!(plate["outline"], json!([[95, 50], [70, 50], [70, 40], [95, 40]]));
    assert_eq!(
        [&plate["holes"], &plate["angles"], &plate["rotation"]],
        [&json!([]), &json!([0, 180]), &json!(180)]
    );
    assert_eq!([&file["angles"], &fin["rotation"]], [&json!("free"), &json!(22.5)]);
    assert!(ring["holes"][0].as_array().unwrap().contains(&json!([52, 32])));
}

#[test]
fn a_layout_reads_back_holds_and_opens_as_its_job() {
    for (job, outcome) in solved_jobs() {
        let text = written(Export::LayoutJson, &job, &outcome);
        let file = layout_json::read(text.as_bytes()).unwrap();
        assert_eq!((&file.layout, file.fault(&job)), (&outcome.layout, None));

        let opened = formats::read(text.as_bytes(), "").unwrap().instance;
        assert_eq!(
            (&opened.rules, opened.items.len(), file.fault(&opened)),
            (&job.rules, job.items.len(), None)
        );
        for (a, b) in opened.items.iter().zip(&job.items) {
            assert_eq!(
                (&a.label, a.quantity, &a.angles, a.may_turn),
                (&b.label, b.quantity, &b.angles, b.may_turn)
            );
            assert!(is_alike(a, b, 1e-8), "{}", a.label);
        }
    }
}

#[test]
fn another_programs_floats_and_order_of_vertices_hold() {
    let nudged = |number: &mut Value| *number = json!(number.as_f64().unwrap() + 1.234e-7 + 1e-13);
    for field in ["/width", "/height", "/placements/0/y", "/placements/1/width", "/placements/1/rotation"] {
        assert_eq!(fault(&altered(field, nudged)), None, "{field}");
    }
    let backwards = json!([[70, 50], [80, 50.000001], [95, 50], [95, 40], [70, 40], [70, 50]]);
    assert_eq!(fault(&altered("/placements/3/outline", |outline| *outline = backwards.clone())), None);
    assert_eq!(fault(&altered("/placements/3/outline", |outline| *outline = Value::Null)), None);
    assert_eq!(fault(&altered("/placements/2/rotation", |degrees| *degrees = json!(-270))), None);
    for (field, value) in
        [("/version", json!(1.0)), ("/placements/3/item", json!(2.0)), ("/placements/3/label", Value::Null)]
    {
        assert_eq!(fault(&altered(field, |old| *old = value.clone())), None, "{field}");
    }
}

#[test]
fn an_outline_that_is_not_the_pieces_is_a_violation() {
    for (field, value, cause) in [
        ("/placements/3/outline/0/0", json!(94.9), "not those of the job's piece"),
        ("/placements/3/outline", json!([[95, 50], [70, 40], [70, 50], [95, 40]]), "not those"),
        ("/placements/0/holes", json!([]), "\"Ring\" at (2, 2) has an outline or holes"),
        ("/placements/2/rotation", json!(270), "turned by 270°"),
        ("/placements/1/outline", Value::Null, "has no outline"),
        ("/height", json!(63.99), "the height is 64"),
        ("/lower_bound", json!(63.99), "called optimal"),
    ] {
        let found = fault(&altered(field, |old| *old = value.clone())).unwrap();
        assert!(found.contains(cause), "{field}: {found}");
    }
}

#[test]
fn a_file_whose_pieces_make_no_job_is_refused_with_the_cause() {
    for (field, value, cause) in [
        ("/placements/3/outline", json!([[0, 0], [9, 9], [9, 0], [0, 5]]), "item 2 crosses itself"),
        ("/placements/1/outline/0/0", json!(0), "copies of item 1 differ"),
        ("/placements/3/outline/0/0", json!(1e300), "past the limit"),
        ("/placements/3/item", json!(1.5), "placements[3].item: 1.5 is no whole number"),
        ("/placements/2/outline/1/0", json!("n/a"), "placements[2].outline[1][0]: invalid type"),
        ("/angles", json!("north"), "\"angles\" must be"),
    ] {
        let text = altered(field, |old| *old = value.clone()).to_string();
        let found = formats::read(text.as_bytes(), "").unwrap_err().to_string();
        assert!(found.contains(cause), "{field}: {found}");
    }
}

#[test]
fn rectangles_stay_exact() {
    let file = |x: &str| {
        let placement = format!(r#"{{"item":0,"x":{x},"y":0,"width":1,"height":1}}"#);
        let text =
            format!(r#"{{"format":"strippack-layout","width":1,"height":1,"placements":[{placement}]}}"#);
        layout_json::read(text.as_bytes())
    };
    assert!(file("0.0000000001").unwrap_err().to_string().contains("more than 9 decimals"));
    let job = Instance::new(1, [strippack::model::Item::new(1, 1)]);
    assert!(file("0.000000001").unwrap().fault(&job).unwrap().contains("leaves the strip"));
}

#[test]
fn only_the_exact_grid_model_says_whether_it_is_optimal_on_its_grid() {
    let (job, mut outcome) = solved_sampler();
    outcome.bound.height = 50.into();
    for (algorithm, stop, said) in [
        ("dotted-board", Stop::GridOptimal, json!(true)),
        ("dotted-board", Stop::Bound, json!(true)),
        ("dotted-board", Stop::Time, json!(false)),
        ("brkga", Stop::Bound, Value::Null),
    ] {
        (outcome.config.algorithm, outcome.status.stop) = (algorithm.to_owned(), Some(stop));
        let file: Value = serde_json::from_str(&layout_json::write(&job, &outcome)).unwrap();
        assert_eq!([&file["grid_optimal"], &file["optimal"]], [&said, &json!(false)]);
    }
}
