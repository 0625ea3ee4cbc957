//! The ways to each tool, with the real `curl` and `tar`, and scripts in place of the installers.

mod rig;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use sha2::{Digest, Sha256};

use super::{browsers, compiler, node, programs};
use crate::shell::Execute;
use rig::{Rig, write_script};

const TRUNK_ARCHIVE: &str =
    "trunk-rs/trunk/releases/download/v0.21.14/trunk-x86_64-unknown-linux-musl.tar.gz";
const RUSTC_WITHOUT_WASM: &str = "echo \"error[E0463]: can't find crate for std\"; echo aborting; exit 1";

/// A Trunk that tells where it came from.
fn trunk_from(source: &str) -> String {
    format!("echo trunk 0.21.14 {source}")
}

/// Installs Trunk, and asks it where it came from.
fn source_of_trunk(rig: &Rig) -> String {
    let folder = programs::trunk().install(&rig.machine).unwrap().unwrap_or_else(|| rig.path("bin"));
    let printed = Command::new(folder.join("trunk")).printed().unwrap();
    printed.strip_prefix("trunk 0.21.14 ").unwrap().to_owned()
}

/// A machine that has every way to Trunk. `alter` may change the archive after its checksum is taken.
fn rig_for_trunk(alter: impl FnOnce(&Rig, &mut Vec<u8>)) -> Rig {
    let mut rig = Rig::new();
    let mut archive = rig.archive("trunk", &trunk_from("release"));
    let checksum = format!("{:x}\n", Sha256::digest(&archive));
    alter(&rig, &mut archive);
    rig.serve([(TRUNK_ARCHIVE.into(), archive), (format!("{TRUNK_ARCHIVE}.sha256"), checksum.into())].into());
    rig.installer("micromamba", "--prefix", "trunk", &trunk_from("conda"));
    rig.installer("cargo", "--root", "trunk", &trunk_from("source"));
    rig
}

#[test]
fn a_program_on_path_is_taken_only_at_its_version() {
    let rig = rig_for_trunk(|_, _| {});
    rig.program("trunk", &trunk_from("path"));
    assert_eq!(source_of_trunk(&rig), "path");
    rig.program("trunk", "echo trunk 0.21.140");
    assert_eq!(source_of_trunk(&rig), "release");
}

#[test]
fn a_release_is_downloaded_once() {
    let rig = rig_for_trunk(|_, _| {});
    assert_eq!([source_of_trunk(&rig), source_of_trunk(&rig)], ["release", "release"]);
    assert_eq!(rig.calls("curl").len(), 2, "the archive and its checksum");
}

#[test]
fn a_release_that_fails_its_checksum_is_passed_over() {
    let rig = rig_for_trunk(|rig, archive| *archive = rig.archive("trunk", &trunk_from("altered")));
    assert_eq!(source_of_trunk(&rig), "conda");
}

#[test]
fn a_silent_server_is_given_up() {
    let mut rig = Rig::new();
    rig.machine.patience = Duration::from_secs(1);
    rig.installer("cargo", "--root", "trunk", &trunk_from("source"));
    assert_eq!(source_of_trunk(&rig), "source");
    assert_eq!(rig.calls("curl").len(), 1);
}

#[test]
fn registries_only_asks_no_other_server_and_takes_any_conda_client() {
    for client in ["micromamba", "mamba", "conda"] {
        let mut rig = rig_for_trunk(|_, _| {});
        rig.machine.registries_only = true;
        fs::rename(rig.path("bin/micromamba"), rig.path("bin").join(client)).unwrap();
        assert_eq!(source_of_trunk(&rig), "conda");
        assert!(rig.calls("curl").is_empty());
        assert!(rig.calls("micromamba")[0].contains("--override-channels --channel conda-forge"));
    }
}

#[test]
fn what_a_failed_way_leaves_is_not_taken() {
    let mut rig = rig_for_trunk(|_, _| {});
    rig.machine.registries_only = true;
    rig.installer("micromamba", "--prefix", "trunk", "exit 127");
    write_script(&rig.path("cache/trunk-0.21.14/bin/half-copied"), "");
    assert_eq!(source_of_trunk(&rig), "source");
    assert!(!rig.path("cache/trunk-0.21.14/bin/half-copied").exists());
}

