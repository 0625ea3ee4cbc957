//! What both kinds of drawing share: joining lines, holes, marks, frames and flattening.

use std::f64::consts::TAU;

use proptest::prelude::*;
use strippack::model::{Angle, Point};

use super::{model, open, open_with, options, page, plate};
use crate::seeded;

fn lines(body: &str) -> String {
    page(&format!("<g fill='none' stroke='black'>{body}</g>"))
}

#[test]
fn loose_lines_and_arcs_are_joined_in_any_order_and_direction() {
    let loose =
        "<line x2='60'/><path d='M60 40a20 20 0 0 0 0-40'/><polyline points='0,0 0,40'/><path d='M60 40H0'/>";
    open(lines(loose)).has("1 80×40").covers(2400.0 + 100.0 * TAU).says_nothing();
    open(lines(&format!("{loose}<line x1='60'/>"))).has("1 80×40").says("read once");
    open(lines(&format!("{loose}<line x2='60' y2='40'/>"))).has("1 80×40 marks 1").says("divide an outline");
    open(lines(&format!("{loose}<line id='tail' x2='-9'/>")))
        .has("1 80×40")
        .says("lies in no part: line \"tail\"");
}

#[test]
fn a_small_gap_is_closed_and_an_outline_with_a_wider_one_is_left_out_with_its_holes() {
    let gaping = |gap| {
        lines(&format!(
            "<path id='Lid' d='M0 {gap}V100H200V0H0'/>\n<circle id='Bore' cx='50' cy='50' r='9'/><circle cx='300' r='5'/>"
        ))
    };
    open(gaping(0.05)).has("1 Lid 200×100 holes 1, 1 10×10").says("gaps of up to 0.05 mm");
    let drawing = open(gaping(0.5)).has("1 10×10");
    assert_eq!(
        drawing.strays(),
        [
            "path \"Lid\" (line 2) with a gap of 0.5 mm stays open",
            "circle \"Bore\" (line 3) lies in an outline that stays open"
        ]
    );
    open_with(gaping(0.5), &options(|options| options.frame = Some(true))).has("1 Bore 18×18, 1 10×10");
}

#[test]
fn a_contour_in_a_part_is_a_hole_unless_its_layer_or_colour_makes_it_a_mark() {
    let entities =
        [plate([0, 0, 100, 50], ""), plate([10, 10, 20, 20], "8 Etch"), plate([50, 10, 10, 10], "62 5")];
    let file = model(&entities.concat());
    let drawing = open(&file).has("1 100×50 holes 2").covers(4500.0).says("read as holes");
    assert_eq!(drawing.survey.layers, ["#000000", "#0000ff", "0", "Etch"]);
    let marking = |name: &str| open_with(&file, &options(|options| options.marks = vec![name.to_owned()]));
    marking("etch").has("1 100×50 holes 1 marks 1").covers(4900.0);
    marking("#0000FF").has("1 100×50 holes 1 marks 1").covers(4600.0);
    marking("Score")
        .has("1 100×50 holes 2")
        .says("no contour inside a part has the layer or colour \"Score\"");
}

#[test]
fn a_contour_in_a_hole_is_a_part_again() {
    let rings = [40, 30, 20, 10].map(|radius| format!("<circle r='{radius}'/>")).concat();
    open(lines(&rings)).has("1 80×80 holes 1, 1 40×40 holes 1");
}

#[test]
fn a_mark_travels_with_its_part() {
    let drawing = open(lines("<rect x='100' y='100' width='40' height='20'/><path d='M100 105h10'/>"));
    let shape = drawing.shape(0);
    let mark = shape.marks()[0].moved(shape.motion(Angle::QUARTER, [1000.0, 0.0]));
    assert_eq!([mark.start, mark.end()], [[1005.0, 0.0], [1005.0, 10.0]]);
    drawing.has("1 40×20 marks 1").says_nothing();
}

#[test]
fn a_line_in_a_hole_is_not_left_to_mark_a_part_nested_there() {
    let with =
        |data| open(lines(&format!("<circle r='40'/><circle cx='15' r='15'/><path id='axis' d='{data}'/>")));
    with("M10 0h10").has("1 80×80 holes 1").says("lies in no part: path \"axis\"");
    with("M-38 0h76").has("1 80×80 holes 1 marks 1").says("would mark a part nested there: path \"axis\"");
}

#[test]
fn a_part_is_named_by_the_one_text_on_it() {
    let labelled = plate([0, 0, 30, 20], "") + "0 TEXT 10 5 20 5 1 <b>=Sleeve";
    open(model(&labelled)).has("1 <b>=Sleeve 30×20").says("is text");
}

#[test]
fn a_frame_is_left_out_if_it_is_named_or_painted_as_one_or_said_to_be_one() {
    let framed = |more| model(&(plate([0, 0, 300, 200], more) + &plate([10, 10, 30, 20], "")));
    open(framed("8 Sheet")).has("1 30×20").says("sheet's frame");
    open(framed("")).has("1 300×200 holes 1").says("not as a frame");
    open_with(framed(""), &options(|options| options.frame = Some(true))).has("1 30×20");
    open_with(framed("8 Sheet"), &options(|options| options.frame = Some(false)))
        .has("1 Sheet 300×200 holes 1");
    open(page("<rect width='100%' height='100%' fill='white'/><circle cx='50' cy='50' r='5'/>"))
        .has("1 10×10");
}

#[test]
fn contours_that_overlap_are_told_of() {
    open(lines("<circle r='20'/><circle cx='20' r='10'/>")).has("1 40×40, 1 20×20").says("overlaps another");
    open(lines("<circle r='40'/><circle cx='-5' r='9'/><circle cx='5' r='9'/><circle cy='25' r='5'/>"))
        .has("1 80×80 holes 1 marks 2")
        .says("read as a mark and not as a hole");
}

/// How far a point lies inside a convex ring, or outside it if negative.
fn depth(ring: &[Point], [x, y]: Point) -> f64 {
    let sides = ring.iter().zip(ring.iter().cycle().skip(1));
    let left_of = |(a, b): (&Point, &Point)| {
        ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]).hypot(b[1] - a[1])
    };
    sides.map(left_of).fold(f64::INFINITY, f64::min)
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn the_polygon_holds_all_of_the_true_material(long in 1.0..200.0_f64, ratio in 0.1..1.0_f64, tilt in 0.0..TAU) {
        let ellipse = |size: f64| {
            format!("0 ELLIPSE 11 {} 21 {} 40 {ratio} ", size * long * tilt.cos(), size * long * tilt.sin())
        };
        let drawing = open(model(&(ellipse(1.0) + &ellipse(0.5))));
        let [outline, hole] = drawing.shape(0).rings() else { panic!("{drawing:?}") };
        let hole: Vec<Point> = hole.iter().rev().copied().collect();
        let centre = [long * tilt.cos().hypot(ratio * tilt.sin()), long * tilt.sin().hypot(ratio * tilt.cos())];
        let (noise, tolerance) = (2e-6 * long, 2e-4 * centre[0].hypot(centre[1]));
        for step in 0..360 {
            let angle = f64::from(step).to_radians();
            let (x, y) = (long * angle.cos(), long * ratio * angle.sin());
            let at = |size: f64| {
                [centre[0] + size * (x * tilt.cos() - y * tilt.sin()), centre[1] + size * (x * tilt.sin() + y * tilt.cos())]
            };
            for stand_off in [depth(outline, at(1.0)), -depth(&hole, at(0.5))] {
                prop_assert!((-noise..tolerance + noise).contains(&stand_off), "{stand_off} at {step}°");
            }
        }
    }
}
