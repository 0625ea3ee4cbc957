//! Two tabs, deletion, and storage that is full.

use protocol::{Claim, Filed};
use strippack::formats::Export;
use strippack::run::Config;
use strippack_document::saving::Standing;
use strippack_document::{Event, Notice, Opening, Verdict};

use crate::browser::{Record, Tab};
use crate::{PROVABLE, SCATTERED, annealing};

fn two_tabs() -> (Tab, Tab) {
    let one = Tab::alone();
    one.type_job(SCATTERED, 61);
    let other = one.reloaded();
    (one, other)
}

fn standing(tab: &Tab) -> Standing {
    tab.settle();
    tab.workspace().standing()
}

#[test]
fn two_tabs_that_only_pack_one_job_keep_one_with_the_better_layout() {
    let (one, other) = two_tabs();
    // The second saves before it has heard of the first.
    one.configure(annealing(60));
    one.run_to_end();
    other.configure(Config::new("nfdh"));
    other.run_to_end();
    assert!(one.height() < other.height());
    assert_eq!([standing(&one), standing(&other)], [Standing::Saved; 2]);
    assert_eq!(other.reloaded().height(), one.height());
    assert_eq!(one.storage.borrow().names(), ["Typed"]);
}

#[test]
fn two_tabs_that_change_one_job_keep_two_that_can_be_told_apart() {
    let (one, other) = two_tabs();
    one.edit(|job| job.rules.kerf = 1.into());
    assert_eq!(standing(&other), Standing::Outdated);
    other.edit(|job| job.rules.kerf = 2.into());
    assert_eq!(other.take_notices(), [Notice::SavedAsSecondJob("Typed (copy)".to_owned())]);
    assert_eq!(one.storage.borrow().names(), ["Typed", "Typed (copy)"]);
    assert_eq!([one, other].map(|tab| tab.reloaded().document().job.rules.kerf), [1.into(), 2.into()]);
}

#[test]
fn a_job_that_another_tab_has_deleted_is_not_called_saved_and_comes_back_only_when_wanted() {
    let (tab, _) = two_tabs();
    let id = tab.workspace().id().to_owned();
    let listed = || tab.storage.borrow().listed().len();
    tab.storage.borrow_mut().mark_deleted(&id, true);
    assert_eq!(standing(&tab), Standing::Deleted);
    tab.storage.borrow_mut().mark_deleted(&id, false);
    assert_eq!(standing(&tab), Standing::Saved);

    tab.send(tab.editing(|job| job.name = "On its way".to_owned()));
    tab.storage.borrow_mut().mark_deleted(&id, true);
    assert_eq!((standing(&tab), listed(), tab.workspace().has_unsaved_work()), (Standing::Deleted, 0, true));
    tab.finish(Event::SaveAgain);
    assert_eq!((standing(&tab), listed()), (Standing::Saved, 1));
}

#[test]
fn a_job_that_cannot_be_saved_is_left_only_after_a_question() {
    let tab = Tab::alone();
    tab.storage.borrow_mut().is_full = true;
    tab.open_example("h");
    tab.run_to_end();
    tab.type_job(SCATTERED, 61);
    assert_eq!(
        (standing(&tab), tab.take_notices()),
        (Standing::Failed, vec![Notice::NotSaved("it is full".to_owned())])
    );
    for (discards, name) in [(false, "Typed"), (true, strippack::examples::find("i").unwrap().title)] {
        tab.open_example("i");
        assert!(tab.workspace().is_asking_to_discard());
        tab.finish(Event::Discard(discards));
        assert_eq!(tab.document().job.name, name);
    }
}

#[test]
fn a_job_is_saved_before_the_next_takes_its_place() {
    let tab = Tab::alone();
    tab.type_job(SCATTERED, 61);
    let id = tab.workspace().id().to_owned();
    for kerf in [1, 2] {
        tab.send(tab.editing(|job| job.rules.kerf = kerf.into()));
    }
    tab.send(Event::Open(Box::new(Opening::example(strippack::examples::find("h").unwrap()))));
    tab.settle();
    assert_eq!(tab.storage.borrow().load(&id).unwrap().contents.job.rules.kerf, 2.into());
}

#[test]
fn a_project_without_notes_or_with_those_of_another_has_only_its_claim() {
    let tab = Tab::alone();
    tab.type_job(PROVABLE, 1220);
    tab.finish(Event::Pack);
    let id = tab.workspace().id().to_owned();
    let own_notes = tab.storage.borrow().records[&id].filed.notes.clone();
    // As a release that knows no notes would save it.
    let project = tab.export(Export::Project).unwrap().replace("Typed", "Renamed").into_bytes();
    for notes in [String::new(), own_notes] {
        let filed = Filed { project: project.clone().into(), notes };
        tab.storage
            .borrow_mut()
            .records
            .insert(id.clone(), Record { revision: 99, filed, is_listed: true, is_deleted: false });
        let reloaded = tab.reloaded();
        assert_eq!(reloaded.height(), tab.height());
        assert_eq!(reloaded.workspace().best().unwrap().verdict(), Verdict::Claimed(Claim::Optimal));
    }
}
