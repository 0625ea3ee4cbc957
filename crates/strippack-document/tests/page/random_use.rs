//! Two tabs in long random use, with messages in any order. Whatever was on screen must still be somewhere.
//!
//! The test keeps its own account of what each tab had on screen when it left a job without a question. At the end,
//! all of that must be in storage, unless the person has seen it and changed it since.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config as Cases, RngSeed};
use protocol::{Contents, Origin};
use strippack::formats::{Export, link};
use strippack::model::{Instance, Item, Length, Placement, Unit, verify};
use strippack::run::{Config, Limits};
use strippack_document::import::{Followed, Import, Purpose};
use strippack_document::run::Control;
use strippack_document::units::restate;
use strippack_document::{Document, Event, Notice, Opening, Staged, same_problem};

use crate::browser::{SharedStorage, Tab};
use crate::{SCATTERED, TWO_MATERIALS, annealing, for_steps};

/// Only replays have these, so they show wherever they get to.
const REPLAYED_LAYOUTS: u64 = 11;
const REPLAYED_TEMPERATURE: &str = "4.25";

#[derive(Clone, Debug)]
enum Act {
    Width(u32),
    Kerf(u32),
    Quantity(u32),
    Rename(u8),
    Unit(usize),
    Undo,
    Redo,
    Configure(usize),
    Control(Control),
    PlaceByHand,
    Paste(bool),
    Material(bool),
    ReadInInches,
    OpenOwnFile(bool),
    Example(bool),
    OpenSaved(usize),
    OpenLink,
    OpenReplayLink,
    ReplayFromRace,
    Delete(usize),
    Answer(bool),
    StorageFull(bool),
    Reload,
    JoinOtherTab,
    Solver(usize),
    Storage(usize),
}

fn acts() -> impl Strategy<Value = Act> {
    let controls = [
        Control::Play,
        Control::Play,
        Control::Pause,
        Control::Step,
        Control::Back,
        Control::Reset,
        Control::ShowResult,
    ];
    let edits = prop_oneof![
        (100_u32..103).prop_map(Act::Width),
        (0_u32..2).prop_map(Act::Kerf),
        (1_u32..4).prop_map(Act::Quantity),
        (0_u8..3).prop_map(Act::Rename),
        (0_usize..3).prop_map(Act::Unit),
        Just(Act::Undo),
        Just(Act::Redo),
        (0_usize..3).prop_map(Act::Configure),
        Just(Act::PlaceByHand),
    ];
    let openings = prop_oneof![
        any::<bool>().prop_map(Act::Paste),
        any::<bool>().prop_map(Act::Material),
        Just(Act::ReadInInches),
        any::<bool>().prop_map(Act::OpenOwnFile),
        any::<bool>().prop_map(Act::Example),
        (0_usize..9).prop_map(Act::OpenSaved),
        Just(Act::OpenLink),
        Just(Act::OpenReplayLink),
        Just(Act::ReplayFromRace),
    ];
    let mishaps = prop_oneof![
        (0_usize..9).prop_map(Act::Delete),
        prop::bool::weighted(0.3).prop_map(Act::StorageFull),
        Just(Act::Reload),
        Just(Act::JoinOtherTab),
        any::<bool>().prop_map(Act::Answer),
    ];
    prop_oneof![
        5 => edits,
        3 => openings,
        2 => mishaps,
        3 => prop::sample::select(controls.to_vec()).prop_map(Act::Control),
        4 => (1_usize..12).prop_map(Act::Solver),
        3 => (1_usize..5).prop_map(Act::Storage),
    ]
}

fn replay_record() -> Config {
    let mut record = annealing(0).with("temperature", REPLAYED_TEMPERATURE);
    record.limits = Limits::default();
    record.limits.evaluations = Some(REPLAYED_LAYOUTS);
    record
}

/// A job as it was on screen, with its best height and the pieces placed by hand.
#[derive(Clone, Debug)]
struct Made {
    id: String,
    job: Arc<Instance>,
    height: Option<Length>,
    placed: usize,
}

