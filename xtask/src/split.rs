//! Replaces the page that Trunk has built by two files: the first view, and the rest. Trunk cannot split Wasm.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use wasm_split_cli_support::{Options, transform};
use wasmparser::{Parser, Payload};

use crate::setup::{Tools, WASM, wasm_target_folder};
use crate::shell::Execute;

/// What the splitter calls the module `rest` of `src/deferred.rs`.
const REST: &str = "split_rest.wasm";

pub fn run(tools: &Tools, site: &Path) -> Result<()> {
    // It holds Trunk's hash of the whole page. With it in every name, no cache can mix the parts of two builds.
    let name = page_name(site)?;
    let (whole, scratch) =
        (fs::read(wasm_target_folder()?.join(WASM).join("site/page.wasm"))?, tempfile::tempdir()?);
    let (first, bindings, loader) =
        (scratch.path().join("first.wasm"), format!("./{name}.js"), format!("./{name}_rest.js"));
    let mut options = Options::new(&whole);
    (options.output_dir, options.main_out_path) = (site, &first);
    (options.main_module, options.link_name) = (&bindings, &loader);
    transform(options).map_err(|error| anyhow!("{error:#}"))?;

    let rest = format!("{name}_rest.wasm");
    fs::rename(site.join(REST), site.join(&rest))?;
    fs::write(site.join(&loader), fs::read_to_string(site.join(&loader))?.replace(REST, &rest))?;
    let bind = format!(
        "wasm-bindgen --target web --no-typescript --keep-lld-exports --no-demangle --out-name {name}"
    );
    tools.command(&bind)?.arg("--out-dir").arg(site).arg(&first).execute()?;
    [&format!("{name}_bg.wasm"), &rest, "worker_bg.wasm"]
        .into_iter()
        .try_for_each(|file| drop_names(&site.join(file)))
}

fn page_name(site: &Path) -> Result<String> {
    let name = |entry: fs::DirEntry| Some(entry.file_name().to_str()?.strip_suffix("_bg.wasm")?.to_owned());
    let mut names = site.read_dir()?.flatten().filter_map(name);
    names.find(|name| name.starts_with("page-")).context("Trunk has built no page")
}

/// The functions' names serve only a debugger, and are an eighth of the download.
fn drop_names(file: &Path) -> Result<()> {
    let (bytes, mut module) = (fs::read(file)?, wasm_encoder::Module::new());
    for payload in Parser::new(0).parse_all(&bytes) {
        match payload? {
            Payload::CustomSection(section) if section.name() == "name" => {}
            other => {
                if let Some((id, range)) = other.as_section() {
                    module.section(&wasm_encoder::RawSection {
                        id,
                        data: &bytes[range.start as usize..range.end as usize],
                    });
                }
            }
        }
    }
    Ok(fs::write(file, module.finish())?)
}
