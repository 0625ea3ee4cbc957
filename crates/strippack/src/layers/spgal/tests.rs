use std::sync::Arc;

use proptest::prelude::*;

use super::fill::{Filler, Layer, Opening, Placing};
use super::modes::Mode;
use super::solution::Solution;
use super::squeeze::Squeeze;
use super::stock::Stock;
use crate::layers::slab::{Slab, Stack};
use crate::model::{Instance, Item, Layout, Problem, Spot, find_cuts, verify};
use crate::run::{Config, Stop};
use crate::solver::Context;
use crate::testing::{example, for_steps, job, jobs, length, seeded, solve, start};

fn stock(problem: &Problem) -> Stock {
    Stock::new(problem, 0..problem.pieces().len() as u32)
}

/// One layer that the largest piece opens.
fn filled(stock: &Stock, depth: i64, mode: u8) -> Layer {
    let (mut filler, opening) = (
        Filler::default(),
        Opening { orientation: 0, depth, mode: Mode(mode), most_waste: f64::INFINITY, passed_over: 0 },
    );
    assert!(filler.fill(stock, &mut stock.full.clone(), opening));
    filler.layer
}

#[test]
fn a_space_gets_the_largest_pair_and_not_the_largest_piece() {
    let problem = Problem::new(job(20, &[(10, 7), (8, 7), (5, 7), (5, 6)])).unwrap();
    assert_eq!(filled(&stock(&problem), 7, 0).area, 70 + 35 + 30);
}

#[test]
fn merged_spaces_hold_a_piece_that_neither_holds_alone() {
    let problem = Problem::new(job(21, &[(9, 9), (8, 9), (17, 2)])).unwrap();
    let top_row =
        |mode| filled(&stock(&problem), 11, mode).placings.iter().filter(|each| each.y == 9).count();
    assert_eq!((top_row(0), top_row(1)), (0, 1));
}

#[test]
fn a_child_inherits_only_layers_for_which_it_has_room_and_pieces() {
    let problem = Problem::new(job(9, &[(9, 5), (8, 4), (8, 4), (7, 3), (6, 1)])).unwrap();
    let stock = stock(&problem);
    let layer = |kind: usize| {
        let (orientation, placings) =
            (stock.orientations[2 * kind], vec![Placing { orientation: 2 * kind, x: 0, y: 0 }]);
        Arc::new(Layer { depth: orientation.height, area: orientation.area, placings, ..Layer::default() })
    };
    let child = Solution::inherit([0, 0, 1, 1, 1, 2, 3].map(layer).iter(), 15, &mut stock.full.clone());
    assert_eq!(child.layers.iter().map(|layer| layer.depth).collect::<Vec<_>>(), [5, 4, 4, 1]);
}

#[test]
fn three_layers_gain_what_no_two_of_them_can() {
    let problem = Problem::new(job(10, &[(7, 5), (3, 3), (3, 5), (4, 5), (6, 5), (4, 3)])).unwrap();
    let slab = |row: u32| {
        let spot = |piece, x| Spot { piece, x, y: 0, turned: false };
        Slab::new(5, 1, vec![spot(2 * row, 0), spot(2 * row + 1, problem.size(2 * row, false).0)])
    };
    let squeezed = |rows: &[u32]| {
        let mut squeeze = Squeeze::new(Stack(rows.iter().copied().map(slab).collect()));
        std::iter::repeat_with(|| squeeze.advance(&problem, &mut Context::new(1))).flatten().next().unwrap()
    };
    assert!([[0, 1], [0, 2], [1, 2]].iter().all(|pair| squeezed(pair).height() == 10));
    assert_eq!(
        verify(
            problem.instance(),
            &Layout::new(13.into(), problem.layout(&squeezed(&[0, 1, 2]).spots()).placements)
        ),
        Ok(())
    );
}

#[test]
fn the_search_improves_on_its_start_under_all_four_rules() {
    for (rotate, guillotine) in [(false, false), (false, true), (true, false), (true, true)] {
        let mut instance = example("mosaic-50");
        (instance.rules.rotate, instance.rules.guillotine) = (rotate, guillotine);
        let bred = solve(&instance, &for_steps(Config::new("spgal"), 30)).layout.height;
        assert!(bred < solve(&instance, &Config::new("bfdh-star")).layout.height);
    }
}

#[test]
fn a_large_job_keeps_its_best_layers_and_ends_after_its_runs() {
    let mut instance = example("offcuts-500");
    instance.rules.guillotine = true;
    let mut run = start(&instance, &Config::new("spgal").with("runs", "1").with("generations", "5"));
    run.reach_first_layout(&|| 0.0);
    let first = run.outcome().unwrap().layout;
    run.finish(&|| 0.0);
    let last = run.outcome().unwrap().layout;
    assert_eq!(run.status().stop, Some(Stop::Finished));
    assert!(last.height < first.height);
    let sideways =
        |layout: &Layout| layout.placements.iter().map(|each| (each.item, each.x)).collect::<Vec<_>>();
    let before = sideways(&first);
    let moved = sideways(&last).iter().filter(|each| !before.contains(each)).count();
    assert!((1..150).contains(&moved), "{moved}");
}

#[test]
fn the_finest_grid_is_no_obstacle() {
    let item = |index: i64| {
        Item::new(
            length("31415926.535897932") * (3 + index % 11),
            length("2718281.828459045") * (1 + index % 7),
        )
    };
    let mut instance = Instance::new(1_000_000_000, (0..4).map(|index| item(5 * index)));
    instance.rules.rotate = true;
    let outcome = solve(&instance, &for_steps(Config::new("spgal"), 20));
    assert!(outcome.layout.height <= solve(&instance, &Config::new("bfdh-star")).layout.height);
}

#[test]
fn an_elite_as_large_as_the_population_is_refused() {
    let config = Config::new("spgal").with("population", "5").with("elite", "5");
    let refusal = crate::run::Run::new(Problem::new(example("i")).unwrap(), &config).err().unwrap();
    assert!(refusal.to_string().starts_with("elite (5) must be below the population (5)"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_mode_fills_a_layer_that_cuts_take_apart(instance in jobs(2..40), mode in 0_u8..8, times in 1_i64..6) {
        let problem = Problem::new(instance).unwrap();
        let (stock, mut solution) = (stock(&problem), Solution::default());
        solution.add(Arc::new(filled(&stock, times * stock.orientations[0].height, mode)), &mut stock.full.clone());
        let layout = problem.layout(&Stack(solution.slabs(&stock)).spots());
        prop_assert!(find_cuts(problem.instance(), &layout).is_ok());
    }

    #[test]
    fn post_optimisation_keeps_a_layout_valid_and_never_lengthens_it(instance in jobs(2..30)) {
        let height = |squeezing| {
            solve(&instance, &for_steps(Config::new("spgal").with("post-optimise", squeezing), 2)).layout.height
        };
        prop_assert!(height("on") <= height("off"));
    }
}