impl Made {
    /// `None` if there is nothing of the person's in it.
    fn in_tab(tab: &Tab) -> Option<Self> {
        let Document { job, result, handwork, .. } = tab.document();
        let is_listed = tab.workspace().origin().is_listed();
        // A search of an example is kept if there is room, but is not asked about.
        let height = result.filter(|_| is_listed).map(|result| result.result.layout.height);
        (is_listed || handwork.has_begun()).then(|| Self {
            id: tab.workspace().id().to_owned(),
            job,
            height,
            placed: handwork.placed.len(),
        })
    }

    /// Whether the person had all of it before them when they changed that very job.
    fn is_within(&self, replaced: &Self) -> bool {
        self.id == replaced.id
            && same_problem(&self.job, &replaced.job)
            && self.height.is_none_or(|height| replaced.height.is_some_and(|seen| seen <= height))
            && replaced.placed >= self.placed
    }

    fn is_in(&self, stored: &Contents) -> bool {
        let stored_height = stored.best.as_ref().map(|best| best.result.layout.height);
        same_problem(&self.job, &stored.job)
            && self.height.is_none_or(|height| stored_height.is_some_and(|stored| stored <= height))
            && stored.handwork.placed.len() >= self.placed
    }
}

struct Seat {
    tab: Tab,
    import: Option<Import>,
}

struct Desk {
    storage: SharedStorage,
    seats: [Seat; 2],
    /// What was on screen when a tab left it without a question.
    account: Vec<Made>,
    /// What was on screen when the person changed a job.
    replaced: Vec<Made>,
}

impl Desk {
    fn new() -> Self {
        let storage = SharedStorage::default();
        let seats = [(); 2].map(|()| Seat { tab: Tab::new(&storage), import: None });
        for seat in &seats {
            seat.tab.send(Event::Control(Control::Speed(usize::MAX)));
            seat.tab.send(Event::Configure(annealing(4)));
        }
        Self { storage, seats, account: Vec::new(), replaced: Vec::new() }
    }

    fn play(&mut self, seat: usize, act: &Act) {
        let tab = &self.seats[seat].tab;
        // The question is modal.
        if tab.workspace().is_asking_to_discard()
            && !matches!(act, Act::Answer(_) | Act::Solver(_) | Act::Storage(_))
        {
            return;
        }
        let (before, made, openings) = (tab.document(), Made::in_tab(tab), tab.workspace().openings());
        let was_deleted = tab.workspace().standing() == strippack_document::saving::Standing::Deleted;
        let has_agreed = matches!(act, Act::Answer(true)) && tab.workspace().is_asking_to_discard();
        let is_reloaded = self.perform(seat, act);

        let tab = &self.seats[seat].tab;
        let (after, notices) = (tab.document(), tab.take_notices());
        if is_reloaded || tab.workspace().openings() != openings {
            self.account.extend(made.filter(|_| !has_agreed && !was_deleted));
        } else if same_problem(&before.job, &after.job) {
            assert!(
                height_of(&before).is_none_or(|height| height_of(&after).is_some_and(|now| now <= height)),
                "a layout is gone"
            );
        } else {
            match act {
                Act::Unit(_) => assert_same_size(&before, &after),
                Act::Undo | Act::Redo => {}
                _ => {
                    let is_told = notices.iter().any(|notice| matches!(notice, Notice::LayoutSetAside(_)));
                    assert!(is_told || before.result.is_none(), "a layout is gone without a word");
                    assert!(!matches!(act, Act::Material(_)), "one material has replaced another");
                }
            }
            self.replaced.extend(made);
        }
        for Seat { tab, import } in &mut self.seats {
            if !Arc::ptr_eq(&before.job, &tab.document().job) {
                import.take_if(|import| import.follow(&tab.workspace()) == Followed::Gone);
            }
            assert_true_screen(tab);
        }
    }

