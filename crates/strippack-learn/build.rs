//! Packs the content files into one block, so that the page needs no parser for TOML or Markdown.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use serde::de::DeserializeOwned;

#[path = "src/content.rs"]
mod content;

use content::{Content, Lesson};

const FORMATS: &str = "../../docs/formats.md";
const DRAWINGS: &str = "../../docs/drawings.md";

fn read<T: DeserializeOwned>(path: &Path) -> Result<T> {
    toml::from_str(&fs::read_to_string(path)?).with_context(|| path.display().to_string())
}

/// By the names of their files.
fn read_all<T: DeserializeOwned>(folder: &str) -> Result<Vec<T>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    paths.iter().map(|path| read(path)).collect()
}

/// A link to another file of the docs would lead nowhere in the page, so only its words stay.
fn render(markdown: &mut String) {
    let mut in_page = true;
    let events = Parser::new_ext(markdown, Options::ENABLE_TABLES).filter(|event| {
        if let Event::Start(Tag::Link { dest_url, .. }) = event {
            in_page = ["#learn", "#compare", "licences.txt"].iter().any(|page| dest_url.starts_with(page));
        }
        in_page || !matches!(event, Event::Start(Tag::Link { .. }) | Event::End(TagEnd::Link))
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    *markdown = html;
}

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=content");
    println!("cargo::rerun-if-changed={FORMATS}");
    println!("cargo::rerun-if-changed={DRAWINGS}");
    // A chapter of the formats, so its headings go down a level.
    let drawings = format!("\n{}", fs::read_to_string(DRAWINGS)?).replace("\n#", "\n##");
    let families: Vec<std::collections::BTreeMap<_, _>> = read_all("content/algorithms")?;
    let mut content = Content {
        lessons: read_all::<Lesson>("content/lessons")?,
        algorithms: families.into_iter().flatten().collect(),
        tour: read("content/tour.toml".as_ref())?,
        formats: fs::read_to_string(FORMATS)? + &drawings,
        about: fs::read_to_string("content/about.md")?,
    };
    let parts = content.lessons.iter_mut().flat_map(|lesson| &mut lesson.parts);
    let ideas = content.algorithms.values_mut().map(|article| &mut article.idea);
    let texts = parts.flat_map(|part| [&mut part.text, &mut part.explanation]).chain(ideas);
    texts.chain([&mut content.formats, &mut content.about]).for_each(render);
    let target = PathBuf::from(std::env::var("OUT_DIR")?).join("content.bin");
    Ok(fs::write(target, postcard::to_allocvec(&content).map_err(anyhow::Error::msg)?)?)
}
