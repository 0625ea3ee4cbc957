//! Joins loose lines into outlines.
//!
//! Ends that meet are the nodes of a plane graph. A walk that always takes the rightmost turn goes round a face,
//! and its anticlockwise loops are outer edges. What branches off them stays loose.

use std::collections::BTreeMap;

use super::contour::{Contour, Effort};
use super::curves::end_at;
use super::sketch::Stroke;
use crate::model::plane::{cross, minus, norm};
use crate::model::{Fault, Path, Point};

/// Ends this near, as a share of the widest gap, differ by rounding only.
const ROUNDING: f64 = 1e-3;

#[derive(Default)]
pub(super) struct Joined {
    pub closed: Vec<Contour>,
    pub open: Vec<Contour>,
    /// Lines that lay on another.
    pub repeats: Vec<String>,
    /// Outlines that have further lines between their corners.
    pub divided: Vec<String>,
    /// The widest gap that was closed, unless rounding explains it.
    pub widest_gap: Option<f64>,
}

/// Lines of one layer and colour are joined first, so that an engraving does not lead an outline astray.
pub(super) fn join(strokes: Vec<Stroke>, gap: f64, effort: &mut Effort) -> Result<Joined, Fault> {
    let mut joiner = Joiner { joined: Joined::default(), gap, effort };
    let mut styles: BTreeMap<_, Vec<Contour>> = BTreeMap::new();
    for stroke in strokes {
        let line = Contour::new(stroke, joiner.effort)?;
        let path = &line.stroke.path;
        if path.is_closed() && !line.is_straight() {
            joiner.joined.closed.push(line);
        } else {
            styles.entry((path.layer.clone(), path.colour)).or_default().push(line);
        }
    }
    let mut rest = Vec::new();
    for lines in styles.into_values() {
        let chains = joiner.chain(lines)?;
        rest.extend(joiner.close(chains)?);
    }
    joiner.joined.open = joiner.close(rest)?;
    Ok(joiner.joined)
}

/// Line `n` has the ways `2n` forwards and `2n + 1` backwards, so `way ^ 1` is the way back.
struct Graph {
    lines: Vec<Contour>,
    /// For each way, the node at which it starts.
    starts: Vec<usize>,
    /// For each node, the ways that leave it, anticlockwise. A line that repeats another has none.
    exits: Vec<Vec<usize>>,
    repeats: Vec<bool>,
}

impl Graph {
    fn new(lines: Vec<Contour>, reach: f64, effort: &mut Effort) -> Result<Self, Fault> {
        let ends = lines.iter().flat_map(|line| [line.stroke.path.start, line.stroke.path.end()]);
        let starts = nodes(ends, reach);
        let mut exits = vec![Vec::new(); starts.iter().max().map_or(0, |last| last + 1)];
        let mut repeats = vec![false; lines.len()];
        let mut between: BTreeMap<_, Vec<Vec<Point>>> = BTreeMap::new();
        for (index, line) in lines.iter().enumerate() {
            let (from, to) = (starts[2 * index], starts[2 * index + 1]);
            let (others, samples) =
                (between.entry((from.min(to), from.max(to))).or_default(), line.samples(3));
            effort.spend(10 * others.len())?;
            let slack = reach + 2.0 * super::contour::FLATNESS * line.diagonal();
            let is_near = |(a, b): (&Point, &Point)| norm(minus(*a, *b)) <= slack;
            repeats[index] = others.iter().any(|other| {
                other.iter().zip(&samples).all(is_near) || other.iter().rev().zip(&samples).all(is_near)
            });
            if !repeats[index] && (from != to || line.diagonal() > 2.0 * reach) {
                others.push(samples);
                exits[from].push(2 * index);
                exits[to].push(2 * index + 1);
            }
        }
        let heading = |way: usize| {
            let points = &lines[way / 2].points;
            let at =
                |index: usize| points[if way.is_multiple_of(2) { index } else { points.len() - 1 - index }];
            let mut steps = (1..points.len()).map(|index| minus(at(index), at(0)));
            steps.find(|&step| norm(step) > reach).map_or(0.0, |[x, y]| libm::atan2(y, x))
        };
        for ways in exits.iter_mut().filter(|ways| ways.len() > 2) {
            ways.sort_by_cached_key(|&way| (heading(way) * 1e12) as i64);
        }
        Ok(Self { lines, starts, exits, repeats })
    }

    /// The loops of every face, each without a node twice.
    fn loops(&self) -> Vec<Vec<usize>> {
        let mut next = vec![None; self.starts.len()];
        for ways in &self.exits {
            for (index, way) in ways.iter().enumerate() {
                next[way ^ 1] = Some(ways[(index + 1) % ways.len()]);
            }
        }
        let (mut loops, mut left_at) = (Vec::new(), vec![None; self.exits.len()]);
        for mut way in 0..next.len() {
            let mut walk = Vec::new();
            while let Some(after) = next[way].take() {
                left_at[self.starts[way]] = Some(walk.len());
                walk.push(way);
                if let Some(start) = left_at[self.starts[way ^ 1]] {
                    let ways = walk.split_off(start);
                    ways.iter().for_each(|&way| left_at[self.starts[way]] = None);
                    loops.push(ways);
                }
                way = after;
            }
        }
        loops.retain(|ways| !matches!(ways[..], [there, back] if there ^ 1 == back));
        loops
    }

