//! The files that `--output` names.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use strippack::formats::{Export, Subject};

use crate::files;

/// A file to write, and the kind that its name asks for.
#[derive(Clone)]
pub struct Output {
    pub path: PathBuf,
    pub kind: Export,
}

/// Every kind with its suffix, for help and errors.
pub fn kinds() -> String {
    let rows = Export::ALL.iter().map(|kind| format!("\n  {:<14} {}", kind.suffix(), kind.label()));
    format!("The end of an output's name picks its format:{}", rows.collect::<String>())
}

impl Output {
    /// Finds what would keep the file from being written, before any work is done for it.
    pub fn new(path: PathBuf) -> Result<Self> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let kind = Export::for_file(&name).with_context(kinds)?;
        if !files::folder(&path).is_dir() {
            bail!("there is no folder {}", files::name(files::folder(&path)));
        }
        if path.is_dir() {
            bail!("it is a folder");
        }
        Ok(Self { path, kind })
    }

    pub fn parser() -> impl clap::builder::TypedValueParser<Value = Self> {
        clap::builder::TypedValueParser::try_map(clap::builder::PathBufValueParser::new(), Self::new)
    }

    /// Only a project file holds all that it was read from, so only it may replace its source.
    pub fn spare(&self, source: &Path) -> Result<()> {
        let is_source = source
            .canonicalize()
            .is_ok_and(|source| self.path.canonicalize().is_ok_and(|path| path == source));
        if is_source && self.kind != Export::Project {
            bail!("{} is the file that is read; give the output another name", files::name(&self.path));
        }
        Ok(())
    }

    fn write(&self, subject: &Subject<'_>) -> Result<()> {
        let bytes =
            self.kind.write(subject).with_context(|| format!("cannot write {}", files::name(&self.path)))?;
        let omitted = self.kind.omits(subject.instance).join(", ");
        if !omitted.is_empty() {
            let name = files::name(&self.path);
            crate::say(&format!(
                "notice: {name} has no place for {omitted}; a .project.json file holds it all"
            ));
        }
        files::write(&self.path, &bytes)
    }
}

/// One file that fails does not cost the others.
pub fn write_all<'a>(outputs: &[Output], subject: impl Fn(Export) -> Subject<'a>) -> Result<()> {
    let failures: Vec<String> = outputs
        .iter()
        .filter_map(|output| output.write(&subject(output.kind)).err())
        .map(|error| format!("{error:#}"))
        .collect();
    if failures.is_empty() { Ok(()) } else { bail!("{}", failures.join("\n")) }
}
