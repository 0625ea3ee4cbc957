//! The paper's example, and what holds for every on-line algorithm.

use proptest::prelude::*;
use strippack::catalog::{ALGORITHMS, Algorithm};
use strippack::formats::{layout_json, project};
use strippack::model::{Instance, Item, Length, Placement, Problem};
use strippack::online::{Packer, advise};
use strippack::run::{Config, Run};

use crate::{jobs, length, seeded, solve};

fn online() -> impl Iterator<Item = &'static Algorithm> {
    ALGORITHMS.iter().copied().filter(|algorithm| algorithm.is_online())
}

fn job(width: u32, sizes: &[(u32, u32)]) -> Instance {
    Instance::new(width, sizes.iter().map(|&(width, height)| Item::new(width, height)))
}

/// Ntene and van Vuuren (2008), Table 1.
fn example() -> Instance {
    job(15, &[(5, 14), (4, 5), (9, 4), (1, 15), (11, 6), (2, 6), (6, 4), (5, 2), (10, 6), (7, 1)])
}

/// A name and its settings, as in `nfs r=0.6`.
fn config(text: &str) -> Config {
    let mut words = text.split(' ');
    let name = words.next().unwrap();
    words
        .filter_map(|word| word.split_once('='))
        .fold(Config::new(name), |config, (key, value)| config.with(key, value))
}

fn corners(job: &Instance, text: &str) -> Vec<(f64, f64)> {
    let placed = solve(job, &config(text)).layout.placements;
    placed.iter().map(|each| (each.x.to_f64(), each.y.to_f64())).collect()
}

#[test]
fn the_example_has_the_heights_of_the_paper() {
    let heights = [
        ("nfl", 46.0),
        ("ffl", 45.0),
        ("bfl", 42.0),
        ("mnfl", 44.0),
        ("mffl", 41.0),
        ("mbfl", 40.0),
        ("nfs r=0.6", 45.27),
        ("ffs r=0.6", 45.27),
        ("bfs r=0.6", 45.27),
        // Printed as 77.60.
        ("hs r=0.6 m=12 unit=15", 77.61),
        ("hs r=0.6 m=12", 86.77),
        ("sdev", 90.80),
        ("sdiff", 86.0),
        ("azar y=0.25", 66.0),
        ("binfl", 46.0),
        ("ca", 46.0),
        ("cpf", 35.0),
        ("cff", 46.0),
        ("cc", 35.0),
    ];
    for (text, height) in heights {
        let found = solve(&example(), &config(text)).shelf_height.unwrap().to_f64();
        assert!((found - height).abs() < 0.005, "{text}: {found}");
    }
    assert_eq!(online().count(), 18);
    assert!(
        online().all(|algorithm| heights.iter().any(|(text, _)| config(text).algorithm == algorithm.name))
    );
}

#[test]
fn the_three_fits_choose_different_shelves() {
    let job = job(10, &[(5, 2), (7, 2), (6, 2), (3, 2)]);
    assert_eq!(
        ["ffs", "bfs", "nfs"].map(|name| corners(&job, name)[3]),
        [(5.0, 0.0), (7.0, 2.0), (6.0, 4.0)]
    );
}

#[test]
fn a_piece_as_high_as_a_power_takes_that_shelf() {
    for (height, ratio) in [("5", "0.2"), ("0.001", "0.1"), ("1.5625", "0.8"), ("1", "0.99"), ("1024", "0.5")]
    {
        let job = Instance::new(1, [Item::new(1, length(height))]);
        assert_eq!(solve(&job, &config(&format!("nfs r={ratio}"))).shelf_height, Some(length(height)));
    }
}

