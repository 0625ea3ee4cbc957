//! Lines as a person types them: `4 @ 300 x 762.5 Shelf`, `580 × 720, qty 2, Side`, `Door: 40x70 cm (2), grain`.

use super::list::List;
use super::numbers::is_number;
use super::pieces;
use super::table::Table;
use super::words::{COUNTERS, QUANTITIES, STAYS, says};
use super::{Format, ReadOptions, Reading, Role, Survey, delimited};
use crate::formats::text::excerpt;
use crate::model::{Fault, Refusal};

const TIMES: [char; 4] = ['x', 'X', '×', '*'];
const ROLES: [Role; 4] = [Role::Quantity, Role::Size, Role::Label, Role::Grain];
/// In bytes; `12 ft 11 15/16 inches` fits.
const LONGEST_NUMBER: usize = 32;
const LONGEST_LINE: usize = 500;
const HOW: &str = "write it as in \"4 @ 300 x 762.5 Shelf\"";

pub(super) fn is_typed(text: &str) -> bool {
    let numeric = || delimited::sample(text).filter(|line| line.contains(char::is_numeric));
    let sized = numeric().filter(|line| find_size(line).is_some()).count();
    sized > 0 && 2 * sized >= numeric().count()
}

/// The two numbers of a cell such as `300 x 762.5`.
pub(super) fn sides(cell: &str) -> Option<[&str; 2]> {
    let (width, height) = cell.split_once(TIMES)?;
    (is_number(width) && is_number(height)).then(|| [width.trim(), height.trim()])
}

/// A space may part two numbers, so here it does not group thousands.
fn is_side(text: &str) -> bool {
    text.starts_with(|letter: char| letter.is_numeric() || letter == '.')
        && !is_spaced(text)
        && is_number(text)
}

/// As `1 200` is.
fn is_spaced(text: &str) -> bool {
    let digits = |word: &str| word.bytes().take_while(u8::is_ascii_digit).count();
    text.split_once(' ').is_some_and(|(first, rest)| digits(first) == first.len() && digits(rest) == 3)
}

/// Parts a line into what is before its first size, the size, and what is after.
fn find_size(line: &str) -> Option<(&str, &str, &str)> {
    if line.len() > LONGEST_LINE {
        return None;
    }
    line.match_indices(TIMES).find_map(|(at, sign)| {
        let (left, right) = (line[..at].trim_end(), line[at + sign.len()..].trim_start());
        let may_start = |&start: &usize| {
            let before = left[..start].chars().next_back();
            let is_listed = before == Some(',') && !left[..start - 1].ends_with(char::is_numeric);
            is_listed || before.is_none_or(|letter| letter.is_whitespace() || "@:;=(|".contains(letter))
        };
        let starts = (left.len().saturating_sub(LONGEST_NUMBER)..left.len())
            .filter(|&start| left.is_char_boundary(start));
        let start = starts.filter(may_start).find(|&start| is_side(&left[start..]))?;
        let may_end = |&end: &usize| {
            let mut after = right[end..].chars();
            match after.next() {
                Some(',' | '.') => !after.next().is_some_and(char::is_numeric),
                next => next.is_none_or(|letter| letter.is_whitespace() || "@:;()|xX×*".contains(letter)),
            }
        };
        let ends = (1..=right.len().min(LONGEST_NUMBER)).rev().filter(|&end| right.is_char_boundary(end));
        let end = line.len() - right.len() + ends.filter(may_end).find(|&end| is_side(&right[..end]))?;
        Some((&line[..start], line[start..end].trim_end(), &line[end..]))
    })
}

