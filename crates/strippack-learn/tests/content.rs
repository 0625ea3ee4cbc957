//! Every claim of a lesson is measured here, and must stand in its text in the same figures.

use std::collections::BTreeSet;

use strippack::catalog::ALGORITHMS;
use strippack::explain::{Event, Insight};
use strippack::model::{Instance, Item, Layout, Length, Placement, Problem, verify};
use strippack::run::{Config, Run, Stop};
use strippack_learn::{CONTENT, LessonPart, Prepared, View, lesson};

const SEEDS: u64 = 30;

fn parts(key: &str) -> &'static [LessonPart] {
    &lesson(key).unwrap().parts
}

fn start(job: Instance, config: &Config) -> Run {
    Run::new(Problem::new(job).unwrap(), config).unwrap()
}

fn finished(prepared: &Prepared, seed: Option<u64>) -> Run {
    let mut config = prepared.config();
    config.seed = seed.unwrap_or(config.seed);
    let mut run = start(prepared.job(), &config);
    run.finish(&|| 0.0);
    run
}

fn height_of(run: &Run) -> f64 {
    run.outcome().unwrap().layout.height.to_f64()
}

fn height(prepared: &Prepared) -> f64 {
    height_of(&finished(prepared, None))
}

fn before(part: &LessonPart) -> f64 {
    height(part.before.as_ref().unwrap())
}

fn over_seeds(prepared: &Prepared) -> Vec<f64> {
    up_to_seed(prepared, SEEDS)
}