    /// Returns whether the tab was closed without a warning.
    fn perform(&mut self, seat: usize, act: &Act) -> bool {
        let other_link = matches!(act, Act::OpenLink).then(|| self.seats[1 - seat].tab.share().0);
        let listed = self.storage.borrow().listed();
        let chosen = |index: usize| listed.get(index % listed.len().max(1));
        let Seat { tab, import } = &mut self.seats[seat];
        let example = |is_h| strippack::examples::find(if is_h { "h" } else { "i" }).unwrap();
        match *act {
            Act::Width(width) => tab.send(tab.editing(|job| job.rules.width = width.into())),
            Act::Kerf(kerf) => tab.send(tab.editing(|job| job.rules.kerf = kerf.into())),
            Act::Quantity(quantity) => tab.send(tab.editing(|job| job.items[0].quantity = quantity)),
            Act::Rename(number) => tab.send(tab.editing(|job| job.name = format!("Job {number}"))),
            Act::Unit(index) => {
                let unit = [Unit::Millimetre, Unit::Centimetre, Unit::Inch][index];
                tab.send(Event::Restate(Box::new(restate(&tab.document(), Some(unit)))));
            }
            Act::Undo => tab.send(Event::Undo),
            Act::Redo => tab.send(Event::Redo),
            Act::Configure(index) => tab.send(Event::Configure(
                [annealing(4), Config::new("nfdh"), for_steps("auto", 1)][index].clone(),
            )),
            Act::Control(ref control) => tab.send(Event::Control(control.clone())),
            Act::PlaceByHand => {
                let Document { job, handwork, .. } = tab.document();
                let (Item { width, height, .. }, mut handwork) = (job.items[0].clone(), (*handwork).clone());
                handwork.placed = vec![Placement::new(0, (0.into(), 0.into()), (width, height), false)];
                tab.send(Event::Hand(handwork));
            }
            Act::Paste(has_materials) => {
                let text = if has_materials { TWO_MATERIALS } else { SCATTERED };
                tab.read(import.insert(Import::of_file("List", text.into(), Purpose::NewJob(Origin::Own))));
            }
            Act::Material(_) | Act::ReadInInches => {
                let Some(import) = import.as_mut() else {
                    return false;
                };
                match *act {
                    Act::Material(is_oak) if import.survey.materials.len() > 1 => {
                        let material = Some(if is_oak { "Oak" } else { "Birch" }.to_owned());
                        if import.options.material == material {
                            return false;
                        }
                        import.options.material = material;
                    }
                    Act::Material(_) => return false,
                    _ => import.options.unit = Some(Unit::Inch),
                }
                tab.read(import);
            }
            Act::OpenOwnFile(is_project) => {
                if let Ok(text) = tab.export(if is_project { Export::Project } else { Export::LayoutJson }) {
                    tab.read(&mut Import::of_file("File.json", text.into(), Purpose::NewJob(Origin::Own)));
                }
            }
            Act::Example(is_h) => tab.send(Event::Open(Box::new(Opening::example(example(is_h))))),
            Act::OpenSaved(index) => chosen(index).into_iter().for_each(|id| tab.open_saved(id)),
            Act::OpenLink => tab.follow_link(&other_link.unwrap()),
            Act::OpenReplayLink => {
                let job = Instance::new(30, [Item::new(11, 7).times(5), Item::new(8, 13).times(4)]);
                tab.follow_link(&link::write(&job, &replay_record()).unwrap());
            }
            Act::ReplayFromRace => tab.send(Event::Replay(replay_record())),
            Act::Delete(index) => {
                if let Some(id) = chosen(index) {
                    // It can be restored, so what it holds is still in storage.
                    self.storage.borrow_mut().mark_deleted(id, true);
                }
            }
            Act::Answer(discards) if tab.workspace().is_asking_to_discard() => {
                tab.send(Event::Discard(discards))
            }
            Act::Answer(_) => {}
            Act::StorageFull(is_full) => self.storage.borrow_mut().is_full = is_full,
            // The browser warns of unsaved work, and this person then stays.
            Act::Reload | Act::JoinOtherTab if tab.workspace().has_unsaved_work() => {}
            Act::Reload | Act::JoinOtherTab => {
                let from = if matches!(act, Act::Reload) { seat } else { 1 - seat };
                self.seats[seat] = Seat { tab: self.seats[from].tab.reloaded(), import: None };
                return true;
            }
            Act::Solver(turns) => (0..turns).for_each(|_| _ = tab.turn_solver()),
            Act::Storage(turns) => (0..turns).for_each(|_| _ = tab.turn_storage()),
        }
        false
    }

