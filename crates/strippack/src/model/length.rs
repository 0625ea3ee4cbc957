//! An exact decimal length.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

const ONE: i128 = 10_i128.pow(Length::DECIMALS);
/// Leaves an `i128` room for any sum or multiple that a job can form.
const MAX_DIGITS: i64 = 30;

/// A length with up to nine decimals, held as a whole number of billionths.
///
/// ```
/// use strippack::model::Length;
/// let tenth: Length = "0.1".parse()?;
/// assert_eq!(tenth * 3, "0.3".parse()?);
/// # Ok::<(), strippack::model::ParseLengthError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length(i128);

impl Length {
    /// The number of decimals that a length keeps.
    pub const DECIMALS: u32 = 9;
    /// No length at all.
    pub const ZERO: Self = Self(0);
    /// The longest side, strip width, kerf or margin that a job may have.
    pub const MAX_SIDE: Self = Self(1_000_000_000 * ONE);

    pub(crate) const fn from_billionths(billionths: i128) -> Self {
        Self(billionths)
    }

    pub(crate) const fn billionths(self) -> i128 {
        self.0
    }

    /// The length as a float, for drawing and statistics.
    pub fn to_f64(self) -> f64 {
        self.0 as f64 / ONE as f64
    }

    /// The length that is nearest to a float. For outlines, which are not exact.
    pub fn nearest(value: f64) -> Self {
        Self((value.clamp(-1e20, 1e20) * ONE as f64).round() as i128)
    }

    /// The length times a positive ratio, and whether that is exact.
    pub(crate) fn scaled(self, numerator: i128, denominator: i128, rounding: Rounding) -> (Self, bool) {
        let product = self.0.saturating_mul(numerator);
        let exact = product % denominator == 0;
        (Self(product.div_euclid(denominator) + i128::from(!exact && rounding == Rounding::Up)), exact)
    }
}

/// Which way a length goes when it needs more than nine decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rounding {
    /// For a piece, a kerf or a margin, which must never shrink.
    Up,
    /// For the strip's width, which must never grow.
    Down,
}

impl From<u32> for Length {
    fn from(whole: u32) -> Self {
        Self(i128::from(whole) * ONE)
    }
}

/// Why a text is not a length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseLengthError {
    /// It is not a decimal number.
    #[error("is not a number")]
    NotANumber,
    /// It would have to be rounded.
    #[error("has more than {} decimals", Length::DECIMALS)]
    TooPrecise,
    /// It has too many digits.
    #[error("is too large")]
    TooLarge,
}

impl FromStr for Length {
    type Err = ParseLengthError;

    /// Reads `12`, `-0.5`, `.25` or `1e-3`, never by way of a float.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (sign, unsigned) = match text.strip_prefix('-') {
            Some(rest) => (-1, rest),
            None => (1, text.strip_prefix('+').unwrap_or(text)),
        };
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let exponent: i32 = exponent.parse().map_err(|_| ParseLengthError::NotANumber)?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(ParseLengthError::NotANumber);
        }
        let trimmed = digits.trim_end_matches('0');
        let significant = trimmed.trim_start_matches('0');
        if significant.is_empty() {
            return Ok(Self::ZERO);
        }
        let zeros =
            whole.len() as i64 - trimmed.len() as i64 + i64::from(exponent) + i64::from(Self::DECIMALS);
        if zeros < 0 {
            return Err(ParseLengthError::TooPrecise);
        }
        if significant.len() as i64 + zeros > MAX_DIGITS {
            return Err(ParseLengthError::TooLarge);
        }
        let value = significant.bytes().fold(0, |value, digit| value * 10 + i128::from(digit - b'0'));
        Ok(Self(sign * value * 10_i128.pow(zeros as u32)))
    }
}

impl fmt::Display for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, fraction) = ((self.0 / ONE).abs(), (self.0 % ONE).unsigned_abs() as u32);
        let text = match fraction {
            0 => whole.to_string(),
            _ => format!("{whole}.{fraction:09}").trim_end_matches('0').to_owned(),
        };
        formatter.pad_integral(self.0 >= 0, "", &text)
    }
}

impl fmt::Debug for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl Add for Length {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Length {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<i64> for Length {
    type Output = Self;

    fn mul(self, times: i64) -> Self {
        Self(self.0 * i128::from(times))
    }
}

impl Sum for Length {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

/// Text formats get a decimal string, which no JSON reader rounds.
impl Serialize for Length {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            self.0.serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Length {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if !deserializer.is_human_readable() {
            return i128::deserialize(deserializer).map(Self);
        }
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(|cause| de::Error::custom(format_args!("{text:?} {cause}")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimal_text_reads_exactly() {
        for (text, shown) in [
            ("762.50", "762.5"),
            (".25", "0.25"),
            ("+007", "7"),
            ("1200", "1200"),
            ("-0.000000001", "-0.000000001"),
            ("1e+05", "100000"),
            ("1.5E-3", "0.0015"),
            ("2.500000000000000", "2.5"),
            ("-0", "0"),
        ] {
            assert_eq!(text.parse::<Length>().unwrap().to_string(), shown);
        }
    }

    #[test]
    fn other_text_is_refused_with_its_cause() {
        for text in ["", ".", "58O", "1,5", "1.2.3", "NaN", "inf", "1e", "--1", "٣"] {
            assert_eq!(text.parse::<Length>(), Err(ParseLengthError::NotANumber), "{text}");
        }
        assert_eq!("0.0000000001".parse::<Length>(), Err(ParseLengthError::TooPrecise));
        assert_eq!("1e2000000000".parse::<Length>(), Err(ParseLengthError::TooLarge));
    }
}
