//! Another unit never changes the job.

use strippack::formats::Export;
use strippack::model::{Rounding, Unit, verify};
use strippack_document::units::{Untyped, read_length};
use strippack_document::{Event, Verdict};

use crate::browser::Tab;

#[test]
fn a_layout_in_inches_is_the_same_layout_in_millimetres() {
    let tab = Tab::alone();
    tab.type_job("3 @ 23 5/8 x 11 in\n4 @ 9 9/16 x 30 in\n2 @ 14 x 7 1/4 in", 48);
    tab.edit(|job| job.rules.guillotine = true);
    tab.configure(crate::for_steps("auto", 5));
    tab.run_to_end();
    let inches = tab.document().result.unwrap();
    tab.choose_unit(Some(Unit::Millimetre));

    let document = tab.document();
    let converted = tab.workspace().best().unwrap().clone();
    assert_eq!((document.job.rules.width.to_string().as_str(), document.shown_unit), ("1219.2", None));
    assert_eq!(converted.result.layout.height * 10, inches.result.layout.height * 254);
    assert_eq!(verify(&document.job, &converted.result.layout), Ok(()));
    assert_eq!(
        Ok(&converted.cuts),
        strippack::model::find_cuts(&document.job, &converted.result.layout).as_ref()
    );
    assert_eq!(tab.take_notices(), []);
    tab.finish(Event::Undo);
    assert_eq!(tab.workspace().best().unwrap().result.layout, inches.result.layout);
}

#[test]
fn doors_that_fit_side_by_side_still_do_in_inches() {
    let tab = Tab::alone();
    tab.type_job("4 @ 600 x 400 mm", 1200);
    tab.finish(Event::Pack);
    let job = tab.document().job;
    tab.choose_unit(Some(Unit::Inch));

    let tab = tab.reloaded();
    let (document, best) = (tab.document(), tab.workspace().best().unwrap().clone());
    assert_eq!((&document.job, best.verdict()), (&job, Verdict::Optimal));
    assert_eq!(
        document.lengths().show(best.result.layout.height) + &document.lengths().suffix(),
        "31.4961 in"
    );
    let typed = |text| read_length(&document, text, Rounding::Up).unwrap().length.to_string();
    assert_eq!(["1/8", "3 mm", "2"].map(typed), ["3.175", "3", "50.8"]);
    assert!(tab.export(Export::SheetA4).unwrap().contains("<dd>31.4961 in</dd>"));
    tab.choose_unit(Some(Unit::Millimetre));
    assert_eq!((tab.document().job, tab.document().shown_unit), (job, None));
}

#[test]
fn a_length_with_a_unit_does_not_give_one_to_sizes_that_have_none() {
    let tab = Tab::alone();
    tab.type_job("2 @ 23.5 x 11", 48);
    assert_eq!(read_length(&tab.document(), "3 mm", Rounding::Up), Err(Untyped::NeedsUnit(Unit::Millimetre)));
    tab.finish(Event::Pack);
    tab.choose_unit(Some(Unit::Inch));
    assert_eq!(tab.document().result.unwrap().result.layout.height, 11.into());
    assert_eq!(read_length(&tab.document(), "3 mm", Rounding::Up).unwrap().length.to_string(), "0.118110237");
}

#[test]
fn inches_with_a_kerf_in_millimetres_are_printed_as_fractions() {
    let tab = Tab::alone();
    tab.type_job("4 @ 23 5/8 x 11 1/4 in", 48);
    let kerf = read_length(&tab.document(), "3 mm", Rounding::Up).unwrap().length;
    tab.edit(|job| job.rules.kerf = kerf);
    let printout = tab.export(Export::SheetA4).unwrap();
    // The second of a row starts at 23.743, and the strip ends at 22.618.
    for text in ["23 5/8", "23 3/4", "<dd>22 5/8 in</dd>", "<dd>0.1181 in</dd>", "nearest 1/64"] {
        assert!(printout.contains(text), "{text}");
    }
    assert!(!printout.contains("110237"));
}
