//! Beam search: fills a box from a given floor, one piece a level, keeping the most promising outlines.
//!
//! A partial packing ranks by its waste, plus the waste that sums of sides show to be coming, plus a little
//! for each step in its outline, minus the worth of its pieces. Worth makes it place awkward pieces early.

mod level;
mod sums;

use level::{Level, Node, scramble};
use sums::Sums;

use super::board::Effort;
use super::job::{Kind, Pair, Tile, X, Y, area_of, exact_area_of};
use crate::skyline::Segment;

/// A move is 64 bits that sort by rank: 32 of score, then the parent, the shape and the wall.
const SHAPE_BITS: u32 = 15;
const PARENT_BITS: u32 = 31 - SHAPE_BITS;
const GIVE_UP: usize = (1 << SHAPE_BITS) - 1;
pub(super) const MOST_LOTS: usize = GIVE_UP / 2;
pub(super) const MOST_BREADTH: usize = 1 << PARENT_BITS;
const NO_TRAIL: u32 = u32::MAX;

/// Pieces of one kind.
#[derive(Clone, Copy)]
pub(super) struct Lot {
    /// What its tiles are called.
    pub name: u32,
    pub kind: Kind,
    /// The waste that placing one of them makes up for.
    pub worth: f64,
}

#[derive(Clone, Default)]
pub(super) struct Task {
    pub frame: Pair,
    /// From left to right, starting at 0.
    pub floor: Vec<Segment>,
    pub lots: Vec<Lot>,
    /// The area of the pieces that may be left out.
    pub tolerance: f64,
    pub breadth: usize,
    /// The waste that one more step in the outline counts as.
    pub step_cost: f64,
    /// Fill the narrowest valley next, and not the lowest.
    pub narrowest_first: bool,
}

#[derive(Clone, Copy)]
struct Shape {
    size: Pair,
    lot: u32,
    worth: f64,
}

struct Placing {
    before: u32,
    shape: u32,
    at: Pair,
}

#[derive(Default)]
pub(super) struct Beam {
    pub task: Task,
    /// The narrowest first.
    shapes: Vec<Shape>,
    sums: [Sums; 2],
    /// The least height of each lot, the tallest first.
    needs: Vec<(i64, u32)>,
    area: f64,
    /// The free area less that of the pieces.
    slack: f64,
    parents: Level,
    children: Level,
    /// Those that make `children`, the best last.
    moves: Vec<u64>,
    /// Those that lead on from `children`, and the worst that can still be among the best.
    next_moves: Vec<u64>,
    cutoff: f32,
    /// Scores are kept relative to this, as 32 bits are few.
    base_score: f64,
    seen: Vec<u64>,
    salt: u64,
    trail: Vec<Placing>,
    best: Option<Node>,
}

impl Beam {
    /// Starts on [`Self::task`], which has at least one piece.
    pub fn start(&mut self, effort: &mut Effort<'_>) {
        let Task { frame, floor, lots, breadth, .. } = &self.task;
        self.shapes.clear();
        for (lot, index) in lots.iter().zip(0..) {
            self.shapes.extend(lot.kind.ways().map(|size| Shape { size, lot: index, worth: lot.worth }));
        }
        for axis in [Y, X] {
            self.shapes.sort_unstable_by_key(|shape| (shape.size[axis], shape.lot));
            self.sums[axis].reset(self.shapes.iter().map(|shape| (shape.size[axis], shape.lot)));
        }
        self.needs.clear();
        self.needs.extend(lots.iter().map(|lot| lot.kind.least(Y)).zip(0..));
        self.needs.sort_unstable_by(|a, b| b.cmp(a));

        let wall = |x| Segment { x, y: frame[Y] + 1 };
        self.children.clear();
        self.children.segments.push(wall(0));
        floor.iter().for_each(|segment| self.children.extend_outline(segment.x, segment.y.min(frame[Y])));
        self.children.segments.push(wall(frame[X]));
        self.children.counts.extend(lots.iter().map(|lot| lot.kind.count));
        let rooms = self.children.segments.windows(2).skip(1);
        let free: i128 = rooms.map(|pair| exact_area_of([pair[1].x - pair[0].x, frame[Y] - pair[0].y])).sum();
        let area: i128 =
            lots.iter().map(|lot| exact_area_of(lot.kind.size) * i128::from(lot.kind.count)).sum();
        (self.area, self.slack) = (area as f64, (free - area) as f64);

        self.seen.clear();
        self.seen.resize((4 * breadth).next_power_of_two(), 0);
        self.parents.clear();
        self.trail.clear();
        self.moves.clear();
        self.next_moves.clear();
        (self.best, self.cutoff, self.salt) = (None, f32::INFINITY, effort.random.bits());
        effort.spend(300 + 70 * self.shapes.len() + 5 * floor.len() + self.seen.len() / 4);
        let waiting = self.children.counts.iter().sum();
        self.admit(Node { waiting, trail: NO_TRAIL, ..Node::default() }, effort);
    }

