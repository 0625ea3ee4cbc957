//! An ordinary file reads the same as a clean one, and a doubtful one asks.

use std::io::{Cursor, Write};

use proptest::prelude::*;
use strippack::formats::{self, ReadOption, ReadOptions, Reading};
use strippack::model::{Item, Unit};
use zip::write::SimpleFileOptions;

use crate::seeded;

const CLEAN: &str = "Name,Width,Length,Qty\nTür,300,762.5,4\nSide,1200,720,2\n";
const PIECES: &str = "4 Tür 300×762.5, 2 Side 1200×720";

fn pieces(reading: &Reading) -> String {
    let show = |item: &Item| {
        let grain = if item.may_turn { "" } else { " grain" };
        format!("{} {} {}×{}{grain}", item.quantity, item.label, item.width, item.height)
    };
    reading.instance.items.iter().map(show).collect::<Vec<_>>().join(", ")
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Reading {
    let bytes = bytes.as_ref();
    formats::read(bytes, "").unwrap_or_else(|refusal| panic!("{refusal}\n{}", String::from_utf8_lossy(bytes)))
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    formats::read(bytes.as_ref(), "").unwrap_err().to_string()
}

/// An xlsx file. Rows end in `\n`, and cells in `,`.
fn workbook(tabs: &[(&str, &str)], padding: usize) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut put = |name: &str, content: &[u8]| {
        zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(content).unwrap();
    };
    let schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{schema}/{kind}" Target="{target}"/>"#)
    };
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let (mut names, mut relations) = (String::new(), String::new());
    for (id, (name, table)) in tabs.iter().enumerate() {
        let row = |line: &str| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>());
        let rows: String = table.lines().map(row).collect();
        let path = format!("worksheets/sheet{id}.xml");
        put(
            &format!("xl/{path}"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>").as_bytes(),
        );
        names += &format!(r#"<sheet name="{name}" r:id="r{id}"/>"#);
        relations += &relation(id, "worksheet", &path);
    }
    let root = relation(0, "officeDocument", "xl/workbook.xml");
    put("_rels/.rels", format!("<Relationships>{root}</Relationships>").as_bytes());
    put(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{schema}"><sheets>{names}</sheets></workbook>"#).as_bytes(),
    );
    put("xl/_rels/workbook.xml.rels", format!("<Relationships>{relations}</Relationships>").as_bytes());
    put("xl/media/padding", &vec![0; padding]);
    zip.finish().unwrap().into_inner()
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{FEFF}{CLEAN}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.chars().map(|letter| letter as u8).collect(),
        CLEAN.replace('ü', "u\u{308}").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        (CLEAN.replace('\n', "\r\r\n") + "\u{1A}").into_bytes(),
    ] {
        assert_eq!(pieces(&read(bytes)), PIECES);
    }
}

#[test]
fn a_table_reads_the_same_however_it_is_laid_out() {
    for text in [
        "Anzahl;LÄNGE;Breite;Bezeichnung\n4;762,5;300;Tür\n2;720;1.200;Side",
        "Pieza\tAncho\tLargo\tCantidad\nTür\t300\t762,5\t4\nSide\t1 200\t720\t2\n",
        "Name,Width,Length,Qty\nTür,300.00,762.50,4.0\nSide,\"1,200.00\",720.00,2.0\n",
        "Kitchen 2\n\n,Name, Width, Length, Qty,\n,Tür, 300, 762.5, 4 pcs,\n,,,,\n,Side, 1200, 720, 2x,\n,Total,,,6\n",
        "| Name | Width | Length | Qty |\n|---|--:|--:|--:|\n| Tür | 300 | 762.5 | 4 |\n| Side | 1200 | 720 | 2 |\n",
        "Name  Width  Length  Qty\nTür   300    762.5   4\nSide  1200   720     2\n",
        "Part,Size,Qty\nTür,300 x 762.5,4\nSide,1200×720,2\n",
        "Name,Width,Length,Qty\nTür,300,762 1/2,4\nName,Width,Length,Qty\nSide,1.2E+03,720,2\n",
        "Name,Width,Length,Qty\nTür,３００,７６２．５,４\nSide,1200,720,2\n",
        "\"Sep=\",\"\"\nName,Width,Length,Qty\nTür,300,762.5,4\nSide,1200,720,2\n",
        "Name,Width,Length,Qty,Material\nTür,300,762.5,4,Birch.\nSide,1200,720,2,ｂｉｒｃｈ\n",
        "Name,Width,Length,Qty\n-,[mm],[mm],pcs\nTür,300,762.5,4\nSide,1200,720,2\n",
        "4 @ 300 x 762.5 Tür\nSide: 1200x720 (2)\n",
        "```\n- Tür 300 × 762,5, qty 4\n- 2x 1200 * 720 Side\n```",
    ] {
        assert_eq!(pieces(&read(text)), PIECES, "{text}");
    }
}

#[test]
fn units_are_converted_exactly_with_a_notice() {
    let reading = read("w,l\n30 cm,0.5 m\n12\",25\n");
    assert_eq!(
        (pieces(&reading).as_str(), reading.instance.unit),
        ("1  30×50, 1  30.48×25", Some(Unit::Centimetre))
    );
    assert!(reading.notices.iter().any(|notice| notice == "lines 2, 3: converted to cm"));
}

