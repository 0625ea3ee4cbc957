//! Tells of the first swaps at each temperature.

use super::{Sa, Verdict};
use crate::explain::{Event, Swap};
use crate::search::witness::Witness;

/// A level may have millions.
const MOST_SWAPS: usize = 60;

impl Sa {
    /// For the swap that has just been judged.
    pub(super) fn tell_of_swap(&self, witness: &mut Witness<'_>) {
        let Some(verdict) = self.verdict.filter(|_| witness.journal.pending.len() < MOST_SWAPS) else {
            return;
        };
        let Verdict { places, before, after, temperature, chance, drawn, accepted } = verdict;
        let mut other = self.order.clone();
        other.swap(places.0, places.1);
        let orders = if accepted { [&other, &self.order] } else { [&self.order, &other] };
        let (before, after) = (witness.trial(orders[0], before), witness.trial(orders[1], after));
        let (line, outcome) = match (drawn, accepted) {
            (None, _) if after.cost < before.cost => ("better", "packs better, so it is kept"),
            (None, _) => ("better", "packs as well, so it is kept"),
            (Some(_), true) => {
                ("worse", "packs worse, but the number drawn is below its chance, so it is kept")
            }
            (Some(_), false) => {
                ("undo", "packs worse, and the number drawn is above its chance, so it is undone")
            }
        };
        let names = [places.0, places.1].map(|place| witness.name(before.order[place]));
        let reason = format!("Swapping pieces {} and {} {outcome}.", names[0], names[1]);
        let swap = Swap { places, before, after, temperature, chance, drawn, accepted };
        witness.journal.tell(line, reason, Event::Swap(Box::new(swap)));
    }
}
