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
        let effect = after.effect(before);
        let mut other = self.order.clone();
        other.swap(places.0, places.1);
        let orders = if accepted { [&other, &self.order] } else { [&self.order, &other] };
        let (before, after) = (witness.trial(orders[0], before), witness.trial(orders[1], after));
        let (line, outcome) = match (drawn, accepted) {
            (None, _) => ("better", "so it is kept"),
            (Some(_), true) => ("worse", "but the number drawn is below its chance, so it is kept"),
            (Some(_), false) => ("undo", "and the number drawn is above its chance, so it is undone"),
        };
        let names = [places.0, places.1].map(|place| witness.name(before.order[place]));

        let reason = format!("Swapping pieces {} and {} {effect}, {outcome}.", names[0], names[1]);
        let swap = Swap { places, before, after, temperature, chance, drawn, accepted };
        witness.journal.tell(line, reason, Event::Swap(Box::new(swap)));
    }
}

#[cfg(test)]
mod tests {
    use crate::examples;
    use crate::explain::Event;
    use crate::model::Problem;
    use crate::run::{Config, Run};

    #[test]
    fn a_swap_that_lowers_the_height_is_never_said_to_pack_worse() {
        let problem = Problem::new(examples::find("mosaic-50").unwrap().instance()).unwrap();
        let mut run =
            Run::new(problem, &Config::new("sa").with("start", "random").with("epoch", "60")).unwrap();
        run.explain(true).unwrap();
        let mut lower_yet_dearer = 0;
        for _ in 0..30 {
            run.advance(1, f64::INFINITY, &|| 0.0);
            for remark in run.remarks() {
                let Event::Swap(swap) = &remark.event else { continue };
                let (before, after) = (&swap.before, &swap.after);
                assert!(!remark.reason.contains("packs worse") || after.layout.height > before.layout.height);
                if after.layout.height < before.layout.height && after.cost > before.cost {
                    assert!(remark.reason.contains("lowers the height yet raises the smooth cost"));
                    lower_yet_dearer += 1;
                }
            }
        }
        assert!(lower_yet_dearer > 0);
    }
}