fn up_to_seed(prepared: &Prepared, last: u64) -> Vec<f64> {
    (1..=last).map(|seed| height_of(&finished(prepared, Some(seed)))).collect()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn readings(run: &Run, curve: usize) -> Vec<f64> {
    run.curves().iter().map(|sample| sample.readings[curve]).collect()
}

fn events(job: Instance, config: &Config) -> Vec<(String, Event)> {
    let (mut run, mut events) = (start(job, config), Vec::new());
    run.explain(true).unwrap();
    while run.status().stop.is_none() {
        run.advance(1, f64::INFINITY, &|| 0.0);
        events.extend(run.remarks().iter().map(|remark| (remark.line.clone(), remark.event.clone())));
    }
    events
}

macro_rules! says {
    ($part:expr, $($claim:tt)+) => {{
        let (text, claim) = (format!("{} {}", $part.text, $part.explanation).replace('\n', " "), format!($($claim)+));
        assert!(text.contains(&claim), "measured: “{claim}”, but the lesson says: {text}");
    }};
}

#[test]
fn the_bound() {
    let [ten, twenty] = parts("bound") else { panic!() };
    let (run, job) = (finished(&ten.runs[1], None), ten.runs[1].job());
    says!(ten, "strip {} wide", job.rules.width);
    says!(ten, "they reach {}. Their areas add up to {}", before(ten), job.area());
    says!(ten, "rule reaches {}", height_of(&run));
    assert!(run.outcome().unwrap().is_optimal());

    let search = finished(&twenty.runs[0], None);
    says!(twenty, "reaches {}, and the bound is {}", before(twenty), search.problem().lower_bound().height);
    says!(twenty, "reaches {} and stops", height_of(&search));
    assert_eq!(search.status().stop, Some(Stop::Bound));
}

#[test]
fn order() {
    let [ten, fifty] = parts("order") else { panic!() };
    says!(ten, "it reaches {}", before(ten));
    says!(ten, "from {} to {}", height(&ten.runs[0]), height(&ten.runs[1]));
    let turn_of_the_square = |run: usize| {
        let layout = finished(&ten.runs[run], None).outcome().unwrap().layout;
        layout.placements.iter().position(|piece| piece.width == 24.into()).unwrap()
    };
    assert_eq!((turn_of_the_square(0), turn_of_the_square(1)), (9, 1));

    let (tallest, widest) = (height(&fifty.runs[0]), height(&fifty.runs[1]));
    says!(fifty, "they reach {}", before(fifty));
    says!(fifty, "gives {tallest} and widest first {widest}");
    assert!(before(fifty) < tallest.min(widest));
}

#[test]
fn scores() {
    let [first, greedy] = parts("scores") else { panic!() };
    let events = events(first.runs[0].job(), &first.runs[0].config());
    let Event::Scores(_, candidates) = &events[1].1 else { panic!() };
    let scoring: Vec<_> = candidates.iter().filter(|each| each.score > Some(0.0)).collect();
    assert!(scoring.len() == 1 && scoring[0].wins);
    says!(first, "Piece {} is the only one", scoring[0].piece.item + 1);
    assert!(events.iter().any(|event| matches!(event.1, Event::Wasted(_))));

    let heights: Vec<f64> = greedy.runs.iter().map(height).collect();
    says!(greedy, "wins, {} to {}", heights[1], heights[0]);
    says!(greedy, "loses, {} to {}", heights[3], heights[2]);
}

#[test]
fn selection() {
    let [greedy, sloppy] = parts("selection") else { panic!() };
    let stuck = finished(&greedy.runs[0], None);
    assert!(
        readings(&stuck, 1)[10..].iter().all(|&diversity| diversity == 0.0) && stuck.status().best_step <= 10
    );
    says!(greedy, "stays at {}", height_of(&stuck));
    says!(sloppy, "ends at {}", height(&sloppy.runs[0]));
    says!(
        sloppy,
        "{SEEDS} seeds the mean is {:.1}, against {:.1}",
        mean(&over_seeds(&sloppy.runs[0])),
        mean(&over_seeds(&greedy.runs[0]))
    );

    let mut rescued = start(greedy.runs[0].job(), &greedy.runs[0].config());
    rescued.advance(30, f64::INFINITY, &|| 0.0);
    rescued.change("mutation-rate", 1.0).unwrap();
    rescued.finish(&|| 0.0);
    assert!(height_of(&rescued) < height_of(&stuck));
}

#[test]
fn temperature() {
    let [hot, others] = parts("temperature") else { panic!() };
    let walk = finished(&hot.runs[0], None);
    let heights = readings(&walk, 0);
    assert!(mean(&readings(&walk, 2)[1..]) > 90.0);
    assert!((mean(&heights[150..]) - mean(&heights[..150])).abs() < 0.5);
    says!(hot, "The best, {},", height_of(&walk));

    let [cold, cooling] = &others.runs[..] else { panic!() };
    assert!(mean(&readings(&finished(cold, None), 2)) < 1.0);
    says!(others, "ends at {}, and cooling at {}", height(cold), height(cooling));
    let [hot, cold, cooling] = [&hot.runs[0], cold, cooling].map(|run| mean(&over_seeds(run)));
    says!(
        others,
        "{SEEDS} seeds the means are {hot:.1} when hot, {cold:.1} when frozen and {cooling:.1} with cooling"
    );
}

#[test]
fn the_squeaky_wheel() {
    let [ten, fifty] = parts("squeaky-wheel") else { panic!() };
    let run = finished(&ten.runs[0], None);
    let (heights, outcome) = (readings(&run, 0), run.outcome().unwrap());
    says!(ten, "reaches {}, and the second {}", heights[0], heights[1]);
    let penalties = run.best_overlay().shading.unwrap().values;
    let blamed: Vec<_> =
        outcome.layout.placements.iter().zip(penalties).filter(|each| each.1 > 0.0).collect();
    assert!(outcome.is_optimal() && !blamed.is_empty() && blamed.iter().all(|each| each.0.y == Length::ZERO));

    let run = finished(&fifty.runs[0], None);
    let heights = readings(&run, 0);
    assert!(heights.windows(2).filter(|pair| pair[1] > pair[0]).count() > 20);
    says!(fifty, "from {} to {}", heights[0], height_of(&run));
    assert_eq!(readings(&finished(&fifty.runs[0], Some(99)), 0), heights);
}

/// Tries every position on the grid of 10 that all sizes share.
fn can_pack(job: &Instance, height: u32, placed: &mut Vec<Placement>) -> bool {
    let Some(item) = job.items.get(placed.len()) else {
        return verify(job, &Layout::new(height.into(), placed.clone())).is_ok();
    };
    (0..5).flat_map(|x| (0..height / 10).map(move |y| (Length::from(10 * x), Length::from(10 * y)))).any(
        |corner| {
            let piece = Placement::new(placed.len(), corner, (item.width, item.height), false);
            let fits = piece.right() <= job.rules.width && piece.top() <= height.into();
            placed.push(piece);
            let found = fits && can_pack(job, height, placed);
            placed.pop();
            found
        },
    )
}

#[test]
fn rules() {
    let [saw, online] = parts("rules") else { panic!() };
    says!(saw, "square of {}", before(saw));
    says!(saw, "can do is {}", height(&saw.runs[0]));
    assert!(can_pack(&saw.before.as_ref().unwrap().job(), 50, &mut Vec::new()));
    assert!(!can_pack(&saw.runs[0].job(), 50, &mut Vec::new()));

    says!(online, "and reaches {}", before(online));
    says!(online, "It reaches {}, against {}", height(&online.runs[0]), before(online));
    assert!(height(&online.runs[0]) > 1.1 * before(online));
}

#[test]
fn seeds() {
    let [unlucky, lucky] = parts("seeds") else { panic!() };
    says!(unlucky, "by {} to {}", height(&unlucky.runs[1]), height(&unlucky.runs[0]));
    says!(lucky, "by {} to {}", height(&lucky.runs[0]), height(&lucky.runs[1]));
    assert!(lucky.runs.iter().all(|run| finished(run, None).status().evaluations.abs_diff(3000) < 5));
    let (annealing, random) = (up_to_seed(&lucky.runs[0], 100), up_to_seed(&lucky.runs[1], 100));
    let count =
        |test: fn(&f64, &f64) -> bool| annealing.iter().zip(&random).filter(|(a, b)| test(a, b)).count();
    says!(
        lucky,
        "100 seeds it wins {} times, ties {} times and loses {} times",
        count(f64::lt),
        count(f64::eq),
        count(f64::gt)
    );
    says!(lucky, "mean of {:.1} against {:.1}", mean(&annealing), mean(&random));
}

/// Whether a speck fits around this point, or as near to it as the strip allows.
fn is_bare(job: &Instance, placed: &[Placement], point: [f64; 2]) -> bool {
    let (mut job, side) = (job.clone(), Length::nearest(0.2));
    for (index, item) in job.items.iter_mut().enumerate() {
        item.quantity = placed.iter().filter(|piece| piece.item == index).count() as u32;
    }
    let [x, y] = point.map(|at| Length::nearest((at - 0.1).max(0.0)));
    let placed = [placed, &[Placement::new(job.items.len(), (x, y), (side, side), false)]].concat();
    job.items.push(Item::new(side, side));
    verify(&job, &Layout::new(placed.iter().map(Placement::top).max().unwrap(), placed)).is_ok()
}

#[test]
fn no_fit_regions() {
    let [bare, boxes, proof] = parts("no-fit") else { panic!() };
    let (job, mut placed, mut counts) = (bare.runs[0].job(), Vec::<Placement>::new(), Vec::new());
    for (_, event) in events(job.clone(), &bare.runs[0].config()) {
        let Event::Dots(dots) = event else { continue };
        let all = (0..dots.rows.end).flat_map(|row| (0..dots.columns).map(move |column| (column, row)));
        let forbidden = all.filter(|&(column, row)| !dots.is_free(column, row));
        let count =
            forbidden.filter(|&(column, row)| is_bare(&job, &placed, dots.grid.dot(column, row))).count();
        counts.push((count, &job.items[dots.piece.item].label));
        placed.push(dots.piece);
    }
    let (count, label) = counts.into_iter().max().unwrap();
    says!(bare, "When the {label} has its turn, {count} of its forbidden dots");

    let area: f64 = job.items.iter().map(|item| item.width.to_f64() * item.height.to_f64()).sum();
    says!(boxes, "these tiles reach {}", before(boxes));
    says!(boxes, "interlock, and reach {}", height(&boxes.runs[0]));
    says!(boxes, "area alone needs {}", area / job.rules.width.to_f64());

    says!(proof, "proves that {} is the best", before(proof));
    says!(proof, "finer grid gives {}", height(&proof.runs[1]));
    assert!(proof.runs.iter().all(|run| finished(run, None).status().stop == Some(Stop::GridOptimal)));
}

#[test]
fn every_prepared_run_opens_in_its_view() {
    for part in CONTENT.lessons.iter().flat_map(|lesson| &lesson.parts) {
        assert!(
            (1..=part.choices.len()).contains(&part.answer) && !part.runs.is_empty(),
            "{}",
            part.question
        );
        for prepared in part.runs.iter().chain(&part.before) {
            start(prepared.job(), &prepared.config()).explain(prepared.view == View::Inside).unwrap();
        }
    }
}

#[test]
fn every_algorithm_has_an_article_whose_lines_are_those_that_it_tells_of() {
    assert_eq!(
        CONTENT.algorithms.keys().map(String::as_str).collect::<BTreeSet<_>>(),
        ALGORITHMS.iter().map(|each| each.name).collect()
    );
    for algorithm in ALGORITHMS.iter().filter(|each| each.insight == Some(Insight::Placements)) {
        let mut config = Config::new(algorithm.name);
        config.limits.steps = algorithm.usual_steps.map(|_| 1);
        let jobs = ["i", "mosaic-50", "mosaic-200"].into_iter().flat_map(|key| [(key, false), (key, true)]);
        let told = jobs.flat_map(|(key, rotate)| {
            let mut job = strippack::examples::find(key).unwrap().instance();
            job.rules.rotate = rotate;
            events(job, &config).into_iter().map(|event| event.0)
        });
        let named = CONTENT.algorithms[algorithm.name].lines().filter_map(|line| line.1).map(str::to_owned);
        assert_eq!(told.collect::<BTreeSet<_>>(), named.collect(), "{}", algorithm.name);
    }
    let nesting = &parts("no-fit")[0].runs[0];
    let told = events(nesting.job(), &nesting.config()).into_iter().map(|event| event.0);
    let named = CONTENT.algorithms[&nesting.algorithm].lines().filter_map(|line| line.1).map(str::to_owned);
    assert_eq!(told.collect::<BTreeSet<_>>(), named.collect());
}
