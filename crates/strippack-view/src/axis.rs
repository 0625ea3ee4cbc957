//! A chart's axis: a range with round ticks.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub low: f64,
    pub high: f64,
    step: f64,
}

impl Axis {
    /// Covers the values and ends on ticks, of which there are about `ticks`.
    pub fn covering(values: impl Iterator<Item = f64>, ticks: f64) -> Self {
        let span = values.filter(|value| value.is_finite()).map(|value| (value, value));
        let (low, high) = span.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0.0, 1.0));
        let flat = high - low <= 1e-9 * high.abs();
        let high = if flat { low + if low == 0.0 { 1.0 } else { 0.04 * low.abs() } } else { high };
        let step = round_step((high - low) / ticks);
        Self { low: (low / step + 1e-9).floor() * step, high: (high / step - 1e-9).ceil() * step, step }
    }

    /// From 0 to `last`, with ticks at whole numbers.
    pub fn counting(last: f64, ticks: f64) -> Self {
        Self { low: 0.0, high: last.max(1.0), step: round_step(last / ticks).max(1.0) }
    }

    pub fn ticks(&self) -> impl Iterator<Item = f64> + use<> {
        let Self { low, high, step } = *self;
        (0..=((high - low) / step + 1e-6) as u32).map(move |index| low + f64::from(index) * step)
    }

    /// 0 at the low end, and 1 at the high one.
    pub fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    pub fn label(&self, tick: f64) -> String {
        match self.step {
            _ if tick == 0.0 => "0".to_owned(),
            step if step >= 1e5 && self.high >= 1e6 => format!("{}M", (tick / 1e5).round() / 10.0),
            step if step >= 1e3 && self.high >= 1e4 => format!("{}k", (tick / 1e3).round()),
            step if self.high.abs() < 1e-3 && step < 1e-4 => format!("{tick:.1e}"),
            step => format!("{tick:.*}", (-step.log10() - 1e-9).ceil().max(0.0) as usize),
        }
    }
}

/// The next 1, 2 or 5 times a power of ten.
fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.max(1e-300).log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= least).unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> Vec<String> {
        axis.ticks().map(|tick| axis.label(tick)).collect()
    }

    fn covering(values: &[f64]) -> Vec<String> {
        labels(Axis::covering(values.iter().copied(), 4.0))
    }

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        assert_eq!(covering(&[100.0, 117.3]), ["100", "105", "110", "115", "120"]);
        assert_eq!(covering(&[0.0, 0.3]), ["0", "0.1", "0.2", "0.3"]);
        assert_eq!(covering(&[0.0, 61_000.0]), ["0", "20k", "40k", "60k", "80k"]);
    }

    #[test]
    fn flat_or_missing_values_still_get_an_axis() {
        assert_eq!(covering(&[50.0, 50.0]), ["50.0", "50.5", "51.0", "51.5", "52.0"]);
        assert_eq!(covering(&[f64::NAN]), ["0", "0.5", "1.0"]);
    }

    #[test]
    fn steps_are_counted_in_whole_numbers() {
        assert_eq!(labels(Axis::counting(2.0, 5.0)), ["0", "1", "2"]);
        assert_eq!(labels(Axis::counting(130.0, 4.0)), ["0", "50", "100"]);
    }
}
