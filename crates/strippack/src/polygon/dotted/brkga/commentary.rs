//! Tells of a generation: its members, and the dots from which each piece of the fittest chose.

use super::Brkga;
use crate::explain::{Dots, Event, Grid, Journal, Member};
use crate::model::{Fault, Length, Refusal};
use crate::polygon::dotted::bits::{window, words_for};
use crate::polygon::dotted::board::Pin;
use crate::polygon::dotted::decoder::Decoder;

/// 16 MB of dots for one generation.
const MOST_WORDS: f64 = 2e6;

impl Brkga {
    pub(super) fn check_dots_are_few(&self) -> Result<(), Refusal> {
        let board = &self.sets.board;
        let rows = board.height(&board.shelves()) / board.step;
        if board.parts().count() as f64 * rows / 2.0 * words_for(board.columns()) as f64 <= MOST_WORDS {
            return Ok(());
        }
        Err(Fault::new(format!("grid={} makes too many dots to show; choose a coarser one", board.step))
            .into())
    }

    pub(super) fn tell_of_generation(&mut self, journal: &mut Journal) {
        let (board, [elite, ..]) = (&self.sets.board, self.population.breeding.counts());
        let members = self.population.members.iter().enumerate().map(|(rank, member)| Member {
            role: member.role,
            height: Length::nearest(board.with_margins(member.height)),
            survives: rank < elite,
        });
        let reason = format!("The members are ranked, and the best {elite} will be the elite.");
        journal.tell("rank", reason, Event::Ranked(members.collect()));
        journal.tell(
            "pack",
            "The keys of the best member give its pieces' order and angles.",
            Event::Emptied,
        );

        // Not the population's own, which must not be disturbed.
        let mut onlooker = Decoder::new(board);
        for pin in self.population.leader.clone() {
            let dots = self.dots(pin, &mut onlooker);
            let (piece, placed) = (dots.piece, onlooker.pins.len());
            let name = journal.problem.instance().item_name(piece.item);
            let reason = match placed {
                0 => format!("Piece {name} may take any dot that keeps it in the strip."),
                1 => format!("The piece that is placed forbids piece {name} the dots of its no-fit set."),
                _ => format!(
                    "The {placed} pieces that are placed forbid piece {name} the dots of their no-fit sets."
                ),
            };
            journal.tell("dots", reason, Event::Dots(Box::new(dots)));
            let reason = format!("Piece {name} takes the lowest free dot, at ({}, {}).", piece.x, piece.y);
            journal.tell("place", reason, Event::Placed(piece));
            onlooker.put(pin, &mut self.sets, &mut 0);
        }
    }

    fn dots(&mut self, pin: Pin, onlooker: &mut Decoder) -> Dots {
        let (rows, mut free) = (pin.row..onlooker.ceiling().max(pin.row), Vec::new());
        let columns = self.sets.board.poses[pin.pose].columns;
        for row in rows.clone() {
            while !onlooker.find_free(pin.pose, row, &mut self.sets, &mut 0) {}
            free.extend((0..columns).step_by(32).map(|column| window(&onlooker.free, column) as u32));
        }
        let board = &self.sets.board;
        Dots {
            piece: board.placement(pin),
            grid: Grid::new(&board.problem, board.step),
            columns: columns as u32,
            rows: rows.start as u32..rows.end as u32,
            free,
        }
    }
}
