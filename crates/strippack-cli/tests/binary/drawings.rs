//! Drawings, and the options for reading them.

use crate::{Desk, Reply};

const CLONES: &str = include_str!("../inputs/drawing-mm-with-clone.svg");
const FRAME: &str = include_str!("../inputs/drawing-frame-with-hole.svg");
const WEDGES: &str = include_str!("../inputs/drawing-exact-fit.svg");
const LOOSE_LINES: &str = include_str!("../inputs/drawing-loose-lines.dxf");

/// The rows of `convert`'s list of parts: copies, width, length, holes, marks, angles and name.
#[track_caller]
fn parts(reply: Reply) -> Vec<String> {
    let text = reply.ok().out;
    let rows = text.lines().skip_while(|line| !line.starts_with("Copies")).skip(1);
    rows.map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn the_samples_are_listed_at_their_sizes() {
    let listed = |drawing| parts(Desk::new().pipe(drawing, "convert -"));
    assert_eq!(listed(CLONES), ["2 60 80 0 0 0 ell", "1 50 50 0 0 0 2"]);
    assert_eq!(listed(FRAME), ["1 100 100 1 0 0 1", "1 50 50 0 0 0 2"]);
    assert_eq!(listed(WEDGES), ["1 20 10 0 0 0 1", "1 20 10 0 0 0 2"]);
    assert_eq!(listed(LOOSE_LINES), ["1 250 100 0 0 0 1", "1 80 40 0 0 0 2"]);
}

#[test]
fn options_change_the_scale_the_unit_and_the_angles() {
    let desk = Desk::with("job.svg", CLONES);
    let first = |options| parts(desk.run(&format!("convert job.svg {options}"))).remove(0);
    assert_eq!(first("--scale 96/72"), "2 80 106.6667 0 0 0 ell");
    assert_eq!(first("--units cm --angles 180,-90"), "2 6 8 0 0 180,270 ell");
    assert_eq!(first("--rotate"), "2 60 80 0 0 0,90,180,270 ell");
    assert_eq!(first("--angles free"), "2 60 80 0 0 free ell");
    desk.run("convert job.svg --scale 0").refuses(&["--scale", "above 0"]);
    desk.run("convert job.svg --angles left").refuses(&["--angles"]);
    desk.run("convert job.svg --width 55").refuses(&["job.svg", "\"ell\""]);
    desk.run("solve job.svg").refuses(&["--width"]);
    desk.pipe("2 @ 3 x 4", "convert - --angles 0,45").refuses(&["only quarter turns"]);
}

#[test]
fn options_make_a_hole_a_mark_and_a_plate_a_frame() {
    let desk = Desk::with(
        "job.svg",
        "<svg width='99mm' height='99mm' viewBox='0 0 99 99' fill='none' stroke='black'>
         <rect width='40' height='30'/><circle cx='20' cy='15' r='5' stroke='blue'/></svg>",
    );
    assert_eq!(
        parts(desk.run("convert job.svg").says(0, &["(see --marks)", "(see --frame)"])),
        ["1 40 30 1 0 0 1"]
    );
    assert_eq!(parts(desk.run("convert job.svg --marks #0000ff")), ["1 40 30 0 1 0 1"]);
    assert_eq!(parts(desk.run("convert job.svg --frame sheet")), ["1 10 10 0 0 0 1"]);
}

#[test]
fn what_is_left_out_is_named_even_if_nothing_remains() {
    let strays = "<path id='hook' d='M0 90h20v20'/><polygon id='bow' points='40,90 60,99 60,90 40,99'/>\
                  <text y='-9'>Oak \u{9b}2J</text></svg>";
    let notices =
        ["lies in no part: path \"hook\"", "crosses itself: polygon \"bow\"", "is text: \"Oak \\u{9b}2J\""];
    let desk = Desk::new();
    assert_eq!(parts(desk.pipe(&WEDGES.replace("</svg>", strays), "convert -").says(0, &notices)).len(), 2);
    desk.pipe(&format!("<svg>{strays}"), "convert -").refuses(&notices).refuses(&["no closed outline"]);
}

#[test]
fn several_files_make_one_job() {
    let desk = Desk::with("wedges.svg", WEDGES);
    desk.write("lines.dxf", LOOSE_LINES);
    desk.write("shim.txt", "3 @ 5 x 7 Shim");
    let reply =
        desk.run("convert wedges.svg lines.dxf shim.txt").says(0, &["lines.dxf: gaps of up to 0.001 mm"]);
    let listed = parts(reply);
    assert_eq!(
        listed[1..],
        ["1 20 10 0 0 0 wedges 2", "1 250 100 0 0 0 lines 1", "1 80 40 0 0 0 lines 2", "3 5 7 0 0 0 Shim"]
    );
    desk.run("solve wedges.svg lines.dxf --width 400 -o lines.dxf").refuses(&["lines.dxf"]);
    assert_eq!(desk.read("lines.dxf"), LOOSE_LINES);
}

#[test]
fn a_drawing_is_nested_and_its_layout_checked() {
    let desk = Desk::with("frame.svg", FRAME);
    desk.write("wedges.svg", WEDGES);
    let job = "--width 200 --kerf 1 --angles 0,180 frame.svg wedges.svg";
    let layout =
        desk.run(&format!("solve {job} -a brkga --set grid=5 --steps 20 --json -o layout.json")).json();
    let placed = layout["placements"].as_array().unwrap();
    let mut sizes: Vec<_> =
        placed.iter().map(|piece| format!("{}×{}", piece["width"], piece["height"])).collect();
    sizes.sort();
    assert_eq!(sizes, ["100×100", "20×10", "20×10", "50×50"]);
    desk.run(&format!("check {job} layout.json")).prints(&["valid"]);
    desk.run(&format!("check {job} layout.json --scale 1.1")).says(1, &["invalid"]);
}
