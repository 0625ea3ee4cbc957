use crate::{Desk, SHELVES};

#[test]
fn the_summary_gives_height_bound_and_waste() {
    let reply = Desk::new().pipe("w,l,qty\n5,3,4\n", "solve - --width 10");
    assert_eq!(reply.prints(&["6 (optimal)", "Lower bound", "0.00%"]).err, "");
}

#[test]
fn a_seed_and_a_step_limit_replay_a_run() {
    let desk = Desk::new();
    desk.run("generate berkey-wang -o job.csv").ok();
    let solve = |seed: u32| {
        desk.run(&format!("solve job.csv -a sa --set start=random --steps 3 --seed {seed} --json")).json()
    };
    let first = solve(7);
    assert_eq!((&first["seed"], &first["steps"]), (&7.into(), &3.into()));
    assert_eq!(first["placements"], solve(7)["placements"]);
    assert_ne!(first["placements"], solve(8)["placements"]);
}

#[test]
fn bad_options_are_refused_with_their_cause() {
    for (options, cause) in [
        ("--width 0", "above 0"),
        ("--width wide", "--width \"wide\" is not a number"),
        ("--width 900 --kerf -1", "cannot be negative"),
        ("--width 900 --margin 450", "leave nothing"),
        ("--width 900 --time -1", "0 seconds or more"),
        ("--width 900 -a best", "no algorithm \"best\""),
        ("--width 900 -a ga --set size=3", "it has population"),
        ("--width 900 -a ga --preset none", "no preset"),
        ("--width 900 -a ch --guillotine", "these can: "),
        ("--width 900 --colour", "--colour"),
    ] {
        assert_eq!(Desk::new().pipe(SHELVES, &format!("solve - {options}")).refuses(&[cause]).out, "");
    }
}

#[test]
fn a_guillotine_job_lists_cuts_that_allow_for_the_kerf() {
    let desk = Desk::with("list.csv", "w,l,qty\n40,30,4\n");
    let layout =
        desk.run("solve list.csv --width 83 --kerf 3 --guillotine -a nfdh --json -o sheet.html").json();
    let cuts = layout["cuts"].as_array().unwrap().iter();
    let cuts: Vec<String> = cuts
        .map(|cut| {
            ["direction", "position", "far_side", "from", "to"].map(|key| cut[key].to_string()).join(" ")
        })
        .collect();
    assert_eq!(cuts, ["\"across\" 30 33 0 83", "\"along\" 40 43 0 30", "\"along\" 40 43 33 63"]);
    let sheet = desk.read("sheet.html");
    assert_eq!([">30 to 33<", ">40 to 43<"].map(|blade| sheet.matches(blade).count()), [1, 2]);
}

#[test]
fn a_project_file_keeps_its_shorter_layout() {
    let desk = Desk::with("job.csv", "w,l\n5,2\n6,4\n5,2\n4,4\n");
    desk.run("solve job.csv --width 10 -a ffdh -o job.project.json").prints(&["6 (optimal)"]);
    desk.run("solve job.project.json -a ch --kerf 1").says(0, &["made under other rules"]);
    desk.run("generate burke -o job.csv").ok();
    let best = desk.run("solve job.csv -a sa --steps 20 -o job.project.json --json").json();
    desk.run("solve job.project.json -a nfdh -o job.project.json").says(0, &["holds a shorter layout"]);
    desk.run("convert job.project.json -o best.json").ok();
    let kept: serde_json::Value = serde_json::from_str(&desk.read("best.json")).unwrap();
    assert_eq!(kept["placements"], best["placements"]);
}

/// Only Linux tells when a process has begun to catch the signal.
#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_keeps_the_best_layout() {
    let desk = Desk::new();
    desk.run("generate berkey-wang --set pieces=500 --set class=6 -o job.csv").ok();
    let mut child = desk.start("solve job.csv -a sa --time 600 --json -o best.json");
    let catches_interrupt = |id: u32| {
        let status = std::fs::read_to_string(format!("/proc/{id}/status")).unwrap();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() & 2 != 0
    };
    while !catches_interrupt(child.id()) {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    assert_eq!(crate::Reply::of(child).json()["stop"], "user");
    desk.run("check job.csv best.json").prints(&["valid"]);
}

#[test]
fn a_proof_on_a_grid_is_told_as_such_and_its_model_is_saved() {
    let wedges = r#"{"name": "wedges", "strip_height": 3, "items": [{"id": 0, "demand": 3,
        "allowed_orientations": [0], "shape": {"type": "simple_polygon", "data": [[0, 0], [2, 0], [0, 2]]}}]}"#;
    let (desk, solve) = (Desk::with("wedges.json", wedges), "solve wedges.json -a dotted-board --set grid=1");
    desk.run(&format!("{solve} -o model.lp")).prints(&["5 (optimal on this grid)", "Grid step"]);
    assert!(desk.read("model.lp").contains("on a grid of 1."));
    let layout = desk.run(&format!("{solve} --json")).json();
    assert!(layout["grid_optimal"] == true && layout["optimal"] == false);
}
