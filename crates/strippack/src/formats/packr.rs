//! packR's CSV: the strip's width and the optimum (-999 if unknown), then id, **height**, width for each piece.

use super::Reading;
use crate::model::{Fault, Instance, Item, Length, Refusal};

pub(super) fn read(text: &str) -> Result<Reading, Refusal> {
    let cells = |line: &str| line.split(',').map(|cell| cell.trim().to_owned()).collect::<Vec<_>>();
    let mut rows =
        (1..).zip(text.lines().map(cells)).filter(|(_, row)| row.iter().any(|cell| !cell.is_empty()));
    let (first_line, first) = rows.next().ok_or_else(|| Fault::new("the file is empty"))?;
    let width = length(&first, 0, "the strip width").map_err(|cause| Fault::on_line(first_line, cause))?;
    let mut instance = Instance::new(width, []);
    instance.stated_optimum = length(&first, 1, "").ok().filter(|&optimum| optimum > Length::ZERO);

    let (mut lines, mut faults) = (Vec::new(), Vec::new());
    for (line, row) in rows {
        match length(&row, 1, "the height").and_then(|height| Ok((length(&row, 2, "the width")?, height))) {
            Ok((width, height)) => instance.items.push(Item::new(width, height).labelled(&row[0])),
            Err(cause) => faults.push(Fault::on_line(line, format!("piece \"{}\": {cause}", row[0]))),
        }
        lines.push(line);
    }
    Refusal::unless_empty(faults)?;
    Ok(Reading { instance, notices: Vec::new(), lines })
}

fn length(row: &[String], column: usize, name: &str) -> Result<Length, String> {
    let cell = row.get(column).filter(|cell| !cell.is_empty()).ok_or_else(|| format!("{name} is missing"))?;
    cell.parse().map_err(|cause| format!("{name} \"{cell}\" {cause}"))
}
