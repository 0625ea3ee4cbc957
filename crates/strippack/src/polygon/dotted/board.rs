//! The dots of the strip, and the ways in which the parts may lie on them.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use crate::model::plane::edges;
use crate::model::{Angle, Packing, Part, Parts, Placement, Point, Problem};
use crate::solver::{Context, Marks};

/// Past this, each part keeps only some of its angles.
const MOST_POSES: usize = 50_000;
/// Only so simple a part is checked for angles at which it looks the same.
const MOST_SYMMETRIC_VERTICES: usize = 64;

/// A part at one of its angles.
#[derive(Clone)]
pub(crate) struct Pose {
    pub part: usize,
    pub angle: Angle,
    pub size: Point,
    /// Its inner-fit set is the first so many dots of every row.
    pub columns: i64,
    /// The columns and rows that its box and one kerf take.
    pub span: [i64; 2],
}

/// A pose whose box starts on a dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pin {
    pub pose: usize,
    pub column: i64,
    pub row: i64,
}

#[derive(Clone)]
pub(crate) struct Board {
    pub problem: Arc<Problem>,
    pub step: f64,
    /// Part by part.
    pub poses: Vec<Pose>,
    /// For each part, which poses are its.
    pub poses_of: Vec<Range<usize>>,
}

impl Board {
    pub fn new(problem: Arc<Problem>, step: f64) -> Self {
        let mut board = Self { problem, step, poses: Vec::new(), poses_of: Vec::new() };
        let problem = Arc::clone(&board.problem);
        let parts = problem.parts();
        let wanted: usize = parts.parts.iter().map(|part| part.angles.len()).sum();
        let most = if wanted > MOST_POSES { MOST_POSES / parts.parts.len() } else { usize::MAX };
        for (index, part) in parts.parts.iter().enumerate() {
            let first = board.poses.len();
            let pose =
                |angle| Pose { part: index, angle, size: part.size_at(angle), columns: 0, span: [0; 2] };
            board.poses.extend(distinct_angles(part, most, parts.slack).map(pose));
            board.poses_of.push(first..board.poses.len());
        }
        board.set_step(step);
        board
    }

    pub fn set_step(&mut self, step: f64) {
        let Parts { width, kerf, slack, .. } = *self.parts();
        self.step = step;
        for pose in &mut self.poses {
            pose.columns = ((width + slack - pose.size[0]) / step).max(0.0) as i64 + 1;
            pose.span = pose.size.map(|side| (((side + kerf - slack) / step).ceil() as i64).max(1));
        }
    }

    pub fn parts(&self) -> &Parts {
        self.problem.parts()
    }

    pub fn part(&self, pose: usize) -> &Part {
        &self.parts().parts[self.poses[pose].part]
    }

    /// The part of each piece, copies included.
    pub fn pieces(&self) -> impl Iterator<Item = usize> {
        let parts = self.parts().parts.iter().enumerate();
        parts.flat_map(|(index, part)| std::iter::repeat_n(index, part.quantity as usize))
    }

    /// The columns that pieces and their kerf can reach.
    pub fn columns(&self) -> i64 {
        self.poses.iter().map(|pose| pose.columns + pose.span[0] - 1).max().unwrap_or(1)
    }

    /// The widest and the tallest span.
    pub fn longest_spans(&self) -> [i64; 2] {
        [0, 1].map(|axis| self.poses.iter().map(|pose| pose.span[axis]).max().unwrap_or(1))
    }

    /// Above the margin.
    pub fn top(&self, pin: Pin) -> f64 {
        pin.row as f64 * self.step + self.poses[pin.pose].size[1]
    }

    /// Without the margins.
    pub fn height(&self, pins: &[Pin]) -> f64 {
        pins.iter().map(|&pin| self.top(pin)).fold(0.0, f64::max)
    }

    /// The height of a layout whose pieces reach this far above the margin.
    pub fn with_margins(&self, height: f64) -> f64 {
        height + 2.0 * self.problem.instance().rules.margin.to_f64()
    }

    pub fn placement(&self, pin: Pin) -> Placement {
        let corner = [pin.column, pin.row].map(|dots| dots as f64 * self.step);
        self.problem.place(self.part(pin.pose), self.poses[pin.pose].angle, corner)
    }

    pub fn packing(&self, pins: &[Pin]) -> Packing {
        self.problem.nest(pins.iter().map(|&pin| self.placement(pin)).collect())
    }

    /// The part's pose that takes the fewest rows, and then the fewest columns.
    pub fn flattest(&self, part: usize) -> usize {
        let poses = self.poses_of[part].clone();
        poses
            .min_by_key(|&pose| (self.poses[pose].span[1], self.poses[pose].span[0]))
            .expect("it has an angle")
    }

    /// The pieces' boxes on shelves, the tallest first: a layout that needs no no-fit set.
    pub fn shelves(&self) -> Vec<Pin> {
        let flattest: Vec<usize> = (0..self.poses_of.len()).map(|part| self.flattest(part)).collect();
        let mut poses: Vec<usize> = self.pieces().map(|part| flattest[part]).collect();
        poses.sort_by_key(|&pose| Reverse(self.poses[pose].span[1]));
        let (mut column, mut row, mut ceiling) = (0, 0, 0);
        let shelve = |pose: usize| {
            let Pose { columns, span, .. } = self.poses[pose];
            if column >= columns {
                (column, row) = (0, ceiling);
            }
            let pin = Pin { pose, column, row };
            (column, ceiling) = (column + span[0], ceiling.max(row + span[1]));
            pin
        };
        poses.into_iter().map(shelve).collect()
    }
}

/// The lowest layout that was found on a board.
#[derive(Default)]
pub(super) struct Record {
    /// Without the margins. `None` before the first.
    pub height: Option<f64>,
}

impl Record {
    /// Offers a first layout at once, so that the run can be stopped from then on.
    pub fn open(&mut self, board: &Board, context: &mut Context) {
        context.method = "boxes on shelves";
        self.offer(board, &board.shelves(), context);
    }

    /// Counts a layout, and offers it if it is the lowest so far.
    pub fn offer(&mut self, board: &Board, pins: &[Pin], context: &mut Context) {
        let height = board.height(pins);
        if self.height.is_some_and(|record| height >= record - board.parts().slack) {
            context.evaluations += 1;
            return;
        }
        self.height = Some(height);
        context.spend(4 * pins.len());
        if context.offer_nest(board.packing(pins)) {
            context.best_marks = Marks::dots(board.step);
        }
    }
}

/// At most so many of the part's angles, without those at which it looks as it does at an earlier one.
fn distinct_angles(part: &Part, most: usize, slack: f64) -> impl Iterator<Item = Angle> {
    let rings = part.shape.rings();
    let is_simple = rings.iter().map(Vec::len).sum::<usize>() <= MOST_SYMMETRIC_VERTICES;
    let mut seen = std::collections::BTreeSet::new();
    let is_new = move |angle: &Angle| {
        let motion = part.shape.motion(*angle, [0.0; 2]);
        let rounded = |point| motion(point).map(|at| (at / slack).round() as i64);
        let sides = rings.iter().flat_map(|ring| edges(ring)).map(|(from, to)| [from, to].map(rounded));
        let mut sides: Vec<_> = sides.collect();
        sides.sort_unstable();
        seen.insert(sides)
    };
    let mut is_new = is_simple.then_some(is_new);
    let angles = part.angles.iter().copied().step_by(part.angles.len().div_ceil(most));
    angles.filter(move |angle| is_new.as_mut().is_none_or(|is_new| is_new(angle)))
}
