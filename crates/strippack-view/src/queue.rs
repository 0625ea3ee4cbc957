//! A job's pieces as a queue, in which each copy has its own place.

use strippack::model::Item;

/// Puts a piece behind the first `count` copies, or behind all if there are fewer.
pub fn insert(items: &mut Vec<Item>, mut count: u64, piece: Item) {
    let mut index = 0;
    while let Some(item) = items.get(index).filter(|item| u64::from(item.quantity) <= count) {
        (count, index) = (count - u64::from(item.quantity), index + 1);
    }
    if let Some(item) = items.get_mut(index).filter(|_| count > 0) {
        item.quantity -= count as u32;
        let ahead = item.clone().times(count as u32);
        items.insert(index, ahead);
        index += 1;
    }
    items.insert(index, piece);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_piece_goes_between_copies_too() {
        let [a, b, new] = [1, 2, 3].map(|width| Item::new(width, 1));
        let after = |count| {
            let mut items = vec![a.clone().times(3), b.clone()];
            insert(&mut items, count, new.clone());
            items
        };
        assert_eq!(after(0), [new.clone(), a.clone().times(3), b.clone()]);
        assert_eq!(after(1), [a.clone(), new.clone(), a.clone().times(2), b.clone()]);
        assert_eq!(after(3), [a.clone().times(3), new.clone(), b.clone()]);
        assert_eq!(after(9), [a.clone().times(3), b.clone(), new.clone()]);
    }
}
