//! A length as people write it: `762,5`, `1,200.5 mm`, `23 5/8"`, `3½`, `2' 6"`.

use serde::{Deserialize, Serialize};

use super::text::narrowed;
use crate::model::{Length, ParseLengthError, Rounding, Unit};

/// Keeps the products of a conversion well inside 128 bits.
const MAX_BILLIONTHS: i128 = 10_i128.pow(22);
/// Marks that only ever group thousands.
const GROUPERS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];
const FRACTIONS: [(char, i128, i128); 9] = [
    ('½', 1, 2),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
];

/// What parts the whole from the decimals. The other mark then groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DecimalMark {
    /// 1,200.5
    Point,
    /// 1.200,5
    Comma,
}

impl DecimalMark {
    pub(super) fn letter(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub(super) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

/// Why a text is not a length. It reads on from the quoted text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MeasureError {
    /// It has none of the forms of a length.
    #[error("is not a number")]
    NotANumber,
    /// Its mark may be for decimals or for thousands.
    #[error("could have decimals or thousands after its mark")]
    Ambiguous,
    /// It has too many digits.
    #[error("is too large")]
    TooLarge,
}

/// A length from a form field or an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TypedLength {
    /// In `unit`.
    pub length: Length,
    /// The job's unit; for a job without one, the unit that the text names.
    pub unit: Option<Unit>,
    /// False if it had to be rounded to nine decimals, which the person should be told.
    pub exact: bool,
}

/// Reads one length as a person types it, and converts it to the job's unit.
///
/// ```
/// use strippack::formats::parse_length;
/// use strippack::model::{Rounding, Unit};
/// let kerf = parse_length("1/8 in", Some(Unit::Millimetre), Rounding::Up)?;
/// assert_eq!(kerf.length.to_string(), "3.175");
/// # Ok::<(), strippack::formats::MeasureError>(())
/// ```
pub fn parse_length(text: &str, unit: Option<Unit>, rounding: Rounding) -> Result<TypedLength, MeasureError> {
    // Lengths are shown with a point, so a point must read back as one.
    let mark = (!text.contains(',')).then_some(DecimalMark::Point);
    let measure = Measure::parse(text, mark)?;
    let unit = unit.or(measure.unit);
    let (length, exact) = measure.length_in(unit, rounding);
    Ok(TypedLength { length, unit, exact })
}

/// The unit with this symbol or name, in any case.
pub fn parse_unit(name: &str) -> Option<Unit> {
    let name = narrowed(name).trim().trim_end_matches('.').to_lowercase();
    let metric = |prefix: &str| {
        let stem = name.strip_prefix(prefix).map(|stem| stem.trim_end_matches('s'));
        matches!(stem, Some("meter" | "metre" | "mètre" | "metro" | "metri"))
    };
    match name.as_str() {
        "mm" => Some(Unit::Millimetre),
        "cm" => Some(Unit::Centimetre),
        "m" => Some(Unit::Metre),
        "in" | "inch" | "inches" | "zoll" | "pouces" | "\"" | "″" | "”" | "“" | "''" | "’’" => {
            Some(Unit::Inch)
        }
        "ft" | "foot" | "feet" | "'" | "′" | "’" => Some(Unit::Foot),
        _ if metric("milli") => Some(Unit::Millimetre),
        _ if metric("centi") => Some(Unit::Centimetre),
        _ => metric("").then_some(Unit::Metre),
    }
}

/// A number as an exact ratio, with the unit that it names.
#[derive(Clone, Copy, Debug)]
pub(super) struct Measure {
    numerator: Length,
    denominator: i128,
    pub unit: Option<Unit>,
}

impl Measure {
    /// `mark` settles only numbers such as `1,200`, which do not show their own.
    pub fn parse(text: &str, mark: Option<DecimalMark>) -> Result<Self, MeasureError> {
        let text = narrowed(text);
        let text = text.trim();
        let digits_end = text.trim_end_matches(|letter: char| !letter.is_numeric()).len();
        let (number, suffix) = text.split_at(digits_end);
        let unit = match suffix {
            "" | "." => None,
            _ => Some(parse_unit(suffix).ok_or(MeasureError::NotANumber)?),
        };
        if let Some((feet, inches)) =
            feet_and_inches(number).filter(|_| matches!(unit, None | Some(Unit::Inch)))
        {
            let inches = Self::ratio(inches, mark)?;
            let numerator = inches.numerator + Length::from(feet) * (12 * inches.denominator as i64);
            return Ok(Self { numerator, unit: Some(Unit::Inch), ..inches });
        }
        Ok(Self { unit, ..Self::ratio(number, mark)? })
    }

