use strippack::formats::Export;

use crate::{Desk, SHELVES};

const SOLVE: &str = "solve list.csv --width 1220 -a ch";

#[test]
fn the_end_of_a_name_picks_the_format() {
    let desk = Desk::with("list.csv", SHELVES);
    let outputs: Vec<String> = Export::ALL
        .iter()
        .filter(|&&kind| kind != Export::Lp)
        .map(|kind| format!("-o out{}", kind.suffix()))
        .collect();
    desk.run(&format!("{SOLVE} {}", outputs.join(" "))).ok();
    assert_eq!(desk.names().len(), 1 + outputs.len());
    for (name, content) in [
        ("out.html", "size: A4"),
        ("out.letter.html", "size: letter"),
        ("out.svg", "<svg"),
        ("out.dxf", "ENTITIES"),
        ("out.csv", "item,label,x0,y0,x1,y1,"),
        ("out.json", "strippack-layout"),
        ("out.curves.csv", "step,evaluations,best"),
        ("out.project.json", "strippack-project"),
    ] {
        assert!(desk.read(name).contains(content), "{name}");
    }
    assert!(std::fs::read(desk.path("out.png")).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn an_output_that_cannot_be_written_is_refused_before_the_search() {
    let desk = Desk::with("list.csv", SHELVES);
    for (output, cause) in
        [("a.doc", ".svg"), ("absent/a.svg", "no folder absent"), ("./list.csv", "the file that is read")]
    {
        assert_eq!(desk.run(&format!("{SOLVE} -o {output}")).refuses(&[cause]).out, "");
    }
    assert_eq!(desk.read("list.csv"), SHELVES);
}

#[cfg(unix)]
#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    let desk = Desk::with("list.csv", SHELVES);
    desk.write("sheet.html", "the old sheet");
    desk.run("solve list.csv --width 10 -o sheet.html").refuses(&["wide"]);

    // A limit on the size of files stands in for a disk that fills up midway.
    let script = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" {SOLVE} -o sheet.html");
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_strippack")]).current_dir(desk.path(""));
    let full = shell.output().unwrap();
    assert!(
        full.status.code() == Some(2)
            && String::from_utf8_lossy(&full.stderr).contains("cannot write sheet.html")
    );
    assert_eq!(desk.read("sheet.html"), "the old sheet");
    assert_eq!(desk.names(), ["list.csv", "sheet.html"]);

    std::os::unix::fs::symlink("sheet.html", desk.path("link.html")).unwrap();
    desk.run(&format!("{SOLVE} -o link.html")).ok();
    assert!(desk.path("link.html").is_symlink() && desk.read("sheet.html").ends_with("</html>\n"));
}

#[test]
fn a_project_of_a_later_version_is_left_untouched() {
    let later = r#"{"format": "strippack-project", "version": 2, "sheets": []}"#;
    let desk = Desk::with("job.project.json", later);
    desk.run("solve job.project.json -o job.project.json").refuses(&["project has version 2"]);
    assert_eq!(desk.read("job.project.json"), later);
}

#[test]
fn a_label_cannot_steer_the_terminal() {
    let desk = Desk::with("list.csv", "label,w,l,note\u{1B}[2J\n\u{1B}[31m\u{9B}2Jred,30,40,x\n");
    let refused = desk.run("solve list.csv --width 10").refuses(&["\\u{1b}[31m"]);
    let solved = desk.run("solve list.csv --width 99 -a ch --json").ok();
    for text in [&refused.err, &solved.err, &solved.out] {
        assert!(!text.contains(|letter: char| letter.is_control() && letter != '\n'), "{text:?}");
    }
    assert_eq!(solved.json()["placements"][0]["label"], "\u{1B}[31m\u{9B}2Jred");
}