#[test]
fn when_every_way_fails_one_message_tells_of_each() {
    let mut rig = Rig::new();
    rig.serve(BTreeMap::new());
    rig.program("trunk", "echo trunk 0.20.0");
    rig.program("conda", "echo 'Error: no such package'; echo 'Stack backtrace:'; echo '0: main'; exit 1");
    let message = format!("{:#}", programs::trunk().install(&rig.machine).unwrap_err());
    let lines: Vec<&str> = message.lines().collect();
    // The wording is curl's.
    assert!(lines[3].starts_with("  - its makers' release: ") && lines[3].contains("404"), "{message}");
    assert_eq!(
        [&lines[..3], &lines[4..]].concat(),
        [
            "cannot get trunk 0.21.14. Tried:",
            "  - PATH: it is trunk 0.20.0",
            "  - the cache: not there",
            "  - conda-forge: Error: no such package",
            "  - its source: there is no cargo",
            "Install that version, and put it on PATH.",
        ]
    );
}

/// Its archive has a folder, and its checksum is followed by a name.
#[test]
fn wasm_bindgen_comes_at_the_version_that_its_small_command_is_locked_to() {
    let manifest = include_str!("../../../wasm-bindgen/Cargo.toml");
    let version = manifest.split("wasm-bindgen-cli-support = \"=").nth(1).unwrap().split('"').next().unwrap();
    let name = format!("wasm-bindgen-{version}-x86_64-unknown-linux-musl");
    let path = format!("wasm-bindgen/wasm-bindgen/releases/download/{version}/{name}.tar.gz");

    let mut rig = Rig::new();
    let archive = rig.archive(&format!("{name}/wasm-bindgen"), &format!("echo wasm-bindgen {version}"));
    let checksum = format!("{:x}  gh-release/{name}.tar.gz\n", Sha256::digest(&archive));
    rig.serve([(format!("{path}.sha256sum"), checksum.into()), (path, archive)].into());
    let folder = programs::wasm_bindgen().unwrap().install(&rig.machine);
    let folder = folder.expect("xtask/wasm-bindgen should have the version in Cargo.lock");
    assert_eq!(folder, Some(rig.path(&format!("cache/wasm-bindgen-{version}/bin"))));
}

/// A machine with conda, whose `rustup target add` runs `script`. The target is there once `$added` is.
fn rig_for_rust(script: &str) -> Rig {
    let rig = Rig::new();
    let names = format!("home='{}'; added=\"$home/added\"", rig.folder.path().display());
    rig.program("rustc", &format!("{names}\n[ -e \"$added\" ] && exit\n{RUSTC_WITHOUT_WASM}"));
    rig.program("rustup", &format!("{names}\n[ $1 = show ] && echo \"$home\" && exit\n{script}"));
    rig.installer("micromamba", "--prefix", "rustc", "");
    rig
}

#[test]
fn rustup_is_the_first_way_to_the_target() {
    let rig = rig_for_rust(": > \"$added\"");
    assert_eq!(compiler::install(&rig.machine).unwrap(), None);
    assert!(rig.calls("micromamba").is_empty());
}

#[test]
fn a_rustup_that_hangs_is_given_up_and_not_asked_again() {
    let mut rig = rig_for_rust("exec sleep 100000");
    rig.machine.patience = Duration::from_millis(200);
    for _ in 0..2 {
        assert_eq!(compiler::install(&rig.machine).unwrap(), Some(rig.path("cache/conda-rust-1.96.0/bin")));
    }
    assert_eq!([rig.calls("rustup show").len(), rig.calls("micromamba").len()], [1, 1]);
}

#[test]
fn a_download_that_has_begun_may_take_longer_than_the_patience() {
    let folder = tempfile::tempdir().unwrap();
    let mut slow = Command::new("sh");
    slow.args(["-c", "echo part > file; sleep 4"]).current_dir(&folder);
    slow.download_into(folder.path(), Duration::from_secs(3)).unwrap();
}

