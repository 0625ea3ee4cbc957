//! Given every piece's x, seeks their y by depth-first search. This is the "y-check" of Côté, Dell'Amico and Iori
//! (2014), "Combinatorial Benders' cuts for the strip packing problem".
//!
//! Every piece can be taken to rest on the floor or on another. So the lowest gap either has a leftmost piece on its
//! floor, or none at all, and those are the branches.

use std::ops::Range;

use crate::auto::rectangles::effort::Effort;
use crate::auto::rectangles::job::{Placed, X, Y};
use crate::auto::rectangles::work;

/// A few milliseconds. The search recurses, and cannot stop at the end of a turn.
const MOST_NODES: usize = 30_000;

pub(super) enum YCheck {
    Fits(Vec<Placed>),
    Impossible,
    TooHard,
}

/// The stretch of x between two neighbouring edges of pieces.
#[derive(Clone, Copy)]
struct Column {
    /// How high it is filled.
    top: i64,
    /// How much of it may still stay empty. As the pieces over it are known, so is this.
    slack: i64,
}

struct Search {
    pieces: Vec<Placed>,
    /// The columns that each piece covers.
    spans: Vec<Range<usize>>,
    columns: Vec<Column>,
    /// For each level of the recursion, the columns of its gap as they were.
    saved: Vec<Column>,
    nodes: usize,
}

/// Takes 64 pieces at most, with copies at one x next to each other.
pub(super) fn check(pieces: &[Placed], height: i64, effort: &mut Effort<'_>) -> YCheck {
    let mut search = Search::new(pieces, height);
    let all_pieces = u64::MAX >> (u64::BITS as usize - pieces.len());
    let fits = search.place_all(all_pieces);
    effort.spend(work::exact::y_check(pieces.len(), search.nodes));
    if fits {
        YCheck::Fits(search.pieces)
    } else if search.nodes > MOST_NODES {
        YCheck::TooHard
    } else {
        YCheck::Impossible
    }
}

impl Search {
    fn new(pieces: &[Placed], height: i64) -> Self {
        let mut edges: Vec<i64> = pieces.iter().flat_map(|piece| [piece.at[X], piece.end(X)]).collect();
        edges.sort_unstable();
        edges.dedup();
        let column_at = |x: i64| edges.partition_point(|&edge| edge < x);

        let mut columns = vec![Column { top: 0, slack: height }; edges.len() - 1];
        let mut spans = Vec::with_capacity(pieces.len());
        for piece in pieces {
            let span = column_at(piece.at[X])..column_at(piece.end(X));
            for column in &mut columns[span.clone()] {
                column.slack -= piece.size[Y];
            }
            spans.push(span);
        }
        Self { pieces: pieces.to_vec(), spans, columns, saved: Vec::new(), nodes: 0 }
    }

    /// Whether the pieces in this bit set can all be placed. If not, the columns are left as they were.
    fn place_all(&mut self, unplaced: u64) -> bool {
        self.nodes += 1;
        if unplaced == 0 {
            return true;
        }
        if self.nodes > MOST_NODES {
            return false;
        }

        // The lowest gap, and the leftmost among equals. The sides of the box are walls without end.
        let floor = self.columns.iter().map(|column| column.top).min().unwrap_or(0);
        let start = self.columns.iter().take_while(|column| column.top > floor).count();
        let end = start + self.columns[start..].iter().take_while(|column| column.top == floor).count();
        let left_wall = if start == 0 { i64::MAX } else { self.columns[start - 1].top };
        let right_wall = self.columns.get(end).map_or(i64::MAX, |column| column.top);
        let saved_from = self.saved.len();
        self.saved.extend_from_slice(&self.columns[start..end]);

        let is_unplaced = |index: usize| unplaced >> index & 1 == 1;
        for index in 0..self.pieces.len() {
            if !is_unplaced(index) {
                continue;
            }
            let span = self.spans[index].clone();
            if span.start < start || span.end > end {
                continue;
            }
            // Of equal pieces at one x, only the first that is unplaced needs trying.
            if index > 0 && is_unplaced(index - 1) && self.are_alike(index - 1, index) {
                continue;
            }
            let top = floor + self.pieces[index].size[Y];
            self.pieces[index].at[Y] = floor;
            for column in &mut self.columns[span.clone()] {
                column.top = top;
            }
            // It is the leftmost piece on this floor, so the floor to its left stays empty.
            if self.leave_empty(start..span.start, left_wall.min(top))
                && self.place_all(unplaced ^ 1 << index)
            {
                return true;
            }
            self.columns[start..end].copy_from_slice(&self.saved[saved_from..]);
        }

        // The last branch: no piece lies on this floor.
        if self.leave_empty(start..end, left_wall.min(right_wall)) && self.place_all(unplaced) {
            return true;
        }
        self.columns[start..end].copy_from_slice(&self.saved[saved_from..]);
        self.saved.truncate(saved_from);
        false
    }

    fn are_alike(&self, one: usize, other: usize) -> bool {
        self.pieces[one].size == self.pieces[other].size && self.spans[one] == self.spans[other]
    }

    /// Lifts columns to `top` with nothing in them. False if one of them cannot spare that.
    fn leave_empty(&mut self, columns: Range<usize>, top: i64) -> bool {
        for column in &mut self.columns[columns] {
            column.slack -= top - column.top;
            column.top = top;
            if column.slack < 0 {
                return false;
            }
        }
        true
    }
}
