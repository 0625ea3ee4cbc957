//! Has the decoder place one piece, and tells each decision on the way.

use super::greedy::narrate_placement;
use super::orientations::Orientation;
use super::outline::{EDGE, Gap};
use super::{Decoder, plain};
use crate::explain::{self, Candidate, Event, Journal};
use crate::model::Length;

/// What makes one piece better than another.
#[derive(Clone, Copy)]
pub(crate) enum Merit<'a> {
    /// By the decoder's scoring rule.
    Score,
    Width,
    /// One for each piece, on the grid.
    Penalty(&'a [i128]),
}

pub(crate) fn place_aloud(decoder: &mut Decoder, merit: Merit<'_>, journal: &mut Journal) {
    loop {
        let (gap, winner) = decoder.deliberate();
        tell_of_gap(decoder, &gap, journal);
        tell_of_scores(decoder, &gap, winner, merit, journal);
        if winner.is_some() {
            break;
        }
        decoder.give_up();
        let area = journal.area((gap.x, gap.y), (gap.width, gap.left.min(gap.right)));
        let reason =
            format!("The gap is raised by {} to its lower wall, and what lies below is waste.", area.height);
        journal.tell("waste", reason, Event::Wasted(area));
    }
    decoder.place(1);
    let placed = journal.placement(*decoder.spots().last().expect("a piece has just been placed"));
    journal.tell("place", narrate_placement(decoder, &journal.problem), Event::Placed(placed));
}

fn tell_of_gap(decoder: &Decoder, gap: &Gap, journal: &mut Journal) {
    let corners =
        decoder.segments().into_iter().map(|each| (journal.position(each.x), journal.position(each.y)));
    let floor = journal.area((gap.x, gap.y), (gap.width, 0));
    let walls = [gap.left, gap.right].map(|wall| (wall != EDGE).then(|| journal.size(wall)));
    let name =
        |wall: Option<Length>| wall.map_or("the strip's edge".to_owned(), |wall| format!("a wall of {wall}"));
    let between = match walls {
        [None, None] => "from edge to edge".to_owned(),
        [left, right] => format!("between {} and {}", name(left), name(right)),
    };
    let reason = format!("The lowest gap is {} wide, {between}.", floor.width);
    let event = Event::Gap(explain::Gap { skyline: corners.collect(), floor, walls });
    journal.tell("gap", reason, event);
}

fn tell_of_scores(
    decoder: &Decoder,
    gap: &Gap,
    winner: Option<u32>,
    merit: Merit<'_>,
    journal: &mut Journal,
) {
    let orientations = decoder.orientations();
    let mut is_placed = vec![false; orientations.piece_count];
    decoder.spots().iter().for_each(|spot| is_placed[spot.piece as usize] = true);
    let judge = |&index: &u32| {
        let orientation = Some(&orientations.all[index as usize])
            .filter(|orientation| !is_placed[orientation.piece as usize])?;
        let score = (orientation.width <= gap.width).then(|| match merit {
            Merit::Score => plain::score_for(decoder.rule(), gap, orientation).into(),
            Merit::Width => journal.size(orientation.width).to_f64(),
            Merit::Penalty(all) => all[orientation.piece as usize] as f64 * journal.problem.grid_step(),
        });
        Some(Candidate {
            piece: journal.placement(orientations.spot(index, 0, 0)),
            score,
            wins: winner == Some(index),
        })
    };
    let candidates: Vec<Candidate> = decoder.order().iter().filter_map(judge).collect();
    let best = candidates.iter().find(|candidate| candidate.wins).and_then(|candidate| candidate.score);
    let reason = match winner.zip(best) {
        None => "Every waiting piece is too wide for this gap.".to_owned(),
        Some((index, score)) => {
            let orientation = &orientations.all[index as usize];
            let equals = candidates.iter().filter(|candidate| candidate.score == best).count();
            format!(
                "Piece {} {}.",
                journal.problem.piece_name(orientation.piece),
                why(merit, gap, orientation, score, equals)
            )
        }
    };
    let measure = match merit {
        Merit::Score => "Score",
        Merit::Width => "Width",
        Merit::Penalty(_) => "Penalty",
    };
    journal.tell("score", reason, Event::Scores(measure.to_owned(), candidates));
}

fn why(merit: Merit<'_>, gap: &Gap, orientation: &Orientation, score: f64, equals: usize) -> String {
    let (cause, tie) = match merit {
        Merit::Width => ("is the widest that fits".to_owned(), "the tallest"),
        Merit::Penalty(_) if score == 0.0 => {
            return "is the widest that fits, and none that fits has a penalty".to_owned();
        }
        Merit::Penalty(_) => ("has the highest penalty of those that fit".to_owned(), "the widest"),
        Merit::Score if score == 0.0 => {
            return "is the first in the order that fits, and no piece scores above 0".to_owned();
        }
        Merit::Score => {
            let fills = orientation.width == gap.width;
            let matches = [
                (fills, "the gap's width"),
                (orientation.height == gap.left, "the left wall"),
                (orientation.height == gap.right, "the right wall"),
            ];
            let matched: Vec<&str> = matches.iter().filter(|each| each.0).map(|each| each.1).collect();
            (
                format!("has the best score, {score}: it matches {}", matched.join(" and ")),
                "first in the order",
            )
        }
    };
    if equals > 1 { format!("{cause}, and is {tie} among {equals} equals") } else { cause }
}
