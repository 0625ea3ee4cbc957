//! The licences of the crates that are shipped: checked, and written out as notices.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use serde::Deserialize;
use spdx::{Expression, LicenseId, ParseMode};

use crate::shell::{Execute, command};

/// These ask for a notice at most. The most usual come first.
const ALLOWED: [&str; 10] = [
    "MIT",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "ISC",
    "Zlib",
    "Unicode-3.0",
    "BSL-1.0",
    "CC0-1.0",
    "Unlicense",
];
const NOTICE_FILES: [&str; 5] = ["license", "licence", "copying", "copyright", "notice"];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    version: String,
    license: Option<String>,
    authors: Vec<String>,
    /// None for our own.
    source: Option<String>,
    manifest_path: PathBuf,
}

/// The notices of every crate that is built into `package` for `target`. Fails on a licence that is not allowed.
pub fn notices(package: &str, target: &str) -> Result<String> {
    let ask = |words: &str| command(words).printed().with_context(|| format!("`{words}` failed"));
    // The metadata alone would also list what only other packages' features bring in.
    let tree = ask(&format!(
        "cargo tree --locked -p {package} --target {target} -e normal,no-proc-macro --prefix none"
    ))?;
    let used: BTreeSet<Vec<&str>> = tree.lines().map(|line| line.split(' ').take(2).collect()).collect();
    let metadata = ask(&format!("cargo metadata --locked --format-version 1 --filter-platform {target}"))?;
    let Metadata { mut packages } = serde_json::from_str(&metadata)?;
    packages.retain(|each| {
        each.source.is_some() && used.contains(&vec![&*each.name, &format!("v{}", each.version)])
    });
    write(&packages)
}

/// Each text stands once, below all the crates that have it.
fn write(packages: &[Package]) -> Result<String> {
    let mut holders: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in packages {
        let Package { name, version, license, authors, .. } = package;
        let stated = license.as_deref().unwrap_or("no stated licence");
        let chosen = allowed_choice(stated)
            .with_context(|| format!("{name} {version} has {stated}; allowed are {}", ALLOWED.join(", ")))?;
        let (mut heading, mut texts) = (format!("{name} {version} ({stated})"), package.texts()?);
        if texts.is_empty() {
            heading += &format!(
                ", by {}",
                if authors.is_empty() { "its authors".into() } else { authors.join(", ") }
            );
            texts.extend(chosen.iter().map(|licence| licence.text().trim().to_owned()));
        }
        texts.into_iter().for_each(|text| holders.entry(text).or_default().push(heading.clone()));
    }
    let rule = "=".repeat(80);
    let mut sections: Vec<String> = holders
        .iter()
        .map(|(text, crates)| format!("\n{rule}\n{}\n{rule}\n\n{text}\n", crates.join("\n")))
        .collect();
    sections.sort();
    Ok(sections.concat())
}

/// The licences that we take a crate under, if its terms can be met with allowed ones.
fn allowed_choice(stated: &str) -> Option<Vec<LicenseId>> {
    let allowed: Vec<spdx::Licensee> = ALLOWED.iter().filter_map(|name| name.parse().ok()).collect();
    let chosen =
        Expression::parse_mode(stated, ParseMode::LAX).ok()?.minimized_requirements(&allowed).ok()?;
    Some(chosen.iter().filter_map(|requirement| requirement.license.id()).collect())
}

impl Package {
    /// Also from inner folders, where a font or a table of other people's has its own.
    fn texts(&self) -> Result<BTreeSet<String>> {
        let mut texts = BTreeSet::new();
        for entry in walkdir::WalkDir::new(self.manifest_path.with_file_name("")) {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().to_lowercase();
            let is_notice =
                NOTICE_FILES.iter().any(|start| name.starts_with(start)) && !name.ends_with(".rs");
            if is_notice && entry.file_type().is_file() {
                texts.insert(
                    String::from_utf8_lossy(&fs::read(entry.path())?).replace('\r', "").trim().to_owned(),
                );
            }
        }
        Ok(texts)
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    fn package(folder: &Path, name: &str, license: Option<&str>, files: &[(&str, &str)]) -> Package {
        fs::create_dir_all(folder.join(name).join("fonts")).unwrap();
        files.iter().for_each(|(file, text)| fs::write(folder.join(name).join(file), text).unwrap());
        Package {
            name: name.to_owned(),
            version: "1.0.0".to_owned(),
            license: license.map(str::to_owned),
            authors: vec!["Ada".to_owned()],
            source: None,
            manifest_path: folder.join(name).join("Cargo.toml"),
        }
    }

    #[test]
    fn every_crate_gets_its_own_texts_or_else_the_standard_one() {
        let scratch = tempfile::tempdir().unwrap();
        let text = write(&[
            package(scratch.path(), "a", Some("MIT/Apache-2.0"), &[("LICENSE-MIT", "Shared terms\r\n")]),
            package(
                scratch.path(),
                "b",
                Some("MIT"),
                &[("COPYING", "Shared terms"), ("fonts/LICENSE", "Glyphs")],
            ),
            package(scratch.path(), "c", Some("GPL-3.0-only OR Zlib"), &[("license.rs", "Source")]),
        ])
        .unwrap();
        assert_eq!(
            ["Shared terms", "Glyphs", "Source", "GNU"].map(|words| text.matches(words).count()),
            [1, 1, 0, 0]
        );
        for words in ["a 1.0.0 (MIT/Apache-2.0)\nb 1.0.0 (MIT)\n", "Zlib), by Ada", "provided 'as-is'"] {
            assert!(text.contains(words), "{words}");
        }
    }

    #[test]
    fn a_crate_that_asks_for_more_than_a_notice_is_refused_by_name() {
        let scratch = tempfile::tempdir().unwrap();
        for license in [Some("MIT AND GPL-3.0-only"), Some("our own terms"), None] {
            let refusal = write(&[package(scratch.path(), "strict", license, &[])]).unwrap_err().to_string();
            assert!(refusal.starts_with("strict 1.0.0 has "), "{refusal}");
        }
    }
}
