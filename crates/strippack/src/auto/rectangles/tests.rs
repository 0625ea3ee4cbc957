use proptest::prelude::*;

use super::bands::Bands;
use super::bays::Bays;
use super::board::{Board, Effort, Method};
use super::boulders::Boulders;
use super::copies::Copies;
use super::exact::{Cores, Proof, Subsets};
use super::job::{Pair, Register, X, Y};
use super::orders;
use super::tree::Regrowth;
use super::widening::Widening;
use crate::catalog::{ALGORITHMS, Range};
use crate::model::{BoundKind, Instance, Item, Problem, verify};
use crate::run::{Config, Stop};
use crate::solver::Random;
use crate::testing::{example, fits, for_steps, job, jobs, seeded, solve, start};

/// Lets one method work alone, from a tower of the pieces. Verifies each packing that it finds.
fn alone(
    instance: &Instance,
    turns: u64,
    make: impl FnOnce(&Board) -> Option<Box<dyn Method>>,
) -> Option<Board> {
    let problem = Problem::new(instance.clone()).unwrap();
    let (register, job) = Register::new(&problem);
    let tower = job.each_piece().scan(0, |top, kind| {
        let size = job.kinds[kind as usize].size;
        Some(super::job::Tile { kind, at: [0, std::mem::replace(top, *top + size[Y])], size })
    });
    let (tiles, bound) = (tower.collect(), job.kinds.iter().map(|kind| kind.least(Y)).max().unwrap());
    let (mut board, mut random) = (Board::new(job, tiles, bound), Random::new(1));
    let mut method = make(&board)?;
    let mut effort = Effort { random: &mut random, spent: 0, allowed: 0, attempts: 0 };
    while effort.spent < turns * super::TURN && !board.is_solved() && !method.is_exhausted(&board) {
        let height = board.height;
        effort.allowed = effort.spent + super::TURN;
        method.work(&mut board, &mut effort);
        if board.height < height {
            assert_eq!(verify(instance, &problem.layout(&register.spots(&board.tiles, &problem))), Ok(()));
        }
    }
    Some(board)
}

fn boxed(method: impl Method + 'static) -> Option<Box<dyn Method>> {
    Some(Box::new(method))
}

type Make = fn(&Board) -> Option<Box<dyn Method>>;

const SEARCHES: [Make; 4] = [
    |board| boxed(Regrowth::new(&board.job)),
    |_| boxed(Widening::new(false)),
    |_| boxed(Bays::new()),
    |board| orders::search(&board.job),
];

fn generated(name: &str, settings: &[(&str, u32)], seed: u64) -> Instance {
    let settings = settings.iter().map(|(key, value)| (key.to_string(), value.to_string())).collect();
    crate::generate::find(name).unwrap().generate(&settings, seed).unwrap().instance
}

fn auto(steps: u64) -> Config {
    for_steps(Config::new("auto"), steps)
}

#[test]
fn each_search_alone_comes_within_a_twentieth_of_a_known_optimum() {
    let instance = generated("burke", &[("pieces", 40)], 3);
    for (index, make) in SEARCHES.into_iter().enumerate() {
        let height = alone(&instance, 60, make).unwrap().height;
        assert!((100..=105).contains(&height), "search {index}: {height}");
    }
}

#[test]
fn dissections_are_put_together_again() {
    for (name, guillotine) in [("hopper-turton", false), ("burke", true)] {
        let mut instance = generated(name, &[("pieces", 17)], 5);
        instance.rules.guillotine = guillotine;
        let outcome = solve(&instance, &auto(2000));
        assert_eq!((outcome.layout.height, outcome.status.stop), (100.into(), Some(Stop::Bound)), "{name}");
    }
}

#[test]
fn a_set_in_large_quantities_is_solved_once_and_repeated() {
    let mut instance = generated("burke", &[("pieces", 12)], 2);
    instance.items.iter_mut().for_each(|item| item.quantity *= 500);
    let board = alone(&instance, 100, |board| Copies::new(&board.job).and_then(boxed)).unwrap();
    assert_eq!(board.height, 500 * 100);
}

