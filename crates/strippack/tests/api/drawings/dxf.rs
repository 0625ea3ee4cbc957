use std::f64::consts::{FRAC_1_SQRT_2, PI, TAU};

use strippack::model::{Segment, Unit};

use super::{groups, model, model_with, open, open_with, options, plate, refuses};

const WEDGE: &str = "0 BLOCK 2 Wedge 10 5 20 5 0 LWPOLYLINE 70 1 10 5 20 5 10 35 20 5 10 5 20 15 0 ENDBLK";

#[test]
fn units_are_converted_to_millimetres() {
    let in_unit = |code: u8| {
        model(&plate([0, 0, 2, 1], "")).replace("$INSUNITS\n70\n4", &format!("$INSUNITS\n70\n{code}"))
    };
    open(in_unit(4)).has("1 2×1").says_nothing();
    for (code, parts) in [(1, "1 50.8×25.4"), (2, "1 609.6×304.8"), (5, "1 20×10"), (6, "1 2000×1000")] {
        open(in_unit(code)).has(parts).says("was converted");
    }
    open(in_unit(0)).has("1 2×1").says("names no unit, and was read in mm");
    let inches = options(|options| options.unit = Some(Unit::Inch));
    assert_eq!(open_with(in_unit(0), &inches).has("1 2×1").job.unit, Some(Unit::Inch));
    open_with(in_unit(2), &inches).has("1 24×12");
}

#[test]
fn every_kind_of_curve_has_its_box_and_area() {
    let chord = "0 LINE 10 -20 20 0 11 20 21 0";
    let vertices =
        "0 VERTEX 10 0 20 0 0 VERTEX 10 60 20 0 42 1 0 VERTEX 10 60 20 40 0 VERTEX 10 0 20 40 0 SEQEND";
    let arch = "0 SPLINE 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1 10 -20 20 0 10 -20 20 40 10 20 20 40 10 20 20 0";
    for (entities, parts, area) in [
        ("0 CIRCLE 10 3 20 4 40 20".to_owned(), "1 40×40", 400.0 * PI),
        (format!("0 POLYLINE 70 1 {vertices}"), "1 80×40", 2400.0 + 200.0 * PI),
        (
            "0 LWPOLYLINE 70 1 10 0 20 0 10 60 20 0 42 -1 10 60 20 40 10 0 20 40".to_owned(),
            "1 60×40",
            2400.0 - 200.0 * PI,
        ),
        ("0 LWPOLYLINE 70 1 10 0 20 0 10 40 20 0 42 1".to_owned(), "1 40×20", 200.0 * PI),
        (format!("0 ARC 10 0 20 0 40 20 50 180 51 0 {chord}"), "1 40×20", 200.0 * PI),
        (format!("0 ELLIPSE 10 9 20 9 11 0 21 30 40 0.5 41 0 42 {TAU}"), "1 30×60", 450.0 * PI),
        (format!("0 ELLIPSE 10 0 20 0 11 20 21 0 40 0.25 41 0 42 {PI} {chord}"), "1 40×5", 50.0 * PI),
        (format!("{arch} {chord}"), "1 40×30", 960.0),
        // The natural cubic spline through three points.
        (format!("0 SPLINE 71 3 11 -20 21 0 11 0 21 10 11 20 21 0 {chord}"), "1 40×10", 250.0),
    ] {
        open(model(&entities)).has(parts).covers(area).says_nothing();
    }
}

#[test]
fn a_spline_that_is_a_circular_arc_becomes_one() {
    let quarter = open(model(&format!(
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 {FRAC_1_SQRT_2} 41 1 10 20 20 0 10 20 20 20 10 0 20 20 \
         0 LWPOLYLINE 10 0 20 20 10 0 20 0 10 20 20 0"
    )))
    .has("1 20×20")
    .covers(100.0 * PI);
    let is_quarter = |segment: &&Segment| matches!(segment, Segment::Arc(bulge, _) if (bulge.abs() - (PI / 8.0).tan()).abs() < 1e-9);
    assert_eq!(quarter.shape(0).outline().segments.iter().filter(is_quarter).count(), 1);
}

#[test]
fn an_entity_seen_from_below_is_mirrored_back() {
    let wedge = |more: &str| model(&format!("0 LWPOLYLINE {more} 70 1 10 0 20 0 10 30 20 0 10 0 20 10"));
    assert_eq!(open(wedge("")).corners(), [[0.0, 0.0], [0.0, 10.0], [30.0, 0.0]]);
    assert_eq!(open(wedge("210 0 220 0 230 -1")).corners(), [[0.0, 0.0], [30.0, 0.0], [30.0, 10.0]]);
}

