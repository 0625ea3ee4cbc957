use std::sync::Arc;

use protocol::{PlanStudy, RunTrials, StudyFile, WriteResults};
use strippack::study::{Configuration, Measure, Source, Study};
use strippack_notebook::storage::{Failure, Transaction, Value};
use strippack_notebook::study::shelf::{self, Kept, Runs};
use strippack_notebook::study::{Bookmark, Design, Tab, starters};

use crate::memory::Memory;
use crate::{ask, done};

/// Two rules on an example and on a job of one's own: four runs a seed.
fn design(seeds: u32) -> Design {
    let name = "mine.csv".to_owned();
    let file = StudyFile {
        source: name.clone(),
        name: name.clone(),
        bytes: b"9,-999,\na,4,5\nb,6,2".to_vec().into(),
    };
    let jobs = [Source::Example("h".to_owned()), Source::File(name)];
    let mut study = Study::new(jobs, ["ch", "nfl"].map(Configuration::new));
    study.seeds = Some(seeds);
    Design::new(study, &[file])
}

/// Starts the design, makes its first `count` runs, and returns its id.
fn run(memory: &Memory, tab: &mut Tab, design: &Design, count: u32) -> String {
    let plan =
        PlanStudy { study: design.study.clone(), files: Arc::new(design.files.clone()), rows: String::new() };
    let planned = ask(plan).unwrap().runs;
    done(tab.start(memory, design, &design.files, planned)).unwrap();
    let id = tab.bookmark().results.unwrap();
    add_runs(memory, &id, (0..count).collect(), Runs { done: count, planned }).unwrap();
    id
}

fn add_runs(memory: &Memory, id: &str, numbers: Vec<u32>, runs: Runs) -> Result<(), Failure> {
    done(shelf::add_rows(memory, id, &ask(RunTrials { numbers }).unwrap().1, runs))
}

fn load(memory: &Memory, id: &str) -> Kept {
    done(shelf::load(memory, id)).unwrap().unwrap()
}

/// How many of a stored study's results the worker takes.
fn results(memory: &Memory, id: &str) -> usize {
    let Kept { card, files, rows, .. } = load(memory, id);
    ask(PlanStudy { study: card.study, files: Arc::new(files), rows }).unwrap().records.len()
}

fn reloaded(memory: &Memory, bookmark: Option<Bookmark>) -> Tab {
    let mut tab = Tab::default();
    for id in Bookmark::ids_among(bookmark, &done(shelf::list(memory)).unwrap()) {
        tab.open(&load(memory, &id));
    }
    tab
}

/// The seeds of each study in the list, and whether it has been run.
fn shelved(memory: &Memory) -> Vec<(u32, bool)> {
    let cards = done(shelf::list(memory)).unwrap().into_iter().map(|listed| listed.card.unwrap());
    cards.map(|card| (card.study.seeds.unwrap_or(1), card.runs.is_some())).collect()
}

#[test]
fn a_design_that_was_never_run_outlasts_a_reload_with_its_files() {
    let (memory, mut tab) = (Memory::default(), Tab::default());
    assert_eq!(done(tab.keep(&memory, &tab.design())), Ok(false));
    for seeds in [1, 10, 7] {
        done(tab.keep(&memory, &design(seeds))).unwrap();
    }
    assert_eq!(shelved(&memory), [(7, false)]);
    let again = reloaded(&memory, Some(tab.bookmark())).design();
    assert_eq!((again.files.len(), again), (1, design(7)));
}

#[test]
fn running_again_or_changing_the_design_leaves_a_finished_study_as_it_is() {
    let (memory, mut tab) = (Memory::default(), Tab::default());
    done(tab.keep(&memory, &design(1))).unwrap();
    let first = run(&memory, &mut tab, &design(1), 4);
    let second = run(&memory, &mut tab, &design(1), 1);
    done(tab.keep(&memory, &design(2))).unwrap();
    assert_eq!(shelved(&memory), [(2, false), (1, true), (1, true)]);
    assert_eq!([first, second.clone()].map(|id| results(&memory, &id)), [4, 1]);

    let mut tab = reloaded(&memory, Some(tab.bookmark()));
    assert_eq!((tab.design(), tab.bookmark().results), (design(2), Some(second)));
    // Back at the design of the results, there is no draft.
    done(tab.keep(&memory, &design(1))).unwrap();
    assert_eq!(shelved(&memory), [(1, true), (1, true)]);
}

#[test]
fn another_name_or_measure_keeps_the_results() {
    let (memory, mut tab, mut design) = (Memory::default(), Tab::default(), design(1));
    let id = run(&memory, &mut tab, &design, 4);
    (design.study.measure, design.study.name) = (Measure::Height, "Homework".to_owned());
    done(tab.keep(&memory, &design)).unwrap();
    assert_eq!((shelved(&memory).len(), results(&memory, &id)), (1, 4));
    assert_eq!(reloaded(&memory, Some(tab.bookmark())).design(), design);
}

