//! The colour of a piece, the same in the page and in every drawing.

/// Neighbours differ in lightness as well as in hue, so they stay apart for colour-blind eyes.
const FILLS: [u32; 12] = [
    0x8FB8DE, 0xF6D78B, 0x74BBA7, 0xF5C6C4, 0xD9976F, 0xCBE5F3, 0xB5A3D4, 0xDCE7AB, 0x72A9BA, 0xFAE4C6,
    0xCF94AE, 0xB9CC95,
];

/// The fill of the item with this index, as red, green and blue. Dark text is legible on each.
pub fn piece_colour(item: usize) -> [u8; 3] {
    let [_, red, green, blue] = FILLS[item % FILLS.len()].to_be_bytes();
    [red, green, blue]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fills_take_dark_text_and_neighbours_differ_in_lightness() {
        let luminance = |item| {
            let [red, green, blue] = piece_colour(item).map(|value| (f64::from(value) / 255.0).powf(2.2));
            0.2126 * red + 0.7152 * green + 0.0722 * blue
        };
        for item in 0..FILLS.len() {
            assert!((luminance(item) + 0.05) / (0.02 + 0.05) > 4.5, "{item}");
            assert!((luminance(item) - luminance(item + 1)).abs() > 0.08, "{item}");
        }
    }
}