    fn area(&self, ways: &[usize]) -> f64 {
        let origin = self.lines[ways[0] / 2].points[0];
        let swept = |&way: &usize| {
            let Contour { stroke: Stroke { path, .. }, area, .. } = &self.lines[way / 2];
            let area = area + cross(minus(path.start, origin), minus(path.end(), origin)) / 2.0;
            if way.is_multiple_of(2) { area } else { -area }
        };
        ways.iter().map(swept).sum()
    }

    /// One line along these ways, and the widest gap between two of them.
    fn stroke(&self, ways: &[usize]) -> (Stroke, f64) {
        let path = |way: usize| {
            let path = &self.lines[way / 2].stroke.path;
            if way.is_multiple_of(2) { path.clone() } else { path.reversed() }
        };
        let (mut whole, mut gap): (Path, f64) = (path(ways[0]), 0.0);
        for next in ways[1..].iter().map(|&way| path(way)) {
            gap = gap.max(norm(minus(next.start, whole.end())));
            whole.segments.extend(next.segments);
        }
        let first = ways.iter().min().map_or(0, |way| way / 2);
        (Stroke { path: whole, source: self.lines[first].stroke.source.clone() }, gap)
    }
}

/// A number for each point. One within `reach` of an earlier node gets that of the nearest.
fn nodes(points: impl Iterator<Item = Point>, reach: f64) -> Vec<usize> {
    let (mut cells, mut count) = (BTreeMap::<[i64; 2], Vec<(Point, usize)>>::new(), 0);
    let node = |point: Point| {
        let [x, y] = point.map(|at| (at / reach).floor().clamp(-1e18, 1e18) as i64);
        let near =
            (x - 1..=x + 1).flat_map(|x| cells.range([x, y - 1]..=[x, y + 1])).flat_map(|(_, cell)| cell);
        let nearest =
            near.map(|&(at, node)| (norm(minus(at, point)), node)).min_by(|a, b| a.0.total_cmp(&b.0));
        nearest.filter(|&(distance, _)| distance <= reach).map(|(_, node)| node).unwrap_or_else(|| {
            cells.entry([x, y]).or_default().push((point, count));
            count += 1;
            count - 1
        })
    };
    points.map(node).collect()
}

struct Joiner<'a> {
    joined: Joined,
    gap: f64,
    effort: &'a mut Effort,
}

impl Joiner<'_> {
    /// Makes one line of those that simply go on from each other. Short steps would pass for gaps otherwise.
    fn chain(&mut self, lines: Vec<Contour>) -> Result<Vec<Contour>, Fault> {
        let graph = Graph::new(lines, ROUNDING * self.gap, self.effort)?;
        let (mut is_taken, mut chains) = (vec![true; graph.lines.len()], Vec::new());
        graph.exits.iter().flatten().for_each(|way| is_taken[way / 2] = false);
        let repeats = graph.lines.iter().zip(&graph.repeats).filter(|(_, repeats)| **repeats);
        self.joined.repeats.extend(repeats.map(|(line, _)| line.name().to_owned()));
        for line in 0..graph.lines.len() {
            if std::mem::replace(&mut is_taken[line], true) {
                continue;
            }
            let mut onwards = |mut way: usize| {
                let mut ways = Vec::new();
                while let [first, second] = graph.exits[graph.starts[way ^ 1]][..] {
                    way = if first == way ^ 1 { second } else { first };
                    if std::mem::replace(&mut is_taken[way / 2], true) {
                        break;
                    }
                    ways.push(way);
                }
                ways
            };
            let (after, before) = (onwards(2 * line), onwards(2 * line + 1));
            let ways: Vec<usize> =
                before.iter().rev().map(|way| way ^ 1).chain([2 * line]).chain(after).collect();
            chains.push(Contour::new(graph.stroke(&ways).0, self.effort)?);
        }
        Ok(chains)
    }

    /// Takes the outlines out of these lines, and returns the others.
    fn close(&mut self, lines: Vec<Contour>) -> Result<Vec<Contour>, Fault> {
        let graph = Graph::new(lines, self.gap, self.effort)?;
        let mut loops: Vec<_> = graph.loops().into_iter().map(|ways| (graph.area(&ways), ways)).collect();
        loops.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut is_taken = vec![false; graph.lines.len()];
        for (area, ways) in loops.iter().filter(|(area, _)| *area >= 0.0) {
            if ways.iter().any(|way| is_taken[way / 2]) {
                continue;
            }
            let (mut stroke, gap) = graph.stroke(ways);
            let (start, end) = (stroke.path.start, stroke.path.end());
            end_at(&mut stroke.path, start);
            let outline = Contour::new(stroke, self.effort)?;
            if outline.is_straight() {
                continue;
            }
            ways.iter().for_each(|way| is_taken[way / 2] = true);
            let gap = gap.max(norm(minus(start, end)));
            if gap > ROUNDING * self.gap {
                self.joined.widest_gap = Some(self.joined.widest_gap.unwrap_or(0.0).max(gap));
            }
            // An outline that is not divided is a face of its own, seen from within.
            let inside = loops.partition_point(|(other, _)| *other > -area * (1.0 - 1e-9));
            if ways.len() > 1 && loops.get(inside).is_none_or(|(other, _)| *other < -area * (1.0 + 1e-9)) {
                self.joined.divided.push(outline.name().to_owned());
            }
            self.joined.closed.push(outline);
        }
        let mut rest = Vec::new();
        for ((line, is_taken), repeats) in graph.lines.into_iter().zip(is_taken).zip(graph.repeats) {
            if repeats {
                self.joined.repeats.push(line.name().to_owned());
            } else if !is_taken {
                rest.push(line);
            }
        }
        Ok(rest)
    }
}