    /// Storage has room again, both tabs come to rest, and the account is checked.
    fn close(self) {
        self.storage.borrow_mut().is_full = false;
        for Seat { tab, .. } in &self.seats {
            tab.send(Event::Discard(false));
            tab.send(Event::Control(Control::Pause));
            tab.send(Event::SaveAgain);
        }
        let turn =
            || self.seats.iter().map(|seat| seat.tab.turn_storage()).filter(|&has_worked| has_worked).count();
        assert!((0..200).any(|_| turn() == 0), "the tabs never stop answering each other");

        let mut storage = self.storage.borrow_mut();
        let ids: Vec<String> = storage.records.keys().cloned().collect();
        ids.iter().for_each(|id| storage.mark_deleted(id, false));
        let stored: Vec<Contents> = ids.iter().map(|id| storage.load(id).unwrap().contents).collect();
        stored.iter().flat_map(|contents| &contents.config).for_each(assert_no_replay_in);
        for made in
            self.account.iter().filter(|made| !self.replaced.iter().any(|replaced| made.is_within(replaced)))
        {
            assert!(stored.iter().any(|contents| made.is_in(contents)), "this is lost: {made:?}");
        }
    }
}

fn height_of(document: &Document) -> Option<Length> {
    document.result.as_ref().map(|result| result.result.layout.height)
}

fn assert_same_size(before: &Document, after: &Document) {
    let (from, to) = (before.job.unit.unwrap(), after.job.unit.unwrap());
    assert_eq!(
        from.exactly_in(to, before.job.rules.width),
        Some(after.job.rules.width),
        "another unit has changed the job"
    );
    let converted = height_of(before).map(|height| from.exactly_in(to, height).unwrap());
    assert!(
        converted.is_none_or(|height| height_of(after).is_some_and(|now| now <= height)),
        "another unit has lost the layout"
    );
}

fn assert_no_replay_in(settings: &Config) {
    assert_eq!(settings.limits.evaluations, None, "a run's limit has become a setting");
    assert_ne!(settings.settings.get("temperature").map(String::as_str), Some(REPLAYED_TEMPERATURE));
}

fn assert_true_screen(tab: &Tab) {
    let workspace = tab.workspace();
    let (document, run) = (workspace.document(), workspace.run());
    for solution in workspace.best().into_iter().chain(&document.result) {
        assert!(Arc::ptr_eq(&solution.job, &document.job));
        assert_eq!(verify(&document.job, &solution.result.layout), Ok(()));
        assert!(solution.result.bound.height <= solution.result.layout.height);
    }
    match workspace.staged() {
        // A search's layouts are whole, and a rule's are a part of one.
        Staged::Current(current) if !run.algorithm().is_search() => {
            assert!(Arc::ptr_eq(&current.job, &document.job))
        }
        staged => {
            let layout = staged.layout().filter(|layout| !layout.placements.is_empty());
            layout.into_iter().for_each(|layout| assert_eq!(verify(&document.job, layout), Ok(())));
        }
    }
    assert_no_replay_in(&document.settings);
    if !run.is_replay {
        assert_eq!(run.config, document.settings);
    }
}

proptest! {
    #![proptest_config(Cases { cases: 300, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Cases::default() })]

    #[test]
    fn nothing_is_lost_nothing_untrue_is_shown_and_no_limit_leaks(acts in prop::collection::vec((prop::bool::weighted(0.3), acts()), 1..250)) {
        let mut desk = Desk::new();
        for (is_second_tab, act) in &acts {
            desk.play(usize::from(*is_second_tab), act);
        }
        desk.close();
    }
}
