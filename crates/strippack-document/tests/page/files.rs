//! Files that are opened, read in another way, or hold a layout.

use protocol::{Claim, Source};
use serde_json::{Value, json};
use strippack::formats::Export;
use strippack::model::{Item, Unit};
use strippack::run::Config;
use strippack_document::import::{Followed, Import, Purpose};
use strippack_document::{Event, Notice, Staged, Verdict, WayBack};

use crate::browser::Tab;
use crate::{PROVABLE, TWO_MATERIALS};

fn rows(tab: &Tab) -> Vec<String> {
    let row = |item: &Item| format!("{} {}", item.quantity, item.label);
    tab.document().job.items.iter().map(row).collect()
}

#[test]
fn each_material_is_a_job_of_its_own_and_is_found_again() {
    let tab = Tab::alone();
    let mut import = tab.bring("Shop.csv", TWO_MATERIALS);
    let mut choose = |material: &str| {
        import.options.material = Some(material.to_owned());
        tab.read(&mut import);
        tab.settle();
    };
    choose("Oak");
    tab.edit(|job| job.rules.width = 120.into());
    tab.edit(|job| job.items[0].quantity = 3);
    tab.finish(Event::Pack);
    let height = tab.height();

    choose("Birch");
    assert_eq!(
        (rows(&tab), tab.document().job.rules.width),
        (vec!["2 Back".to_owned(), "1 Spare".to_owned()], 120.into())
    );
    choose("Oak");
    assert_eq!(rows(&tab), ["3 Top", "4 Leg"]);
    assert!(tab.workspace().shows_result() && tab.height() == height);
    assert_eq!(tab.storage.borrow().names(), ["Shop, Birch", "Shop, Oak"]);
}

#[test]
fn so_is_each_tab_of_a_workbook() {
    let tab = Tab::alone();
    let mut import = tab.bring("Units.xlsx", include_bytes!("../inputs/two-tabs.xlsx"));
    for (name, row) in [("Base", "2 Side"), ("Wall", "4 Shelf"), ("Base", "7 Side")] {
        import.options.sheet = Some(name.to_owned());
        tab.read(&mut import);
        assert_eq!(rows(&tab), [row]);
        tab.edit(|job| job.items[0].quantity = 7);
    }
    assert_eq!(tab.storage.borrow().names(), ["Units, Base", "Units, Wall"]);
}

#[test]
fn the_next_material_is_in_the_unit_that_was_named_for_the_first() {
    let tab = Tab::alone();
    let mut import = tab.bring("Shop.csv", TWO_MATERIALS);
    import.options.material = Some("Oak".to_owned());
    tab.read(&mut import);
    tab.choose_unit(Some(Unit::Inch));
    tab.edit(|job| job.rules.width = 120.into());
    tab.choose_unit(Some(Unit::Millimetre));
    import.options.material = Some("Birch".to_owned());
    tab.read(&mut import);
    let job = tab.document().job;
    assert_eq!((job.unit, job.rules.width, job.items[0].width), (Some(Unit::Inch), 120.into(), 50.into()));
}

#[test]
fn another_reading_keeps_the_changes_to_the_table_and_says_what_became_of_the_layout() {
    let tab = Tab::alone();
    let list = "Label,Width,Length,Qty,Enabled\nTop,60,40,2,true\nSpare,9,9,1,false\nLeg,5,70,4,true\nRail,4,50,2,true\n";
    let mut import = tab.bring("Table.csv", list);
    tab.edit(|job| {
        job.rules.width = 120.into();
        job.items[0].quantity = 3;
        job.items.remove(1);
    });
    tab.finish(Event::Pack);
    import.options.include_disabled = true;
    tab.read(&mut import);
    assert_eq!(rows(&tab), ["3 Top", "1 Spare", "2 Rail"]);
    assert_eq!(tab.take_notices(), [Notice::LayoutSetAside(WayBack::Undo)]);
    tab.finish(Event::Undo);
    assert!(tab.workspace().shows_result());
    for (event, includes) in [(Event::Redo, true), (Event::Undo, false)] {
        tab.finish(event);
        assert_eq!(
            (import.follow(&tab.workspace()), import.options.include_disabled),
            (Followed::OtherReading, includes)
        );
    }
}

