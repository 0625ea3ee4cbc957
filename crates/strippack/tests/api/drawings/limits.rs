//! A small file may stand for a vast drawing. It is refused before that is built.

use std::f64::consts::TAU;

use super::nesting::{JAGUA, esicup};
use super::{model, model_with, open, page, plate, refuses};

const PIECES: &str = "past the limit of 10000 pieces";

fn array(block: &str, columns: u32, rows: u32) -> String {
    let insert = format!("0 INSERT 2 Part 70 {columns} 71 {rows} 44 10 45 10");
    model_with("", &format!("0 BLOCK 2 Part {block} 0 ENDBLK"), &insert)
}

#[test]
fn ten_thousand_pieces_are_read_and_no_more() {
    let tile = plate([0, 0, 3, 4], "");
    open(array(&tile, 100, 100)).has("10000 Part 3×4");
    refuses(array(&tile, 73, 137), PIECES);
    open(JAGUA.replace("\"demand\": 3", "\"demand\": 9999")).has("9999 10×30, 1 6×8 holes 1");
    refuses(JAGUA.replace("\"demand\": 3", "\"demand\": 10000"), PIECES);
    refuses(esicup().replace("quantity='3'", "quantity='99999999999'"), PIECES);
}

#[test]
fn copies_of_copies_are_refused() {
    let elements = "past the limit of 500000 elements";
    let clones =
        |level: u32| format!("<g id='g{}'>{}</g>", level + 1, format!("<use href='#g{level}'/>").repeat(10));
    let clones: String = (0..30).map(clones).collect();
    refuses(page(&format!("<defs><circle id='g0' r='1'/>{clones}</defs><use href='#g30'/>")), elements);
    let block = |level: u32| {
        format!("0 BLOCK 2 B{} {} 0 ENDBLK ", level + 1, format!("0 INSERT 2 B{level} ").repeat(10))
    };
    let blocks: String = (0..30).map(block).collect();
    refuses(
        model_with("", &format!("0 BLOCK 2 B0 0 CIRCLE 40 1 0 ENDBLK {blocks}"), "0 INSERT 2 B30"),
        elements,
    );
    refuses(array("", 32767, 32767), elements);
    refuses(array(&"0 CIRCLE 40 1 ".repeat(10), 100, 101), "past the limit of 100000 closed contours");
}

#[test]
fn deep_nesting_is_refused() {
    let nested = |depth| page(&format!("{}<circle r='1'/>{}", "<g>".repeat(depth), "</g>".repeat(depth)));
    open(nested(99)).has("1 2×2");
    refuses(nested(50_000), "past the limit of 100 groups");
    let blocks: String =
        (0..200).map(|at| format!("0 BLOCK 2 B{at} 0 INSERT 2 B{} 0 ENDBLK ", at + 1)).collect();
    refuses(model_with("", &blocks, "0 INSERT 2 B0"), "past the limit of 100 groups");
}

#[test]
fn entities_may_not_blow_a_file_up() {
    let with = |entities: &str| format!("<!DOCTYPE svg [{entities}]>{}", page("<circle r='&b;'/>"));
    open(with("<!ENTITY b '5'>")).has("1 10×10");
    refuses(with("<!ENTITY a '11'><!ENTITY b '&a;&a;'>"), "entities refer to each other");
}

#[test]
fn a_piece_past_a_limit_is_named() {
    let comb = page(&format!("<path id='Comb' d='M0 0{}V9H0z'/>", "l1 1 1-1".repeat(50_000)));
    refuses(comb, "path \"Comb\" (line 2) is past the limit of 100000 vertices");
    open(model(&(plate([0, 0, 3, 4], "") + "0 CIRCLE 40 1e30")))
        .has("1 3×4")
        .says("is past the limit of 1000000000 a side: CIRCLE");
}

#[test]
fn a_scribble_is_told_from_a_detailed_outline_without_working_out_its_crossings() {
    // Each side leads on by `stride` of 5,003 points on a circle.
    let star = |stride: u32| {
        let corner = |at: u32| (f64::from(at * stride) / 5003.0 * TAU).sin_cos();
        let points: String =
            (0..5003).map(corner).map(|(y, x)| format!("{},{} ", 50.0 * x, 50.0 * y)).collect();
        page(&format!("<rect x='99' width='3' height='4'/><polygon id='Star' points='{points}'/>"))
    };
    open(star(1)).has("1 3×4, 1 Star 100×100");
    open(star(2000)).has("1 3×4").says("crosses itself: polygon \"Star\"");
}
