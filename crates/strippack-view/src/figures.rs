//! Numbers as a person reads them.

use strippack::model::{Angle, Instance, Length, Unit};

/// How a job's lengths are shown. Those of rectangles are exact; those of outlines have decimals that mean nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lengths {
    decimals: Option<usize>,
    /// The job's own.
    unit: Option<Unit>,
    /// Another that they are shown in.
    shown: Option<Unit>,
}

impl Lengths {
    /// Outlines get five digits of the strip's width, or of the narrowest part, and two decimals at least.
    pub fn of(job: &Instance) -> Self {
        let decimals = || {
            let width =
                job.items.iter().map(|item| item.width).min().filter(|_| job.rules.width == Length::ZERO);
            (4.0 - width.unwrap_or(job.rules.width).to_f64().log10().floor()).clamp(2.0, 9.0) as usize
        };
        Self { decimals: job.has_outlines().then(decimals), unit: job.unit, shown: None }
    }

    /// The same in another unit, if the job has one of its own.
    pub fn shown_in(self, shown: Option<Unit>) -> Self {
        Self { shown: shown.filter(|&shown| self.unit.is_some_and(|own| own != shown)), ..self }
    }

    /// The unit that they are shown in.
    pub fn unit(self) -> Option<Unit> {
        self.shown.or(self.unit)
    }

    /// The job's own unit, if they are shown in another.
    pub fn kept_in(self) -> Option<Unit> {
        self.shown.and(self.unit)
    }

    /// A space and the unit, to follow a number. Empty if there is none.
    pub fn suffix(self) -> String {
        self.unit().map(|unit| format!(" {unit}")).unwrap_or_default()
    }

    /// What a number in the job's unit is multiplied by to be shown.
    pub fn scale(self) -> f64 {
        self.unit.zip(self.shown).map_or(1.0, |(own, shown)| own.per(shown))
    }

    /// For a field: as it is, unless it has the endless decimals of a conversion.
    pub fn stated(self, length: Length) -> String {
        Self { decimals: None, ..self }.show(length)
    }

    pub fn show(self, length: Length) -> String {
        let exact = length.to_string();
        // Nobody measures a millionth of an inch, so such decimals come from a length that was given in millimetres.
        let is_imperial = matches!(self.unit, Some(Unit::Inch | Unit::Foot));
        let is_converted =
            is_imperial && exact.split_once('.').is_some_and(|(_, decimals)| decimals.len() > 6);
        let decimals = match (self.shown, self.decimals) {
            (Some(Unit::Millimetre), _) => 2,
            (Some(Unit::Metre), _) => 5,
            (Some(_), _) => 4,
            (None, Some(decimals)) => decimals,
            (None, None) if is_converted => 4,
            (None, None) => return exact,
        };
        let steps = 10_f64.powi(decimals as i32);
        trimmed(format!("{:.decimals$}", (length.to_f64() * self.scale() * steps).round() / steps + 0.0))
    }

    /// `300 × 762.5`
    pub fn size(self, width: Length, height: Length) -> String {
        format!("{} × {}", self.show(width), self.show(height))
    }
}

/// For a sentence, in which `in` would not read as a unit.
pub fn unit_name(unit: Unit) -> &'static str {
    match unit {
        Unit::Inch => "inches",
        Unit::Foot => "feet",
        Unit::Metre => "metres",
        other => other.symbol(),
    }
}

/// `22.5°`
pub fn degrees(angle: Angle) -> String {
    trimmed(format!("{:.2}", angle.degrees())) + "°"
}

