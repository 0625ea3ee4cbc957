//! What edits, undo and other jobs do to layouts and settings.

use protocol::{Handwork, Origin};
use strippack::model::Placement;
use strippack::run::Config;
use strippack_document::run::{Control, Phase};
use strippack_document::{Event, Notice, Opening, Verdict, WayBack};

use crate::browser::Tab;
use crate::{PROVABLE, SCATTERED, annealing};

fn packed() -> Tab {
    let tab = Tab::alone();
    tab.type_job(SCATTERED, 61);
    tab.configure(annealing(20));
    tab.run_to_end();
    tab
}

#[test]
fn an_edit_sets_the_layout_aside_with_a_word_and_either_way_back_brings_it_again() {
    let tab = packed();
    let result = tab.document().result.unwrap().result.layout.clone();
    for way_back in [Event::Undo, tab.editing(|_| ())] {
        tab.edit(|job| job.rules.kerf = 1.into());
        assert_eq!(tab.take_notices(), [Notice::LayoutSetAside(WayBack::Undo)]);
        assert!(tab.document().result.is_none());
        tab.finish(way_back);
        assert_eq!(tab.workspace().best().unwrap().result.layout, result);
    }
}

#[test]
fn undoing_a_change_of_name_keeps_the_better_layout_that_was_found_since() {
    let tab = Tab::alone();
    tab.type_job(SCATTERED, 61);
    tab.edit(|job| job.name = "Shelves".to_owned());
    tab.configure(annealing(20));
    tab.run_to_end();
    let height = tab.height();
    tab.finish(Event::Undo);
    assert_eq!((tab.document().job.name.as_str(), tab.height()), ("Typed", height));
    assert_eq!((tab.document().settings, tab.take_notices()), (annealing(20), vec![]));
    assert_eq!(tab.workspace().run().phase, Phase::Finished);
}

#[test]
fn undo_brings_back_an_algorithm_that_the_edit_had_replaced() {
    let tab = packed();
    tab.edit(|job| job.rules.guillotine = true);
    assert!(tab.take_notices().contains(&Notice::AlgorithmReplaced("sa".to_owned())));
    tab.finish(Event::Undo);
    assert_eq!(tab.document().settings, annealing(20));
}

#[test]
fn a_proof_stays_through_a_new_name_another_search_and_a_reload() {
    let tab = Tab::alone();
    tab.type_job(PROVABLE, 1220);
    let first = tab.workspace().best().unwrap().result.bound.height;
    tab.finish(Event::Pack);
    let verdict = |tab: &Tab| tab.workspace().best().unwrap().verdict();
    assert!(verdict(&tab) == Verdict::Optimal && tab.height() > Some(first));

    tab.edit(|job| job.name = "Doors".to_owned());
    assert_eq!([verdict(&tab), verdict(&tab.reloaded())], [Verdict::Optimal; 2]);
    let optimum = tab.height().unwrap();
    tab.configure(Config::new("nfdh"));
    assert_eq!(tab.workspace().best().unwrap().result.bound.height, optimum);
}

#[test]
fn work_by_hand_on_an_example_is_there_after_a_reload_another_job_and_a_rule_typed_back() {
    let tab = Tab::alone();
    tab.open_example("h");
    let item = tab.document().job.items[0].clone();
    let placed = vec![Placement::new(0, (0.into(), 0.into()), (item.width, item.height), false)];
    let handwork =
        Handwork { placed, order: (0..10).rev().collect(), decoder: Some("ibf".to_owned()), by_order: true };
    tab.finish(Event::Hand(handwork.clone()));
    assert_eq!(*tab.reloaded().document().handwork, handwork);

    tab.open_example("i");
    assert!(!tab.document().handwork.has_begun());
    tab.open_example("h");
    assert_eq!(*tab.document().handwork, handwork);
    assert!(tab.storage.borrow().listed().is_empty());

    for kerf in [1, 0] {
        tab.edit(|job| job.rules.kerf = kerf.into());
    }
    assert_eq!(*tab.document().handwork, handwork);
}

#[test]
fn an_example_with_another_kerf_is_the_persons_own_and_the_example_stays() {
    let tab = Tab::alone();
    tab.open_example("h");
    tab.edit(|job| job.rules.kerf = 1.into());
    assert_eq!((tab.workspace().origin(), tab.storage.borrow().listed().len()), (&Origin::Own, 1));
    tab.open_example("h");
    assert_eq!(tab.document().job.rules.kerf, 0.into());
}

#[test]
fn only_what_the_person_has_set_goes_on_to_the_next_job() {
    let tab = Tab::alone();
    let mut opening = Opening::example(strippack::examples::find("i").unwrap());
    opening.keeps_algorithm = true;
    tab.finish(Event::Open(Box::new(opening)));
    assert_eq!(tab.document().settings, Config::new("sa"));
    tab.type_job(SCATTERED, 61);
    assert_eq!(tab.document().settings, Config::new("auto"));

    tab.configure(Config::new("sa").with("start", "random").with("temperature", "7"));
    tab.open_example("h");
    assert_eq!(tab.document().settings, Config::new("sa").with("start", "random"));
}

#[test]
fn pack_it_works_straight_after_the_width_is_typed() {
    let tab = Tab::alone();
    tab.bring("Typed.txt", "4 @ 600 x 400");
    assert!(matches!(tab.workspace().run().phase, Phase::Refused(_)));
    tab.send(tab.editing(|job| job.rules.width = 1200.into()));
    tab.finish(Event::Pack);
    assert_eq!(tab.document().result.unwrap().result.layout.height, 800.into());
    tab.press(Control::Reset);
    tab.finish(Event::Pack);
    assert_eq!(tab.workspace().run().phase, Phase::Idle);
}
