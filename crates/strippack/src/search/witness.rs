//! What a search over orders needs in order to tell of its trials.

use super::cost::Score;
use crate::explain::{Gene, Journal, Trial};
use crate::skyline::Decoder;

pub(super) struct Witness<'a> {
    pub journal: &'a mut Journal,
    /// Not the search's own, which must not be disturbed.
    pub decoder: &'a mut Decoder,
}

impl Witness<'_> {
    pub fn trial(&mut self, order: &[u32], score: Score) -> Trial {
        let problem = &self.journal.problem;
        let layout = problem.layout(&self.decoder.decode(order).spots);
        let spots: Vec<_> =
            order.iter().map(|&orientation| self.decoder.orientations().spot(orientation, 0, 0)).collect();
        let genes = problem
            .layout(&spots)
            .placements
            .into_iter()
            .map(|loose| Gene { item: loose.item, turned: loose.is_turned() });
        Trial { order: genes.collect(), layout, cost: problem.real_mean_height(score.cost) }
    }

    pub fn name(&self, gene: Gene) -> String {
        self.journal.problem.instance().item_name(gene.item)
    }
}
