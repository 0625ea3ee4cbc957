use std::sync::Arc;

use protocol::{AdvanceRace, CheckRace, StartRace};
use strippack::examples;
use strippack::model::Instance;
use strippack::run::{Config, Stop};
use strippack_notebook::race::{
    Budget, Course, Curves, Heat, Lane, Lineup, Lineups, MOST_HEATS, heats_of, keep_heat, replay,
};
use strippack_notebook::record;
use strippack_notebook::storage::Storage;

use crate::memory::Memory;
use crate::{ask, done};

fn example(key: &str) -> Instance {
    examples::find(key).unwrap().instance()
}

fn course(key: &str) -> Course {
    Course::of(&example(key))
}

fn names(lineup: &Lineup) -> Vec<&str> {
    lineup.slots.iter().map(|slot| slot.algorithm.as_str()).collect()
}

fn searches(evaluations: u64) -> Lineup {
    Lineup { slots: ["ga", "sa"].map(Config::new).into(), budget: Budget::Evaluations(evaluations) }
}

fn race(job: &Instance, lineup: &Lineup) -> Vec<Lane> {
    ask(StartRace { job: Arc::new(job.clone()), configs: lineup.configs() }).unwrap();
    let mut lanes = vec![Lane::default(); lineup.slots.len()];
    while !lanes.iter().all(Lane::has_ended) {
        let laps = ask(AdvanceRace { stop: false }).unwrap();
        lanes.iter_mut().zip(laps).for_each(|(lane, lap)| lane.take(lap));
    }
    lanes
}

fn reloaded(lineups: &Lineups) -> Lineups {
    record::read(&record::write(lineups)).unwrap()
}

#[test]
fn a_finished_race_comes_back_for_its_job_under_any_name_and_for_no_other() {
    let (memory, job) = (Memory::default(), example("mosaic-50"));
    let heat = Heat { lanes: race(&job, &searches(200)), lineup: searches(200), ended_at: 5.0 };
    assert!(heat.lanes.iter().all(|lane| !lane.gains.is_empty()));
    done(keep_heat(&memory, &Course::of(&job), &heat)).unwrap();
    let found = |job: &Instance| done(heats_of(&memory, &Course::of(job))).unwrap();

    let mut renamed = job.clone();
    (renamed.name, renamed.items[0].label) = ("Kitchen".to_owned(), "Door".to_owned());
    assert_eq!(found(&renamed), [Ok(heat.clone())]);
    let changes: [fn(&mut Instance); 4] = [
        |job| job.rules.kerf = 1.into(),
        |job| job.rules.rotate ^= true,
        |job| job.items[3].quantity += 1,
        |job| job.items[3].width = job.items[3].width + 1.into(),
    ];
    for change in changes {
        let mut other = job.clone();
        change(&mut other);
        assert_eq!(found(&other), []);
    }

    let bests: Vec<_> = heat.lanes.iter().filter_map(|lane| lane.best.clone()).collect();
    assert_eq!(ask(CheckRace { job: Arc::new(renamed), bests: bests.clone() }), Ok(()));
    assert!(ask(CheckRace { job: Arc::new(example("h")), bests }).is_err());
}

#[test]
fn races_of_other_slots_are_kept_beside_each_other_up_to_a_limit() {
    let (memory, course) = (Memory::default(), course("h"));
    let keep = |evaluations| {
        let heat =
            Heat { lineup: searches(evaluations), lanes: vec![Lane::default(); 2], ended_at: memory.now() };
        done(keep_heat(&memory, &course, &heat))
    };
    let most = MOST_HEATS as u64;
    for evaluations in (0..=most).chain([most]) {
        keep(evaluations).unwrap();
    }
    memory.is_full.set(true);
    assert!(keep(99).is_err());
    let kept = done(heats_of(&memory, &course)).unwrap().into_iter().map(|heat| heat.unwrap().lineup);
    assert_eq!(Vec::from_iter(kept), Vec::from_iter((1..=most).rev().map(searches)));
}

#[test]
fn what_a_link_has_fitted_stays_with_its_job() {
    let (job, mut lineups) = (example("mosaic-50"), Lineups::default());
    let (here, elsewhere) = (Course::of(&job), course("i"));
    lineups.change(&here, Lineup::add_slot);
    let own = lineups.on(&here);

    let by_clock = Lineup { budget: Budget::Seconds(2.0), ..searches(0) };
    let linked = Lineup::linked(replay(&by_clock, &race(&job, &searches(300))), &here);
    assert!(linked.slots[1].settings.contains_key("temperature"));
    lineups.borrow(&here, linked.clone());
    lineups.change(&here, |lineup| lineup.budget = Budget::Seconds(1.0));

    let mut lineups = reloaded(&lineups);
    assert_eq!(lineups.on(&here).slots, linked.slots);
    assert_eq!([lineups.on(&elsewhere), lineups.own(&here)], [own.clone(), own.clone()]);
    lineups.give_back();
    assert_eq!(lineups.on(&here), own);
}

#[test]
fn each_kind_of_job_keeps_its_slots() {
    let (rectangles, outlines, mut lineups) = (course("h"), course("tiles"), Lineups::default());
    assert_eq!(names(&lineups.on(&outlines)), ["auto", "brkga"]);
    lineups.change(&rectangles, |lineup| {
        lineup.slots = vec![Config::new("tabu").with("tenure", "3"), Config::new("auto")]
    });
    let chosen = lineups.on(&rectangles);
    assert_eq!(names(&lineups.on(&outlines)), ["brkga", "auto"]);
    lineups.change(&outlines, Lineup::add_slot);
    let lineups = reloaded(&lineups);
    assert_eq!((lineups.on(&rectangles), lineups.on(&outlines).slots.len()), (chosen, 3));
}

#[test]
fn the_lines_of_a_stopped_race_end_where_each_slot_was_stopped() {
    let (job, budget) = (example("mosaic-50"), Budget::Evaluations(1_000_000));
    let mut lanes = race(&job, &searches(300));
    (lanes[0].status.stop, lanes[1].status.stop) = (Some(Stop::User), None);
    lanes[1].status.evaluations = 450;
    assert_eq!(Curves::of(&lanes, budget).end, 1e6);
    lanes[1].status.stop = Some(Stop::User);
    let Curves { end, lines, .. } = Curves::of(&lanes, budget);
    let ends = lines.iter().map(|line| line.last().unwrap().0);
    assert_eq!((end, Vec::from_iter(ends)), (450.0, vec![300.0, 450.0]));
}