    /// Works while the effort lasts, and says whether the search is over.
    pub fn advance(&mut self, effort: &mut Effort<'_>) -> bool {
        while effort.remains() {
            if self.best.is_some_and(|best| best.waiting == 0) {
                return true;
            }
            if self.children.nodes.len() < self.task.breadth
                && let Some(next) = self.moves.pop()
            {
                self.play(next, effort);
            } else if self.next_moves.is_empty() {
                return true;
            } else {
                self.thin_moves(effort);
                self.next_moves.sort_unstable_by(|a, b| b.cmp(a));
                effort.spend(30 + 15 * self.next_moves.len());
                std::mem::swap(&mut self.moves, &mut self.next_moves);
                std::mem::swap(&mut self.parents, &mut self.children);
                self.next_moves.clear();
                self.children.clear();
                self.cutoff = f32::INFINITY;
            }
        }
        false
    }

    /// The packing that leaves out least, if any is within the tolerance.
    pub fn packing(&self) -> Option<Vec<Tile>> {
        let placing = |trail: u32| self.trail.get(trail as usize);
        let placings = std::iter::successors(placing(self.best?.trail), |last| placing(last.before));
        let tile = |placing: &Placing| {
            let Shape { size, lot, .. } = self.shapes[placing.shape as usize];
            Tile { kind: self.task.lots[lot as usize].name, at: placing.at, size }
        };
        Some(placings.map(tile).collect())
    }

    /// The share of the pieces' area that the leading partial packing holds, and what it lacks of each lot.
    pub fn furthest(&self) -> Option<(f64, &[u32])> {
        let level = if self.children.nodes.is_empty() { &self.parents } else { &self.children };
        Some((level.nodes.first()?.placed_area / self.area, &level.counts[..self.task.lots.len()]))
    }

    /// Keeps twice the breadth, as some will turn out to be duplicates or dead ends.
    fn thin_moves(&mut self, effort: &mut Effort<'_>) {
        let kept = 2 * self.task.breadth;
        if self.next_moves.len() > kept {
            effort.spend(6 * self.next_moves.len());
            self.cutoff = score_of(*self.next_moves.select_nth_unstable(kept).1);
            self.next_moves.truncate(kept);
        }
    }

    fn play(&mut self, code: u64, effort: &mut Effort<'_>) {
        let parent = (code as u32 >> (SHAPE_BITS + 1)) as usize;
        let (shape, goes_left) = (code as usize >> 1 & GIVE_UP, code & 1 == 1);
        let (mut node, lots, children) =
            (self.parents.nodes[parent], self.task.lots.len(), &mut self.children);
        let (outline, valley) = (&self.parents.segments[node.from..node.to], node.valley - node.from);
        node.from = children.segments.len();
        children.counts.extend_from_slice(&self.parents.counts[parent * lots..][..lots]);
        if shape == GIVE_UP {
            children.segments.extend_from_slice(outline);
            node.waste += children.give_up(node.from + valley, self.task.frame[Y]);
        } else {
            let (Shape { size, lot, worth }, floor, right) =
                (self.shapes[shape], outline[valley], outline[valley + 1]);
            let x = if goes_left { floor.x } else { right.x - size[X] };
            children.segments.extend_from_slice(&outline[..valley]);
            if x > floor.x {
                children.segments.push(floor);
            }
            children.extend_outline(x, floor.y + size[Y]);
            if x + size[X] < right.x {
                children.segments.push(Segment { x: x + size[X], y: floor.y });
            }
            children.extend_outline(right.x, right.y);
            children.segments.extend_from_slice(&outline[valley + 2..]);
            children.counts[children.nodes.len() * lots + lot as usize] -= 1;
            self.trail.push(Placing { before: node.trail, shape: shape as u32, at: [x, floor.y] });
            node.trail = self.trail.len() as u32 - 1;
            node.contents = node.contents.wrapping_add(scramble(scramble(self.salt ^ u64::from(lot))));
            node.placed_area += area_of(size);
            node.placed_worth += worth;
            node.waiting -= 1;
        }
        effort.spend(60 + lots / 4 + 8 * outline.len());
        self.admit(node, effort);
    }