#[test]
fn sizes_with_a_unit_are_not_added_to_sizes_without_one() {
    let tab = Tab::alone();
    tab.type_job("2 @ 23 x 11 Side", 48);
    let mut import =
        Import::of_file("More", b"1 @ 300 x 200 mm".to_vec(), Purpose::Addition(tab.document().job));
    tab.read(&mut import);
    assert!(import.refusal.unwrap().to_string().contains("the job has no unit"));
    assert_eq!((rows(&tab), tab.document().job.unit), (vec!["2 Side".to_owned()], None));
}

fn proved() -> Tab {
    let tab = Tab::alone();
    tab.type_job(PROVABLE, 1220);
    tab.finish(Event::Pack);
    tab
}

fn layout_file(tab: &Tab) -> Value {
    serde_json::from_str(&tab.export(Export::LayoutJson).unwrap()).unwrap()
}

#[test]
fn a_proof_is_a_claim_in_another_browser_until_it_is_made_there() {
    let sender = proved();
    let file = layout_file(&sender.reloaded());
    assert_eq!((&file["optimal"], &file["stop"]), (&json!(true), &json!("bound")));
    for kind in [Export::Project, Export::LayoutJson] {
        let tab = Tab::alone();
        tab.bring("Doors.json", sender.export(kind).unwrap());
        let tab = tab.reloaded();
        let best = tab.workspace().best().unwrap().clone();
        assert_eq!(best.result.layout, sender.workspace().best().unwrap().result.layout);
        assert_eq!(
            (best.verdict(), best.provenance.source),
            (Verdict::Claimed(Claim::Optimal), Source::File)
        );
        let file = layout_file(&tab);
        assert_eq!((&file["optimal"], &file["stop"]), (&json!(false), &json!("finished")));
        assert!(tab.export(Export::Project).unwrap().contains(r#""stop":"bound""#));
        tab.run_to_end();
        assert_eq!(tab.reloaded().workspace().best().unwrap().verdict(), Verdict::Optimal);
    }
}

#[test]
fn so_is_a_proof_on_a_grid() {
    let sender = Tab::alone();
    let wedges = r#"{"strip_height": 5, "items": [{"demand": 3, "allowed_orientations": [0],
        "shape": {"type": "simple_polygon", "data": [[0, 0], [4, 0], [0, 3]]}}]}"#;
    sender.bring("Wedges.json", wedges);
    sender.configure(Config::new("dotted-board").with("grid", "1"));
    sender.run_to_end();
    assert_eq!(sender.reloaded().workspace().best().unwrap().verdict(), Verdict::OptimalOnGrid);
    for kind in [Export::Project, Export::LayoutJson] {
        let tab = Tab::alone();
        tab.bring("Wedges.json", sender.export(kind).unwrap());
        assert_eq!(tab.workspace().best().unwrap().verdict(), Verdict::Claimed(Claim::OptimalOnGrid));
        assert_ne!(layout_file(&tab)["grid_optimal"], json!(true));
    }
}

#[test]
fn a_faulty_layout_is_shown_with_every_piece_at_fault_and_is_not_exported() {
    let piece = |item, x, y| json!({"item": item, "x": x, "y": y, "width": 4, "height": 3});
    let placements =
        [piece(7, 0, 0), piece(7, 3, 0), piece(9, 0, 3), piece(9, 8, 3), piece(9, 0, 6), piece(9, 1, 7)];
    let file = json!({"format": "strippack-layout", "version": 1, "width": 10, "height": 10, "placements": placements});
    let tab = Tab::alone();
    tab.bring("Theirs.json", file.to_string());

    let tab = tab.reloaded();
    let Staged::Disputed(disputed) = tab.workspace().staged() else {
        panic!("the file's layout is not on the stage")
    };
    assert_eq!(disputed.is_at_fault, [true, true, false, true, true, true]);
    assert_eq!(disputed.faults.len(), 3, "{:?}", disputed.faults);
    tab.finish(Event::Pack);
    assert!(tab.export(Export::Svg).is_err());
    tab.run_to_end();
    assert!(tab.document().disputed.is_none() && tab.height() == Some(9.into()));
}
