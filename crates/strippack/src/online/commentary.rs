//! Tells how a piece that arrives finds its place.

use super::{Look, Packer, Size};
use crate::explain::{Area, Event, Journal, Opening};
use crate::model::{Length, Spot};

impl Packer {
    fn area(&self, (x, y): (Length, Length), Size { width, height }: Size) -> Area {
        let (margin, net) = (self.rules.margin, |side: Length| (side - self.rules.kerf).max(Length::ZERO));
        Area { x: x + margin, y: y + margin, width: net(width), height: net(height) }
    }

    /// Before the piece is placed. Returns the depths of the levels, for [`Self::tell_of_landing`].
    pub(super) fn tell_of_arrival(&self, piece: u32, journal: &mut Journal) -> Vec<Length> {
        let (size, turned) = self.lay(journal.problem.item(piece));
        let (loose, name) = (journal.loose(piece, turned), journal.problem.piece_name(piece));
        let (width, height) = (loose.width, loose.height);
        let reason = format!("Piece {name}, {width} × {height}, arrives. What follows it is not known.");
        journal.tell("next", reason, Event::Arrived(loose));

        let judge = |look: Look| Opening {
            area: self.area((look.x, look.bottom), look.size),
            fits: look.obstacle.is_none(),
            verdict: look
                .obstacle
                .map_or_else(|| format!("leaves {}", look.size.width - size.width), str::to_owned),
        };
        let openings: Vec<Opening> = self.strategy.look(&self.strip, size).into_iter().map(judge).collect();
        let reason = match openings.iter().filter(|opening| opening.fits).count() {
            0 => "No level that is open to it has room.".to_owned(),
            1 => "One level that is open to it has room.".to_owned(),
            count => format!("{count} levels that are open to it have room."),
        };
        if !openings.is_empty() {
            journal.tell("look", reason, Event::Openings(openings));
        }
        self.strip.levels.iter().map(|level| level.depth).collect()
    }

    pub(super) fn tell_of_landing(&self, spot: Spot, depths_before: &[Length], journal: &mut Journal) {
        for (index, level) in self.strip.levels.iter().enumerate() {
            let before = depths_before.get(index).copied().unwrap_or_default();
            if level.depth == before {
                continue;
            }
            let size = Size { width: self.strip.width, height: level.depth };
            let (area, number) = (self.area((Length::ZERO, level.bottom), size), index + 1);
            let (line, reason) = match before {
                Length::ZERO => ("open", format!("Level {number} is opened, {} high.", area.height)),
                _ => ("grow", format!("Level {number} grows to {} for it.", area.height)),
            };
            journal.tell(line, reason, Event::Opened(area));
        }
        let reason = self.narration(&journal.problem.piece_name(spot.piece));
        journal.tell("place", reason, Event::Placed(journal.placement(spot)));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::catalog::ALGORITHMS;
    use crate::run::Config;
    use crate::testing::{jobs, seeded};

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn a_level_is_opened_only_when_none_is_said_to_have_room(instance in jobs(1..40)) {
            for algorithm in ALGORITHMS.iter().filter(|each| each.is_online()) {
                let mut packer = Packer::new(&instance.rules, &Config::new(algorithm.name)).unwrap();
                for item in instance.items.iter().filter(|item| item.quantity > 0) {
                    let looks = packer.strategy.look(&packer.strip, packer.lay(item).0);
                    let levels = packer.strip.levels.len();
                    packer.place(item).unwrap();
                    let has_room = looks.iter().any(|look| look.obstacle.is_none());
                    prop_assert_eq!(packer.strip.levels.len() == levels, has_room, "{}", algorithm.name);
                }
            }
        }
    }
}