    /// Takes in the node whose outline and counts were written last, or else removes them.
    fn admit(&mut self, mut node: Node, effort: &mut Effort<'_>) {
        let goes_on = self.settle(&mut node, effort);
        if !goes_on && node.waste <= self.slack + self.task.tolerance {
            self.task.tolerance = self.task.tolerance.min(self.area - node.placed_area);
            let rank = |node: &Node| (node.waiting == 0, node.placed_area, node.placed_worth);
            if self.best.is_none_or(|best| rank(&node) > rank(&best)) {
                self.best = Some(node);
            }
        } else if goes_on && self.is_new(&node) && self.branch(&node, effort) {
            return self.children.nodes.push(node);
        }
        self.children.segments.truncate(node.from);
        self.children.counts.truncate(self.children.nodes.len() * self.task.lots.len());
    }

    /// Gives up the valleys that hold no piece, and chooses the next. False if there is none or no piece waits.
    fn settle(&mut self, node: &mut Node, effort: &mut Effort<'_>) -> bool {
        let (cap, level) = (self.task.frame[Y], &mut self.children);
        while node.waiting > 0 {
            let outline = &level.segments[node.from..];
            let (mut valley, mut least) = (0, i64::MAX);
            for (index, around) in outline.windows(3).enumerate() {
                let is_valley = around[1].y < around[0].y.min(around[2].y).min(cap);
                let key = if self.task.narrowest_first { around[2].x - around[1].x } else { around[1].y };
                (valley, least) = std::hint::select_unpredictable(
                    is_valley & (key < least),
                    (index + 1, key),
                    (valley, least),
                );
            }
            effort.spend(10 + 2 * outline.len());
            if valley == 0 {
                return false;
            }
            let (width, room) = (outline[valley + 1].x - outline[valley].x, cap - outline[valley].y);
            (node.valley, node.to) = (node.from + valley, level.segments.len());
            let counts = &level.counts[level.nodes.len() * self.task.lots.len()..];
            let mut narrow = self.shapes.iter().take_while(|shape| shape.size[X] <= width);
            if narrow.any(|shape| (shape.size[Y] <= room) & (counts[shape.lot as usize] > 0)) {
                return true;
            }
            effort.spend(20 + self.shapes.len() - narrow.size_hint().1.unwrap_or(0));
            node.waste += level.give_up(node.valley, cap);
        }
        false
    }

    fn is_new(&mut self, node: &Node) -> bool {
        let outline = self.children.segments[node.from..].iter();
        let mix =
            |hash: u64, each: &Segment| scramble(hash ^ each.x as u64 ^ (each.y as u64).rotate_left(32));
        let hash = scramble(outline.fold(node.contents, mix)) | 1 << 63;
        let slot = hash as usize & (self.seen.len() - 1);
        std::mem::replace(&mut self.seen[slot], hash) != hash
    }

