//! Tells how a piece finds its level.

use super::levels::{Level, Levels};
use crate::explain::{Event, Journal, Opening};

impl Levels {
    /// Before a piece is stood on a floor, in one of these `ways`. A level that is not open takes none.
    pub fn tell_of_choice(
        &self,
        piece: u32,
        ways: &[bool],
        is_open: impl Fn(usize) -> bool,
        journal: &mut Journal,
    ) {
        let (loose, name) = (journal.loose(piece, ways[0]), self.problem.piece_name(piece));
        let reason = format!("Piece {name}, {} × {}, is the tallest that waits.", loose.width, loose.height);
        journal.tell("next", reason, Event::Arrived(loose));
        if self.all.is_empty() {
            return;
        }
        let judge = |(number, Level { band, free, .. }): (usize, &Level)| {
            let sizes = ways.iter().map(|&turned| self.problem.size(piece, turned));
            let spare = sizes
                .filter(|size| size.1 <= band.depth)
                .map(|size| free - size.0)
                .filter(|&spare| spare >= 0)
                .min();
            let verdict = match (is_open(number), spare) {
                (false, _) => "closed".to_owned(),
                (true, None) => "too narrow".to_owned(),
                (true, Some(spare)) => format!("leaves {}", journal.position(spare) - journal.position(0)),
            };
            let area = journal.area((self.problem.width - free, band.bottom), (*free, band.depth));
            Opening { area, fits: is_open(number) && spare.is_some(), verdict }
        };
        let openings: Vec<Opening> = self.all.iter().enumerate().map(judge).collect();
        let reason = match openings.iter().filter(|opening| opening.fits).count() {
            0 => "No open level has room for it on its floor.".to_owned(),
            1 => "One level has room for it on its floor.".to_owned(),
            count => format!("{count} levels have room for it on their floors."),
        };
        journal.tell("look", reason, Event::Openings(openings));
    }

    /// After a piece has gone to this level.
    pub fn tell_of_placement(&self, level: usize, line: &str, reason: String, journal: &mut Journal) {
        let Level { band, members, .. } = &self.all[level];
        if members.len() == 1 {
            let area = journal.area((0, band.bottom), (self.problem.width, band.depth));
            journal.tell(
                "open",
                format!("Level {} is opened, {} high like the piece.", level + 1, area.height),
                Event::Opened(area),
            );
        }
        let placed = journal.placement(*self.spots.last().expect("a piece has just been placed"));
        journal.tell(line, reason, Event::Placed(placed));
    }
}
