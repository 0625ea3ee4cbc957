use serde_json::{Value, json};

use crate::{Desk, SHELVES};

#[test]
fn a_layout_is_valid_only_for_its_own_job() {
    let desk = Desk::with("list.csv", SHELVES);
    desk.run("solve list.csv --width 1220 --kerf 3 -a ch -o layout.json").ok();
    desk.run("check list.csv layout.json --width 1220 --kerf 3").prints(&["valid: height"]);
    desk.pipe(&desk.read("layout.json"), "check list.csv - --width 1220").prints(&["valid"]);
    desk.run("check list.csv --width 1220 layout.json --kerf 3").prints(&["valid"]);
    desk.run("check layout.json").refuses(&["the job's file, and then the layout's"]);
    desk.run("check list.csv layout.json --width 1220 --kerf 4").says(1, &["closer than the kerf"]);
    desk.run("check list.csv layout.json --width 1220 --margin 1").says(1, &["crosses the margin"]);
    desk.run("check list.csv layout.json --width 1300").says(1, &["1220 wide"]);
}

#[test]
fn a_false_layout_exits_with_1_and_an_unreadable_one_with_2() {
    let desk = Desk::with("list.csv", "w,l,qty\n5,3,2\n");
    let layout = desk.run("solve list.csv --width 10 -a ch --json").json();
    let check = |field: &str, value: Value| {
        let mut altered = layout.clone();
        *altered.pointer_mut(field).unwrap() = value;
        desk.pipe(&altered.to_string(), "check list.csv - --width 10")
    };
    check("/placements/1/x", json!(4)).says(1, &["overlap"]);
    check("/placements/1/width", json!(4)).says(1, &["measures 4 × 3"]);
    check("/placements", json!([layout["placements"][0]])).says(1, &["placed 1 times, not 2"]);
    check("/height", json!(2)).says(1, &["the height is 3"]);
    check("/lower_bound", json!(2)).says(1, &["called optimal"]);
    check("/version", json!(2)).refuses(&["version 2"]);
    check("/placements/0/x", json!("left")).refuses(&["not a number"]);
    desk.run("check list.csv list.csv --width 10").refuses(&["not a readable layout"]);
}
