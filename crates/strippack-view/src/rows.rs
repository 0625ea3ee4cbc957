//! Keeps a person's changes to a table of rectangles when its file is read in another way.

use std::collections::{BTreeMap, VecDeque};

use strippack::model::Item;

pub struct Carried {
    pub items: Vec<Item>,
    /// How many changed rows have no counterpart in the new reading.
    pub lost_changes: usize,
}

/// `read` with the changes that lead from the reading `before` to `edited`: cells, added rows and removed ones.
pub fn carry_over(read: &[Item], before: &[Item], edited: &[Item]) -> Carried {
    let edit_of = counterparts(before, edited);
    let mut has_lost_its_row = vec![true; before.len()];
    let mut items = Vec::new();
    for (row, earlier) in read.iter().zip(counterparts(read, before)) {
        let Some(earlier) = earlier else {
            items.push(row.clone());
            continue;
        };
        has_lost_its_row[earlier] = false;
        // A row without a counterpart in the table has been removed, and stays so.
        if let Some(edit) = edit_of[earlier] {
            items.push(with_changes(row, &before[earlier], &edited[edit]));
        }
    }
    let mut is_added = vec![true; edited.len()];
    let mut lost_changes = 0;
    for (earlier, edit) in edit_of.into_iter().enumerate() {
        let Some(edit) = edit else { continue };
        is_added[edit] = false;
        lost_changes += usize::from(has_lost_its_row[earlier] && before[earlier] != edited[edit]);
    }
    items.extend(edited.iter().zip(is_added).filter(|(_, is_added)| *is_added).map(|(row, _)| row.clone()));
    Carried { items, lost_changes }
}

fn with_changes(read: &Item, before: &Item, edited: &Item) -> Item {
    fn cell<T: PartialEq + Clone>(read: &T, before: &T, edited: &T) -> T {
        if edited == before { read.clone() } else { edited.clone() }
    }
    // It starts from the person's row, so that nothing of theirs is dropped that is not listed here.
    let mut item = edited.clone();
    item.label = cell(&read.label, &before.label, &edited.label);
    item.width = cell(&read.width, &before.width, &edited.width);
    item.height = cell(&read.height, &before.height, &edited.height);
    item.quantity = cell(&read.quantity, &before.quantity, &edited.quantity);
    item.may_turn = cell(&read.may_turn, &before.may_turn, &edited.may_turn);
    item
}

/// For each row, the other that stands for the same piece. The surest likeness goes first.
fn counterparts(rows: &[Item], others: &[Item]) -> Vec<Option<usize>> {
    let likenesses: [fn(&Item) -> Option<String>; 4] = [
        |row| Some(format!("{} {} {} {}", row.width, row.height, row.quantity, row.label)),
        |row| Some(format!("{} {} {}", row.width, row.height, row.label)),
        |row| Some(row.label.clone()).filter(|label| !label.is_empty()),
        |row| Some(format!("{} {}", row.width, row.height)),
    ];
    let mut found = vec![None; rows.len()];
    let mut is_free = vec![true; others.len()];
    for likeness in likenesses {
        let mut free: BTreeMap<String, VecDeque<usize>> = BTreeMap::new();
        for (index, other) in others.iter().enumerate().filter(|&(index, _)| is_free[index]) {
            if let Some(key) = likeness(other) {
                free.entry(key).or_default().push_back(index);
            }
        }
        for (row, found) in rows.iter().zip(&mut found).filter(|(_, found)| found.is_none()) {
            *found = likeness(row).and_then(|key| free.get_mut(&key)?.pop_front());
            if let Some(index) = *found {
                is_free[index] = false;
            }
        }
    }
    // A row that is like none is the one that stands in its place, right after its neighbour's counterpart.
    let mut next = 0;
    for found in &mut found {
        if found.is_none() && is_free.get(next) == Some(&true) {
            is_free[next] = false;
            *found = Some(next);
        }
        next = found.map_or(next, |index| index + 1);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(label: &str, width: u32, height: u32) -> Item {
        Item::new(width, height).labelled(label)
    }

    #[test]
    fn changed_added_and_removed_rows_stay_so_when_the_reading_brings_another() {
        let before = [row("Side", 58, 72), row("Shelf", 30, 76), row("Back", 60, 70)];
        let edited = [row("Left side", 58, 72).times(2), row("Back", 61, 70), row("", 5, 5)];
        let read = [row("Spare", 9, 9), before[0].clone(), before[1].clone(), before[2].clone()];
        let carried = carry_over(&read, &before, &edited);
        assert_eq!(carried.items, [&read[..1], &edited].concat());
        assert_eq!(carried.lost_changes, 0);
    }

    #[test]
    fn a_cell_that_was_not_changed_takes_the_new_reading() {
        let (before, read) = ([row("", 1, 2), row("", 3, 4)], [row("", 1000, 2000), row("", 3000, 4000)]);
        let edited = [before[0].clone(), row("", 3, 5).times(7)];
        assert_eq!(carry_over(&read, &before, &edited).items, [read[0].clone(), row("", 3000, 5).times(7)]);
    }

    #[test]
    fn a_change_to_a_row_that_is_no_longer_read_is_counted() {
        let before = [row("Side", 58, 72), row("Spare", 9, 9)];
        let carried = carry_over(&before[..1], &before, &[before[0].clone(), row("Spare", 9, 9).times(4)]);
        assert_eq!((&carried.items[..], carried.lost_changes), (&before[..1], 1));
    }
}
