//! The statistical tests, as SciPy computes them by default. Each gives `None` where it is not defined.

use serde::{Deserialize, Serialize};
use statrs::distribution::{ChiSquared, ContinuousCDF, FisherSnedecor, Normal, StudentsT};

/// Up to these sizes Wilcoxon's test counts every case, without and with ties.
const EXACT_UNTIED: usize = 50;
const EXACT_TIED: usize = 13;

/// The result of a test. Both figures are finite.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Test {
    /// t, F, χ², or the smaller sum of signed ranks.
    pub statistic: f64,
    /// The chance of a result as extreme as this if there were no difference; two-sided.
    pub p: f64,
}

impl Test {
    fn new(statistic: f64, p: impl FnOnce(f64) -> Option<f64>) -> Option<Self> {
        let p = p(Some(statistic).filter(|value| value.is_finite())?)?;
        p.is_finite().then_some(Self { statistic, p: p.min(1.0) })
    }

    fn student(statistic: f64, freedom: f64) -> Option<Self> {
        Self::new(statistic, |t| Some(2.0 * StudentsT::new(0.0, 1.0, freedom).ok()?.sf(t.abs())))
    }

    fn chi_squared(statistic: f64, freedom: f64) -> Option<Self> {
        Self::new(statistic, |value| Some(ChiSquared::new(freedom).ok()?.sf(value)))
    }
}

/// The figures of a box plot, after Tukey.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct BoxPlot {
    /// The mean.
    pub mean: f64,
    /// The sample standard deviation; 0 for one value.
    pub deviation: f64,
    /// The lower quartile, the median and the upper quartile, interpolated.
    pub quartiles: [f64; 3],
    /// The least and the greatest value within 1.5 box lengths of the box.
    pub whiskers: [f64; 2],
    /// The distinct values beyond the whiskers, ascending.
    pub outliers: Vec<f64>,
}

pub(super) fn box_plot(values: &[f64]) -> Option<BoxPlot> {
    let (mut sorted, last) = (values.to_vec(), values.len().checked_sub(1)?);
    sorted.sort_unstable_by(f64::total_cmp);
    let quartiles = [0.25, 0.5, 0.75].map(|share| {
        let place = share * last as f64;
        let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
        below + (above - below) * place.fract()
    });
    let reach = 1.5 * (quartiles[2] - quartiles[0]);
    sorted.dedup();
    let (inside, outliers): (Vec<f64>, _) =
        sorted.into_iter().partition(|value| (quartiles[0] - reach..=quartiles[2] + reach).contains(value));
    let deviation = (squares(values) / last.max(1) as f64).sqrt();
    Some(BoxPlot {
        mean: mean(values),
        deviation,
        quartiles,
        whiskers: [*inside.first()?, *inside.last()?],
        outliers,
    })
}

/// Taken from the first value, so that equal values give exactly that, and no spread.
pub(super) fn mean(values: &[f64]) -> f64 {
    let first = values.first().copied().unwrap_or(0.0);
    first + values.iter().map(|value| value - first).sum::<f64>() / values.len().max(1) as f64
}

fn squares(values: &[f64]) -> f64 {
    let mean = mean(values);
    values.iter().map(|value| (value - mean) * (value - mean)).sum()
}

/// Ranks from 1, with equal values sharing their mean rank; and the sum of t³ − t over each t equal values.
pub(super) fn ranks(values: &[f64]) -> (Vec<f64>, f64) {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_unstable_by(|&a, &b| values[a].total_cmp(&values[b]));
    let (mut ranks, mut ties, mut below) = (vec![0.0; values.len()], 0.0, 0.0);
    for equal in order.chunk_by(|&a, &b| values[a] == values[b]) {
        let count = equal.len() as f64;
        equal.iter().for_each(|&index| ranks[index] = below + (count + 1.0) / 2.0);
        (ties, below) = (ties + count * count * count - count, below + count);
    }
    (ranks, ties)
}

/// The variance within some samples of one size, taken together.
#[derive(Clone, Copy)]
pub(super) struct Pooled {
    variance: f64,
    freedom: f64,
    size: f64,
}

impl Pooled {
    pub fn of(samples: &[&[f64]]) -> Self {
        let size = samples.first().map_or(0, |sample| sample.len()) as f64;
        let freedom = samples.len() as f64 * (size - 1.0);
        Self { variance: samples.iter().map(|sample| squares(sample)).sum::<f64>() / freedom, freedom, size }
    }

    fn error(self) -> f64 {
        (2.0 * self.variance / self.size).sqrt()
    }

