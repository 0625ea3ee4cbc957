//! Jobs with outlines in every file that is written. Layouts are made here, so that no solver decides a test.

mod drawings;
mod layout_file;
mod stored;

use strippack::examples;
use strippack::formats::{Export, Subject};
use strippack::model::Segment::{Arc, Cubic, Line};
use strippack::model::{
    Angle, Angles, Instance, Item, Layout, Length, Path, Placement, Problem, Shape, Unit, verify,
};
use strippack::run::{Config, Outcome};

use crate::solve;

fn on_layer(mut path: Path, layer: &str, colour: [u8; 3]) -> Path {
    (path.layer, path.colour) = (layer.to_owned(), Some(colour));
    path
}

/// Every kind of segment, a hole, a mark, layers, colours, a plain rectangle, and every source of angles.
pub fn sampler() -> Instance {
    let ring = Shape::new(
        on_layer(Path::circle([30.0; 2], 30.0), "Cut", [255, 0, 0]),
        vec![on_layer(Path::circle([30.0; 2], 20.0), "Cut", [255, 0, 0])],
        vec![on_layer(Path::new([2.0, 30.0], [Line([8.0, 30.0])]), "Gravür", [0, 64, 255])],
    );
    let sides = [Line([20.0, 0.0]), Arc(0.25, [20.0, 10.0]), Cubic([15.0, 10.0], [5.0, 5.0], [0.0, 16.0])];
    let fin = Shape::new(Path::new([0.0; 2], sides), Vec::new(), Vec::new());
    let mut plate = Item::new(25, 10).labelled("Plate").turning("0,180".parse().unwrap());
    plate.may_turn = false;
    let items = [
        Item::shaped(ring.unwrap()).labelled("Ring"),
        Item::shaped(fin.unwrap()).labelled("Fin").times(2),
        plate,
    ];
    let mut job = Instance::new(100, items);
    (job.name, job.unit) = ("Sampler".to_owned(), Some(Unit::Millimetre));
    (job.rules.kerf, job.rules.margin, job.rules.angles) = (1.into(), 2.into(), Some(Angles::FREE));
    job
}

/// One fin lies in the ring.
pub fn sampler_layout() -> Layout {
    let job = sampler();
    let places = [(0, [2, 2], 0.0), (1, [21, 22], 22.5), (1, [70, 2], 90.0), (2, [70, 40], 180.0)];
    let place = |(item, [x, y], degrees): (usize, [u32; 2], f64)| {
        placed(&job, item, (x.into(), y.into()), Angle::from_degrees(degrees))
    };
    laid(&job, places.map(place).into())
}

fn placed(job: &Instance, item: usize, corner: (Length, Length), angle: Angle) -> Placement {
    let [width, height] = job.items[item].outline().unwrap().size_at(angle).map(Length::nearest);
    Placement::new(item, corner, (width, height), false).at_angle(angle)
}

fn laid(job: &Instance, placements: Vec<Placement>) -> Layout {
    let layout =
        Layout::new(placements.iter().map(Placement::top).max().unwrap() + job.rules.margin, placements);
    assert_eq!(verify(job, &layout), Ok(()));
    layout
}

/// The boxes in rows, each copy at the next of its angles.
fn rows(job: &Instance) -> Layout {
    let (rules, mut placements) = (&job.rules, Vec::new());
    let (mut x, mut y, mut top) = (rules.margin, rules.margin, rules.margin);
    for (index, item) in job.items.iter().enumerate() {
        let angles = item.allowed_angles(rules);
        for &angle in angles.listed().unwrap().iter().cycle().skip(index).take(item.quantity as usize) {
            if placed(job, index, (x, y), angle).right() + rules.margin > rules.width {
                (x, y) = (rules.margin, top + rules.kerf);
            }
            let piece = placed(job, index, (x, y), angle);
            (x, top) = (piece.right() + rules.kerf, top.max(piece.top()));
            placements.push(piece);
        }
    }
    laid(job, placements)
}

fn outcome(job: &Instance, layout: Layout) -> Outcome {
    let mut outcome = solve(&Instance::new(1, [Item::new(1, 1)]), &Config::new("nfdh"));
    (outcome.layout, outcome.bound) = (layout, Problem::new(job.clone()).unwrap().lower_bound());
    outcome
}

fn solved_sampler() -> (Instance, Outcome) {
    (sampler(), outcome(&sampler(), sampler_layout()))
}

/// The sampler and every example with outlines.
fn solved_jobs() -> Vec<(Instance, Outcome)> {
    let jobs = examples::EXAMPLES.iter().map(|example| example.instance()).filter(Instance::has_outlines);
    jobs.map(|job| (job.clone(), outcome(&job, rows(&job)))).chain([solved_sampler()]).collect()
}

fn written(kind: Export, job: &Instance, outcome: &Outcome) -> String {
    String::from_utf8(kind.write(&Subject::new(job, Some(outcome))).unwrap()).unwrap()
}

/// Whether two pieces have the same size, area and number of holes, to within this share.
fn is_alike(a: &Item, b: &Item, share: f64) -> bool {
    let figures = |item: &Item| {
        [item.width.to_f64(), item.height.to_f64(), item.area(), item.outline().unwrap().rings().len() as f64]
    };
    figures(a).into_iter().zip(figures(b)).all(|(a, b)| (a - b).abs() <= share * a)
}
