//! How fast the largest jobs are read, and how fast larger ones are refused.

use std::io::{Cursor, Write};
use std::time::Instant;

use anyhow::{Result, ensure};
use strippack::formats::{self, MAX_FILE_BYTES};
use strippack::model::MAX_PIECES;
use zip::write::SimpleFileOptions;

const ROUNDS: usize = 3;
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// `row` gets a number, a width and a length.
fn list(head: &str, rows: u64, row: impl Fn(u64, u64, u64) -> String) -> String {
    let rows = (1..=rows).map(|id| row(id, 20 + id * 7919 % 600, 20 + id * 104_729 % 900) + "\n");
    std::iter::once(head.to_owned()).chain(rows).collect()
}

fn cut_list(rows: u64) -> Vec<u8> {
    list("Label,Width,Length,Qty\n", rows, |id, width, length| format!("Part {id},{width},{length}.5,1"))
        .into()
}

fn workbook(rows: u64) -> Result<Vec<u8>> {
    let text = |text: &str| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    let head =
        format!("<worksheet><sheetData><row>{}</row>", ["Label", "Width", "Length"].map(text).concat());
    let sheet = list(&head, rows, |id, width, length| {
        format!("<row>{}<c><v>{width}</v></c><c><v>{length}.5</v></c></row>", text(&format!("Part {id}")))
    });
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="{RELATIONS}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let book = format!(
        r#"<workbook xmlns:r="{RELATIONS}"><sheets><sheet name="Parts" r:id="a"/></sheets></workbook>"#
    );
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/parts.xml")),
        ("xl/workbook.xml", book),
        ("xl/worksheets/parts.xml", sheet + "</sheetData></worksheet>"),
    ] {
        zip.start_file(name, SimpleFileOptions::default().compression_level(Some(2)))?;
        zip.write_all(content.as_bytes())?;
    }
    Ok(zip.finish()?.into_inner())
}

/// Prints the fastest of a few rounds, as noise only slows.
fn time(name: &str, bytes: &[u8], is_within_limits: bool) -> Result<()> {
    let mut fastest = f64::INFINITY;
    for _ in 0..ROUNDS {
        let started = Instant::now();
        let reading = formats::read(bytes, name);
        fastest = fastest.min(started.elapsed().as_secs_f64());
        match reading {
            Ok(reading) => {
                ensure!(is_within_limits && reading.instance.piece_count() == MAX_PIECES, "{name} is misread")
            }
            Err(refusal) => {
                ensure!(!is_within_limits && refusal.to_string().contains("limit"), "{name}: {refusal}")
            }
        }
    }
    let verb = if is_within_limits { "read" } else { "refused" };
    println!("{name:<34} {:>5.1} MB  {verb} in {fastest:.3} s", bytes.len() as f64 / 1e6);
    Ok(())
}

pub fn run() -> Result<()> {
    let packr = list("1000,-999,\n", MAX_PIECES, |id, width, length| format!("{id},{length},{width}"));
    let inches = list("Teil;Breite;Länge;Maserung\n", MAX_PIECES, |id, width, length| {
        format!("Tür {id};{width} 5/8\";{length},5 mm;ja")
    });
    let utf16: Vec<u8> = inches.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let typed = list("", MAX_PIECES, |id, width, length| format!("1 @ {width} x {length}.5 Part-{id}"));
    time("packR CSV", packr.as_bytes(), true)?;
    time("cut list", &cut_list(MAX_PIECES), true)?;
    time("UTF-16 with fractions and units", &utf16, true)?;
    time("typed lines", typed.as_bytes(), true)?;
    time("xlsx", &workbook(MAX_PIECES)?, true)?;
    time("one row of 4,000,000,000 copies", b"width,length,quantity\n1,1,4000000000\n", false)?;
    time("200,001 rows", &cut_list(MAX_PIECES + 1), false)?;
    time("1,900,000 rows", &cut_list(1_900_000), false)?;
    time("a byte past the limit", &vec![b'1'; MAX_FILE_BYTES + 1], false)?;
    time("xlsx past the limit unzipped", &workbook(4 * MAX_PIECES)?, false)
}
