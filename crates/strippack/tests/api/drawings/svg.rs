use std::f64::consts::PI;

use strippack::model::{Segment, Unit};

use super::{open, open_with, options, page, refuses};

fn square_on(page: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' {page}><rect width='96' height='48'/></svg>")
}

#[test]
fn the_page_size_and_view_box_give_millimetres() {
    for (page, parts) in [
        ("width='100mm' height='50mm' viewBox='-10 -5 200 100'", "1 48×24"),
        ("width='10cm' height='10cm' viewBox='0,0,100,100'", "1 96×48"),
        ("width='2in' height='2in' viewBox='0 0 192 192'", "1 25.4×12.7"),
        ("width='144pt' height='12pc' viewBox='0 0 96 96'", "1 50.8×25.4"),
        ("width='100mm' height='100mm'", "1 25.4×12.7"),
        ("width='50mm' viewBox='0 0 100 100'", "1 48×24"),
        ("width='200mm' height='100mm' viewBox='0 0 100 100'", "1 96×48"),
        ("width='200mm' height='100mm' viewBox='0 0 100 100' preserveAspectRatio='none'", "1 192×48"),
        (
            "width='200mm' height='100mm' viewBox='0 0 100 100' preserveAspectRatio='xMinYMin slice'",
            "1 192×96",
        ),
    ] {
        assert_eq!(open(square_on(page)).has(parts).says_nothing().job.unit, Some(Unit::Millimetre));
    }
    refuses(square_on("width='wide'"), "width \"wide\" cannot be read");
    refuses(square_on("viewBox='0 0 100'"), "viewBox \"0 0 100\" cannot be read");
}

#[test]
fn a_drawing_without_a_unit_says_what_was_assumed() {
    for page in ["", "viewBox='0 0 200 200'", "width='200px' height='200px'", "width='100%' height='100%'"] {
        open(square_on(page)).has("1 25.4×12.7").says("96 pixels to the inch");
    }
    open(format!("<!-- Generator: Adobe Illustrator 24 -->{}", square_on(""))).has("1 33.867×16.933");
    let old = "xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape' inkscape:version='0.48.5'";
    open(square_on(old)).has("1 27.093×13.547").says("90 pixels");
    let in_cm = options(|options| options.unit = Some(Unit::Centimetre));
    open_with(square_on(""), &in_cm).has("1 96×48").says("read in cm");
    open_with(page("<rect width='96' height='48'/>"), &in_cm).has("1 9.6×4.8");
    open_with(square_on(""), &options(|options| options.scale = Some(2.into()))).has("1 50.8×25.4");
}

#[test]
fn a_part_is_neither_turned_nor_mirrored() {
    // On the screen, its right angle is at the top left.
    let wedge = open(page("<polygon points='10,10 40,10 10,30'/>"));
    assert_eq!(wedge.corners(), [[0.0, 0.0], [0.0, 20.0], [30.0, 20.0]]);
}

#[test]
fn transforms_nest() {
    for (outer, inner, parts) in [
        ("scale(2 3)", "rotate(90)", "1 20×90"),
        ("rotate(90)", "scale(2 3)", "1 30×60"),
        ("translate(5,5) scale(.5)", "matrix(4 0 0 -2 7 7)", "1 60×10"),
        ("skewX(45)", "", "1 40×10"),
        ("rotate(30 100 100)", "rotate(60)", "1 10×30"),
    ] {
        let rect = format!("<rect width='30' height='10' transform='{inner}'/>");
        open(page(&format!("<g transform='{outer}'><a>{rect}</a></g>"))).has(parts).says_nothing();
    }
    open(page("<rect width='30' height='10' style='transform: rotate(90deg)'/>")).has("1 10×30");
    open(page("<svg width='50' height='50' viewBox='0 0 10 10'><rect width='50%' height='2'/></svg>"))
        .has("1 25×10");
}

#[test]
fn basic_shapes_and_curves_have_their_boxes_and_areas() {
    for (element, parts, area) in [
        ("<circle cx='5' r='20'/>", "1 40×40", 400.0 * PI),
        ("<circle r='20' transform='scale(2 1)'/>", "1 80×40", 800.0 * PI),
        ("<ellipse rx='30' ry='10'/>", "1 60×20", 300.0 * PI),
        ("<rect width='40' height='20' rx='5'/>", "1 40×20", 700.0 + 25.0 * PI),
        ("<rect width='40' height='20' rx='99' ry='99'/>", "1 40×20", 200.0 * PI),
        ("<polyline points='0 0 30 0 30 20 0 0'/>", "1 30×20", 300.0),
        ("<path d='m10 10h30v20l-30-20z'/>", "1 30×20", 300.0),
        ("<path d='M0 0Q15 40 30 0Z'/>", "1 30×20", 400.0),
        ("<path d='M0 0q15 40 30 0t30 0v-30H0z'/>", "1 60×50", 1800.0),
        ("<path d='M0 0C0 40 30 40 30 0Z'/>", "1 30×30", 720.0),
        ("<path d='M0 0c0 40 30 40 30 0s30-40 30 0h10v-40H0z'/>", "1 70×70", 2800.0),
        ("<path d='M0 0A1 1 0 0 1 40 0Z'/>", "1 40×20", 200.0 * PI),
        ("<path d='M0 0H20A20 20 0 1 0 0 20Z'/>", "1 40×40", 300.0 * PI),
        ("<path d='M0 0H20A20 20 0 0 1 0 20Z'/>", "1 20×20", 100.0 * PI),
        ("<path d='M0 0a30 10 90 0 0 0 60z'/>", "1 10×60", 150.0 * PI),
    ] {
        open(page(element)).has(parts).covers(area).says_nothing();
    }
}

