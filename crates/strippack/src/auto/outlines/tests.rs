use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::model::{Angle, Angles, Instance, Item, Path, Problem, Shape};
use crate::run::{Config, Outcome, Run};
use crate::testing::{example, for_steps, length, seeded, shapes, solve, start};

fn auto(steps: u64) -> Config {
    for_steps(Config::new("auto"), steps)
}

fn piece(vertices: &[[f64; 2]]) -> Item {
    Item::shaped(Shape::polygon(vertices).unwrap())
}

fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2]) -> [[f64; 2]; 4] {
    [[x, y], [x + width, y], [x + width, y + height], [x, y + height]]
}

fn height(outcome: &Outcome) -> f64 {
    outcome.layout.height.to_f64()
}

#[test]
fn a_dovetail_as_wide_as_the_strip_interlocks_with_no_play() {
    let joint = [[0.0, 4.0], [4.0, 4.0], [3.0, 7.0], [7.0, 7.0], [6.0, 4.0], [10.0, 4.0]];
    let closed = |y: f64| piece(&[&joint[..], &[[10.0, y], [0.0, y]]].concat());
    let outcome = solve(&Instance::new(10, [closed(0.0), closed(11.0)]), &auto(50));
    assert!((height(&outcome) - 11.0).abs() < 1e-6, "{}", height(&outcome));
    assert!(outcome.is_optimal());
}

#[test]
fn parts_go_into_a_hole_that_leaves_just_the_kerf() {
    let hole = Path::polygon(&rectangle([1.0, 1.0], [18.0, 8.0]));
    let frame =
        Shape::new(Path::polygon(&rectangle([0.0; 2], [20.0, 10.0])), vec![hole], Vec::new()).unwrap();
    let mut instance =
        Instance::new(20, [Item::shaped(frame), piece(&rectangle([0.0; 2], [8.25, 7.0])).times(2)]);
    instance.rules.kerf = length("0.5");
    assert_eq!(solve(&instance, &auto(100)).layout.height, length("10"));
}

#[test]
fn small_round_holes_in_a_large_plate_take_discs() {
    let holes = (0..12).map(|at| Path::circle([8.0 * f64::from(at) + 6.0, 50.0], 3.0));
    let plate = Shape::new(Path::polygon(&rectangle([0.0; 2], [100.0; 2])), holes.collect(), Vec::new());
    let disc = Shape::new(Path::circle([0.0; 2], 2.5), Vec::new(), Vec::new());
    let instance = Instance::new(100, [Item::shaped(plate.unwrap()), Item::shaped(disc.unwrap()).times(6)]);
    assert_eq!(solve(&instance, &auto(200)).layout.height, length("100"));
}

#[test]
fn a_round_length_that_is_no_bound_is_met_exactly() {
    let corner = piece(&[[0.0, 0.0], [7.0, 0.0], [7.0, 2.0], [2.0, 2.0], [2.0, 5.0], [0.0, 5.0]]);
    let outcome = solve(&Instance::new(7, [corner.turning("0,180".parse().unwrap()).times(2)]), &auto(60));
    assert!((height(&outcome) - 7.0).abs() < 1e-6, "{}", height(&outcome));
}

#[test]
fn rectangles_that_arrive_as_outlines_pack_as_well_as_a_cut_list() {
    let settings = [("pieces".to_owned(), "17".to_owned())].into();
    let listed = crate::generate::find("hopper-turton").unwrap().generate(&settings, 5).unwrap().instance;
    let drawn = |item: &Item| {
        piece(&rectangle([3.0, -8.0], [item.width.to_f64(), item.height.to_f64()])).times(item.quantity)
    };
    let outcome = solve(&Instance::new(listed.rules.width, listed.items.iter().map(drawn)), &auto(500));
    assert_eq!(Some(outcome.layout.height), listed.stated_optimum);
    assert!(outcome.is_optimal());
}

#[test]
fn a_free_bar_leans_as_far_as_the_strip_lets_it() {
    let bar = piece(&rectangle([0.0; 2], [1.0, 50.0])).turning(Angles::FREE);
    // Leaning by 38.9°, it is 32.2 wide and 39.5 high.
    let outcome = solve(&Instance::new(length("32.2"), [bar]), &auto(20));
    assert!((39.4..39.7).contains(&height(&outcome)), "{}", height(&outcome));
}

