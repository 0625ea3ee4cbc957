//! How large the exact model is, and the grid on which it is small enough.

use std::sync::Arc;

use crate::model::{Fault, Part, Problem, Refusal};
use crate::polygon::dotted::board::{Board, Pose};
use crate::polygon::dotted::grid;

/// Dots along the side of a usual piece, unless the job's own grid has fewer.
const DOTS_PER_SIDE: f64 = 8.0;
const MOST_VARIABLES: f64 = 100_000.0;
/// About 150 MB in the solver.
const MOST_CLAUSES: f64 = 3e6;
/// For the solver, and for a file of about 150 MB.
const MOST_CONSTRAINTS: [f64; 2] = [30e6, 5e6];
const SAMPLED_POSES: usize = 256;
/// An outline is cut into convex polygons within one slice.
const MOST_VERTICES: usize = 5000;
/// Over all poses. Writing a file cannot be stopped, and drawing its sets grows with the square of this.
const MOST_FILE_VERTICES: usize = 50_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Solving,
    File,
}

/// An estimate from above: the board is as long as the shelves, and every piece fills its box.
struct Size {
    variables: f64,
    /// Pairs of variables that exclude each other.
    constraints: f64,
    clauses: f64,
}

impl Size {
    fn of(board: &Board) -> Self {
        let length = board.height(&board.shelves());
        let rows = |pose: &Pose| ((length - pose.size[1]) / board.step + 1.0).floor().max(0.0);
        let dots = |pose: &Pose| rows(pose) * pose.columns as f64;
        let mut size = Self { variables: board.poses.iter().map(dots).sum(), constraints: 0.0, clauses: 0.0 };
        let sample = board.poses.iter().step_by(board.poses.len().div_ceil(SAMPLED_POSES));
        let weight = board.poses.len() as f64 / sample.len() as f64;
        for fixed in sample.clone() {
            let count = weight * dots(fixed);
            size.clauses += count * 2.0 * f64::from(board.parts().parts[fixed.part].quantity);
            for moving in sample.clone() {
                let [across, along] = [0, 1].map(|axis| (fixed.span[axis] + moving.span[axis] - 1) as f64);
                let [across, along] = [across.min(moving.columns as f64), along.min(rows(moving))];
                size.constraints += count * weight * along * across / 2.0;
                size.clauses += count * weight * along * across.min(2.0) / 2.0;
            }
        }
        size
    }

    fn suits(&self, purpose: Purpose) -> bool {
        self.variables <= MOST_VARIABLES
            && self.clauses <= MOST_CLAUSES
            && self.constraints <= MOST_CONSTRAINTS[purpose as usize]
    }
}

/// With the given step, or one that suits the job.
pub(super) fn board(problem: Arc<Problem>, given: Option<f64>, purpose: Purpose) -> Result<Board, Refusal> {
    let mut board = Board::new(problem, given.unwrap_or(1.0));
    check_outlines(&board, purpose)?;
    if given.is_none() {
        let wished = grid::usual_side(&board) / DOTS_PER_SIDE;
        board.set_step(grid::lattice_near(&board, wished).unwrap_or_else(|| grid::step_near(&board, wished)));
    }
    let (step, Size { variables, constraints, .. }) = (board.step, Size::of(&board));
    let has_grid =
        grid::coarsen(&mut board, |board| Size::of(board).suits(purpose) && grid::is_workable(board));
    if has_grid && given.is_none_or(|given| given == board.step) {
        return grid::check_not_too_coarse(&board).map(|()| board);
    }
    let remedy = match has_grid {
        true => format!("grid={} would do", board.step),
        false => "no grid is coarse enough for so many pieces and angles, but brkga can nest them".to_owned(),
    };
    let [variables, constraints] = [variables, constraints].map(in_words);
    let cause = format!(
        "the exact model is too large at grid={step}, with up to {variables} variables and {constraints} \
         constraints; {remedy}"
    );
    Err(Fault::new(cause).into())
}

/// The sets of a proof come from the whole outlines, at every angle that is allowed.
fn check_outlines(board: &Board, purpose: Purpose) -> Result<(), Fault> {
    let vertices = |part: &Part| part.shape.rings().iter().map(Vec::len).sum::<usize>();
    for part in &board.parts().parts {
        let (need, has) = match vertices(part) {
            _ if part.is_free => ("needs a list of angles".to_owned(), "may turn freely".to_owned()),
            ..=MOST_VERTICES => continue,
            count => (format!("takes outlines of up to {MOST_VERTICES} vertices"), format!("has {count}")),
        };
        let name = board.problem.instance().item_name(part.item);
        let message = format!("the exact model {need}, and piece \"{name}\" {has}; brkga can nest it");
        return Err(Fault { line: None, item: Some(part.item), message });
    }
    let count: usize = (0..board.poses.len()).map(|pose| vertices(board.part(pose))).sum();
    if purpose == Purpose::File && count > MOST_FILE_VERTICES {
        return Err(Fault::new(format!(
            "at all their angles the outlines have {count} vertices, past the limit of {MOST_FILE_VERTICES} \
             for an LP file"
        )));
    }
    Ok(())
}

fn in_words(count: f64) -> String {
    match count {
        ..1e6 => format!("{count:.0}"),
        ..1e9 => format!("{:.1} million", count / 1e6),
        ..1e12 => format!("{:.1} billion", count / 1e9),
        _ => format!("{count:.1e}"),
    }
}
