//! A DXF file is pairs of lines, a group code and a value. Each code 0 starts a record.

use crate::formats::text::excerpt;
use crate::model::{Fault, Point};

const COMMENT: i32 = 999;

pub(super) struct Record<'a> {
    pub kind: &'a str,
    /// That of its kind, from 1.
    pub line: usize,
    pub groups: Vec<(i32, &'a str)>,
    /// Its length in the file.
    pub letters: usize,
}

pub fn is_dxf(text: &str) -> bool {
    let mut lines = text.trim_start().lines().map(str::trim);
    let mut pairs = std::iter::from_fn(|| lines.next().zip(lines.next()));
    let first = pairs.find(|(code, _)| code.parse() != Ok(COMMENT));
    first.is_some_and(|(code, value)| code.parse() == Ok(0) && value.eq_ignore_ascii_case("SECTION"))
}

pub(super) fn split(text: &str) -> Result<Vec<Record<'_>>, Fault> {
    let (mut records, mut lines): (Vec<Record>, _) = (Vec::new(), text.lines().map(str::trim).zip(1..));
    // A value may be blank, but a code may not.
    while let Some((code, line)) = lines.find(|(code, _)| !code.is_empty()) {
        let no_code = |_| Fault::on_line(line, format!("\"{}\" is no DXF group code", excerpt(code)));
        let (code, value) = (code.parse().map_err(no_code)?, lines.next().map_or("", |(value, _)| value));
        match (code, records.last_mut()) {
            (0, _) if value == "EOF" => break,
            (0, _) => records.push(Record { kind: value, line: line + 1, groups: Vec::new(), letters: 0 }),
            (COMMENT, _) | (_, None) => {}
            (_, Some(record)) => {
                record.groups.push((code, value));
                record.letters += value.len() + 5;
            }
        }
    }
    Ok(records)
}

impl<'a> Record<'a> {
    /// Whether it belongs to the entity before it.
    pub fn continues(&self) -> bool {
        matches!(self.kind, "VERTEX" | "SEQEND")
    }

    pub fn all(&self, code: i32) -> impl Iterator<Item = &'a str> {
        self.groups.iter().filter(move |group| group.0 == code).map(|group| group.1)
    }

    pub fn text(&self, code: i32) -> Option<&'a str> {
        self.all(code).next()
    }

    /// Some programs write the decimal comma of their country.
    pub fn parse(&self, text: &str) -> Result<f64, Fault> {
        let number = text.parse().or_else(|_| text.replace(',', ".").parse()).ok();
        number.filter(|number: &f64| number.is_finite()).ok_or_else(|| {
            Fault::on_line(
                self.line,
                format!("{} has \"{}\" in place of a number", excerpt(self.kind), excerpt(text)),
            )
        })
    }

    pub fn number(&self, code: i32, default: f64) -> Result<f64, Fault> {
        self.text(code).map_or(Ok(default), |text| self.parse(text))
    }

    pub fn numbers(&self, code: i32) -> Result<Vec<f64>, Fault> {
        self.all(code).map(|text| self.parse(text)).collect()
    }

    /// 0 if it is absent.
    pub fn whole(&self, code: i32) -> Result<i64, Fault> {
        Ok(self.number(code, 0.0)? as i64)
    }

    /// `code` is that of x.
    pub fn point(&self, code: i32) -> Result<Point, Fault> {
        Ok([self.number(code, 0.0)?, self.number(code + 10, 0.0)?])
    }

    pub fn points(&self, code: i32) -> Result<Vec<Point>, Fault> {
        let (xs, ys) = (self.numbers(code)?, self.numbers(code + 10)?);
        if xs.len() != ys.len() {
            return Err(Fault::on_line(
                self.line,
                format!("{} has a point without x or y", excerpt(self.kind)),
            ));
        }
        Ok(xs.into_iter().zip(ys).map(Into::into).collect())
    }
}