    /// Student's t if only these two samples were pooled, and Fisher's least significant difference if all were.
    pub fn compare(self, first: &[f64], second: &[f64]) -> Option<Test> {
        Test::student((mean(first) - mean(second)) / self.error(), self.freedom)
    }

    /// Two means that are further apart than this differ at this level.
    pub fn least_significant_difference(self, level: f64) -> Option<f64> {
        let critical = StudentsT::new(0.0, 1.0, self.freedom).ok()?.inverse_cdf(1.0 - level / 2.0);
        Some(critical * self.error()).filter(|difference| difference.is_normal())
    }
}

/// One-way, for samples of one size.
pub(super) fn anova(samples: &[&[f64]]) -> Option<Test> {
    let (within, between) = (Pooled::of(samples), samples.len() as f64 - 1.0);
    let means: Vec<f64> = samples.iter().map(|sample| mean(sample)).collect();
    let ratio = within.size * squares(&means) / between / within.variance;
    Test::new(ratio, |ratio| Some(FisherSnedecor::new(between, within.freedom).ok()?.sf(ratio)))
}

/// Against equal counts.
pub(super) fn chi_squared(counts: &[u32]) -> Option<Test> {
    let counts: Vec<f64> = counts.iter().copied().map(f64::from).collect();
    Test::chi_squared(squares(&counts) / mean(&counts), counts.len() as f64 - 1.0)
}

/// Each row is one block, with a value for each of three or more treatments. Corrected for ties.
pub(super) fn friedman(rows: &[&[f64]]) -> Option<Test> {
    let mut sums = vec![0.0; rows.first().filter(|row| row.len() >= 3 && rows.len() >= 2)?.len()];
    let (blocks, treatments, mut all_ties) = (rows.len() as f64, sums.len() as f64, 0.0);
    for (ranks, ties) in rows.iter().map(|row| ranks(row)) {
        sums.iter_mut().zip(ranks).for_each(|(sum, rank)| *sum += rank);
        all_ties += ties;
    }
    let spread = blocks * treatments * (treatments + 1.0) - all_ties / (treatments - 1.0);
    Test::chi_squared(12.0 * squares(&sums) / spread, treatments - 1.0)
}

/// Wilcoxon's signed-rank test, and whether the negative differences outweigh the positive. Zeros are left out.
pub(super) fn wilcoxon(differences: &[f64]) -> Option<(Test, bool)> {
    let signed: Vec<f64> = differences.iter().copied().filter(|&difference| difference != 0.0).collect();
    let (ranks, ties) = ranks(&signed.iter().map(|difference| difference.abs()).collect::<Vec<_>>());
    let count = Some(signed.len() as f64).filter(|&count| count > 0.0)?;
    let positive: f64 =
        ranks.iter().zip(&signed).filter(|&(_, &value)| value > 0.0).map(|(rank, _)| rank).sum();
    let middle = count * (count + 1.0) / 4.0;
    let is_untied = ties == 0.0 && signed.len() == differences.len();
    let tail = |smaller: f64| match differences.len() <= if is_untied { EXACT_UNTIED } else { EXACT_TIED } {
        true => exact_tail(&ranks, smaller),
        false => {
            let variance = (count * (count + 1.0) * (2.0 * count + 1.0) - ties / 2.0) / 24.0;
            Normal::standard().cdf((smaller - middle) / variance.sqrt())
        }
    };
    Some((
        Test::new(positive.min(2.0 * middle - positive).abs(), |smaller| Some(2.0 * tail(smaller)))?,
        positive < middle,
    ))
}

/// The chance that ranks with random signs sum to no more than this. Doubled, tied ranks are whole too.
fn exact_tail(ranks: &[f64], most: f64) -> f64 {
    let mut chances = vec![0.0; (2.0 * most) as usize + 1];
    chances[0] = 1.0;
    for rank in ranks {
        for sum in (0..chances.len()).rev() {
            let with = sum.checked_sub((2.0 * rank) as usize).map_or(0.0, |rest| chances[rest]);
            chances[sum] = (chances[sum] + with) / 2.0;
        }
    }
    chances.iter().sum()
}

/// Holm's correction of p-values for there being this many.
pub(super) fn holm(chances: &[f64]) -> Vec<f64> {
    let mut order: Vec<usize> = (0..chances.len()).collect();
    order.sort_by(|&a, &b| chances[a].total_cmp(&chances[b]));
    let (mut adjusted, mut greatest) = (vec![1.0; chances.len()], 0.0_f64);
    for (place, index) in order.into_iter().enumerate() {
        greatest = greatest.max(chances[index] * (chances.len() - place) as f64);
        adjusted[index] = greatest.min(1.0);
    }
    adjusted
}
