//! A grid of dots as far as it is in view, and a generation of the algorithm that packs on it.

use std::ops::Range;

use strippack::explain::{Dots, Event, Grid, Member, Remark, Role};
use strippack::model::{Length, Placement};

use crate::viewport::{Point, Rect, Viewport};

pub const BINS: usize = 24;

/// The dots that are on screen. Where they are closer than a pixel, only every so many.
#[derive(Debug, PartialEq)]
pub struct DotsInView {
    pub columns: Range<u32>,
    pub rows: Range<u32>,
    pub stride: u32,
    /// Pixels from one dot to the next.
    pub spacing: f64,
}

impl DotsInView {
    /// `end` is the corner of the strip past which there are no dots.
    pub fn new(origin: [f64; 2], step: f64, end: Point, view: &Viewport) -> Self {
        let seen = Rect::between(view.to_strip((0.0, 0.0)), view.to_strip(view.canvas));
        let span = |origin: f64, from: f64, to: f64| {
            ((from - origin) / step).ceil() as u32..((to - origin) / step + 1.0 + 1e-9) as u32
        };
        let spacing = step * view.scale();
        Self {
            columns: span(origin[0], seen.x, end.0.min(seen.x + seen.width)),
            rows: span(origin[1], seen.y, end.1.min(seen.y + seen.height)),
            stride: (spacing.recip().ceil() as u32).max(1),
            spacing,
        }
    }

    pub fn of(grid: &Grid, end: Point, view: &Viewport) -> Self {
        Self::new(grid.origin, grid.step, end, view)
    }

    /// Each row, with each stretch of its columns that is wanted.
    pub fn runs(&self, is_wanted: impl Fn(u32, u32) -> bool) -> Vec<(u32, Range<u32>)> {
        let mut runs: Vec<(u32, Range<u32>)> = Vec::new();
        for row in self.rows.clone().step_by(self.stride as usize) {
            for column in
                self.columns.clone().step_by(self.stride as usize).filter(|&column| is_wanted(column, row))
            {
                let end = column.saturating_add(self.stride);
                match runs.last_mut() {
                    Some((last, run)) if *last == row && run.end == column => run.end = end,
                    _ => runs.push((row, column..end)),
                }
            }
        }
        runs
    }
}

/// The strip at one remark of a generation: the pieces that are placed, and the dots for the next.
/// Beside the population itself stands the whole layout of its best member.
pub fn strip_at(remarks: &[Remark], at: usize) -> (Vec<Placement>, Option<&Dots>) {
    let (told, dots) = match remarks.get(at).map(|remark| &remark.event) {
        Some(Event::Ranked(_)) | None => (remarks, None),
        Some(Event::Dots(dots)) => (&remarks[..at], Some(&**dots)),
        Some(_) => (&remarks[..=at], None),
    };
    let placed = |remark: &Remark| if let Event::Placed(piece) = remark.event { Some(piece) } else { None };
    (told.iter().filter_map(placed).collect(), dots)
}

/// How the heights of a population's members of one role are spread.
#[derive(Debug, Default, PartialEq)]
pub struct Census {
    pub count: u64,
    /// From the population's least height to its greatest: how many members there are, and how many survive.
    pub bins: [(u32, u32); BINS],
}

impl Census {
    pub fn of(members: &[Member], role: Role) -> Self {
        let own = members.iter().filter(|member| member.role == role);
        Self::new(own.map(|member| (member.height, member.survives)), height_range(members))
    }

    fn new(members: impl Iterator<Item = (Length, bool)>, (least, most): (Length, Length)) -> Self {
        let mut census = Self::default();
        for (height, survives) in members {
            let share = (height - least).to_f64() / (most - least).to_f64().max(f64::MIN_POSITIVE);
            let bin = &mut census.bins[((share * BINS as f64) as usize).min(BINS - 1)];
            *bin = (bin.0 + 1, bin.1 + u32::from(survives));
            census.count += 1;
        }
        census
    }
}

/// The least height and the greatest.
pub fn height_range(members: &[Member]) -> (Length, Length) {
    let heights = members.iter().map(|member| member.height);
    (heights.clone().min().unwrap_or_default(), heights.max().unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::viewport::Camera;

    /// Ten pixels a unit.
    const fn view(camera: Camera) -> Viewport {
        Viewport { canvas: (448.0, 260.0), strip: (10.0, 20.0), sideways: false, camera }
    }

    #[test]
    fn the_dots_reach_the_edges_of_the_strip_and_join_into_runs() {
        let dots = DotsInView::new([1.0, 1.0], 2.0, (9.0, 4.0), &view(Camera::default()));
        assert_eq!(dots, DotsInView { columns: 0..5, rows: 0..2, stride: 1, spacing: 20.0 });
        assert_eq!(
            dots.runs(|column, row| column != 2 * row + 1),
            [(0, 0..1), (0, 2..5), (1, 0..3), (1, 4..5)]
        );
    }

    #[test]
    fn a_fine_grid_costs_no_more_than_the_pixels_that_show_it() {
        let whole = view(Camera::default());
        for view in [whole, view(whole.moved(whole.middle(), whole.middle(), 50.0))] {
            let (dots, asked) =
                (DotsInView::new([0.0; 2], 1e-4, (10.0, 20.0), &view), std::cell::Cell::new(0));
            assert!(dots.runs(|_, _| asked.replace(asked.get() + 1) < 0).is_empty());
            assert!((10_000..=449 * 261).contains(&asked.get()), "{asked:?}");
        }
    }

    #[test]
    fn a_census_spans_the_heights_even_when_all_are_equal() {
        let members = [(10, true), (10, false), (15, false), (20, false)]
            .map(|(height, survives)| (height.into(), survives));
        let spread = Census::new(members.into_iter(), (10.into(), 20.into()));
        assert_eq!((spread.count, [0, 12, 23].map(|bin| spread.bins[bin])), (4, [(2, 1), (1, 0), (1, 0)]));
        assert_eq!(Census::new(members.into_iter().take(2), (10.into(), 10.into())).bins[0], (2, 1));
    }
}
