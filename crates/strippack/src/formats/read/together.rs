//! Several files as one job.

use std::mem::take;

use super::{Attempt, Notice, ROUNDED, ReadOption, ReadOptions, Reading, Survey};
use super::{read_with, stem};
use crate::model::limits::{check_count, check_outlines};
use crate::model::plane::{extent, plus, times};
use crate::model::{Fault, Instance, Length, Point, Refusal, Rules, Unit};

/// Reads several files, each with its name, as one job. Notices and faults name their file.
///
/// The options hold for every file. The unit and the strip are those of the first file that has them.
pub fn read_together(files: &[(&[u8], &str)], options: &ReadOptions) -> Attempt {
    if let [(bytes, name)] = files {
        return read_with(bytes, name, options);
    }
    let mut merger = Merger::default();
    let mut jobs = Vec::new();
    let (mut pieces, mut vertices) = (0, 0);
    for (bytes, name) in files {
        let Attempt { reading, survey } = read_with(bytes, name, options);
        pieces += reading.as_ref().map_or(0, |reading| reading.instance.piece_count());
        vertices += reading.as_ref().map_or(0, |reading| reading.instance.vertex_count());
        let limits = if vertices > 0 { check_outlines(pieces, vertices) } else { check_count(pieces) };
        if let Err(fault) = limits {
            return Attempt { reading: Err(fault.into()), survey: Survey::default() };
        }
        jobs.push((name, reading, survey));
    }
    let unit =
        options.unit.or_else(|| jobs.iter().find_map(|(_, reading, _)| reading.as_ref().ok()?.instance.unit));
    for (name, reading, mut survey) in jobs {
        let own_unit = reading.as_ref().ok().and_then(|reading| reading.instance.unit);
        match reading {
            Ok(reading) => merger.add_job(name, reading, unit, &mut survey),
            Err(refusal) => merger.faults.extend(refusal.faults.iter().map(|fault| named(name, fault))),
        }
        let factor = own_unit.zip(unit).map(|(from, to)| from.micrometres() as f64 / to.micrometres() as f64);
        merger.add_picture(&mut survey, factor.unwrap_or(1.0));
        merger.add_survey(name, survey);
    }
    let Merger { mut instance, survey, mut faults, .. } = merger;
    faults.extend(files.is_empty().then(|| Fault::new("there is no file")));
    let names: Vec<&str> = files.iter().take(3).map(|(_, name)| stem(name)).collect();
    let more = if files.len() > 3 { format!(" and {} more", files.len() - 3) } else { String::new() };
    (instance.name, instance.unit) = (names.join(", ") + &more, unit);
    let notices = survey.notices.iter().map(|notice| notice.text.clone()).collect();
    let reading = Refusal::unless_empty(faults).map(|()| Reading { instance, notices, ..Reading::default() });
    Attempt { reading, survey }
}

fn named(file: &str, fault: &Fault) -> Fault {
    let line = fault.line.map(|line| format!(", line {line}")).unwrap_or_default();
    Fault::new(format!("{file}{line}: {}", fault.message))
}

#[derive(Default)]
struct Merger {
    instance: Instance,
    survey: Survey,
    faults: Vec<Fault>,
    /// Where the next drawing's picture starts.
    free_x: f64,
}

impl Merger {
    fn add_job(&mut self, file: &str, reading: Reading, unit: Option<Unit>, survey: &mut Survey) {
        let mut job = reading.instance;
        if let Some(unit) = unit.filter(|&unit| job.unit != Some(unit)) {
            let done = job.unit.map_or("names no unit, and was read in".to_owned(), |own| {
                format!("was converted from {own} to")
            });
            survey.notice(ReadOption::Unit, format!("the file {done} {unit}"));
            if !job.convert_to(unit) {
                survey.notice(ReadOption::Unit, format!("some lengths were {ROUNDED}"));
            }
        }
        if reading.outcome.is_some() || reading.config.is_some() {
            survey.notice(None, "its settings and layout were left out, as it is now part of another job");
        }
        let Instance { items, rules: own_rules, name: _, unit: _, stated_optimum: _ } = job;
        let rules = &mut self.instance.rules;
        if *rules == Rules::default() {
            *rules = own_rules;
        } else if own_rules != Rules::default() && own_rules != *rules {
            survey.notice(None, "its strip and rules differ from those of an earlier file, which hold");
            if rules.width == Length::ZERO {
                rules.width = own_rules.width;
            }
        }
        let is_alone = items.len() == 1;
        for (index, mut item) in items.into_iter().enumerate() {
            if item.label.is_empty() {
                item.label =
                    if is_alone { stem(file).to_owned() } else { format!("{} {}", stem(file), index + 1) };
            }
            self.instance.items.push(item);
        }
    }

    /// Moves a drawing's picture to the right of those before it.
    fn add_picture(&mut self, survey: &mut Survey, factor: f64) {
        let lines = survey.strays.iter_mut().flat_map(|stray| &mut stray.lines).chain(&mut survey.outlines);
        let points: Vec<&mut Point> = lines.flatten().collect();
        if points.is_empty() {
            return;
        }
        let (low, high) = extent(points.iter().map(|point| times(**point, factor)));
        for point in points {
            *point = plus(times(*point, factor), [self.free_x - low[0], -low[1]]);
        }
        self.free_x += 1.1 * (high[0] - low[0]);
    }

    /// The table that is shown is the first that raises a question, or else the first.
    fn add_survey(&mut self, file: &str, mut next: Survey) {
        let rank =
            |survey: &Survey| (!survey.needs.is_empty(), !survey.rows.is_empty(), survey.format.is_some());
        let shows_next = rank(&next) > rank(&self.survey);
        let (mut notices, mut strays) = (take(&mut self.survey.notices), take(&mut self.survey.strays));
        let (mut outlines, mut layers) = (take(&mut self.survey.outlines), take(&mut self.survey.layers));
        let in_file = |notice: Notice| Notice { text: format!("{file}: {}", notice.text), ..notice };
        notices.extend(next.notices.drain(..).map(in_file));
        next.strays.iter_mut().for_each(|stray| stray.name = format!("{file}: {}", stray.name));
        strays.append(&mut next.strays);
        outlines.append(&mut next.outlines);
        next.layers.retain(|layer| !layers.contains(layer));
        layers.append(&mut next.layers);
        let shown = if shows_next { next } else { take(&mut self.survey) };
        self.survey = Survey { notices, strays, outlines, layers, ..shown };
    }
}
