//! Spreads a run's steps over time.

/// The notches of the speed control, in steps a second. The last is flat out.
pub const SPEEDS: [f64; 10] = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 300.0, 1000.0, f64::INFINITY];

/// Steps that were too slow for the pace are not made up for beyond this many seconds.
const MOST_ARREARS: f64 = 0.05;

pub struct Pace {
    steps_per_second: f64,
    next_step_at: f64,
}

impl Pace {
    /// The first step is due at once.
    pub fn new(steps_per_second: f64, now: f64) -> Self {
        Self { steps_per_second, next_step_at: now }
    }

    pub fn steps_due(&mut self, now: f64) -> u64 {
        if self.steps_per_second.is_infinite() {
            return u64::MAX;
        }
        self.next_step_at = self.next_step_at.max(now - MOST_ARREARS);
        (((now - self.next_step_at) * self.steps_per_second).floor() + 1.0) as u64
    }

    pub fn record(&mut self, steps: u64) {
        self.next_step_at += steps as f64 / self.steps_per_second;
    }

    pub fn seconds_to_wait(&self, now: f64) -> f64 {
        (self.next_step_at - now).max(0.0)
    }
}

/// How long pieces glide to a layout that comes this long after the last. They must rest for longer than they
/// move, or a run would show nothing but pieces that overlap.
pub fn glide_seconds(since_last: f64) -> f64 {
    const LONGEST: f64 = 0.25;
    const SHORTEST: f64 = 0.06;
    Some((0.4 * since_last).min(LONGEST)).filter(|&seconds| seconds >= SHORTEST).unwrap_or(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_glide_in_a_slow_run_and_jump_in_a_fast_one() {
        assert_eq!([60.0, 1.0, 0.5, 0.1, 0.0].map(glide_seconds), [0.25, 0.25, 0.2, 0.0, 0.0]);
    }

    #[test]
    fn a_pace_holds_however_often_it_is_asked() {
        for (speed, tick) in [(1.0, 0.3), (20.0, 0.001), (1000.0, 0.016)] {
            let (mut pace, mut steps) = (Pace::new(speed, 0.0), 0);
            for index in 0..(12.0 / tick) as u32 {
                let due = pace.steps_due(f64::from(index) * tick);
                pace.record(due);
                steps += due;
            }
            assert!((steps as f64 / 12.0 / speed - 1.0).abs() < 0.17, "{steps} steps at {speed} a second");
        }
    }

    #[test]
    fn a_stall_is_not_followed_by_a_rush() {
        assert_eq!(Pace::new(10.0, 0.0).steps_due(60.0), 1);
        assert_eq!(Pace::new(f64::INFINITY, 0.0).seconds_to_wait(0.0), 0.0);
    }
}