#[test]
fn a_part_keeps_its_curves_layer_and_colour() {
    let drawn = open(page("<g id='Cut'><path stroke='red' d='M0 0A5 5 0 0 1 10 0C10 5 0 5 0 0'/></g>"));
    let outline = drawn.shape(0).outline();
    assert!(matches!(outline.segments[..], [Segment::Arc(-1.0, _), Segment::Cubic(..)]), "{outline:?}");
    assert_eq!((outline.layer.as_str(), outline.colour), ("Cut", Some([255, 0, 0])));
}

#[test]
fn clones_are_counted_and_sized() {
    let tab = "<defs><rect id='Tab' width='30' height='10'/>\
               <symbol id='Dot' viewBox='0 0 2 2'><circle cx='1' cy='1' r='1'/></symbol></defs>";
    let clones = "<use href='#Tab'/><use xlink:href='#Tab' y='20'/><use href='#Tab' y='40' transform='scale(2)'/>\
                  <use href='#Dot' x='100' width='16' height='16'/>";
    open(page(&format!("{tab}{clones}"))).has("2 Tab 30×10, 1 Tab 60×20, 1 Dot 16×16").says_nothing();
    let broken = open(page(
        "<g id='g1'><rect width='3' height='3'/>\n<use id='a' href='#g1'/>\n<use id='b' href='other.svg#c'/></g>",
    ));
    assert_eq!(
        broken.has("1 3×3").strays(),
        [
            "use \"a\" (line 3) is a clone of itself",
            "use \"b\" (line 4) is a clone of something that is not in the file"
        ]
    );
}

#[test]
fn the_fill_rule_decides_what_is_a_hole() {
    let plate = |rule, inner| page(&format!("<path fill-rule='{rule}' d='M0 0h50v50h-50z M10 10{inner}z'/>"));
    let (same_way, other_way) = ("h20v20h-20", "v20h20v-20");
    open(plate("evenodd", same_way)).has("1 50×50 holes 1").covers(2100.0);
    open(plate("nonzero", other_way)).has("1 50×50 holes 1").covers(2100.0);
    open(plate("nonzero", same_way)).has("1 50×50 marks 1").covers(2500.0).says("nonzero rule");
    open(page("<path fill='none' stroke='red' d='M0 0h50v50h-50z M10 10h20v20h-20z'/>"))
        .has("1 50×50 holes 1");
}

#[test]
fn hidden_elements_are_skipped_and_named() {
    let ghost = |more: &str| format!("<rect id='ghost' x='50' width='9' height='9' {more}/>");
    for hidden in [
        ghost("display='none'"),
        ghost("style='visibility:hidden'"),
        ghost("opacity='0'"),
        ghost("fill='none'"),
        format!("<style>g .off {{ display: none }}</style><g>{}</g>", ghost("class='a off'")),
        format!("<g visibility='hidden'>{}</g>", ghost("")),
        "<g id='ghost' style='display:none'><circle cx='50' r='4' display='inline'/></g>".to_owned(),
    ] {
        open(page(&format!("<rect width='3' height='4'/>{hidden}")))
            .has("1 3×4")
            .says("hidden")
            .says("ghost");
    }
    open(page(&format!("<g visibility='hidden'>{}</g>", ghost("visibility='visible'")))).has("1 ghost 9×9");
    open(page(&format!("<clipPath>{}</clipPath><rect width='3' height='4'/>", ghost(""))))
        .has("1 3×4")
        .says_nothing();
}

#[test]
fn what_is_no_part_is_named_with_its_place() {
    let drawing = open(page(
        "<rect width='3' height='4'/>\n\
         <path id='hook' d='M10 0h20v20' fill='none' stroke='red'/>\n\
         <polygon id='bow' points='40,0 60,20 60,0 40,20'/>\n\
         <text x='100' y='7'>Cut <tspan>twice</tspan></text>\n\
         <image id='photo' width='5' height='5'/>\n\
         <path id='typo' d='M0 0 L1 x'/>",
    ));
    assert_eq!(
        drawing.strays(),
        [
            "\"Cut twice\" (line 5) is text",
            "image \"photo\" (line 6) is an image",
            "path \"typo\" (line 7) has a number or a command that cannot be read",
            "path \"hook\" (line 3) is an open line that lies in no part",
            "polygon \"bow\" (line 4) crosses itself",
        ]
    );
    let strays = &drawing.survey.strays;
    assert_eq!(strays[0].lines, [[[100.0, -7.0]]]);
    assert_eq!(strays[3].lines, [[[10.0, 0.0], [30.0, 0.0], [30.0, -20.0]]]);
    drawing.has("1 3×4").says("Cut twice").says("photo").says("typo").says("hook").says("bow");
    refuses(page("<text>Only words</text>"), "no closed outline");
    refuses("<svg><rect></svg>", "not readable XML");
}