#[test]
fn blocks_are_placed_scaled_turned_and_counted() {
    let pair = "0 BLOCK 2 Pair 0 INSERT 2 wedge 0 INSERT 2 Wedge 20 50 0 ENDBLK";
    let with = |entities| open(model_with("", &format!("{WEDGE} {pair}"), entities));
    with("0 INSERT 2 Wedge 0 INSERT 2 Wedge 10 100").has("2 Wedge 30×10").says_nothing();
    with("0 INSERT 2 Wedge 41 2 42 3 50 90").has("1 Wedge 30×60");
    with("0 INSERT 2 Wedge 70 3 71 2 44 40 45 20").has("6 Wedge 30×10");
    with("0 INSERT 2 Pair 41 2 42 2 0 INSERT 2 Pair 10 200 41 2 42 2").has("4 Wedge 60×20");
    assert_eq!(with("0 INSERT 2 Wedge 41 -1").corners(), [[0.0, 0.0], [30.0, 0.0], [30.0, 10.0]]);
    assert_eq!(with("0 INSERT 2 Wedge 10 100 20 200").survey.outlines[0][0], [100.0, 200.0]);
}

#[test]
fn hidden_layers_and_paper_space_are_skipped_and_named() {
    let layers = "0 LAYER 2 Off 62 -1 0 LAYER 2 Frozen 70 1 62 3 0 LAYER 2 Cut 62 1";
    let entities = [
        plate([0, 0, 3, 4], "8 Cut"),
        plate([10, 0, 5, 5], "8 OFF"),
        plate([20, 0, 5, 5], "8 Frozen"),
        plate([30, 0, 5, 5], "67 1"),
    ];
    let drawing = open(model_with(layers, "", &entities.concat()))
        .has("1 Cut 3×4")
        .says("as hidden: layer \"OFF\", layer \"Frozen\"")
        .says("as in paper space: LWPOLYLINE");
    assert_eq!(drawing.shape(0).outline().colour, Some([255, 0, 0]));
}

#[test]
fn what_is_no_part_is_named() {
    let circular = "0 BLOCK 2 Loop 0 INSERT 2 Loop 0 ENDBLK";
    for (entity, name, cause) in [
        (r"0 MTEXT 10 50 20 50 1 {\fArial;T\U+00FCr}\P%%c8", "\"Tür ⌀8\" (line", "is text"),
        ("0 LINE 8 Guide 10 50 20 0 11 60 21 0", "LINE on layer \"Guide\"", "is an open line"),
        ("0 DIMENSION 10 50 20 50", "DIMENSION", "is an annotation"),
        ("0 CIRCLE 40 5 210 1 220 0 230 0", "CIRCLE", "does not lie in the drawing's plane"),
        ("0 SPLINE 71 3 40 0 10 0 20 0 10 1 20 1", "SPLINE", "has knots"),
        ("0 INSERT 2 Absent", "INSERT \"Absent\"", "inserts a block that is not in the file"),
        ("0 INSERT 2 Loop", "INSERT \"Loop\"", "inserts itself"),
    ] {
        let drawing =
            open(model_with("", circular, &(plate([0, 0, 3, 4], "") + entity))).has("1 3×4").says(name);
        let [stray] = &drawing.survey.strays[..] else { panic!("{drawing:?}") };
        assert!(stray.name.starts_with(name) && stray.cause.starts_with(cause), "{stray:?}");
    }
}

/// A circle of radius 12.5, with codes of two bytes as from release 13 on, or else of one.
pub fn binary(has_long_codes: bool) -> Vec<u8> {
    let radius = 12.5_f64.to_le_bytes();
    let groups: [(u8, &[u8]); 7] = [
        (0, b"SECTION\0"),
        (2, b"ENTITIES\0"),
        (0, b"CIRCLE\0"),
        (40, &radius),
        (62, &[1, 0]),
        (0, b"ENDSEC\0"),
        (0, b"EOF\0"),
    ];
    let group = |(code, value): (u8, &[u8])| [&[code, 0][..1 + usize::from(has_long_codes)], value].concat();
    [b"AutoCAD Binary DXF\r\n\x1a\0".to_vec(), groups.map(group).concat()].concat()
}

#[test]
fn binary_files_and_code_pages_are_read() {
    open(binary(true)).has("1 25×25");
    open(binary(false)).has("1 25×25");
    let text =
        model(&plate([0, 0, 3, 4], "8 ~~")).replace("HEADER\n", "HEADER\n9\n$DWGCODEPAGE\n3\nANSI_1251\n");
    let bytes: Vec<u8> =
        text.replace('\n', "\r\n").bytes().map(|byte| if byte == b'~' { 0xDF } else { byte }).collect();
    open(bytes).has("1 ЯЯ 3×4").says_nothing();
}

#[test]
fn a_damaged_file_is_refused_with_the_cause() {
    refuses(groups("0 SECTION 2 ENTITIES 0 CIRCLE 40 5"), "breaks off");
    refuses(
        groups("0 SECTION 2 ENTITIES 0 CIRCLE 40 five 0 ENDSEC"),
        "line 6: CIRCLE has \"five\" in place of a number",
    );
    refuses(groups("0 SECTION 2 ENTITIES CIRCLE 40 5"), "line 5: \"CIRCLE\" is no DXF group code");
    refuses(&binary(true)[..55], "breaks off");
    refuses(b"AC1032\0\0\0\0\0", "DWG drawing; save it as DXF");
}