#[test]
fn each_way_of_sinking_takes_its_own_pieces() {
    // The lower level is 2 high at the left and 6 at the right. A piece of 3 fits that hollow, and one of 5 does not.
    let last_two =
        |height, name| corners(&job(10, &[(6, 2), (3, 6), (4, height), (2, 1)]), name)[2..].to_vec();
    for (name, low, tall) in [
        ("binfl", [(0.0, 6.0), (4.0, 6.0)], [(0.0, 6.0), (4.0, 6.0)]),
        ("ca", [(0.0, 2.0), (4.0, 2.0)], [(0.0, 6.0), (4.0, 6.0)]),
        ("cpf", [(0.0, 6.0), (4.0, 6.0)], [(0.0, 2.0), (4.0, 6.0)]),
        ("cff", [(0.0, 2.0), (0.0, 5.0)], [(0.0, 6.0), (4.0, 2.0)]),
        ("cc", [(0.0, 2.0), (0.0, 5.0)], [(0.0, 2.0), (4.0, 2.0)]),
    ] {
        assert_eq!([last_two(3, name), last_two(5, name)], [low, tall], "{name}");
    }
}

#[test]
fn pieces_arrive_one_a_step_in_the_order_asked_for() {
    let order = |arrival: &str, seed| {
        let mut config = config("ffl").with("arrival", arrival);
        config.seed = seed;
        solve(&example(), &config).layout.placements.iter().map(|placed| placed.item).collect::<Vec<_>>()
    };
    assert_eq!(
        [order("given", 1), order("reversed", 1)],
        [Vec::from_iter(0..10), Vec::from_iter((0..10).rev())]
    );
    assert!(order("random", 1) == order("random", 1) && order("random", 1) != order("random", 2));

    let mut run = Run::new(Problem::new(example()).unwrap(), &config("nfs")).unwrap();
    run.advance(2, f64::INFINITY, &|| 0.0);
    let shelves: Vec<_> = run.overlay().layers.iter().map(|shelf| (shelf.bottom, shelf.top)).collect();
    assert_eq!(
        (run.current().placements.len(), shelves),
        (2, vec![(0.into(), 16.into()), (16.into(), 24.into())])
    );
    assert_eq!(run.narration(), "Piece 2 is the first of its class and opened shelf 2.");
}

#[test]
fn files_keep_the_shelf_height_beside_the_height() {
    let job = job(10, &[(3, 5)]);
    let outcome = solve(&job, &config("ffs"));
    assert!(layout_json::write(&job, &outcome).contains("\"height\":5,\"shelf_height\":8,"));
    assert!(!layout_json::write(&job, &solve(&job, &config("ch"))).contains("shelf_height"));
    assert_eq!(
        project::read(project::write(&job, None, Some(&outcome)).as_bytes()).unwrap().outcome,
        Some(outcome)
    );
}

#[test]
fn a_packer_refuses_what_it_cannot_do_and_carries_on() {
    let mut rules = example().rules;
    let refusal = |rules: &_, text| Packer::new(rules, &config(text)).err().unwrap().to_string();
    assert!(refusal(&rules, "ga").contains("no on-line algorithm; those are nfl"));
    assert!(refusal(&rules, "nfl arrival=random").contains("given order"));
    assert!(refusal(&Default::default(), "nfl").contains("needs a width"));
    rules.guillotine = true;
    assert!(refusal(&rules, "cc").contains("cannot promise guillotine cuts"));

    let mut packer = Packer::new(&rules, &config("nfl")).unwrap();
    assert!(packer.place(&Item::new(16, 1)).unwrap_err().to_string().contains("is 16 wide"));
    assert!(packer.place(&Item::new(1, 0)).is_err());
    assert_eq!(
        packer.place(&Item::new(2, 3)),
        Ok(Placement::new(0, Default::default(), (2.into(), 3.into()), false))
    );
}

