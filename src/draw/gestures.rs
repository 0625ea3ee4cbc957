//! Turns pointers into drags and pinches.

use strippack_view::viewport::Point;

/// Carry what is at `from` to `to`, and zoom by `factor`.
pub struct Move {
    pub from: Point,
    pub to: Point,
    pub factor: f64,
}

/// The pointers that are down, and where each was last.
#[derive(Default)]
pub struct Gestures(Vec<(i32, Point)>);

impl Gestures {
    pub fn press(&mut self, pointer: i32, at: Point) {
        self.release(pointer);
        self.0.push((pointer, at));
    }

    pub fn release(&mut self, pointer: i32) {
        self.0.retain(|&(id, _)| id != pointer);
    }

    /// `None` for a pointer that only hovers.
    pub fn drag(&mut self, pointer: i32, to: Point) -> Option<Move> {
        let from = std::mem::replace(&mut self.0.iter_mut().find(|(id, _)| *id == pointer)?.1, to);
        let Some(&(_, other)) = self.0.iter().find(|(id, _)| *id != pointer) else {
            return Some(Move { from, to, factor: 1.0 });
        };
        let middle = |at: Point| (at.0.midpoint(other.0), at.1.midpoint(other.1));
        let spread = |at: Point| (at.0 - other.0).hypot(at.1 - other.1).max(1.0);
        Some(Move { from: middle(from), to: middle(to), factor: spread(to) / spread(from) })
    }
}
