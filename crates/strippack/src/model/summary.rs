//! A job's pieces in a few figures.

use serde::{Deserialize, Serialize};

use super::{Instance, Item, Length};

/// How one side varies over the pieces. Every copy counts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Spread {
    /// The shortest.
    pub min: f64,
    /// A quarter of the way up. Quartiles are interpolated, as R and spreadsheets do by default.
    pub lower_quartile: f64,
    /// Half way up.
    pub median: f64,
    /// The average.
    pub mean: f64,
    /// Three quarters of the way up.
    pub upper_quartile: f64,
    /// The longest.
    pub max: f64,
}

/// A job's pieces in a few figures.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Summary {
    /// The number of rectangles, copies included.
    pub count: u64,
    /// The sides across the strip.
    pub widths: Spread,
    /// The sides along the strip.
    pub heights: Spread,
}

impl Summary {
    /// `None` for a job without pieces.
    pub fn of(instance: &Instance) -> Option<Self> {
        let count = instance.piece_count();
        let spread = |side: fn(&Item) -> Length| {
            spread(instance.items.iter().map(|item| (side(item).to_f64(), item.quantity)).collect(), count)
        };
        (count > 0).then(|| Self {
            count,
            widths: spread(|item| item.width),
            heights: spread(|item| item.height),
        })
    }
}

fn spread(mut sides: Vec<(f64, u32)>, count: u64) -> Spread {
    sides.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let at_rank = |rank: f64| {
        let mut passed = 0.0;
        let holder = sides.iter().find(|&&(_, copies)| {
            passed += f64::from(copies);
            passed > rank
        });
        holder.map_or(0.0, |&(side, _)| side)
    };
    let quantile = |share: f64| {
        let rank = share * (count - 1) as f64;
        let below = at_rank(rank.floor());
        below + (at_rank(rank.ceil()) - below) * rank.fract()
    };
    Spread {
        min: quantile(0.0),
        lower_quartile: quantile(0.25),
        median: quantile(0.5),
        mean: sides.iter().map(|&(side, copies)| side * f64::from(copies)).sum::<f64>() / count as f64,
        upper_quartile: quantile(0.75),
        max: quantile(1.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_count_as_if_each_had_a_row() {
        let items =
            [Item::new(10, 1), Item::new(2, 1).times(3), Item::new(99, 1).times(0), Item::new(4, 1).times(2)];
        let summary = Summary::of(&Instance::new(10, items)).unwrap();
        let Spread { min, lower_quartile, median, mean, upper_quartile, max } = summary.widths;
        assert_eq!(summary.count, 6);
        assert_eq!([min, lower_quartile, median, mean, upper_quartile, max], [2.0, 2.0, 3.0, 4.0, 4.0, 10.0]);
        assert_eq!(Summary::of(&Instance::default()), None);
    }
}
