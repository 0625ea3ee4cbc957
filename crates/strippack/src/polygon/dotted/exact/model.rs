//! The dotted-board model (Amaro Junior et al., equations 2 to 7): a variable for each pose on each dot.

use std::ops::Range;
use std::sync::Arc;

use crate::polygon::dotted::bits::runs;
use crate::polygon::dotted::board::{Board, Pin};
use crate::polygon::dotted::no_fit::Sets;

/// Variables count pose by pose, and within a pose row by row.
pub(crate) struct Model {
    pub board: Arc<Board>,
    /// For each pose its first variable, and then the count of all.
    firsts: Vec<usize>,
    /// The pose for which `clashes` is being gathered.
    fixed: usize,
    /// For that pose and each later one, the stretches of their no-fit set: rows up, and columns across.
    clashes: Vec<Vec<(i64, Range<i64>)>>,
}

impl Model {
    /// On a board of this length, without the margins.
    pub(super) fn new(board: Arc<Board>, length: f64) -> Self {
        let mut firsts = vec![0];
        for pose in &board.poses {
            let rows = ((length - pose.size[1]) / board.step + 1.0).max(0.0) as usize;
            firsts.push(firsts[firsts.len() - 1] + rows * pose.columns as usize);
        }
        Self { board, firsts, fixed: 0, clashes: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.firsts[self.board.poses.len()]
    }

    pub fn pin(&self, variable: usize) -> Pin {
        let pose = self.firsts.partition_point(|&first| first <= variable) - 1;
        let (dot, columns) = ((variable - self.firsts[pose]) as i64, self.board.poses[pose].columns);
        Pin { pose, column: dot % columns, row: dot / columns }
    }

    /// Of which as many must hold as the part has copies (equation 4).
    pub fn variables_of(&self, part: usize) -> Range<usize> {
        let poses = &self.board.poses_of[part];
        self.firsts[poses.start]..self.firsts[poses.end]
    }

    /// Gathers the sets that [`Self::excluded_by`] needs for this variable. Says whether the slice was long enough.
    pub(super) fn prepare(&mut self, variable: usize, sets: &mut Sets, work: &mut usize) -> bool {
        let fixed = self.pin(variable).pose;
        if std::mem::replace(&mut self.fixed, fixed) != fixed {
            self.clashes.clear();
        }
        if !sets.cut_up(work) {
            return false;
        }
        for moving in fixed + self.clashes.len()..self.board.poses.len() {
            let Some(no_fit) = sets.no_fit(fixed, moving, work) else { return false };
            let [left, bottom] = self.board.poses[moving].span.map(|span| 1 - span);
            let stretches = |up: i64| {
                runs(no_fit.row(up - bottom)).map(move |run| (up, run.start + left..run.end + left))
            };
            self.clashes.push((bottom..self.board.poses[fixed].span[1]).flat_map(stretches).collect());
        }
        true
    }

    /// The later variables that cannot hold together with this one (equation 5), in stretches along rows.
    pub fn excluded_by(&self, variable: usize) -> impl Iterator<Item = Range<usize>> {
        let pin = self.pin(variable);
        debug_assert_eq!(pin.pose, self.fixed);
        (pin.pose..).zip(&self.clashes).flat_map(move |(moving, stretches)| {
            let (first, end) = (self.firsts[moving] as i64, self.firsts[moving + 1] as i64);
            let columns = self.board.poses[moving].columns;
            stretches.iter().filter_map(move |(up, across)| {
                let row_start = first + (pin.row + up) * columns;
                let at = |across: i64| row_start + (pin.column + across).clamp(0, columns);
                let (from, to) = (at(across.start).max(variable as i64 + 1), at(across.end));
                ((first..end).contains(&row_start) && from < to).then_some(from as usize..to as usize)
            })
        })
    }
}
