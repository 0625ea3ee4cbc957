//! A job with outlines as the nesting solvers see it. Lengths are floats in the job's unit, measured from the
//! margin's corner.

use std::sync::Arc;

use super::{Angle, Angles, Bound, BoundKind, Fault, Instance, Item, Length, Point, Refusal, Rules, Shape};

/// An item of which at least one copy is wanted.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub item: usize,
    pub quantity: u32,
    pub shape: Arc<Shape>,
    /// Allowed angles at which it fits across the strip; never none. For a free part, a choice of good ones.
    pub angles: Vec<Angle>,
    /// It may lie at any angle.
    pub is_free: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Parts {
    pub parts: Vec<Part>,
    /// Between the margins.
    pub width: f64,
    pub kerf: f64,
    /// An overlap that a solver may take for touching: a tenth of what the verifier lets pass.
    pub slack: f64,
}

impl Parts {
    pub fn new(instance: &Instance) -> Result<Self, Refusal> {
        let rules = &instance.rules;
        // The two rules on turning come in through `allowed_angles`. Guillotine cuts were refused.
        let Rules { width, kerf, margin, rotate: _, angles: _, guillotine: _ } = *rules;
        let (width, slack) = ((width - margin * 2).to_f64(), instance.tolerance() / 10.0);
        let (mut parts, mut faults) = (Vec::new(), Vec::new());
        for (index, item) in instance.items.iter().enumerate().filter(|(_, item)| item.quantity > 0) {
            let part = Part::new(index, item, item.allowed_angles(rules), width + slack);
            match part.and_then(|part| part.check_thickness(instance).map(|()| part)) {
                Ok(part) => parts.push(part),
                Err(cause) => {
                    let message = format!("piece \"{}\" {cause}", instance.item_name(index));
                    faults.push(Fault { line: None, item: Some(index), message });
                }
            }
        }
        Refusal::unless_empty(faults)?;
        Ok(Self { parts, width, kerf: kerf.to_f64(), slack })
    }

    /// The number of pieces, copies included.
    pub fn count(&self) -> usize {
        self.parts.iter().map(|part| part.quantity as usize).sum()
    }

    pub fn area(&self) -> f64 {
        self.parts.iter().map(|part| part.shape.area() * f64::from(part.quantity)).sum()
    }

    /// Without the margins.
    pub fn bound(&self) -> Bound {
        let tallest = self.parts.iter().map(Part::least_height).fold(0.0, f64::max);
        let (height, kind) = match self.area() / self.width {
            spread if spread >= tallest => (spread, BoundKind::Area),
            _ => (tallest, BoundKind::TallestPiece),
        };
        Bound { height: Length::nearest(height), kind }
    }
}

impl Part {
    fn new(index: usize, item: &Item, allowed: Angles, room: f64) -> Result<Self, String> {
        // Its geometry comes in through `outline`, and how it may turn through `allowed`.
        let Item { quantity, label: _, width: _, height: _, shape: _, may_turn: _, angles: _ } = *item;
        let shape = item.outline().map_err(|fault| fault.to_string())?;
        let upright = shape.flattest().0 + Angle::QUARTER;
        let mut angles = allowed.listed().map_or_else(|| telling_angles(&shape), <[Angle]>::to_vec);
        let width_at = |angle: &Angle| shape.size_at(*angle)[0];
        let narrowest = angles.iter().map(width_at).fold(f64::INFINITY, f64::min);
        angles.retain(|angle| width_at(angle) <= room);
        if angles.is_empty() {
            let hint = match (
                Angle::QUARTERS.iter().any(|angle| width_at(angle) <= room),
                width_at(&upright) <= room,
            ) {
                (true, _) => "; it fits if quarter turns are allowed",
                (false, true) => "; it fits if it may turn freely",
                (false, false) => "",
            };
            let [narrowest, room] =
                [narrowest, room].map(|length| Length::nearest((length * 1e4).round() / 1e4));
            return Err(format!("is {narrowest} wide, but the strip has room for {room}{hint}"));
        }
        Ok(Self { item: index, quantity, shape, angles, is_free: allowed.listed().is_none() })
    }

    /// The verifier draws each piece in by its tolerance, and something must be left to check.
    fn check_thickness(&self, instance: &Instance) -> Result<(), String> {
        let [own, least] = [self.shape.flattest().1, 10.0 * instance.tolerance()].map(Length::nearest);
        match own < least {
            true => Err(format!("is only {own} thick; on a strip this wide, an outline needs {least}")),
            false => Ok(()),
        }
    }

    pub fn size_at(&self, angle: Angle) -> Point {
        self.shape.size_at(angle)
    }

    fn least_height(&self) -> f64 {
        if self.is_free {
            return self.shape.flattest().1;
        }
        self.angles.iter().map(|&angle| self.size_at(angle)[1]).fold(f64::INFINITY, f64::min)
    }
}

/// As drawn, at its flattest and on its longest side, each with its quarter turns.
fn telling_angles(shape: &Shape) -> Vec<Angle> {
    let bases = [Angle::ZERO, shape.flattest().0, shape.resting_angles()[0]];
    let all = Angles::only(bases.into_iter().flat_map(|base| Angle::QUARTERS.map(|quarter| base + quarter)));
    all.listed().unwrap_or_default().to_vec()
}