#[test]
fn without_a_way_to_the_target_the_message_tells_of_each() {
    let mut rig = rig_for_rust(": > \"$added\"");
    rig.machine.registries_only = true;
    fs::remove_file(rig.path("bin/micromamba")).unwrap();
    let message = compiler::install(&rig.machine).unwrap_err().to_string();
    for line in [
        "- PATH: error[E0463]: can't find crate for std\n",
        "- rustup: not tried, because of --registries-only\n",
        "- conda-forge: there is no micromamba, mamba or conda\n",
        "- Debian: there is no apt-get\n",
    ] {
        assert!(message.contains(line), "{message}");
    }
}

/// A machine whose `firefox` cannot be driven, and whose download from Mozilla runs `script`.
fn rig_with_a_snap(script: &str) -> Rig {
    let rig = Rig::new();
    rig.program("firefox", "echo 'Your profile cannot be loaded'; exit 1");
    rig.program("node", &format!("[ $1 = xtask/try-browser.js ] && exec \"$3\"\n{script}"));
    write_script(&rig.path("good"), "");
    rig
}

#[test]
fn a_firefox_that_cannot_be_driven_gives_way_to_mozillas_and_is_tried_once() {
    let rig = rig_with_a_snap("mkdir \"$5/new\"; cp \"$5/../../good\" \"$5/new/firefox\"");
    for _ in 0..2 {
        assert_eq!(browsers::firefox(&rig.machine).unwrap(), rig.path("cache/firefox/new/firefox"));
    }
    assert_eq!(rig.calls("firefox").len(), 1);
}

#[test]
fn without_mozilla_firefox_comes_from_debian() {
    let rig = rig_with_a_snap("echo 'Error: getaddrinfo ENOTFOUND'; exit 1");
    let message = browsers::firefox(&rig.machine).unwrap_err().to_string();
    assert!(message.contains("firefox cannot be driven (Your profile cannot be loaded)"), "{message}");
    assert!(message.contains("- Mozilla: Error: getaddrinfo ENOTFOUND\n"), "{message}");

    let installed = rig.path("bin/firefox-esr");
    rig.program("id", "echo 0");
    rig.program("dpkg", "exit 1");
    rig.program("env", "shift; exec \"$@\"");
    let install = format!("cp '{}' '{}'", rig.path("good").display(), installed.display());
    rig.program("apt-get", &format!("case \"$*\" in install*firefox-esr) {install};; esac"));
    assert_eq!(browsers::firefox(&rig.machine).unwrap(), installed);
}

#[test]
fn a_named_browser_comes_first() {
    let mut rig = rig_with_a_snap("exit 1");
    rig.program("firefox-esr", "");
    rig.machine.named_browsers.insert("FIREFOX".into(), rig.path("good"));
    assert_eq!(browsers::firefox(&rig.machine).unwrap(), rig.path("good"));
}

#[test]
fn without_a_chromium_playwright_takes_its_own() {
    let rig = Rig::new();
    rig.program("node", "");
    for _ in 0..2 {
        assert_eq!(browsers::chromium(&rig.machine).unwrap(), PathBuf::new());
    }
    assert_eq!(rig.calls("node node_modules/playwright-core/cli.js install").len(), 1);
}

#[test]
fn an_old_node_is_refused() {
    let rig = Rig::new();
    rig.program("npm", "");
    for (version, is_taken) in
        [("v18.20.4", false), ("v20.9.0", false), ("v20.19.0", true), ("v24.0.1", true)]
    {
        rig.program("node", &format!("echo {version}"));
        assert_eq!(node::install(&rig.machine).is_ok(), is_taken, "{version}");
    }
}

#[test]
fn the_npm_packages_are_installed_when_they_differ_from_the_lock() {
    let project = tempfile::tempdir().unwrap();
    let write = |name: &str, packages: &str| {
        fs::write(project.path().join(name), format!(r#"{{"packages": {{{packages}}}}}"#)).unwrap();
    };
    write("package-lock.json", r#""": {}, "a": {"version": "2"}, "b": {"version": "1", "optional": true}"#);
    assert!(!node::has_packages(project.path()));
    fs::create_dir(project.path().join("node_modules")).unwrap();
    for (installed, is_enough) in
        [("", false), (r#""a": {"version": "1"}"#, false), (r#""a": {"version": "2"}"#, true)]
    {
        write("node_modules/.package-lock.json", installed);
        assert_eq!(node::has_packages(project.path()), is_enough, "{installed}");
    }
}
