//! `algorithms`, `generate` and `convert`.

use strippack::catalog::ALGORITHMS;
use strippack::generate::GENERATORS;

use crate::{Desk, SHELVES};

#[test]
fn algorithms_are_listed_and_described() {
    let desk = Desk::new();
    desk.run("algorithms").prints(&ALGORITHMS.iter().map(|algorithm| algorithm.title).collect::<Vec<_>>());
    desk.run("algorithms ga").prints(&["Source: ", "--set population=", "--preset "]);
    desk.run("algorithms gaa").refuses(&["no algorithm \"gaa\""]);
}

#[test]
fn what_each_generator_prints_can_be_solved() {
    let desk = Desk::new();
    let list = desk.run("generate").ok().out;
    for generator in GENERATORS {
        assert!(list.contains(generator.summary));
        let job = desk.run(&format!("generate {} --seed 5", generator.name)).ok().out;
        let summary = desk.pipe(&job, "solve - -a ch").ok().out;
        assert_eq!(summary.contains("Known optimum"), generator.knows_optimum, "{}", generator.name);
    }
    desk.run("generate burke --set pieces=0").refuses(&["pieces cannot be \"0\""]);
}

#[test]
fn generate_refuses_a_drawing_before_it_writes_anything() {
    let desk = Desk::new();
    assert_eq!(
        desk.run("generate burke -o job.csv -o job.svg").refuses(&["job.svg", ".cutlist.csv"]).out,
        ""
    );
    assert!(desk.names().is_empty());
}

#[test]
fn convert_shows_a_job_and_saves_it_in_other_formats() {
    let desk = Desk::with("list.csv", SHELVES);
    desk.run("convert list.csv").prints(&["Pieces         6", "min 300", "max 762.5"]);
    desk.run("convert list.csv --width 1220 -o a.packr.csv -o a.cutlist.csv").ok();
    assert!(desk.read("a.packr.csv").starts_with("1220,-999,NA\n1,762.5,300\n"));
    assert!(desk.read("a.cutlist.csv").ends_with("Shelf,300,762.5,4,yes\nSide,580,720,2,yes\n"));
    desk.run("convert list.csv -o b.packr.csv").refuses(&["needs the strip's width"]);
    desk.run("convert list.csv -o b.svg").refuses(&["no layout yet"]);
}

#[test]
fn convert_says_what_a_format_cannot_hold() {
    let desk = Desk::with("list.csv", "label,w (mm),l (mm),grain\nShelf,30,40,yes\n");
    desk.run("convert list.csv --width 99 --kerf 3 -o a.packr.csv")
        .says(0, &["a.packr.csv", "the kerf", "grain", "the unit"]);
    desk.run("convert list.csv --width 99 -o a.cutlist.csv").says(0, &["a.cutlist.csv", "the strip's width"]);
    assert_eq!(desk.run("convert list.csv --width 99 --kerf 3 -o a.project.json").ok().err, "");
}
