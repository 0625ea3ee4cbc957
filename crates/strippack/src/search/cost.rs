//! How a search ranks two packings.

use std::cmp::Ordering::{Equal, Greater, Less};

use crate::skyline::Decoder;

/// The height's share of the smooth cost. Anything from 0 to 0.5 measures about the same.
const HEIGHT_WEIGHT: f64 = 0.2;

choices! {
    Objective {
        Smooth = "smooth" "Smooth",
        Height = "height" "Height only",
    }
}

/// How good a packing is, in grid units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Score {
    pub height: i64,
    /// What the search minimises.
    pub cost: f64,
}

impl Score {
    pub const WORST: Self = Self { height: i64::MAX, cost: f64::INFINITY };

    /// What a change from `before` to this does. The smooth cost can go another way than the height that one sees.
    pub fn effect(self, before: Self) -> &'static str {
        match (self.cost.total_cmp(&before.cost), self.height.cmp(&before.height)) {
            (Less, Less) => "packs better",
            (Equal, Equal) => "packs as well",
            (Greater, Greater) => "packs worse",
            (Less, Equal) => "keeps the height and lowers the smooth cost",
            (Less, Greater) => "raises the height yet lowers the smooth cost",
            (Equal, Less) => "lowers the height at the same smooth cost",
            (Equal, Greater) => "raises the height at the same smooth cost",
            (Greater, Equal) => "keeps the height and raises the smooth cost",
            (Greater, Less) => "lowers the height yet raises the smooth cost",
        }
    }
}

/// Scores complete packings of one job.
pub(super) struct Judge {
    pub objective: Objective,
    pub bound: i64,
    pub tallest: i64,
}

impl Judge {
    /// Most swaps leave the height as it is, which gives a search no direction. The area that pokes above
    /// the lower bound changes with nearly every swap, and is zero just when the bound is reached.
    pub fn score(&self, decoder: &Decoder) -> Score {
        let height = decoder.height();
        if self.objective == Objective::Height {
            return Score { height, cost: height as f64 };
        }
        let orientations = decoder.orientations();
        let reaching = decoder.spots().iter().rev().take_while(|spot| spot.y + self.tallest > self.bound);
        let above = reaching.map(|spot| {
            let orientation = orientations.placed(spot);
            orientation.width as f64
                * (spot.y + orientation.height - self.bound).clamp(0, orientation.height) as f64
        });
        let spread = above.sum::<f64>() / orientations.strip_width as f64;
        Score {
            height,
            cost: HEIGHT_WEIGHT * height as f64 + (1.0 - HEIGHT_WEIGHT) * (self.bound as f64 + spread),
        }
    }
}
