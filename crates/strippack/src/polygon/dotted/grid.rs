//! The step of the grid: one that suits the job, and the refusal of one that does not.

use super::bits::words_for;
use super::board::Board;
use crate::model::{Fault, Length, Refusal, gcd};
use crate::solver::{Parameter, Range};

const FINEST: f64 = 1e-6;
const COARSEST: f64 = 1e9;
const MOST_COLUMNS: i64 = 8192;
/// 2 MB.
const MOST_SET_WORDS: f64 = 262_144.0;
/// 64 MB, for a layout with each piece above the last.
const MOST_BOARD_WORDS: f64 = 8_388_608.0;
/// How much finer than wished a step may be, if that puts every vertex on a dot.
const WORTH_OF_EXACT_FITS: f64 = 4.0;

pub(super) const GRID: Parameter = Parameter::new(
    "grid",
    "Grid step",
    Range::Number(FINEST, COARSEST),
    "The distance between dots, in the job's unit. A finer grid allows tighter layouts, and takes longer.",
);

/// 1, 2, 2.5 and 5 times each power of ten, rising.
fn round_steps() -> impl DoubleEndedIterator<Item = Length> {
    let decade = |power| [100, 200, 250, 500].map(|lead| Length::from_billionths(lead * 10_i128.pow(power)));
    (1..16).flat_map(decade)
}

/// The longest step that divides the kerf and puts every vertex on a dot, unless it is much finer than wished.
pub(super) fn lattice_near(board: &Board, wished: f64) -> Option<f64> {
    let parts = board.parts();
    let vertices = parts.parts.iter().flat_map(|part| part.shape.rings()).flatten().flatten();
    let lengths = vertices.chain([&parts.kerf]).map(|at| Length::nearest(at.abs()).billionths() as i64);
    let lattice = Length::from_billionths(lengths.fold(0, gcd).into()).to_f64();
    (lattice >= (wished / WORTH_OF_EXACT_FITS).max(FINEST)).then_some(lattice)
}

/// The side of a square with the mean area of the pieces' boxes.
pub(super) fn usual_side(board: &Board) -> f64 {
    let kerf = board.parts().kerf;
    let boxes = board.pieces().map(|part| board.poses[board.poses_of[part].start].size);
    (boxes.map(|[x, y]| (x + kerf) * (y + kerf)).sum::<f64>() / board.parts().count() as f64).sqrt()
}

/// A round step of `wished` or a little less. It keeps the vertices on dots, if [`lattice_near`] can.
pub(super) fn step_near(board: &Board, wished: f64) -> f64 {
    let lattice = lattice_near(board, wished);
    let divides = |step: Length| {
        lattice.is_none_or(|lattice| Length::nearest(lattice).billionths() % step.billionths() == 0)
    };
    let round =
        round_steps().rev().filter(|&step| divides(step)).map(Length::to_f64).find(|&step| step <= wished);
    let round = round.filter(|&step| step >= wished / WORTH_OF_EXACT_FITS);
    let whole = lattice.filter(|&lattice| lattice <= wished);
    whole.or(round).or(lattice).unwrap_or(wished.clamp(FINEST, COARSEST))
}

/// Makes the grid coarser, if need be, until it `suits`. Says whether any does.
pub(super) fn coarsen(board: &mut Board, suits: impl Fn(&Board) -> bool) -> bool {
    let start = board.step;
    // From there on, each piece has a dot to itself in a single column.
    let longest = board.poses.iter().flat_map(|pose| pose.size).fold(board.parts().width, f64::max);
    let last = 2.0 * (longest + board.parts().kerf);
    let coarser = round_steps().map(Length::to_f64).filter(|&step| start < step && step <= last);
    [start].into_iter().chain(coarser).any(|step| {
        board.set_step(step);
        suits(board)
    })
}

/// Whether the strip's dots and the largest no-fit set fit in memory.
pub(super) fn is_workable(board: &Board) -> bool {
    let ([widest, tallest], columns) = (board.longest_spans(), board.columns());
    let rows_of =
        |part: usize| board.poses[board.poses_of[part].clone()].iter().map(|pose| pose.span[1]).max();
    let quantities = board.parts().parts.iter().map(|part| f64::from(part.quantity));
    let stack: f64 =
        quantities.enumerate().map(|(part, count)| count * rows_of(part).unwrap_or(0) as f64).sum();
    columns <= MOST_COLUMNS
        && words_for(2 * widest) as f64 * 2.0 * tallest as f64 <= MOST_SET_WORDS
        && words_for(columns) as f64 * stack <= MOST_BOARD_WORDS
}

/// Refuses a step at which the layout's height could not be added up.
pub(super) fn check_not_too_coarse(board: &Board) -> Result<(), Refusal> {
    if board.height(&board.shelves()) <= Length::MAX_SIDE.to_f64() {
        return Ok(());
    }
    let (step, limit) = (board.step, Length::MAX_SIDE);
    Err(Fault::new(format!("grid={step} is too coarse: the layout would be longer than {limit}")).into())
}
