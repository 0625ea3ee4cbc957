//! The browsers that the tests run in. One counts only if it can be driven: Ubuntu's snaps start, but do not
//! see the files that a test hands them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::ways::{Way, first_that_works};
use super::{Machine, debian};
use crate::shell::Execute;

struct Browser {
    name: &'static str,
    /// Its names on `PATH`. Debian's come first, since they are never a snap.
    programs: &'static [&'static str],
    debian_packages: &'static str,
    /// Whose build can be downloaded.
    maker: &'static str,
    /// Downloads that build into a folder.
    download: fn(&Machine, &Path) -> Result<()>,
    /// The programs that a download into this folder may have left.
    downloaded: fn(&Path) -> Vec<PathBuf>,
}

/// An empty path stands for Playwright's own.
pub fn chromium(machine: &Machine) -> Result<PathBuf> {
    let browser = Browser {
        name: "Chromium",
        programs: &["chromium", "google-chrome", "google-chrome-stable", "chromium-browser"],
        debian_packages: "chromium fonts-dejavu-core",
        maker: "Playwright",
        download: |machine, folder| {
            // Playwright keeps the browser in a cache of its own. Only the archive passes through here.
            let mut install = machine.command("node node_modules/playwright-core/cli.js install chromium")?;
            install.env("TMPDIR", folder).env("TEMP", folder).download_into(folder, machine.patience)
        },
        downloaded: |folder| if folder.is_dir() { vec![PathBuf::new()] } else { Vec::new() },
    };
    browser.install(machine)
}

pub fn firefox(machine: &Machine) -> Result<PathBuf> {
    let browser = Browser {
        name: "Firefox",
        programs: &["firefox-esr", "firefox"],
        debian_packages: "firefox-esr",
        maker: "Mozilla",
        download: |machine, folder| {
            let installer = "node node_modules/@puppeteer/browsers/lib/cjs/main-cli.js";
            let mut install = machine.command(&format!("{installer} install firefox@stable --path"))?;
            install.arg(folder).download_into(folder, machine.patience)
        },
        downloaded: |folder| {
            let program = format!("firefox{}", std::env::consts::EXE_SUFFIX);
            let entries = walkdir::WalkDir::new(folder).into_iter().flatten();
            let programs =
                entries.filter(|entry| entry.file_type().is_file() && entry.file_name() == &*program);
            programs.map(walkdir::DirEntry::into_path).collect()
        },
    };
    browser.install(machine)
}

impl Browser {
    fn install(&self, machine: &Machine) -> Result<PathBuf> {
        let variable = self.name.to_uppercase();
        let folder = self.name.to_lowercase();
        let _lock = machine.lock(&folder)?;
        let cached = || self.first_driven(machine, (self.downloaded)(&machine.cache.join(&folder)));
        let on_path =
            || self.first_driven(machine, self.programs.iter().filter_map(|name| machine.find(name)));

        let mut ways = Vec::new();
        if let Some(named) = machine.named_browsers.get(&variable) {
            ways.push(Way::look(&variable, || self.first_driven(machine, [named.clone()])));
        }
        ways.extend([
            // Before PATH, so that a snap there is waited for only once.
            Way::look("the cache", cached),
            Way::look("PATH", on_path),
            Way::install(self.maker, || {
                machine.may_leave_registries()?;
                let place = machine.cleared(&folder)?;
                fs::create_dir_all(&place)?;
                let found = (self.download)(machine, &place).and_then(|()| cached());
                if found.is_err() {
                    // Or every later task would try it again.
                    machine.cleared(&folder)?;
                }
                found
            }),
            Way::install("Debian", || {
                debian::install_packages(machine, self.debian_packages)?;
                on_path()
            }),
        ]);
        first_that_works(self.name, &format!("Install one that is no snap, and name it in {variable}."), ways)
    }

    fn first_driven(
        &self,
        machine: &Machine,
        programs: impl IntoIterator<Item = PathBuf>,
    ) -> Result<PathBuf> {
        let mut failures = Vec::new();
        for program in programs {
            match machine.command("node xtask/try-browser.js")?.arg(self.name).arg(&program).quietly() {
                Ok(()) => return Ok(program),
                Err(reason) => {
                    let shown = if program.as_os_str().is_empty() { Path::new(self.name) } else { &program };
                    let failure = format!("{} cannot be driven ({reason})", shown.display());
                    eprintln!("{failure}.");
                    failures.push(failure);
                }
            }
        }
        if failures.is_empty() { bail!("not there") } else { bail!("{}", failures.join("; ")) }
    }
}
