//! Files as people bring them, and what is said about them.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value, json};

use crate::{Desk, SHELVES};

fn strings(list: &Value) -> Vec<&str> {
    list.as_array().into_iter().flatten().map(|word| word.as_str().unwrap()).collect()
}

#[test]
fn every_sample_reads_as_expected() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs");
    let cases: BTreeMap<String, Value> =
        serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for (name, case) in cases {
        // Without its name, so that only the content can tell the format.
        let desk = Desk::with("job", std::fs::read(folder.join(&name)).unwrap());
        let reply = desk.run(&format!("solve job --json {}", strings(&case["options"]).join(" ")));
        if case["refusal"].is_array() {
            assert_eq!(reply.refuses(&strings(&case["refusal"])).out, "", "{name}");
            continue;
        }
        let layout = reply.json();
        let placed = layout["placements"].as_array().unwrap();
        let unturned = |piece: &Value| match piece["rotation"] == 90 {
            true => json!([piece["height"], piece["width"]]).to_string(),
            false => json!([piece["width"], piece["height"]]).to_string(),
        };
        let copies =
            |size: &Value| vec![json!([size[0], size[1]]).to_string(); size[2].as_u64().unwrap() as usize];
        let mut found: Vec<String> = placed.iter().map(unturned).collect();
        let mut wanted: Vec<String> = case["sizes"].as_array().unwrap().iter().flat_map(copies).collect();
        found.sort();
        wanted.sort();
        assert_eq!(found, wanted, "{name}");
        assert!(case["height"].is_null() || case["height"] == layout["height"], "{name}");
        for label in strings(&case["labels"]) {
            assert!(placed.iter().any(|piece| piece["label"] == label), "{name}: {label}");
        }
    }
}

#[test]
fn notices_go_to_standard_error_with_the_option_that_changes_them() {
    let desk = Desk::with("list.csv", "width,length,qty,enabled\n3,4,1,yes\n5,6,1,no\n7,8,0,yes\n");
    let solve = "solve list.csv --width 10 -a ch --json";
    let notices = ["line 3: left out, as disabled (see --include-disabled)", "line 4: left out"];
    assert_eq!(desk.run(solve).says(0, &notices).json()["height"], 4);
    assert_eq!(desk.run(&format!("{solve} --include-disabled")).json()["height"], 6);
}

#[test]
fn a_refusal_lists_every_bad_line() {
    let desk =
        Desk::with("list.csv", "label,width,length,qty\nA,3O,4,1\nB,3,4,1\n\nC,3,,1\nD,3,4,1.5\nE,-3,4,1\n");
    let causes = [
        "4 faults",
        "line 2: piece \"A\"",
        "line 5: piece \"C\"",
        "line 6: piece \"D\"",
        "line 7: piece \"E\"",
    ];
    desk.run("solve list.csv --width 10").refuses(&causes);
    desk.pipe(SHELVES, "solve - --width 200").refuses(&["line 2: piece \"Shelf\"", "line 3: piece \"Side\""]);
}

#[test]
fn an_ambiguous_file_names_the_option_that_settles_it() {
    for (list, asked, answer, height) in [
        ("width\tlength\n30\t1,200\n", "--decimal", "--decimal point", 1200),
        (
            "a,3,4,2\nb,5,6,1\n",
            "--columns label,width,height,quantity",
            "--columns label,width,height,quantity",
            6,
        ),
        ("w,l,material\n3,4,Oak\n5,6,Ash\n", "\"Oak\", \"Ash\"", "--material oak", 4),
    ] {
        let (desk, solve) = (Desk::new(), "solve - --width 100 -a ch --json");
        desk.pipe(list, solve).refuses(&[asked]);
        assert_eq!(desk.pipe(list, &format!("{solve} {answer}")).json()["height"], height);
    }
}

#[test]
fn options_are_converted_to_the_unit_of_the_job() {
    let layout =
        Desk::new().pipe("w (mm),l (mm)\n300,400\n", "solve - --width 48in --kerf 1/8in -a ch --json").json();
    assert_eq!(
        [&layout["unit"], &layout["width"], &layout["kerf"]],
        [&json!("mm"), &json!(1219.2), &json!(3.175)]
    );
}

#[test]
fn what_is_no_list_is_refused() {
    let desk = Desk::with(
        "photo.png",
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x02\0\0\0\x01\x02\x03",
    );
    desk.run("solve photo.png").refuses(&["photo.png", "neither text nor"]);
    desk.run("solve absent.csv").refuses(&["cannot read absent.csv"]);
    desk.run("solve -").refuses(&["standard input", "empty"]);
    std::fs::File::create(desk.path("huge.csv")).unwrap().set_len(50_000_001).unwrap();
    desk.run("solve huge.csv").refuses(&["limit of 50 MB"]);
}
