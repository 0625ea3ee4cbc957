//! How two orders make a child (Wallace and Wu, figures 3.2 and 3.3).
//!
//! The child takes a section from the *donor* as it stands, and everything else from the *base*.

use std::ops::Range;

choices! {
    Crossover {
        Pmx = "pmx" "Partially matched (PMX)",
        Ox = "ox" "Order (OX)",
    }
}

const OUTSIDE: u32 = u32::MAX;

pub(super) struct Breeder {
    crossover: Crossover,
    /// For each gene, its place in the donor's section.
    place: Vec<u32>,
}

impl Breeder {
    pub fn new(crossover: Crossover, genes: usize) -> Self {
        Self { crossover, place: vec![OUTSIDE; genes] }
    }

    pub fn cross(&mut self, base: &[u32], donor: &[u32], section: Range<usize>, child: &mut [u32]) {
        self.place.fill(OUTSIDE);
        for place in section.clone() {
            child[place] = donor[place];
            self.place[donor[place] as usize] = place as u32;
        }
        let rest = (section.end..base.len()).chain(0..section.start);
        match self.crossover {
            Crossover::Ox => {
                let from_cut = base[section.end..].iter().chain(&base[..section.end]);
                let missing = from_cut.filter(|&&gene| self.place[gene as usize] == OUTSIDE);
                rest.zip(missing).for_each(|(place, &gene)| child[place] = gene);
            }
            Crossover::Pmx => {
                for place in rest {
                    let mut gene = base[place];
                    while let Some(&displaced) = base.get(self.place[gene as usize] as usize) {
                        gene = displaced;
                    }
                    child[place] = gene;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn child(crossover: Crossover) -> [u32; 9] {
        let mut child = [0; 9];
        Breeder::new(crossover, 9).cross(
            &[3, 4, 1, 0, 7, 6, 5, 8, 2],
            &[0, 1, 2, 3, 4, 5, 6, 7, 8],
            3..7,
            &mut child,
        );
        child
    }

    #[test]
    fn ox_fills_in_the_bases_order_from_the_second_cut() {
        assert_eq!(child(Crossover::Ox), [1, 0, 7, 3, 4, 5, 6, 8, 2]);
    }

    #[test]
    fn pmx_keeps_places_and_maps_duplicates() {
        assert_eq!(child(Crossover::Pmx), [0, 7, 1, 3, 4, 5, 6, 8, 2]);
    }
}
