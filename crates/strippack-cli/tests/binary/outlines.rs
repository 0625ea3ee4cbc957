//! Jobs with outlines, from a drawing to every file that is written.

use serde_json::json;

use crate::Desk;

/// A ring with an engraved line, and a slanted tab.
const PARTS: &str = r##"<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">
<path id="Ring" fill-rule="evenodd" d="M0 30a30 30 0 0 0 60 0a30 30 0 0 0 -60 0ZM10 30a20 20 0 0 0 40 0a20 20 0 0 0 -40 0Z"/>
<path d="M2 30h6" fill="none" stroke="#00f"/><polygon id="Tab" points="100,0 120,0 100,10"/></svg>"##;
const RULES: &str = "--width 64 --kerf 1 --margin 2 --angles 90";

/// The tab has room only in the ring.
fn solved(outputs: &str) -> Desk {
    let desk = Desk::with("parts.svg", PARTS);
    desk.run(&format!("solve parts.svg {RULES} -a brkga --set grid=2 --steps 1 {outputs}"))
        .prints(&["64 mm (optimal)"]);
    desk
}

#[test]
fn a_drawn_layout_holds_each_part_turned_at_its_size_with_its_hole_and_mark() {
    let desk = solved("-o out.svg -o out.dxf -o out.csv");
    for name in ["out.svg", "out.dxf"] {
        let listed = desk.run(&format!("convert {name}")).ok().out;
        let listed = listed.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(listed.contains("1 60 60 1 1 0 Ring") && listed.contains("1 10 20 0 0 0 Tab"), "{listed}");
    }
    assert!(desk.read("out.csv").contains("0,Ring,2,2,62,62,60,60,90\n"));
    assert!(desk.read("out.dxf").contains("CIRCLE") && desk.read("out.svg").contains("A30 30"));
}

#[test]
fn a_layout_is_checked_by_its_outlines() {
    let desk = solved("-o out.json");
    let check = |rules: &str| desk.run(&format!("check parts.svg out.json {rules}"));
    check(RULES).prints(&["valid: height 64"]);
    check(&RULES.replace("kerf 1", "kerf 15")).says(1, &["closer than the kerf"]);
    check(&RULES.replace("angles 90", "angles 0,180")).says(1, &["turned by 90°"]);
    check(&format!("{RULES} --scale 0.99")).says(1, &["not those of the job's piece"]);
    desk.run("check out.json out.json").prints(&["valid: height 64"]);
}

#[test]
fn a_project_gives_the_same_files_as_the_run_that_made_it() {
    let desk = solved("-o job.project.json -o run.svg -o run.dxf -o run.json");
    assert_eq!(desk.run("convert job.project.json -o kept.svg -o kept.dxf -o kept.json").ok().err, "");
    for kind in ["svg", "dxf", "json"] {
        assert_eq!(desk.read(&format!("kept.{kind}")), desk.read(&format!("run.{kind}")));
    }
    desk.run("convert job.project.json -o job.jagua.json").says(0, &["the curves, the marks, the kerf"]);
    desk.run("check job.jagua.json run.json --kerf 1 --margin 2").prints(&["valid: height 64"]);
}

#[test]
fn a_study_nests_drawings_under_its_own_rules() {
    let desk = Desk::with("parts.svg", PARTS);
    let study = |algorithm: &str| {
        let study = json!({"format": "strippack-study", "version": 1, "instances": [{"file": "parts.svg"}],
            "rules": {"width": 60, "angles": "0,90"}, "seeds": 1, "limits": {"evaluations": 9},
            "configurations": [{"algorithm": "brkga", "settings": {"grid": 2}}, {"algorithm": algorithm}]});
        desk.pipe(&study.to_string(), "study - -o results.csv")
    };
    study("ch").refuses(&["packs only rectangles", "brkga"]);
    study("auto").prints(&["2 runs on 1 instance"]);
    assert!(desk.read("results.csv").contains(",brkga,grid=2,,1,60,,60,0.000000,"));
}

#[test]
fn auto_is_the_default_and_its_layout_at_any_angle_holds() {
    let (desk, job) =
        (Desk::with("parts.svg", PARTS), "parts.svg parts.svg --width 110 --kerf 1 --angles free");
    let layout = desk.run(&format!("solve {job} --steps 2 --json -o out.json")).json();
    assert_eq!((&layout["algorithm"], &layout["angles"]), (&json!("auto"), &json!("free")));
    desk.run(&format!("check {job} out.json")).prints(&[&format!("valid: height {}", layout["height"])]);
}