#[test]
fn a_row_under_the_header_may_give_the_units() {
    let reading = read("w,l\n(mm),(m)\n300,2\n");
    assert_eq!((pieces(&reading).as_str(), reading.instance.unit), ("1  300×2000", Some(Unit::Millimetre)));
}

#[test]
fn the_notice_on_rough_sizes_names_the_columns_that_were_read() {
    let reading = read("Rough width,Rough length,Width,Length\n31,,30,40\n");
    assert_eq!(pieces(&reading), "1  31×40");
    assert!(reading.notices[0].contains("\"Rough width\", \"Length\""), "{:?}", reading.notices);
}

#[test]
fn a_grain_keeps_a_piece_from_turning() {
    for text in ["w,l,grain\n3,4,length\n5,6,\n", "w;l;drehbar\n3;4;nein\n5;6;ja\n", "3x4, grain\n5x6\n"] {
        assert_eq!(pieces(&read(text)), "1  3×4 grain, 1  5×6", "{text}");
    }
}

#[test]
fn a_piece_is_not_taken_for_a_total() {
    assert_eq!(pieces(&read("nom;largeur;longueur\nPetit;3;4\nGrand;5;6\n")), "1 Petit 3×4, 1 Grand 5×6");
    assert!(
        refusal("nom;largeur;longueur\nGrand côté;;4\nDos;5;6\n").contains("line 2: piece \"Grand côté\"")
    );
    assert_eq!(read("name,w,l\nA,3,4\nGrand total,3,4\n").notices, ["line 3: left out, as a total"]);
}

#[test]
fn doubt_is_never_settled_in_silence() {
    for (text, option) in [
        ("w;l\n1.200;600\n", ReadOption::Decimal),
        ("300\t700\t2\n200\t500\t1\n", ReadOption::Columns),
        ("width,width,length\n1,2,3\n", ReadOption::Columns),
        ("w,l,thickness\n3,4,18\n3,4,12\n", ReadOption::Material),
        ("4\n10\n7 6\n10 4\n3 5\n", ReadOption::Format),
    ] {
        let attempt = formats::read_with(text.as_bytes(), "", &ReadOptions::default());
        assert_eq!((attempt.reading.is_err(), attempt.survey.needs), (true, vec![option]), "{text}");
    }
    for (text, cause) in [
        ("w,l\n3,4\n5,6,5\n", "line 3: the row has 3 cells"),
        ("name,w,l\n\"A,3,4\nB,5,6\n", "line 2: a quotation mark"),
        ("n/a,-999,\n1,6,7\n2,4,10\n", "line 1: the strip width \"n/a\""),
        ("w,l,qty\n3,4,0 pcs\n", "line 2: the quantity \"0 pcs\""),
        ("// mine\n{\"width\": 10, \"height\": 4}", "not readable JSON"),
        ("[{\"width\": 10, \"height\": 4}]", "not readable JSON"),
        ("300 x 700 x 18\n", "more than two sides"),
        ("2 300 x 700\n", "group thousands"),
    ] {
        assert!(refusal(text).contains(cause), "{text}");
    }
}

#[test]
fn a_workbook_reads_as_its_table_and_asks_which_tab() {
    let noisy = CLEAN.replace("762.5", "762.50000000000011");
    assert_eq!(pieces(&read(workbook(&[("Notes", "Ring the mill"), ("Parts", &noisy)], 0))), PIECES);

    let (two, mut options) =
        (workbook(&[("Hall", "w,l\n1,2"), ("Kitchen", CLEAN)], 0), ReadOptions::default());
    assert_eq!(formats::read_with(&two, "", &options).survey.needs, [ReadOption::Sheet]);
    options.sheet = Some("kitchen".to_owned());
    assert_eq!(pieces(&formats::read_with(&two, "", &options).reading.unwrap()), PIECES);
    assert!(refusal(&two[..two.len() / 2]).contains("not a readable xlsx"));
}

#[test]
fn the_limits_hold_to_the_piece_and_to_the_byte() {
    assert_eq!(read("w,l,qty\n1,1,199999\n2,2,1\n").instance.piece_count(), 200_000);
    assert!(refusal("w,l,qty\n1,1,199999\n2,2,2\n").contains("200001 pieces are past the limit"));
    assert!(formats::check_size(50_000_000).is_ok());
    assert!(refusal(vec![0; 50_000_001]).contains("limit of 50 MB"));
    assert!(refusal(workbook(&[("Parts", CLEAN)], 50_000_000)).contains("unzipped"));
}

const SCRAPS: &str = "0_1_7_12_300_65535_4294967295_ _ _,_;_\t_\n_._x_×_@_/_'_\"_½_é_７_#_(_|_-_mm_ft_e9";

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn scrambled_text_gives_pieces_or_a_cause(
        start in prop::sample::select(&["", "w,l,qty\n", "size;name\n", "10,-999,\n", "2\n10\n", "2 @ 3 x 4\n"]),
        rest in prop::collection::vec(prop::sample::select(SCRAPS.split('_').collect::<Vec<_>>()), 0..24),
    ) {
        match formats::read(format!("{start}{}", rest.concat()).as_bytes(), "") {
            Ok(reading) => prop_assert!(reading.instance.piece_count() > 0),
            Err(refusal) => prop_assert!(!refusal.to_string().is_empty()),
        }
    }
}