#[test]
fn the_advice_turns_on_the_variation_of_aspect_ratios() {
    let names = |job: &Instance| -> Vec<String> {
        advise(job).classes.into_iter().filter_map(|class| Some(class.config?.algorithm)).collect()
    };
    // Ratios of 1 and 2: a deviation of 0.707 about a mean of 1.5.
    let varied = job(10, &[(3, 3), (2, 4)]);
    assert!(
        (advise(&varied).variation - 0.5_f64.sqrt() / 1.5).abs() < 1e-12
            && advise(&varied).basis.contains("0.471")
    );
    assert_eq!(names(&varied), ["mffl", "ffs", "cc"]);
    assert_eq!(names(&job(10, &[(3, 3), (10, 19)])), ["mffl"]);
    assert_eq!((advise(&job(10, &[(3, 5)])).variation, names(&job(10, &[(3, 5)])).len()), (0.0, 0));
}

fn lies_over(a: &Placement, left: Length, right: Length, y: Length) -> bool {
    a.x < right && a.right() > left && a.top() > y
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn a_run_is_valid_and_equals_pieces_handed_in_one_by_one(job in jobs(Just(String::new()), 30), ratio in 5_u32..100) {
        for algorithm in online().filter(|algorithm| algorithm.honours(&job)) {
            let mut config = Config::new(algorithm.name);
            config.settings.extend(algorithm.parameter("r").map(|_| ("r".to_owned(), format!("0.{ratio:02}"))));
            let mut run = Run::new(Problem::new(job.clone()).unwrap(), &config).unwrap();
            run.finish(&|| 0.0);
            let (outcome, layers) = (run.outcome().unwrap(), run.best_overlay().layers);

            let mut packer = Packer::new(&job.rules, &config).unwrap();
            for placed in &outcome.layout.placements {
                let mut handed = packer.place(&job.items[placed.item]).unwrap();
                handed.item = placed.item;
                prop_assert_eq!(&handed, placed, "{}", algorithm.name);
                prop_assert!(layers.iter().any(|layer| layer.bottom <= placed.y && placed.top() <= layer.top));
            }
            prop_assert_eq!((packer.height(), Some(packer.shelf_height())), (outcome.layout.height, outcome.shelf_height));
            prop_assert_eq!(packer.layers().len(), layers.len());
            for (own, drawn) in packer.layers().iter().zip(&layers) {
                prop_assert_eq!((own.bottom, own.top), (drawn.bottom, drawn.top));
                prop_assert!((own.filling - drawn.filling).abs() < 1e-9 && own.filling <= 1.0 + 1e-9);
            }
        }
    }

    #[test]
    fn what_follows_never_moves_what_came_before(job in jobs(Just(String::new()), 30), cut: prop::sample::Index) {
        let mut start = job.clone();
        start.items.truncate(1 + cut.index(job.items.len()));
        // Another ending, which also changes the grid of the whole job.
        let mut other = start.clone();
        other.items.push(Item::new(length("0.000000001"), length("77.7")));
        for algorithm in online().filter(|algorithm| algorithm.honours(&job)) {
            let [start, whole, other] = [&start, &job, &other].map(|job| solve(job, &Config::new(algorithm.name)).layout.placements);
            prop_assert!(whole.starts_with(&start) && other.starts_with(&start), "{}", algorithm.name);
        }
    }

    #[test]
    fn under_the_tetris_rule_each_piece_has_a_path_from_above(mut job in jobs(Just(String::new()), 40)) {
        job.rules.guillotine = false;
        let edge = job.rules.width - job.rules.margin;
        for name in ["nfl", "azar", "binfl", "ca", "cpf", "cff", "cc"] {
            let placed = solve(&job, &Config::new(name)).layout.placements;
            for (index, piece) in placed.iter().enumerate() {
                let mut before = placed[..index].iter();
                let drops = !before.clone().any(|other| lies_over(other, piece.x, piece.right(), piece.y));
                let slides = !before.any(|other| {
                    lies_over(other, edge - piece.width, edge, piece.y) || lies_over(other, piece.x, edge, piece.y) && other.y < piece.top()
                });
                prop_assert!(drops || slides, "{name}: piece {index}");
            }
        }
    }
}