#[test]
fn small_pieces_fill_the_room_that_large_ones_leave() {
    let large = [(61, 38), (37, 60), (59, 41), (38, 57)].map(|(width, height)| Item::new(width, height));
    let small = [(3, 2, 100), (2, 1, 100), (1, 1, 77)]
        .map(|(width, height, count)| Item::new(width, height).times(count));
    let instance = Instance::new(100, large.into_iter().chain(small));
    let board = alone(&instance, 200, |board| Boulders::new(&board.job).and_then(boxed)).unwrap();
    assert!(board.height <= 101, "{}", board.height);
}

#[test]
fn the_order_of_the_pieces_does_not_steer_the_searches() {
    let (instance, mut reversed) = (example("mosaic-50"), example("mosaic-50"));
    reversed.items.reverse();
    for make in SEARCHES {
        assert_eq!(alone(&instance, 5, make).unwrap().tiles, alone(&reversed, 5, make).unwrap().tiles);
    }
}

#[test]
fn a_proof_raises_the_bound_and_ends_the_run() {
    let instance = job(10, &[(3, 7), (3, 7), (8, 2), (8, 2), (10, 2), (5, 4), (5, 4), (2, 9), (6, 3)]);
    let mut run = start(&instance, &auto(2000));
    assert_eq!(run.bound(), run.problem().lower_bound());
    run.finish(&|| 0.0);
    let outcome = run.outcome().unwrap();
    assert!(outcome.is_optimal() && outcome.bound.height > run.problem().lower_bound().height);
    assert_eq!((outcome.bound.kind, outcome.status.stop), (BoundKind::ExactSearch, Some(Stop::Bound)));
}

#[test]
fn a_run_that_the_clock_stopped_replays_from_its_steps() {
    let (instance, now) = (example("offcuts-500"), std::cell::Cell::new(0.0));
    let mut run = start(&instance, &auto(u64::MAX));
    run.advance(u64::MAX, 80.0, &|| now.replace(now.get() + 1.0));
    let stopped = run.outcome().unwrap();
    assert!(stopped.status.best_step > 0);
    assert_eq!(solve(&instance, &auto(stopped.status.steps)).layout, stopped.layout);
}

#[test]
fn a_job_too_large_for_most_methods_still_improves() {
    for guillotine in [false, true] {
        let mut instance = crate::examples::offcuts(25_000);
        instance.rules.guillotine = guillotine;
        assert!(solve(&instance, &auto(500)).layout.height < solve(&instance, &auto(0)).layout.height);
    }
}

/// Tries every way to part the pieces, and every cut between the parts.
fn lowest_by_cuts(pieces: &[&Vec<Pair>], strip: i64) -> Option<i64> {
    if let [ways] = pieces {
        return ways.iter().filter(|size| size[X] <= strip).map(|size| size[Y]).min();
    }
    let partings = (1..1 << (pieces.len() - 1)).flat_map(|set: usize| {
        let side = |bit| {
            (0..pieces.len()).filter(|at| set >> at & 1 == bit).map(|at| pieces[at]).collect::<Vec<_>>()
        };
        let (one, other) = (side(0), side(1));
        (0..strip).filter_map(move |cut| match cut {
            0 => Some(lowest_by_cuts(&one, strip)? + lowest_by_cuts(&other, strip)?),
            _ => Some(lowest_by_cuts(&one, cut)?.max(lowest_by_cuts(&other, strip - cut)?)),
        })
    });
    partings.min()
}

fn ways(board: &Board) -> Vec<Vec<Pair>> {
    board.job.each_piece().map(|kind| board.job.kinds[kind as usize].ways().collect()).collect()
}

fn tiny_jobs(most_pieces: u64) -> impl Strategy<Value = Instance> {
    let sizes = prop::collection::vec((0_u32..100, 1_u32..6, 1_u32..3, prop::bool::weighted(0.8)), 2..6);
    let instances = (3_u32..9, sizes, any::<bool>()).prop_map(|(strip, sizes, rotate)| {
        let item = |&(width, height, quantity, may_turn): &(u32, u32, u32, bool)| Item {
            may_turn,
            ..Item::new(1 + width % (strip - 1), height).times(quantity)
        };
        let mut instance = Instance::new(strip, sizes.iter().map(item));
        instance.rules.rotate = rotate;
        instance
    });
    instances.prop_filter("too many pieces", move |instance| instance.piece_count() <= most_pieces)
}