    fn ratio(text: &str, mark: Option<DecimalMark>) -> Result<Self, MeasureError> {
        let Some((whole, above, below)) = fraction(text) else { return decimal(text, mark) };
        let whole = match whole.trim_end().strip_suffix(['-', '–', '‑', '+']).unwrap_or(whole).trim_end()
        {
            "" if whole.is_empty() => 0,
            // "11/2" may be a slip for "1 1/2", but "1 3/2" is nothing.
            digits if above < below => digits.parse::<u32>().map_err(|_| MeasureError::NotANumber)?,
            _ => return Err(MeasureError::NotANumber),
        };
        let numerator = Length::from(1) * (i128::from(whole) * below + above) as i64;
        Ok(Self { numerator, denominator: below, unit: None })
    }

    /// The length in the job's unit, and whether that is exact.
    pub fn length_in(self, unit: Option<Unit>, rounding: Rounding) -> (Length, bool) {
        let (from, to) =
            self.unit.zip(unit).map_or((1, 1), |(from, to)| (from.micrometres(), to.micrometres()));
        if from == to && self.denominator == 1 {
            return (self.numerator, true);
        }
        self.numerator.scaled(from, to * self.denominator, rounding)
    }
}

fn feet_and_inches(text: &str) -> Option<(u32, &str)> {
    let (feet, rest) = text.split_at(text.find(|letter: char| !letter.is_ascii_digit())?);
    let rest = rest.trim_start();
    let after = ["'", "′", "’", "ft.", "ft", "feet"].iter().find_map(|sign| rest.strip_prefix(sign))?;
    // The Swiss write 1'200 for 1200.
    let is_group = after.bytes().take_while(u8::is_ascii_digit).count() == 3;
    Some((feet.parse().ok().filter(|_| !is_group)?, after.trim_start_matches([' ', '\u{A0}', '-'])))
}

/// What stands before a closing fraction, and the fraction's two numbers.
fn fraction(text: &str) -> Option<(&str, i128, i128)> {
    if let Some(found) =
        FRACTIONS.iter().find_map(|&(sign, above, below)| Some((text.strip_suffix(sign)?, above, below)))
    {
        return Some(found);
    }
    let (before, below) = text.rsplit_once(['/', '⁄'])?;
    let (whole, above) =
        before.split_at(before.trim_end_matches(|letter: char| letter.is_ascii_digit()).len());
    let (above, below): (u16, u16) = (above.parse().ok()?, below.parse().ok()?);
    (below > 0).then_some((whole, above.into(), below.into()))
}

/// What the digits of a text say of its decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Marking {
    Unmarked,
    Shows(DecimalMark),
    /// It holds this mark once, where it could also group thousands.
    Doubtful(DecimalMark),
}

pub(super) fn marking(text: &str) -> Marking {
    let text = text.trim_end_matches(|letter: char| !letter.is_ascii_digit());
    let Some(at) = text.rfind(['.', ',']) else { return Marking::Unmarked };
    let mark = if text.as_bytes()[at] == b'.' { DecimalMark::Point } else { DecimalMark::Comma };
    let (before, after) = (&text[..at], &text[at + 1..]);
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    if before.contains(mark.letter()) {
        Marking::Shows(mark.other())
    } else if after.len() == 3
        && (1..=3).contains(&before.len())
        && digits(before)
        && digits(after)
        && !before.starts_with('0')
    {
        Marking::Doubtful(mark)
    } else {
        Marking::Shows(mark)
    }
}

