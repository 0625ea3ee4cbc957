use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::{Desk, Reply};

fn answers(reply: &Reply) -> Vec<Value> {
    reply.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn each_piece_is_answered_before_the_next_is_given() {
    let desk = Desk::new();
    let mut child = desk.start("online --width 17 --kerf 1 --margin 1 -a ffl");
    let (mut input, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (piece, place) in [("5 14", [1, 1, 16]), ("10 4", [1, 16, 21]), ("4 5", [7, 1, 21])] {
        writeln!(input, "{piece}").unwrap();
        let answer: Value = serde_json::from_str(&output.next().unwrap().unwrap()).unwrap();
        assert_eq!(json!([answer["x"], answer["y"], answer["strip_height"]]), json!(place));
    }
    drop(input);
    Reply::of(child).says(0, &["3 placed: height 21"]);
}

#[test]
fn a_piece_may_be_written_in_any_usual_way() {
    let lines = "\u{FEFF}30 76.5 Left side\r\n30,76.5,Left side\n\n# note\n30, 76.5, Left side\n30;76,5;Left side\n\
        \"30\",\"76,5\",\"Left side\"\r,,\r30  76.5  Left side\r\
        30 cm\t765 mm\tLeft side\n2 @ 30 x 76.5 Left side";
    let found = answers(&Desk::new().pipe(lines, "online --width 1m --units cm").ok());
    assert_eq!(found.len(), 9);
    for answer in found {
        assert_eq!(
            json!([answer["width"], answer["height"], answer["label"]]),
            json!([30, 76.5, "Left side"])
        );
    }
}

#[test]
fn utf_16_is_read_and_a_windows_line_end_counts_once() {
    let desk = Desk::new();
    let mut child = desk.start("online --width 10");
    let bytes: Vec<u8> =
        "\u{FEFF}3\t4\tTür\r\n3\t4\tTür\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    child.stdin.take().unwrap().write_all(&bytes).unwrap();
    let found: Vec<Value> =
        answers(&Reply::of(child).ok()).iter().map(|each| json!([each["line"], each["label"]])).collect();
    assert_eq!(found, [json!([1, "Tür"]), json!([2, "Tür"])]);
}

#[test]
fn a_bad_line_is_answered_too_and_the_rest_goes_on() {
    let lines =
        format!("3 4\n11 4\n3 4 2\n1 1/2 3\n3 4 cm\n3cm x 4cm\n0 4\nhello\n{}\n3 4\n", "9".repeat(5000));
    let reply = Desk::new().pipe(&lines, "online --width 10").refuses(&[
        "line 2: the piece is 11 wide",
        "--units",
        "8 of the lines",
    ]);
    let found = answers(&reply);
    assert!((1..).zip(&found).all(
        |(line, answer)| answer["line"] == line && answer["error"].is_string() == (2..=9).contains(&line)
    ));
    assert_eq!(found[9]["x"], 3);
    Desk::new().run("online").refuses(&["--width"]);
    Desk::new().run("online --width 10 -a sa").refuses(&["no on-line algorithm"]);
}

#[test]
fn solve_shows_the_shelf_height_and_the_advice() {
    let reply = Desk::new().pipe("w,l\n3,3\n3,6\n", "solve - --width 10 -a ffs");
    reply.prints(&["Height         10 ", "Shelf height   12 ", "variation of 0.471", "take MFFL"]);
}

#[test]
fn a_quoted_label_may_start_with_a_number() {
    let reply = Desk::new().pipe("3,4,\"18 mm, oak\"\n3,4,\"2\"\n", "online --width 10");
    let found = answers(&reply.refuses(&["line 2", "1 of the lines"]));
    assert_eq!((&found[0]["label"], &found[0]["height"]), (&json!("18 mm, oak"), &json!(4)));
}