#[test]
fn two_tabs_that_change_or_run_one_draft_each_keep_their_own() {
    let (memory, mut one) = (Memory::default(), Tab::default());
    done(one.keep(&memory, &design(1))).unwrap();
    let [mut two, mut three] = [(); 2].map(|()| reloaded(&memory, None));
    let id = run(&memory, &mut one, &design(1), 4);
    done(two.keep(&memory, &design(2))).unwrap();
    run(&memory, &mut three, &design(3), 2);
    let mut four = reloaded(&memory, Some(two.bookmark()));
    done(two.keep(&memory, &design(5))).unwrap();
    done(four.keep(&memory, &design(4))).unwrap();
    assert_eq!(shelved(&memory), [(4, false), (5, false), (3, true), (1, true)]);
    assert_eq!(results(&memory, &id), 4);
}

#[test]
fn two_tabs_that_resume_one_study_lose_no_run() {
    let memory = Memory::default();
    let id = run(&memory, &mut Tab::default(), &design(1), 1);
    add_runs(&memory, &id, vec![1, 2, 3], Runs { done: 4, planned: 4 }).unwrap();
    add_runs(&memory, &id, vec![1], Runs { done: 2, planned: 4 }).unwrap();
    assert_eq!(
        (results(&memory, &id), load(&memory, &id).card.runs),
        (4, Some(Runs { done: 4, planned: 4 }))
    );
}

#[test]
fn opening_another_design_loses_only_an_unchanged_starter_and_makes_no_twin() {
    let (memory, mut tab) = (Memory::default(), Tab::default());
    let starter = Design::new(starters(&[]).remove(1), &[]);
    let mut linked = starter.clone();
    linked.study.seeds = Some(9);
    for design in [design(7), starter, linked.clone(), linked] {
        done(tab.leave(&memory));
        done(tab.adopt(&memory, &design));
        done(tab.keep(&memory, &design)).unwrap();
        assert_eq!(reloaded(&memory, Some(tab.bookmark())).design(), design);
    }
    assert_eq!(shelved(&memory), [(9, false), (7, false)]);
}

#[test]
fn deleting_frees_the_room_and_can_be_undone() {
    let (memory, mut tab) = (Memory::of_first_release(), Tab::default());
    run(&memory, &mut tab, &design(1), 4);
    let before = memory.records.borrow().clone();
    memory.is_full.set(true);
    let listed = done(shelf::list(&memory)).unwrap();
    let deleted: Vec<_> = listed.iter().map(|each| done(shelf::delete(&memory, &each.id)).unwrap()).collect();
    assert!(memory.records.borrow().is_empty());
    memory.is_full.set(false);
    for study in deleted {
        done(shelf::put_back(&memory, study)).unwrap();
    }
    assert_eq!(*memory.records.borrow(), before);
}

#[test]
fn a_tab_learns_that_its_study_was_deleted_and_can_store_it_again() {
    let (memory, mut tab, runs) = (Memory::default(), Tab::default(), Runs { done: 4, planned: 4 });
    let id = run(&memory, &mut tab, &design(1), 3);
    done(shelf::delete(&memory, &id)).unwrap();
    assert_eq!(add_runs(&memory, &id, vec![3], runs), Err(shelf::deleted_elsewhere()));
    assert!(memory.records.borrow().is_empty());

    let records = ask(RunTrials { numbers: vec![0, 1, 2, 3] }).unwrap().0;
    let file = ask(WriteResults { records }).unwrap();
    done(tab.keep_results(&memory, &design(1).files, &file, runs)).unwrap();
    assert_eq!(results(&memory, &id), 4);
}

#[test]
fn a_full_storage_is_said_and_keeps_what_it_had() {
    let (memory, mut tab) = (Memory::default(), Tab::default());
    done(tab.keep(&memory, &design(1))).unwrap();
    memory.is_full.set(true);
    assert!(done(tab.keep(&memory, &design(2))).unwrap_err().0.contains("full"));
    assert!(done(tab.start(&memory, &design(2), &[], 8)).unwrap_err().0.contains("full"));
    assert_eq!(reloaded(&memory, Some(tab.bookmark())).design(), design(1));
}

#[test]
fn the_study_of_the_first_release_opens_whole_and_stays_beside_new_ones() {
    let memory = Memory::of_first_release();
    let mut tab = reloaded(&memory, None);
    let id = tab.bookmark().results.unwrap();
    let Value::Files(head) = done(memory.get("head")).unwrap().unwrap() else { panic!() };
    assert_eq!(Ok(tab.design().study), Study::read(head.study.unwrap().as_bytes()));

    let mut renamed = tab.design();
    renamed.study.name = "Last term".to_owned();
    done(tab.keep(&memory, &renamed)).unwrap();
    run(&memory, &mut tab, &design(1), 4);
    assert_eq!(shelved(&memory), [(1, true), (3, true)]);
    assert_eq!((results(&memory, &id), load(&memory, &id).card.study), (6, renamed.study));

    memory.put("running", Value::Flag(true));
    assert_eq!([(); 2].map(|()| done(shelf::was_left_running(&memory, &id))), [Ok(true), Ok(false)]);
}

#[test]
fn a_study_that_cannot_be_read_is_listed_with_its_cause() {
    let memory = Memory::default();
    memory.put("study/later", Value::Text(r#"{"version":2}"#.to_owned()));
    memory.put("study/torn", Value::Unreadable);
    run(&memory, &mut Tab::default(), &design(1), 4);
    assert_eq!(done(shelf::list(&memory)).unwrap().len(), 3);
    for (id, cause) in [("later", "newer release"), ("torn", "damaged")] {
        assert!(done(shelf::load(&memory, id)).unwrap_err().0.contains(cause));
    }
}