fn decimal(text: &str, mark: Option<DecimalMark>) -> Result<Measure, MeasureError> {
    let mark = match marking(text) {
        Marking::Unmarked => DecimalMark::Point,
        Marking::Shows(shown) => shown,
        Marking::Doubtful(_) => mark.ok_or(MeasureError::Ambiguous)?,
    };
    let groups = |letter: char| letter == mark.other().letter() || GROUPERS.contains(&letter);
    if mark == DecimalMark::Point && !text.contains(groups) {
        return plain(text);
    }
    let (whole, decimals) = text.split_once(mark.letter()).unwrap_or((text, ""));
    let parts: Vec<&str> = whole.split(groups).collect();
    if parts.len() > 1
        && !((1..=3).contains(&parts[0].len()) && parts[1..].iter().all(|part| part.len() == 3))
    {
        return Err(MeasureError::NotANumber);
    }
    plain(&format!("{}.{decimals}", parts.concat()))
}

fn plain(text: &str) -> Result<Measure, MeasureError> {
    let (numerator, denominator) = match text.parse::<Length>() {
        Ok(length) => (length, 1),
        Err(ParseLengthError::TooPrecise) => {
            // Past 15 digits it is the noise of a float, as in 0.30000000000000004.
            let float: f64 = text.parse().map_err(|_| MeasureError::NotANumber)?;
            let digits = format!("{float:.14e}");
            let (mantissa, exponent) = digits.split_once('e').ok_or(MeasureError::TooLarge)?;
            let exponent: i32 = exponent.parse().map_err(|_| MeasureError::NotANumber)?;
            let shift = (5 - exponent).clamp(0, 20);
            let shifted = format!("{mantissa}e{}", exponent.max(-15) + shift);
            (shifted.parse().map_err(|_| MeasureError::TooLarge)?, 10_i128.pow(shift as u32))
        }
        Err(ParseLengthError::TooLarge) => return Err(MeasureError::TooLarge),
        Err(ParseLengthError::NotANumber) => return Err(MeasureError::NotANumber),
    };
    if numerator.billionths().abs() > MAX_BILLIONTHS {
        return Err(MeasureError::TooLarge);
    }
    Ok(Measure { numerator, denominator, unit: None })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn millimetres(text: &str) -> Result<String, MeasureError> {
        parse_length(text, Some(Unit::Millimetre), Rounding::Up).map(|typed| typed.length.to_string())
    }

    #[test]
    fn lengths_read_as_people_write_them() {
        for (text, expected) in [
            (" 762,5 ", "762.5"),
            ("1,200.5", "1200.5"),
            ("1.200,5 mm", "1200.5"),
            ("1 200", "1200"),
            ("1'200.5", "1200.5"),
            ("1,200,000", "1200000"),
            ("0,125", "0.125"),
            ("23.625", "23.625"),
            ("1,5m", "1500"),
            ("12 CM", "120"),
            ("3½", "3.5"),
            ("11-1/2", "11.5"),
            ("3/4\"", "19.05"),
            ("2 1/4 in.", "57.15"),
            ("2' 6\"", "762"),
            ("2'-6 ½”", "774.7"),
            ("2 ft 6 in", "762"),
            ("4'", "1219.2"),
            ("7,625E+02", "762.5"),
            ("0.30000000000000004", "0.3"),
            ("762.4999999999999", "762.5"),
            ("-3", "-3"),
        ] {
            assert_eq!(millimetres(text).as_deref(), Ok(expected), "{text}");
        }
    }

    #[test]
    fn other_text_is_refused_with_its_cause() {
        for text in
            ["", "58O", "1,2,3", "12 34", "1/0", "1 3/2", "-1/2", "3 yards", "NaN", "1/2/2024", "mm", "٣"]
        {
            assert_eq!(millimetres(text), Err(MeasureError::NotANumber), "{text}");
        }
        assert_eq!(millimetres("1,200"), Err(MeasureError::Ambiguous));
        assert_eq!(millimetres("1e25"), Err(MeasureError::TooLarge));
    }

    #[test]
    fn a_length_that_is_not_exact_goes_the_way_that_was_asked() {
        for (text, down, up) in [
            ("1 mm", "0.039370078", "0.039370079"),
            ("1/3", "0.333333333", "0.333333334"),
            ("0.1234567891", "0.123456789", "0.12345679"),
            ("1e-300", "0", "0.000000001"),
        ] {
            for (rounding, expected) in [(Rounding::Down, down), (Rounding::Up, up)] {
                let typed = parse_length(text, Some(Unit::Inch), rounding).unwrap();
                assert_eq!((typed.length.to_string().as_str(), typed.exact), (expected, false));
            }
        }
    }
}
