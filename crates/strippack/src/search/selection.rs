//! How the GA picks a parent (Wallace and Wu, section 3.1).

use super::cost::Score;
use crate::explain::Parent;
use crate::solver::Random;

choices! {
    Selection {
        Tournament = "tournament" "Tournament",
        Roulette = "roulette" "Roulette wheel",
    }
}

/// Picks a member with a chance in proportion to 1 / cost (equation 3.1).
pub(super) fn roulette(scores: &[Score], random: &mut Random, parent: &mut Parent) {
    let spin = *parent.spin.insert(random.share());
    let mut pointer = spin * scores.iter().map(|score| score.cost.recip()).sum::<f64>();
    let stopped = scores.iter().position(|score| {
        pointer -= score.cost.recip();
        pointer < 0.0
    });
    parent.member = stopped.unwrap_or(scores.len() - 1);
}

/// Draws `size` members, with replacement, and picks the fittest.
pub(super) fn tournament(scores: &[Score], size: usize, random: &mut Random, parent: &mut Parent) {
    parent.entrants.clear();
    parent.entrants.extend((0..size).map(|_| random.below(scores.len())));
    let fittest = parent.entrants.iter().min_by(|&&a, &&b| scores[a].cost.total_cmp(&scores[b].cost));
    parent.member = *fittest.expect("a tournament has entrants");
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shares(mut pick: impl FnMut(&[Score], &mut Random, &mut Parent)) -> [f64; 3] {
        let scores = [10, 20, 40].map(|height| Score { height, cost: height as f64 });
        let (mut random, mut shares) = (Random::new(1), [0.0; 3]);
        for _ in 0..50_000 {
            let mut parent = Parent::default();
            pick(&scores, &mut random, &mut parent);
            shares[parent.member] += 1.0 / 50_000.0;
        }
        shares
    }

    fn assert_near(found: [f64; 3], wanted: [f64; 3]) {
        assert!(found.iter().zip(wanted).all(|(found, wanted)| (found - wanted).abs() < 0.01), "{found:?}");
    }

    #[test]
    fn the_wheel_is_divided_by_inverse_height() {
        assert_near(shares(roulette), [4.0 / 7.0, 2.0 / 7.0, 1.0 / 7.0]);
    }

    #[test]
    fn a_tournament_favours_the_fit_by_its_size() {
        assert_near(shares(|scores, random, parent| tournament(scores, 1, random, parent)), [1.0 / 3.0; 3]);
        assert_near(
            shares(|scores, random, parent| tournament(scores, 2, random, parent)),
            [5.0 / 9.0, 3.0 / 9.0, 1.0 / 9.0],
        );
    }
}
