//! The sections of a DXF file, and what entities look up in them.

use std::collections::BTreeMap;

use super::records::Record;
use super::text::unescaped;
use crate::formats::read::drawing::tidy;
use crate::model::Fault;

const BY_BLOCK: i64 = 0;
const BY_LAYER: i64 = 256;

#[derive(Clone, Copy, Default)]
pub(super) struct Layer {
    pub colour: [u8; 3],
    pub is_off: bool,
    pub is_frozen: bool,
}

/// Names are in small letters, as DXF ignores their case.
#[derive(Default)]
pub(super) struct Tables<'a> {
    pub entities: &'a [Record<'a>],
    header: &'a [(i32, &'a str)],
    layers: BTreeMap<String, Layer>,
    blocks: BTreeMap<String, (&'a Record<'a>, &'a [Record<'a>])>,
}

impl<'a> Tables<'a> {
    pub fn new(records: &'a [Record<'a>]) -> Result<Self, Fault> {
        let mut tables = Self::default();
        for section in records.chunk_by(|_, next| next.kind != "SECTION") {
            let (head, body) = (&section[0], &section[1..]);
            let end = body.iter().position(|record| record.kind == "ENDSEC");
            let is_last = section.as_ptr_range().end == records.as_ptr_range().end;
            if end.is_none() && is_last {
                return Err(Fault::new("the DXF file breaks off in the middle of a section"));
            }
            let body = &body[..end.unwrap_or(body.len())];
            match head.text(2).unwrap_or_default() {
                "HEADER" => tables.header = &head.groups,
                "ENTITIES" if !tables.entities.is_empty() => {
                    return Err(Fault::on_line(head.line, "the DXF file has a second ENTITIES section"));
                }
                "ENTITIES" => tables.entities = body,
                "TABLES" => body
                    .iter()
                    .filter(|record| record.kind == "LAYER")
                    .try_for_each(|layer| tables.add_layer(layer))?,
                "BLOCKS" => {
                    for block in body.chunk_by(|_, next| next.kind != "BLOCK") {
                        let records =
                            block[1..].split(|record| record.kind == "ENDBLK").next().unwrap_or_default();
                        tables.blocks.insert(
                            block[0].text(2).unwrap_or_default().to_lowercase(),
                            (&block[0], records),
                        );
                    }
                }
                _ => {}
            }
        }
        Ok(tables)
    }

    fn add_layer(&mut self, record: &Record) -> Result<(), Fault> {
        let (is_off, is_frozen) = (record.whole(62)? < 0, record.whole(70)? & 1 != 0);
        let name = tidy(&unescaped(record.text(2).unwrap_or_default())).to_lowercase();
        self.layers.insert(name, Layer { colour: colour(record, [0; 3], [0; 3])?, is_off, is_frozen });
        Ok(())
    }

    pub fn variable(&self, name: &str) -> Option<i64> {
        self.header.windows(2).find(|pair| pair[0] == (9, name))?[1].1.parse().ok()
    }

    pub fn layer(&self, name: &str) -> Layer {
        self.layers.get(&name.to_lowercase()).copied().unwrap_or_default()
    }

    /// Its `BLOCK` record and its entities.
    pub fn block(&self, name: &str) -> Option<(&'a Record<'a>, &'a [Record<'a>])> {
        self.blocks.get(&name.to_lowercase()).copied()
    }
}

pub(super) fn colour(record: &Record, of_layer: [u8; 3], of_block: [u8; 3]) -> Result<[u8; 3], Fault> {
    if record.text(420).is_some() {
        let [.., red, green, blue] = record.whole(420)?.to_be_bytes();
        return Ok([red, green, blue]);
    }
    Ok(match record.number(62, BY_LAYER as f64)?.abs() as i64 {
        BY_BLOCK => of_block,
        index => u8::try_from(index).map_or(of_layer, indexed),
    })
}

/// The AutoCAD Color Index. 7 is black, as on paper.
fn indexed(index: u8) -> [u8; 3] {
    let wheel = |hue: u8, value: f64, least: f64| {
        [5, 3, 1].map(|offset| {
            let sector = (f64::from(offset) + f64::from(hue) / 4.0) % 6.0;
            (value * (1.0 - (1.0 - least) * sector.min(4.0 - sector).clamp(0.0, 1.0))) as u8
        })
    };
    match index {
        1..=6 => wheel(4 * (index - 1), 255.0, 0.0),
        0 | 7 => [0; 3],
        8 => [128; 3],
        9 => [192; 3],
        250.. => [[51, 91, 132, 173, 214, 255][usize::from(index - 250)]; 3],
        _ => wheel(
            index / 10 - 1,
            [255.0, 204.0, 153.0, 127.0, 76.0][usize::from(index % 10 / 2)],
            f64::from(index % 2) / 2.0,
        ),
    }
}
