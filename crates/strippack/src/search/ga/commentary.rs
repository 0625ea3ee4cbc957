//! Tells of a generation: its population, each child, and who is replaced.

use super::Ga;
use crate::explain::{Birth, Event};
use crate::search::cost::Score;
use crate::search::witness::Witness;

/// More would be too small to see.
pub(super) const MOST_MEMBERS: usize = 100;

impl Ga {
    /// For the child that has just been packed.
    pub(super) fn tell_of_birth(&self, score: Score, witness: &mut Witness<'_>) {
        let born = self.offspring.scores.len();
        if born == 0 {
            let members = self.population.orders.iter().zip(&self.population.scores);
            let members = members.map(|(order, &score)| witness.trial(order, score)).collect();
            witness.journal.tell(
                "population",
                format!("{} orders are alive.", self.size),
                Event::Population(members),
            );
        }
        let (base, donor) = (self.parents[born % 2].clone(), self.parents[1 - born % 2].clone());
        let child = witness.trial(&self.offspring.orders[born], score);
        let descent = match self.section.len() {
            0 => "The child is a copy of parent A".to_owned(),
            _ if base.member == donor.member => {
                "One member is both parents, so crossing brings no other genes".to_owned()
            }
            count => format!(
                "The child takes {count} of its {} genes from parent B and the rest from A",
                child.order.len()
            ),
        };
        let swapped = |(one, other): (usize, usize)| {
            format!(
                "; then pieces {} and {} swap places",
                witness.name(child.order[one]),
                witness.name(child.order[other])
            )
        };
        let reason = format!("{descent}{}.", self.mutation.map(swapped).unwrap_or_default());
        let birth = Birth { base, donor, section: self.section.clone(), mutation: self.mutation, child };
        witness.journal.tell("breed", reason, Event::Birth(Box::new(birth)));
    }
}
