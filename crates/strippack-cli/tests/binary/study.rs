use serde_json::json;

use crate::{Desk, Reply};

fn desk(seeds: u32) -> Desk {
    let study = json!({"format": "strippack-study", "version": 1, "seeds": seeds, "limits": {"evaluations": 40},
        "instances": [{"file": "jobs"}, {"generator": {"name": "burke", "count": 9}}],
        "configurations": [{"algorithm": "sa"}, {"algorithm": "nfl", "settings": {"arrival": "random"}}]});
    let desk = Desk::new();
    std::fs::create_dir_all(desk.path("lab/jobs")).unwrap();
    desk.write("lab/study.json", study.to_string());
    desk.write("lab/jobs/a.csv", "10,-999,\n1,6,7\n2,4,10\n3,5,3\n");
    desk
}

/// The rows in order, without the column of times.
fn timeless(text: &str) -> Vec<String> {
    let untimed = |line: &str| {
        line.rsplit(',')
            .enumerate()
            .filter(|&(column, _)| column != 2)
            .map(|(_, cell)| cell)
            .collect::<Vec<_>>()
            .join(",")
    };
    let mut rows: Vec<String> = text.lines().filter(|line| !line.starts_with("run,")).map(untimed).collect();
    rows.sort();
    rows
}

#[test]
fn joined_shards_equal_one_whole_run() {
    let desk = desk(2);
    desk.run("study lab/study.json --threads 3")
        .prints(&["40 runs on 10 instances", "sa packed shorter than nfl arrival=random"]);
    let shard = |index: u32| {
        assert_eq!(desk.run(&format!("study lab/study.json --shard {index}/3")).ok().out, "");
        desk.read(&format!("lab/study.results-{index}-of-3.csv"))
    };
    desk.write("all.csv", [1, 2, 3].map(shard).concat());
    assert_eq!(timeless(&desk.read("all.csv")), timeless(&desk.read("lab/study.results.csv")));
    assert_eq!(
        desk.run("study lab/study.json -o all.csv --json").says(0, &["0 runs to do"]).json()[0]["runs"],
        40
    );
}

#[test]
fn a_killed_study_resumes_where_it_was() {
    let desk = desk(20);
    let mut child = desk.start("study lab/study.json -o killed.csv --threads 1");
    while std::fs::read_to_string(desk.path("killed.csv")).unwrap_or_default().lines().count() < 6 {
        assert!(child.try_wait().unwrap().is_none_or(|status| status.success()));
        std::thread::yield_now();
    }
    child.kill().unwrap();
    Reply::of(child);
    // The worst moment for a kill is in the middle of a line.
    let left = desk.read("killed.csv");
    let left = &left[..left.len() - 15];
    desk.write("killed.csv", left);

    let kept = &left[..=left.rfind('\n').unwrap()];
    desk.run("study lab/study.json -o killed.csv")
        .says(0, &[&format!("holds {} already", kept.lines().count() - 1)]);
    desk.run("study lab/study.json -o whole.csv").ok();
    assert!(desk.read("killed.csv").starts_with(kept));
    assert_eq!(timeless(&desk.read("killed.csv")), timeless(&desk.read("whole.csv")));
}

#[test]
fn a_file_that_is_not_this_studys_results_is_left_alone() {
    let desk = desk(1);
    desk.write("notes.csv", "my only copy");
    desk.run("study lab/study.json -o notes.csv").refuses(&["does not hold a study's results"]);
    assert_eq!(desk.read("notes.csv"), "my only copy");

    desk.run("study lab/study.json -o old.csv").ok();
    let old = desk.read("old.csv");
    let writer = std::fs::File::open(desk.path("old.csv")).unwrap();
    writer.lock().unwrap();
    desk.run("study lab/study.json -o old.csv").refuses(&["another study is writing"]);
    writer.unlock().unwrap();
    desk.write("lab/jobs/a.csv", "10,-999,\n1,6,8\n");
    desk.run("study lab/study.json -o old.csv").refuses(&["of another study", "--output"]);
    assert_eq!(desk.read("old.csv"), old);
}

#[test]
fn a_preset_runs_on_other_instances_and_prints_its_file() {
    let desk = desk(1);
    let reply = desk.run("study --preset online --instances lab/jobs --arrival reversed");
    reply.prints(&["group shelf; arrival reversed; 8 runs on 1 instance\n"]);
    desk.write("mine.json", desk.run("study --preset ich-ch --print").ok().out);
    desk.run("study mine.json").prints(&["80 runs on 40 instances", "  on burke"]);
    desk.run("study --preset offline").refuses(&["there are online, ich-ch"]);
    desk.run("study mine.json --shard 0/2").refuses(&["from 1 to N"]);
    desk.run("study mine.json --instances absent").refuses(&["cannot read absent"]);
}
