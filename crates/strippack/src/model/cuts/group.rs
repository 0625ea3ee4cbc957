//! The pieces of one panel, and the parts into which parallel cuts divide them.
//!
//! Sorting every part afresh would take quadratic time on a spiral, where each cut frees one piece. So a
//! part that holds most of its panel gets an index, and keeps it while the others leave.

use std::ops::Range;

use super::cover::Cover;
use crate::model::Length;

/// A part this small is sorted faster than it is indexed.
const FEW: usize = 32;

/// The low and the high edge on one axis.
pub(super) type Span = (Length, Length);

pub(super) enum Group {
    /// Indices of placements.
    Loose(Vec<u32>),
    Indexed(Box<Index>),
}

impl Group {
    pub fn len(&self) -> usize {
        match self {
            Self::Loose(pieces) => pieces.len(),
            Self::Indexed(index) => index.count,
        }
    }

    /// The first piece of a part that was split off along `axis`.
    pub fn first(&self, axis: usize) -> usize {
        match self {
            Self::Loose(pieces) => pieces[0] as usize,
            Self::Indexed(index) => {
                let row = &index.rows[axis];
                let mut members = row.rising[row.window.clone()].iter().map(|&member| member as usize);
                index.pieces[members.find(|&member| !index.gone[member]).unwrap_or(0)] as usize
            }
        }
    }

    /// The parts between all cuts at a fixed coordinate on `axis`, in rising order, with their extents.
    pub fn split(self, axis: usize, boxes: &[[Span; 2]], kerf: Length) -> Vec<(Span, Self)> {
        let mut pieces = match self {
            Self::Loose(pieces) => pieces,
            Self::Indexed(index) => return index.split(axis, boxes),
        };
        pieces.sort_by_key(|&piece| boxes[piece as usize][axis].0);
        let mut parts: Vec<(Span, Vec<u32>)> = Vec::new();
        for &piece in &pieces {
            let (low, high) = boxes[piece as usize][axis];
            match parts.last_mut() {
                Some(((_, reach), members)) if low < *reach + kerf => {
                    *reach = high.max(*reach);
                    members.push(piece);
                }
                _ => parts.push(((low, high), vec![piece])),
            }
        }
        let group = |members: Vec<u32>| match members.len() > FEW.max(pieces.len() / 4 * 3) {
            true => Self::Indexed(Box::new(Index::new(members, boxes, kerf))),
            false => Self::Loose(members),
        };
        parts.into_iter().map(|(span, members)| (span, group(members))).collect()
    }
}

/// A *member* is a place in `pieces`.
pub(super) struct Index {
    pieces: Vec<u32>,
    gone: Vec<bool>,
    count: usize,
    rows: [Row; 2],
}

/// The members along one axis. Place `i` stands for a cut just before `rising[i]`.
struct Row {
    /// By their low edges.
    rising: Vec<u32>,
    /// The part of `rising` that is still in the panel.
    window: Range<usize>,
    /// By their high edges.
    reaching: Vec<u32>,
    /// For each member, the places that it lies over.
    blocks: Vec<Range<usize>>,
    cover: Cover,
}

impl Row {
    fn new(spans: &[Span], kerf: Length) -> Self {
        let mut rising: Vec<u32> = (0..spans.len() as u32).collect();
        let mut reaching = rising.clone();
        rising.sort_by_key(|&member| spans[member as usize].0);
        reaching.sort_by_key(|&member| spans[member as usize].1);
        let mut blocks = vec![0..0; spans.len()];
        for (&member, next) in rising.iter().zip(1..) {
            let reach = spans[member as usize].1 + kerf;
            let blocked = rising[next..].partition_point(|&other| spans[other as usize].0 < reach);
            blocks[member as usize] = next..next + blocked;
        }
        let cover = Cover::new(spans.len(), blocks.iter().cloned());
        Self { rising, window: 0..spans.len(), reaching, blocks, cover }
    }
}

impl Index {
    fn new(pieces: Vec<u32>, boxes: &[[Span; 2]], kerf: Length) -> Self {
        let spans = |axis: usize| pieces.iter().map(|&piece| boxes[piece as usize][axis]).collect::<Vec<_>>();
        let rows = [0, 1].map(|axis| Row::new(&spans(axis), kerf));
        Self { gone: vec![false; pieces.len()], count: pieces.len(), pieces, rows }
    }

    /// The longest run keeps the index. Any other is at most half as long, so a piece seldom moves.
    fn split(mut self: Box<Self>, axis: usize, boxes: &[[Span; 2]]) -> Vec<(Span, Group)> {
        let window = self.rows[axis].window.clone();
        let mut borders = self.rows[axis].cover.clear_places(window.start + 1..window.end);
        borders.insert(0, window.start);
        borders.push(window.end);
        let runs = || borders.windows(2).map(|pair| pair[0]..pair[1]);
        let longest = runs().max_by_key(Range::len).unwrap_or(window);
        let span_of = |piece: u32| boxes[piece as usize][axis];

        let (mut parts, mut before_longest) = (Vec::new(), 0);
        for run in runs() {
            if run == longest {
                before_longest = parts.len();
                continue;
            }
            let pieces: Vec<u32> = run.filter_map(|place| self.take(self.rows[axis].rising[place])).collect();
            if let Some(high) = pieces.iter().map(|&piece| span_of(piece).1).max() {
                parts.push(((span_of(pieces[0]).0, high), Group::Loose(pieces)));
            }
        }

        let row = &mut self.rows[axis];
        row.window = longest;
        while row.reaching.pop_if(|member| self.gone[*member as usize]).is_some() {}
        if let Some(&last) = row.reaching.last() {
            let high = span_of(self.pieces[last as usize]).1;
            let rest = Group::Indexed(self);
            parts.insert(before_longest, ((boxes[rest.first(axis)][axis].0, high), rest));
        }
        parts
    }

    /// The member's piece, unless it has left before.
    fn take(&mut self, member: u32) -> Option<u32> {
        let member = member as usize;
        if std::mem::replace(&mut self.gone[member], true) {
            return None;
        }
        self.count -= 1;
        for row in &mut self.rows {
            row.cover.unblock(row.blocks[member].clone());
        }
        Some(self.pieces[member])
    }
}