#[test]
fn slivers_do_not_hold_up_a_proof() {
    // Two of the five middling pieces stand side by side, and none beside a wide one: 57 + 3 × 10.
    let bulky = [Item::new(37, 7).times(3), Item::new(31, 9).times(4), Item::new(15, 10).times(5)];
    let slivers = [11, 13, 17, 19, 23, 29].map(|height| Item::new(1, height).times(2));
    let outcome =
        solve(&Instance::new(41, bulky.into_iter().chain(slivers)), &for_steps(Config::new("auto"), 300));
    assert!(outcome.is_optimal());
    assert_eq!(outcome.layout.height, 87.into());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_exact_search_agrees_with_brute_force(instance in tiny_jobs(6), transposed: bool, is_modest: bool) {
        let board = alone(&instance, 1000, |_| boxed(Proof::new(transposed, is_modest))).unwrap();
        prop_assert_eq!(board.bound, board.height);
        prop_assert!(!fits(&ways(&board), board.job.width, &mut vec![0; board.height as usize - 1]));
    }

    #[test]
    fn a_proof_from_some_of_the_pieces_agrees_with_brute_force(instance in tiny_jobs(6), transposed: bool) {
        let board = alone(&instance, 1000, |_| boxed(Cores::new(transposed))).unwrap();
        prop_assert!(!fits(&ways(&board), board.job.width, &mut vec![0; board.bound as usize - 1]));
    }

    #[test]
    fn the_exact_guillotine_search_agrees_with_brute_force(mut instance in tiny_jobs(5)) {
        instance.rules.guillotine = true;
        let board = alone(&instance, 1000, |board| Subsets::new(&board.job).and_then(boxed)).unwrap();
        prop_assert_eq!(board.bound, board.height);
        prop_assert_eq!(lowest_by_cuts(&ways(&board).iter().collect::<Vec<_>>(), board.job.width), Some(board.height));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn both_axes_prove_the_same_height_and_no_search_passes_it(instance in jobs(4..7)) {
        let proofs = [false, true].map(|transposed| alone(&instance, 20, |_| boxed(Proof::new(transposed, false))).unwrap());
        let found = SEARCHES.map(|make| alone(&instance, 2, make).unwrap().height);
        let lowest = proofs.iter().map(|board| board.height).chain(found).min().unwrap();
        prop_assert!(proofs.iter().all(|board| board.bound <= lowest));
    }

    #[test]
    fn every_method_keeps_the_rules_of_any_job(mut instance in jobs(1..60), guillotine: bool) {
        instance.rules.guillotine = guillotine;
        let bound = Problem::new(instance.clone()).unwrap().bound;
        let parted: [Make; 3] = [
            |_| boxed(Bands::default()),
            |board| Copies::new(&board.job).and_then(boxed),
            |board| Boulders::new(&board.job).filter(|_| !board.job.guillotine).and_then(boxed),
        ];
        for &make in SEARCHES[..if guillotine { 1 } else { 4 }].iter().chain(&parted) {
            prop_assert!(alone(&instance, 8, make).is_none_or(|board| board.height >= bound));
        }
    }

    #[test]
    fn auto_is_never_worse_than_a_plain_heuristic(mut instance in jobs(1..40), guillotine: bool) {
        instance.rules.guillotine = guillotine;
        let height = solve(&instance, &auto(0)).layout.height;
        let names = ["bf", "ibf", "ch", "ich", "nfdh", "ffdh", "bfdh", "bfdh-star"];
        for plain in ALGORITHMS.iter().filter(|each| names.contains(&each.name) && each.honours(&instance)) {
            let mut configs = vec![Config::new(plain.name)];
            if let Some(Range::Choice(orders)) = plain.parameter("order").map(|order| order.range) {
                configs.extend(orders.iter().map(|order| Config::new(plain.name).with("order", order.value)));
            }
            for config in configs {
                prop_assert!(height <= solve(&instance, &config).layout.height, "{config:?}");
            }
        }
    }
}
