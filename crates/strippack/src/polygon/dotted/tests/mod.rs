//! The grid is checked against the verifier and a clipping library, which share nothing with it.

mod brkga;
mod exact;
mod sets;

use std::sync::Arc;

use proptest::prelude::*;

use super::board::{Board, Pin};
use crate::model::{Angles, Instance, Item, Layout, Length, Path, Placement, Problem, Shape, verify};
use crate::run::{Config, Run};
use crate::testing::shapes;

fn polygon(vertices: &[[u8; 2]]) -> Path {
    Path::polygon(&vertices.iter().map(|vertex| vertex.map(f64::from)).collect::<Vec<_>>())
}

fn piece(outline: &[[u8; 2]], hole: Option<&[[u8; 2]]>) -> Shape {
    Shape::new(polygon(outline), Vec::from_iter(hole.map(polygon)), Vec::new()).unwrap()
}

fn square() -> Shape {
    piece(&[[0, 0], [2, 0], [2, 2], [0, 2]], None)
}

/// Its hole takes [`square`] with nothing to spare.
fn frame() -> Shape {
    piece(&[[0, 0], [4, 0], [4, 4], [0, 4]], Some(&[[1, 1], [3, 1], [3, 3], [1, 3]]))
}

/// Pieces with whole-number vertices, which touch and interlock exactly.
fn tiles() -> impl Strategy<Value = Shape> + Clone {
    prop::sample::select(vec![
        square(),
        frame(),
        piece(&[[0, 0], [3, 0], [0, 2]], None),
        piece(&[[0, 0], [3, 0], [3, 1], [1, 1], [1, 2], [0, 2]], None),
        piece(&[[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]], None),
        piece(&[[0, 0], [2, 1], [4, 0], [2, 3]], None),
        piece(&[[1, 0], [2, 1], [1, 2], [0, 1]], None),
    ])
}

/// Of so many parts, each with up to so many copies, with kerf, margin and odd angles.
fn nests(parts: std::ops::Range<usize>, copies: u32) -> impl Strategy<Value = Instance> {
    let angles = prop::sample::select(vec!["0", "0,180", "90,270", "17,200"]);
    let item = (prop_oneof![shapes(), tiles()], angles, 1..=copies)
        .prop_map(|(shape, angles, count)| Item::shaped(shape).turning(angles.parse().unwrap()).times(count));
    let gap = || prop::sample::select(vec![0.0, 0.0, 0.3, 1.0]);
    (prop::collection::vec(item, parts), gap(), gap()).prop_map(|(items, kerf, margin)| {
        let mut job = Instance::new(32, items);
        (job.rules.kerf, job.rules.margin) = (Length::nearest(kerf), Length::nearest(margin));
        job
    })
}

fn board(job: &Instance, step: f64) -> Arc<Board> {
    Arc::new(Board::new(Arc::new(Problem::new(job.clone()).unwrap()), step))
}

/// Whether the verifier passes these pieces, as a job of their own.
fn is_valid(job: &Instance, placements: &[Placement]) -> bool {
    let mut job = job.clone();
    for (index, item) in job.items.iter_mut().enumerate() {
        item.quantity = placements.iter().filter(|placed| placed.item == index).count() as u32;
    }
    let top = placements.iter().map(Placement::top).max().unwrap();
    verify(&job, &Layout::new(top + job.rules.margin, placements.to_vec())).is_ok()
}

fn refusal(job: &Instance, config: &Config) -> String {
    Run::new(Problem::new(job.clone()).unwrap(), config).err().unwrap().to_string()
}

#[test]
fn rectangles_are_refused_with_the_names_of_those_that_pack_them() {
    for name in ["brkga", "dotted-board"] {
        let refusal = refusal(&crate::testing::example("h"), &Config::new(name));
        let cause = format!("{name} nests outlines, and this job has only rectangles; these can: auto, ");
        assert!(refusal.starts_with(&cause), "{refusal}");
    }
}
