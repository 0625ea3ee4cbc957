//! The overlap penalty: what it costs that two pieces share some area.
//!
//! It is `factor × √(area + offset)`, and nothing for pieces that are clear of each other. The root and the step at
//! zero both make one deep overlap cheaper than several shallow ones. So a piece would rather touch most of its
//! neighbours and press on one, than press a little on all, and pieces come to rest touching.

use super::geometry::RotatedPart;

/// The slightest overlap costs as much as one of this share of the pieces' mean area.
const OFFSET_SHARE: f64 = 1e-3;

#[derive(Clone, Copy)]
pub(super) struct Penalty {
    factor: f64,
    offset: f64,
}

impl Penalty {
    pub fn between(a: &RotatedPart, b: &RotatedPart) -> Self {
        Self { factor: a.penalty_factor * b.penalty_factor, offset: OFFSET_SHARE * a.mean_side * b.mean_side }
    }

    /// Times the weight that guided local search has given the pair.
    pub fn weighted(self, weight: f64) -> Self {
        Self { factor: self.factor * weight, ..self }
    }

    pub fn of(self, area: f64) -> f64 {
        if area > 0.0 { self.factor * (area + self.offset).sqrt() } else { 0.0 }
    }
}
