//! Counts an instance's pieces for the index. The engine's readers would have to be built before any task.

use serde_json::Value;

/// Takes a file's text to its number of pieces, or to `None` if it holds no instance.
pub type Counter = fn(&str) -> Option<u64>;

/// `None` for a kind of file that is not gathered.
pub fn counter(file_name: &str) -> Option<Counter> {
    match file_name.rsplit_once('.')?.1.to_lowercase().as_str() {
        "csv" => Some(packr),
        "json" => Some(jagua),
        "xml" => Some(esicup),
        _ => None,
    }
}

fn packr(text: &str) -> Option<u64> {
    let rows = text.lines().filter(|line| line.contains(|letter: char| letter.is_ascii_digit()));
    (rows.count() as u64).checked_sub(1)
}

fn jagua(text: &str) -> Option<u64> {
    let file: Value = serde_json::from_str(text).ok()?;
    let items = file.get("items").or(file.get("Items"))?.as_array()?;
    items.iter().map(|item| item.get("demand").or(item.get("Demand"))?.as_u64()).sum()
}

fn esicup(text: &str) -> Option<u64> {
    let file = roxmltree::Document::parse(text).ok()?;
    let lot = file.descendants().find(|node| node.has_tag_name("lot"))?;
    let pieces = lot.children().filter(|node| node.has_tag_name("piece"));
    pieces.map(|piece| piece.attribute("quantity")?.trim().parse::<u64>().ok()).sum()
}
