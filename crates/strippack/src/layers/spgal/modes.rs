//! The three layer parameters (Table 3), and learning which of their combinations do well (section 2.6).

use crate::solver::Random;

/// Table 4, in twentieths. Runs take them in turn.
const START_WEIGHTS: [[u64; 8]; 2] = [[10, 10, 0, 0, 0, 0, 0, 0], [4, 4, 4, 4, 1, 1, 1, 1]];

/// One of the eight value combinations of Table 4, from 0.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mode(pub u8);

impl Mode {
    /// `rscut`: make the smaller daughter space as large as possible, and not the larger.
    pub fn cuts_evenly(self) -> bool {
        self.0 & 4 != 0
    }

    /// `ovmode`: stand pieces upright, and do not lay them flat.
    pub fn stands_upright(self) -> bool {
        self.0 & 2 != 0
    }

    /// `rsmerge`
    pub fn merges(self) -> bool {
        self.0 & 1 != 0
    }
}

pub(super) struct Learning {
    weights: [u64; 8],
    has_learnt: bool,
}

impl Learning {
    /// `run` counts from 0.
    pub fn new(run: u64) -> Self {
        Self { weights: START_WEIGHTS[(run % 2) as usize], has_learnt: false }
    }

    pub fn draw(&self, random: &mut Random) -> Mode {
        let mut left = (random.share() * self.weights.iter().sum::<u64>() as f64) as u64;
        let drawn = self.weights.iter().position(|&weight| {
            let is_hit = left < weight;
            left = left.saturating_sub(weight);
            is_hit
        });
        Mode(drawn.unwrap_or(0) as u8)
    }

    /// Counts the layers of a finished generation as successes.
    pub fn learn(&mut self, modes: impl Iterator<Item = Mode>) {
        for mode in modes {
            if !std::mem::replace(&mut self.has_learnt, true) {
                self.weights = [0; 8];
            }
            self.weights[usize::from(mode.0)] += 1;
        }
    }

    /// The chance of the likeliest combination.
    pub fn leading_share(&self) -> f64 {
        self.weights.into_iter().fold(0, u64::max) as f64 / self.weights.iter().sum::<u64>() as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn successes_replace_the_start_distribution() {
        let (mut learning, mut random) = (Learning::new(0), Random::new(1));
        assert!((0..100).all(|_| learning.draw(&mut random).0 < 2));
        learning.learn([5, 5, 2, 5].map(Mode).into_iter());
        assert_eq!(learning.leading_share(), 0.75);
        let fives = (0..1000).filter(|_| learning.draw(&mut random).0 == 5).count();
        assert!((700..800).contains(&fives), "{fives}");
    }
}
