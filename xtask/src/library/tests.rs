use super::sources::{PACKR_COLLECTIONS, SPARROW_INSTANCES, git};
use super::*;
use crate::shell::Execute;

const JOB: &str = "10,-999,\r\n1,6,7\r\n2,4,10\r\n";
const JAGUA: &str = r#"{"items": [{"demand": 2}, {"demand": 3}], "strip_height": 9}"#;
const ESICUP: &str = r#"<nesting xmlns="urn:test"><problem><boards><piece quantity="1"/></boards>
    <lot><piece quantity="4"/><piece quantity="3"/></lot></problem></nesting>"#;

fn write(folder: &Path, files: &[(&str, &str)]) {
    fs::create_dir_all(folder).unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.join(name), text).unwrap());
}

fn write_collection(folder: &Path) {
    write(folder, &[("a10.csv", JOB), ("a9.csv", JOB), ("notes.txt", JOB)]);
}

/// Each file as `folder/name pieces`.
fn listed(library: &Path) -> Vec<String> {
    let index: Vec<Value> = serde_json::from_slice(&fs::read(library.join(INDEX)).unwrap()).unwrap();
    let mut lines = Vec::new();
    for collection in &index {
        for file in collection["files"].as_array().unwrap() {
            let path = [&collection["folder"], &file["name"]].map(|name| name.as_str().unwrap()).join("/");
            assert!(library.join(&path).is_file(), "{path}");
            lines.push(format!("{path} {}", file["pieces"]));
        }
    }
    lines
}

#[test]
fn a_folder_is_gathered_and_a_bad_one_leaves_the_library_alone() {
    let scratch = tempfile::tempdir().unwrap();
    let [source, empty, library] = ["source", "empty", "library"].map(|name| scratch.path().join(name));
    write_collection(&source.join("Set"));
    write(&empty, &[("package.json", "{}")]);
    gather(std::slice::from_ref(&source), &library).unwrap();
    for (second, cause) in [(empty, "holds no packR CSV"), (source.join("Set"), "has Set/a9.csv too")] {
        let refusal = format!("{:#}", gather(&[source.clone(), second], &library).unwrap_err());
        assert!(refusal.contains(cause), "{refusal}");
    }
    assert_eq!(listed(&library), ["Set/a9.csv 2", "Set/a10.csv 2"]);
    assert_eq!(fs::read_to_string(library.join("Set/a9.csv")).unwrap(), JOB);
}

#[test]
fn a_repository_gives_what_is_committed() {
    let scratch = tempfile::tempdir().unwrap();
    let (source, library) = (scratch.path().join("source"), scratch.path().join("library"));
    write_collection(&source.join(PACKR_COLLECTIONS).join("Set"));
    let commit =
        "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test";
    for words in ["init -q", "-c core.autocrlf=false add .", commit] {
        git(&source, words).execute().unwrap();
    }
    write_collection(&source.join(PACKR_COLLECTIONS).join("Uncommitted"));
    write_collection(&library.join("Outdated"));
    gather(&[source], &library).unwrap();
    assert_eq!(listed(&library), ["Set/a9.csv 2", "Set/a10.csv 2"]);
    assert!(!library.join("Outdated").exists());
}

#[test]
fn nesting_files_are_gathered_with_their_copies_counted_and_each_sources_licence() {
    let scratch = tempfile::tempdir().unwrap();
    let [sparrow, own, library] = ["sparrow", "boats", "library"].map(|name| scratch.path().join(name));
    write(&sparrow.join(SPARROW_INSTANCES), &[("gardeyn1.json", JAGUA), ("swim.json", JAGUA)]);
    write(&sparrow, &[("LICENSE", "First terms")]);
    write(&own, &[("hull.xml", ESICUP), ("notes.json", "[]"), ("LICENSE.md", "Second terms")]);
    gather(&[sparrow, own], &library).unwrap();
    assert_eq!(listed(&library), ["boats/hull.xml 7", "ESICUP/swim.json 5", "Gardeyn/gardeyn1.json 5"]);
    assert_eq!(
        fs::read_to_string(library.join(LICENCES)).unwrap(),
        "For Gardeyn, ESICUP:\n\nFirst terms\nFor boats:\n\nSecond terms\n"
    );
}