fn is_count(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// The count in one word such as `4x`, `x4`, `4pcs`, `(4)` or `qty:4`.
fn marked_count(word: &str) -> Option<&str> {
    let digits = word.trim_matches(|letter: char| !letter.is_ascii_digit());
    let (before, after) = word.split_once(digits).filter(|_| is_count(digits))?;
    let is_marked = match (before, after) {
        ("(", ")") | ("x" | "X" | "×" | "*" | "@", "") | ("", "@" | "*") => true,
        ("", _) => says(COUNTERS, after),
        (_, "") => says(QUANTITIES, before.trim_end_matches([':', '='])),
        _ => false,
    };
    is_marked.then_some(digits)
}

/// The cells of a line, in the order of [`ROLES`], and whether a bare number was taken for the quantity.
fn parse(line: &str) -> Result<([String; 4], bool), String> {
    let mut counts: Vec<String> = Vec::new();
    let mut line = line.trim().trim_start_matches(['-', '•', '*', ' ']);
    // In "4x 300 x 762" the first sign clings to its count.
    if let Some((first, rest)) = line.split_once(' ')
        && let Some(count) = marked_count(first).filter(|_| find_size(rest).is_some())
    {
        counts.push(count.to_owned());
        line = rest;
    }
    let (before, size, after) =
        find_size(line).ok_or_else(|| format!("\"{}\" has no size; {HOW}", excerpt(line)))?;
    let clings = size.contains(' ')
        && after.starts_with(' ')
        && after.split_whitespace().next().and_then(marked_count).is_some();
    let third = after
        .trim_start()
        .strip_prefix(TIMES)
        .is_some_and(|rest| rest.trim_start().starts_with(char::is_numeric));
    if (third && !(clings || after.starts_with(" x") && !size.contains(" x "))) || find_size(after).is_some()
    {
        return Err(format!(
            "\"{}\" has more than two sides, and any could be a quantity or a thickness; {HOW}",
            excerpt(line)
        ));
    }
    let last_word = before.strip_suffix(' ').and_then(|before| before.rsplit(' ').next()).unwrap_or_default();
    let next_word =
        after.strip_prefix(' ').and_then(|after| after.split([' ', ',']).next()).unwrap_or_default();
    let is_group = |word: &str| is_count(word) && word.len() == 3;
    if (is_count(last_word) && last_word.len() < 3 && is_spaced(&format!("{last_word} {size}")))
        || is_group(next_word)
            && size.ends_with(char::is_numeric)
            && !says(COUNTERS, after.split_whitespace().nth(1).unwrap_or_default())
    {
        return Err(format!(
            "in \"{}\", a space may part two numbers or group thousands; {HOW}",
            excerpt(line)
        ));
    }

    let (mut labels, mut grain, mut is_bare) = (Vec::new(), "", false);
    for (index, part) in
        before.split([',', ';', '\t', '|']).chain(after.split([',', ';', '\t', '|'])).enumerate()
    {
        if says(STAYS, part) && !says("fixed", part) {
            grain = "yes";
            continue;
        }
        let (words, mut kept, mut at) = (part.split_whitespace().collect::<Vec<_>>(), Vec::new(), 0);
        while let Some(&word) = words.get(at) {
            let pair = words
                .get(at + 1)
                .filter(|next| is_count(word) != is_count(next))
                .map(|next| format!("{word}{next}"));
            at += 1;
            if let Some(count) = marked_count(word) {
                counts.push(count.to_owned());
            } else if let Some(count) = pair.as_deref().and_then(marked_count) {
                counts.push(count.to_owned());
                at += 1;
            } else if is_count(word)
                && counts.is_empty()
                && at == 1
                && (words.len() == 1 || index == 0)
                && !(line.contains('@') || line.to_lowercase().contains("qty"))
            {
                counts.push(word.to_owned());
                is_bare = true;
            } else {
                kept.push(word);
            }
        }
        let label = kept.join(" ");
        labels.extend(
            Some(label.trim_matches([':', '-', '–', '=', '@', ' ']).to_owned())
                .filter(|label| label.contains(|letter| !"().".contains(letter))),
        );
    }
    if counts.len() > 1 {
        return Err(format!("\"{}\" gives more than one quantity; {HOW}", excerpt(line)));
    }
    Ok((
        [
            counts.pop().unwrap_or_else(|| "1".to_owned()),
            size.to_owned(),
            labels.join(", "),
            grain.to_owned(),
        ],
        is_bare,
    ))
}

pub(super) fn read(text: &str, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    survey.format = Some(Format::Typed);
    let (mut table, mut faults, mut notes, mut bare) = (Table::default(), Vec::new(), Vec::new(), Vec::new());
    for (line, content) in (1..).zip(text.lines()).filter(|(_, content)| !content.trim().is_empty()) {
        if content.trim_start().starts_with('#') && find_size(content).is_none()
            || !content.contains(char::is_numeric)
        {
            notes.push(line);
            continue;
        }
        match parse(content) {
            Ok((cells, is_bare)) => {
                table.push(line, cells.iter().map(String::as_str), 0)?;
                bare.extend(is_bare.then_some(line));
            }
            Err(cause) => faults.push(Fault::on_line(line, cause)),
        }
        if faults.len() as u64 > crate::model::MAX_PIECES {
            break;
        }
    }
    survey.notice_lines(None, &notes, "left out, as a heading or note without sizes");
    survey.notice_lines(None, &bare, "the number beside the size was read as the quantity");
    let roles = options.columns.as_deref().unwrap_or(&ROLES);
    survey.show(None, &table.rows, roles);
    let reading = pieces::read(
        &List { header: None, units: None, rows: &table.rows, roles, strip: None },
        options,
        survey,
    );
    if let (Err(refusal), false) = (&reading, table.rows.is_empty()) {
        faults.extend_from_slice(&refusal.faults);
        faults.sort_by_key(|fault| fault.line);
    }
    Refusal::unless_empty(faults)?;
    reading
}
