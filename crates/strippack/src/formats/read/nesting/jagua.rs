//! The JSON of jagua-rs and sparrow. Its releases spell one key `AllowedOrientations` or `allowed_orientations`.

use std::collections::BTreeMap;

use serde::de::IgnoredAny;
use serde_json::Value;

use super::{Entry, ListedPiece};
use crate::formats::{Format, ReadOptions, Reading, Survey};
use crate::model::{Angles, Fault, Point, Refusal};

pub fn has_items(text: &str) -> bool {
    let keys: BTreeMap<String, IgnoredAny> = serde_json::from_str(text).unwrap_or_default();
    keys.keys().any(|key| spells(key, "items"))
}

pub fn read(text: &str, options: &ReadOptions, survey: &mut Survey) -> Result<Reading, Refusal> {
    survey.format = Some(Format::Jagua);
    let file: Value = serde_json::from_str(text)
        .map_err(|error| Fault::new(format!("this is not readable JSON: {error}")))?;
    let items = field(&file, "items").and_then(Value::as_array);
    let items = items.ok_or_else(|| Fault::new("the file has no list of \"items\""))?;
    let height = field(&file, "stripheight").or_else(|| field(field(&file, "strip")?, "height"));
    let width = height.map_or(Some(0.0), number);
    let width = width.ok_or_else(|| Fault::new("\"strip_height\" is no number"))?;
    if field(&file, "bins").or(field(&file, "objects")).is_some() {
        survey.notice(None, "the file's bins were left out, as pieces go on one strip");
    }
    if let Some(gap) = field(&file, "minitemseparation").and_then(number).filter(|&gap| gap > 0.0) {
        survey.notice(None, format!("the file keeps pieces {gap} apart; set a kerf and a margin for that"));
    }
    let axes = |item| field(field(item, "orientation")?, "reflectionaxes")?.as_array()?.first();
    if items.iter().any(|item| axes(item).is_some()) {
        survey.notice(None, "the file lets pieces be mirrored, but they will only be turned");
    }
    let name = field(&file, "name").and_then(Value::as_str).unwrap_or_default();
    super::job(name, width, items.iter().map(entry), options, survey)
}

fn spells(text: &str, word: &str) -> bool {
    text.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_lowercase()).eq(word.bytes())
}

fn field<'a>(object: &'a Value, word: &str) -> Option<&'a Value> {
    object
        .as_object()?
        .iter()
        .find(|(key, value)| spells(key, word) && !value.is_null())
        .map(|(_, value)| value)
}

fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| super::number(value.as_str()?))
}

fn entry(item: &Value) -> Entry {
    let label = ["label", "name", "id"].iter().find_map(|word| field(item, word)?.as_str());
    (label.unwrap_or_default().to_owned(), piece(item))
}

fn piece(item: &Value) -> Result<ListedPiece, String> {
    let quantity = super::quantity(number(field(item, "demand").ok_or("has no \"demand\"")?))?;
    let rotation = field(item, "orientation").and_then(|orientation| field(orientation, "rotation"));
    let angles = match (rotation, field(item, "allowedorientations").or(field(item, "allowedrotations"))) {
        (Some(rotation), _) => rotation_angles(rotation)?,
        (None, Some(list)) => listed_angles(list)?,
        (None, None) => Angles::FREE,
    };
    Ok(ListedPiece { rings: rings(field(item, "shape").ok_or("has no \"shape\"")?)?, quantity, angles })
}

fn listed_angles(list: &Value) -> Result<Angles, String> {
    super::angles(list.as_array().ok_or("has angles that are no list")?.iter().map(number))
}

fn rotation_angles(rotation: &Value) -> Result<Angles, String> {
    let step = field(rotation, "step").and_then(number).filter(|step| *step > 0.0 && *step <= 360.0);
    match (field(rotation, "mode").and_then(Value::as_str), field(rotation, "angles"), step) {
        (Some("continuous"), ..) => Ok(Angles::FREE),
        (Some("discrete"), Some(list), _) => listed_angles(list),
        (Some("stepped"), _, Some(step)) => {
            let count = (360.0 / step).round().min(1e6);
            super::angles((0..count as u32).map(|index| Some(f64::from(index) * 360.0 / count)))
        }
        _ => {
            Err("has a \"rotation\" that is not continuous, discrete with angles or stepped with a step"
                .into())
        }
    }
}

fn rings(shape: &Value) -> Result<Vec<Vec<Point>>, String> {
    let kind = field(shape, "type").and_then(Value::as_str).ok_or("has a shape without a \"type\"")?;
    let data = field(shape, "data").ok_or("has a shape without \"data\"")?;
    let rings = match data.as_array().map(Vec::as_slice) {
        _ if spells(kind, "simplepolygon") || spells(kind, "polygon") => polygon(data),
        _ if spells(kind, "rectangle") => rectangle(data),
        Some([only]) if spells(kind, "multipolygon") => polygon(only),
        _ if spells(kind, "multipolygon") => return Err("has several separate outlines".to_owned()),
        _ => return Err(format!("has a shape of the unknown type \"{}\"", super::excerpt(kind))),
    };
    rings.ok_or_else(|| "has a shape whose \"data\" lacks a number, or does not suit its type".to_owned())
}

fn polygon(data: &Value) -> Option<Vec<Vec<Point>>> {
    let point = |pair: &Value| match pair.as_array()?.as_slice() {
        [x, y] => Some([number(x)?, number(y)?]),
        _ => None,
    };
    let holes = field(data, "inner").map_or(Some(&[][..]), |inner| inner.as_array().map(Vec::as_slice))?;
    let rings = [field(data, "outer").unwrap_or(data)].into_iter().chain(holes);
    rings.map(|ring| ring.as_array()?.iter().map(point).collect()).collect()
}

fn rectangle(data: &Value) -> Option<Vec<Vec<Point>>> {
    let side = |word| number(field(data, word)?).filter(|&side| side >= 0.0);
    let (x, y) = (side("width")?, side("height")?);
    Some(vec![vec![[0.0, 0.0], [x, 0.0], [x, y], [0.0, y]]])
}