    /// Lists the moves that lead on from a node. False if it is bound to waste too much.
    fn branch(&mut self, node: &Node, effort: &mut Effort<'_>) -> bool {
        let Task { frame: [_, cap], tolerance, step_cost, ref lots, .. } = self.task;
        let parent = self.children.nodes.len();
        let (outline, counts) =
            (&self.children.segments[node.from..], &self.children.counts[parent * lots.len()..]);
        let [left, floor, right] = [0, 1, 2].map(|offset| outline[node.valley - node.from + offset - 1]);
        let (width, room) = (right.x - floor.x, cap - floor.y);

        let (mut lowest, mut highest, mut widest) =
            (cap, floor.y + self.sums[Y].sides[self.shapes.len() - 1].0, 0);
        for pair in outline[1..].windows(2) {
            (lowest, highest) = (lowest.min(pair[0].y), highest.max(pair[0].y));
            widest = widest.max(pair[1].x - pair[0].x);
        }
        let too_tall = self.needs.iter().take_while(|need| need.0 > cap - lowest);
        let area = |lot: usize| area_of(lots[lot].kind.size) * f64::from(counts[lot]);
        if tolerance.is_finite() && too_tall.map(|need| area(need.1 as usize)).sum::<f64>() > tolerance {
            return false;
        }
        let [across, along] = &mut self.sums;
        effort.spend(
            3 * (across.gather(counts, 0, widest) + along.gather(counts, cap - highest, cap - lowest)),
        );
        let (mut beside, mut above) = (0.0, 0.0);
        for around in outline.windows(3) {
            let (span, depth) =
                (around[2].x - around[1].x, around[0].y.min(around[2].y).min(cap) - around[1].y);
            beside += across.loss(span) * depth.max(0) as f64;
            above += along.loss(cap - around[1].y) * span as f64;
        }
        let trust = [&across, &along].map(|sums| f64::from(u8::from(sums.is_exact())));
        let spare = self.slack + tolerance - node.waste;
        if (beside * trust[X]).max(above * trust[Y]) > spare {
            return false;
        }

        let score = node.waste - node.placed_worth + step_cost * outline.len() as f64;
        if parent == 0 {
            self.base_score = score;
        }
        let (score, cutoff) = (score - self.base_score, self.cutoff);
        let mut list = |score: f64, shape: usize, goes_left: bool| {
            if (score as f32) < cutoff {
                let choice = parent << (SHAPE_BITS + 1) | shape << 1 | usize::from(goes_left);
                self.next_moves.push(rank_of(score as f32) | choice as u64);
            }
        };
        let walls = [left.y, right.y].map(|top| top.min(cap) - floor.y);
        let (prefers_left, high, low) =
            (walls[0] >= walls[1], walls[0].max(walls[1]), walls[0].min(walls[1]));
        let (own_beside, own_above) = (across.loss(width), along.loss(room));
        let elsewhere = beside - own_beside * low as f64;
        let mut tried = 0;
        for (index, shape) in self.shapes.iter().enumerate().take_while(|(_, shape)| shape.size[X] <= width) {
            let [its_width, height] = shape.size;
            if counts[shape.lot as usize] == 0 || height > room {
                continue;
            }
            tried += 1;
            let beside = elsewhere
                + across.loss(width - its_width) * height.min(low) as f64
                + own_beside * (low - height).max(0) as f64;
            let above = above + (along.loss(room - height) - own_above) * its_width as f64;
            if (beside * trust[X]).max(above * trust[Y]) > spare {
                continue;
            }
            let (fills, matches) = (its_width == width, [high, low].map(|wall| i32::from(height == wall)));
            let steps = if fills { -matches[0] - matches[1] } else { 1 - matches[0].max(matches[1]) };
            let goes_left = prefers_left != (matches == [0, 1]);
            list(score + beside + above - shape.worth + step_cost * f64::from(steps), index, goes_left);
        }
        let lost = width as f64 * low as f64;
        if lost <= spare && self.task.breadth > 1 {
            list(score + lost + elsewhere + above - step_cost, GIVE_UP, false);
        }
        effort.spend(40 + 12 * tried + self.shapes.len() / 2 + 8 * outline.len());
        if self.next_moves.len() > 4 * self.task.breadth + 16 {
            self.thin_moves(effort);
        }
        true
    }
}

/// The upper half of a move: a number that sorts as the score does.
fn rank_of(score: f32) -> u64 {
    let bits = score.to_bits();
    u64::from(if score.is_sign_negative() { !bits } else { bits | 1 << 31 }) << 32
}

fn score_of(code: u64) -> f32 {
    let rank = (code >> 32) as u32;
    f32::from_bits(if rank >> 31 == 0 { !rank } else { rank & !(1 << 31) })
}
