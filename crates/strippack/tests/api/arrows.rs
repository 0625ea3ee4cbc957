//! Which of the engine's modules may import which.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// Each module with all that it imports. An arrow only ever points up this list, so there is no cycle.
const ARROWS: &[(&str, &[&str])] = &[
    ("model", &[]),
    ("explain", &["model"]),
    ("solver", &["model", "explain"]),
    ("examples", &["model", "solver"]),
    ("generate", &["model", "solver"]),
    ("skyline", &["model", "explain", "solver"]),
    ("search", &["model", "explain", "solver", "skyline"]),
    ("layers", &["model", "explain", "solver", "skyline"]),
    ("online", &["model", "explain", "solver"]),
    ("polygon", &["model", "explain", "solver"]),
    ("auto", &["model", "solver", "skyline", "layers", "polygon"]),
    ("catalog", &["model", "solver", "skyline", "search", "layers", "online", "polygon", "auto"]),
    ("run", &["model", "explain", "solver", "catalog"]),
    ("formats", &["model", "solver", "examples", "polygon", "catalog", "run"]),
    ("study", &["model", "examples", "generate", "online", "catalog", "run", "formats"]),
    ("bench", &["model", "solver", "examples", "skyline"]),
];

/// The files at or below `path`. Tests may import anything, and are left out.
fn source_files(path: &Path) -> Vec<PathBuf> {
    let name = path.file_stem().unwrap();
    if name == "tests" || name == "testing" {
        Vec::new()
    } else if path.is_dir() {
        fs::read_dir(path).unwrap().flat_map(|entry| source_files(&entry.unwrap().path())).collect()
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        vec![path.to_owned()]
    } else {
        Vec::new()
    }
}

/// Without comments, whose links may point anywhere, and without the tests at its end.
fn code(source: &str) -> String {
    let lines = source.lines().take_while(|line| *line != "mod tests {");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap()
}

/// The modules that paths name after `root`, as in `crate::model::Item` and `crate::{auto, run::Run}`.
fn named_after<'a>(root: &str, code: &'a str) -> Vec<&'a str> {
    let mut modules = Vec::new();
    for path in code.split(root).skip(1) {
        let Some(group) = path.strip_prefix('{') else {
            modules.push(first_word(path));
            continue;
        };
        modules.push(first_word(group));
        let mut depth = 0;
        for (at, letter) in group.char_indices() {
            match letter {
                '{' => depth += 1,
                '}' if depth == 0 => break,
                '}' => depth -= 1,
                ',' if depth == 0 => modules.push(first_word(&group[at + 1..])),
                _ => {}
            }
        }
    }
    modules.retain(|module| !module.is_empty());
    modules
}

#[test]
fn paths_are_found_alone_and_in_groups() {
    let source =
        "use crate::{a, b::{x, y},\n c,};\n// crate::d\nfn f() { crate::e::g() }\nmod tests {\ncrate::h";
    assert_eq!(named_after("crate::", &code(source)), ["a", "b", "c", "e"]);
}

#[test]
fn every_arrow_points_to_a_module_listed_earlier() {
    for (index, (module, imports)) in ARROWS.iter().enumerate() {
        for import in *imports {
            assert!(ARROWS[..index].iter().any(|(earlier, _)| earlier == import), "{module} → {import}");
        }
    }
}

#[test]
fn the_modules_import_just_what_is_listed() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found = BTreeSet::new();
    for file in source_files(&root) {
        let path = file.strip_prefix(&root).unwrap();
        let module = first_word(path.to_str().unwrap());
        // So many steps up lead to the crate's root too.
        let depth = path.iter().count() - usize::from(path.ends_with("mod.rs"));
        let code = code(&fs::read_to_string(&file).unwrap()).replace(&"super::".repeat(depth), "crate::");
        let imports = named_after("crate::", &code).into_iter().filter(|import| *import != module);
        found.extend(imports.map(|import| format!("{module} → {import}")));
    }
    let mut listed = BTreeSet::new();
    for (module, imports) in ARROWS {
        listed.extend(imports.iter().map(|import| format!("{module} → {import}")));
    }
    let unlisted: Vec<_> = found.difference(&listed).collect();
    assert!(unlisted.is_empty(), "these imports are not allowed: {unlisted:?}");
    let unused: Vec<_> = listed.difference(&found).collect();
    assert!(unused.is_empty(), "these arrows are gone, so take them off the list: {unused:?}");
}
