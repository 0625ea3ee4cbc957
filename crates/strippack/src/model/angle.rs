//! How far a piece is turned, and how far it may be.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Point;

const PER_DEGREE: f64 = 1e6;
const FULL_TURN: u32 = 360_000_000;

/// A turn anticlockwise, from 0° up to 360°, in millionths of a degree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Angle(u32);

impl Angle {
    /// No turn.
    pub const ZERO: Self = Self(0);
    /// 90°.
    pub const QUARTER: Self = Self(FULL_TURN / 4);
    /// 0°, 90°, 180° and 270°.
    pub const QUARTERS: [Self; 4] = [Self::ZERO, Self::QUARTER, Self(FULL_TURN / 2), Self(FULL_TURN / 4 * 3)];

    /// The nearest angle. Whole turns are taken off.
    pub fn from_degrees(degrees: f64) -> Self {
        Self((degrees * PER_DEGREE).round().rem_euclid(FULL_TURN.into()) as u32)
    }

    /// From 0 up to 360.
    pub fn degrees(self) -> f64 {
        f64::from(self.0) / PER_DEGREE
    }

    /// Whether it is a whole number of quarter turns.
    pub fn is_square(self) -> bool {
        self.0.is_multiple_of(Self::QUARTER.0)
    }

    /// Where it takes the point (1, 0): its cosine and sine, exact for quarter turns.
    pub fn direction(self) -> Point {
        if self.is_square() {
            return [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]]
                [(self.0 / Self::QUARTER.0 % 4) as usize];
        }
        let (sine, cosine) = libm::sincos(self.degrees().to_radians());
        [cosine, sine]
    }
}

impl std::ops::Add for Angle {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self((self.0 + other.0) % FULL_TURN)
    }
}

/// In degrees, without the sign.
impl fmt::Display for Angle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.degrees().fmt(formatter)
    }
}

/// The angles at which an outline may lie. Its text is `free`, or degrees such as `0,180`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Angles(Option<Vec<Angle>>);

impl Angles {
    /// Any angle.
    pub const FREE: Self = Self(None);
    /// The longest list.
    pub const MOST: usize = 360;

    /// These and no others. None at all stands for 0°.
    pub fn only(angles: impl IntoIterator<Item = Angle>) -> Self {
        let mut angles: Vec<Angle> = angles.into_iter().collect();
        angles.sort_unstable();
        angles.dedup();
        Self(Some(if angles.is_empty() { vec![Angle::ZERO] } else { angles }))
    }

    /// 0°, 90°, 180° and 270°.
    pub fn quarters() -> Self {
        Self::only(Angle::QUARTERS)
    }

    /// In rising order, or `None` if any angle will do.
    pub fn listed(&self) -> Option<&[Angle]> {
        self.0.as_deref()
    }

    /// Whether this is one of them.
    pub fn allows(&self, angle: Angle) -> bool {
        self.listed().is_none_or(|listed| listed.contains(&angle))
    }
}

/// As drawn: 0° only.
impl Default for Angles {
    fn default() -> Self {
        Self::only([])
    }
}

impl fmt::Display for Angles {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.listed() {
            Some(listed) => formatter.pad(&listed.iter().map(Angle::to_string).collect::<Vec<_>>().join(",")),
            None => formatter.pad("free"),
        }
    }
}

/// Why a text is not a set of angles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("must be \"free\", or up to {} angles in degrees such as 0,180", Angles::MOST)]
#[non_exhaustive]
pub struct ParseAnglesError;

impl FromStr for Angles {
    type Err = ParseAnglesError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if ["free", "any"].iter().any(|word| text.trim().eq_ignore_ascii_case(word)) {
            return Ok(Self::FREE);
        }
        let words = text.split([',', ';', ' ', '°']).filter(|word| !word.is_empty());
        let angle = |word: &str| word.parse().ok().filter(|degrees: &f64| degrees.abs() <= 360.0);
        let degrees: Option<Vec<f64>> = words.map(angle).collect();
        let degrees = degrees.filter(|all| (1..=Self::MOST).contains(&all.len())).ok_or(ParseAnglesError)?;
        Ok(Self::only(degrees.into_iter().map(Angle::from_degrees)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn angles_read_as_people_write_them() {
        for (text, shown) in [("180, 0°", "0,180"), ("-90;360;22.5", "0,22.5,270"), (" Free", "free")] {
            assert_eq!(text.parse::<Angles>().unwrap().to_string(), shown);
        }
        for text in ["", "north", "NaN", "0,1e9"] {
            assert_eq!(text.parse::<Angles>(), Err(ParseAnglesError), "{text}");
        }
    }
}