fn trimmed(text: String) -> String {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// `12,345`
pub fn count(value: u64) -> String {
    let digits = value.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// `1 piece`, `2,000 pieces`
pub fn counted(value: u64, one: &str, many: &str) -> String {
    format!("{} {}", count(value), if value == 1 { one } else { many })
}

/// Four significant digits or the whole number, without trailing zeros.
pub fn rounded(value: f64) -> String {
    if value == 0.0 || !value.is_finite() {
        return value.to_string();
    }
    if value.abs() < 1e-5 {
        return format!("{value:.2e}");
    }
    trimmed(format!("{value:.*}", (3.0 - value.abs().log10().floor()).max(0.0) as usize))
}

/// A share from 0 to 1. Only nothing at all shows as `0%`.
pub fn percent(share: f64) -> String {
    match 100.0 * share {
        value if value < 1e-9 => "0%".to_owned(),
        value if value < 0.01 => "<0.01%".to_owned(),
        value if value < 1.0 => format!("{value:.2}%"),
        value => format!("{value:.1}%"),
    }
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..0.0005 if seconds > 0.0 => "<1 ms".to_owned(),
        ..0.9995 => format!("{:.0} ms", 1000.0 * seconds),
        ..120.0 => format!("{seconds:.1} s"),
        _ => format!("{}:{:02} min", seconds as u64 / 60, seconds as u64 % 60),
    }
}

/// Starts with a capital, and ends with a full stop unless it has an ending.
pub fn sentence(clause: &str) -> String {
    format!("{}{}", capitalised(clause), if clause.ends_with(['.', '?', '!']) { "" } else { "." })
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use strippack::model::{Item, Shape};

    use super::*;

    #[test]
    fn only_the_lengths_of_outlines_are_rounded() {
        let wedge = Item::shaped(Shape::polygon(&[[0.0, 0.0], [3.0, 0.0], [0.0, 1.0]]).unwrap());
        let shown = |width: u32, item: &Item, length: &str| {
            Lengths::of(&Instance::new(width, [item.clone()])).show(length.parse().unwrap())
        };
        assert_eq!(shown(40, &Item::new(3, 1), "27.123456789"), "27.123456789");
        assert_eq!(
            [1500, 40, 0].map(|width| shown(width, &wedge, "27.123456789")),
            ["27.12", "27.123", "27.1235"]
        );
        assert_eq!(["99.999999998", "-0.000000002"].map(|length| shown(40, &wedge, length)), ["100", "0"]);
        assert_eq!([90.0, 22.499999].map(Angle::from_degrees).map(degrees), ["90°", "22.5°"]);
    }

    #[test]
    fn lengths_are_shown_in_another_unit_and_without_the_decimals_of_a_conversion() {
        let in_unit = |unit| {
            let mut job = Instance::new(1200, [Item::new(600, 400)]);
            job.unit = Some(unit);
            Lengths::of(&job)
        };
        let inches = in_unit(Unit::Millimetre).shown_in(Some(Unit::Inch));
        assert_eq!(inches.size(600.into(), 254.into()) + &inches.suffix(), "23.622 × 10 in");
        let lengths = ["0.118110237", "9.515625"].map(|length| length.parse().unwrap());
        assert_eq!(lengths.map(|length| in_unit(Unit::Inch).show(length)), ["0.1181", "9.515625"]);
        assert_eq!(in_unit(Unit::Inch).shown_in(Some(Unit::Millimetre)).show(lengths[0]), "3");
    }

    #[test]
    fn figures_read_as_people_write_them() {
        assert_eq!([0, 999, 1_234_567].map(count), ["0", "999", "1,234,567"]);
        assert_eq!(
            [100.0, 104.5678, 0.012345, 123_456.7, 2e-9].map(rounded),
            ["100", "104.6", "0.01235", "123457", "2.00e-9"]
        );
        assert_eq!([0.0, 1e-6, 0.0042, 0.048].map(percent), ["0%", "<0.01%", "0.42%", "4.8%"]);
        assert_eq!([1e-5, 0.0124, 2.04, 185.0].map(duration), ["<1 ms", "12 ms", "2.0 s", "3:05 min"]);
        assert_eq!(sentence("élan is kept"), "Élan is kept.");
    }
}