#[test]
fn garments_come_out_far_shorter_than_their_boxes_and_replay() {
    let instance = example("garments");
    let (boxed, nested) = (solve(&instance, &auto(0)), solve(&instance, &auto(150)));
    assert!(height(&nested) < 0.95 * height(&boxed), "{} and {}", height(&nested), height(&boxed));
    assert_eq!(nested.layout, solve(&instance, &auto(150)).layout);
}

#[test]
fn the_layout_in_hand_overlaps_while_the_best_is_valid() {
    let instance = example("garments");
    let mut run = start(&instance, &auto(60));
    run.finish(&|| 0.0);
    assert!(crate::model::verify(&instance, &run.current()).is_err());
    assert!(run.current().height < run.outcome().unwrap().layout.height);
    assert!(run.narration().ends_with("pieces still overlap."), "{}", run.narration());
}

#[test]
fn a_member_goes_on_from_a_team_mates_layout() {
    let instance = example("garments");
    let given = solve(&instance, &auto(30)).layout;
    let mut run = Run::as_member(Problem::new(instance).unwrap(), &auto(200), 1, 2).unwrap();
    run.advance(1, f64::INFINITY, &|| 0.0);
    assert_eq!(run.take_layout(&given, "a team mate"), Ok(true));
    run.advance(1, f64::INFINITY, &|| 0.0);
    assert!(run.current().height < given.height);
    run.finish(&|| 0.0);
    assert!(run.outcome().unwrap().layout.height < given.height);
}

#[test]
fn outlines_of_thousands_of_vertices_nest_as_drawn() {
    let vertex = |at: u32| {
        let turn = f64::from(at) * 0.12;
        let [lobe, ripple] = [3.0, 50.0].map(|waves| Angle::from_degrees(waves * turn).direction()[0]);
        Angle::from_degrees(turn).direction().map(|far| far * (10.0 + 4.0 * lobe + 0.1 * ripple))
    };
    let instance = Instance::new(60, [piece(&(0..3000).map(vertex).collect::<Vec<_>>()).times(6)]);
    assert!(height(&solve(&instance, &auto(60))) < 0.9 * height(&solve(&instance, &auto(0))));
}

#[test]
fn hundreds_of_parts_improve_from_their_first_layout() {
    let instance = crate::bench::nesting_job(400);
    assert!(height(&solve(&instance, &auto(200))) < 0.95 * height(&solve(&instance, &auto(0))));
}

#[test]
fn every_best_layout_of_concave_pieces_with_holes_is_valid() {
    let angles = prop::sample::select(&["0", "0,180", "15,90,200", "free"]);
    let item = (shapes(), 1_u32..4, angles).prop_map(|(shape, quantity, angles)| {
        Item::shaped(shape).times(quantity).turning(angles.parse().unwrap())
    });
    let kerf = prop::sample::select(&["0", "0.01", "0.7"]);
    let jobs = (prop::collection::vec(item, 1..6), 30_u32..60, kerf, 0_u32..3).prop_map(
        |(items, width, kerf, margin)| {
            let mut instance = Instance::new(width, items);
            instance.rules.kerf = length(kerf);
            instance.rules.margin = margin.into();
            instance
        },
    );

    let nested_jobs = Cell::new(0);
    let check = |instance: Instance| {
        let mut run = start(&instance, &auto(12));
        while run.status().stop.is_none() {
            run.advance(1, f64::INFINITY, &|| 0.0);
            prop_assert_eq!(run.outcome().err(), None);
        }
        if run.improvements().iter().any(|improvement| improvement.method == super::METHOD) {
            nested_jobs.set(nested_jobs.get() + 1);
        }
        Ok(())
    };
    TestRunner::new(seeded(48)).run(&jobs, check).unwrap();
    // Layouts of boxes alone would say nothing about the overlap search.
    assert!(nested_jobs.get() >= 24, "the search improved only {} jobs", nested_jobs.get());
}
