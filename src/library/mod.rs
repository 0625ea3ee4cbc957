//! The published collections that the site was built with.

mod collections;

use collections::{COLLECTIONS, Collection};
use serde::Deserialize;
use strippack::model::{Fault, Refusal};

use crate::browser::files::fetch;

pub const FOLDER: &str = "library";

/// An entry of `library/index.json`.
#[derive(Clone, Deserialize)]
pub struct Folder {
    pub folder: String,
    pub files: Vec<Listed>,
}

#[derive(Clone, Deserialize)]
pub struct Listed {
    pub name: String,
    pub pieces: u32,
}

impl Listed {
    /// Without endings such as `.txt.csv`. Other dots are part of the name.
    pub fn title(&self) -> &str {
        [".csv", ".txt", ".json", ".xml"]
            .iter()
            .fold(&self.name, |name, ending| name.trim_end_matches(ending))
    }
}

impl Folder {
    pub fn known(&self) -> Option<&'static Collection> {
        COLLECTIONS.iter().find(|collection| collection.folder == self.folder)
    }

    /// What a study calls it.
    pub fn source(&self) -> String {
        format!("{FOLDER}/{}", self.folder)
    }

    pub fn title(&self) -> &str {
        self.known().map_or(&self.folder, |known| known.authors)
    }

    /// With only the files for which every word is in the name, the authors or the citation.
    pub fn matching(&self, query: &str) -> Self {
        let about = format!("{} {}", self.title(), self.known().map_or("", |known| known.citation));
        let matches = |file: &&Listed| {
            let text = format!("{about} {}", file.name).to_lowercase();
            query.split_whitespace().all(|word| text.contains(word))
        };
        Self { folder: self.folder.clone(), files: self.files.iter().filter(matches).cloned().collect() }
    }
}

pub async fn load_index() -> Result<Vec<Folder>, Refusal> {
    let text = String::from_utf8_lossy(&fetch(&[FOLDER, "index.json"]).await?).into_owned();
    let index = js_sys::JSON::parse(&text).ok().and_then(|index| serde_wasm_bindgen::from_value(index).ok());
    index.ok_or_else(|| Fault::new("the list of collections is damaged").into())
}
