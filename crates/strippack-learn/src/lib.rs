//! What the Learn page teaches. The words are in `content/`; the tests check them against the runs.

mod content;

use std::sync::LazyLock;

pub use content::*;
use strippack::examples::{self, Example};
use strippack::model::Instance;
use strippack::run::Config;

pub static CONTENT: LazyLock<Content> = LazyLock::new(|| {
    postcard::from_bytes(include_bytes!(concat!(env!("OUT_DIR"), "/content.bin")))
        .expect("the build wrote it")
});

pub fn lesson(key: &str) -> Option<&'static Lesson> {
    CONTENT.lessons.iter().find(|lesson| lesson.key == key)
}

impl Prepared {
    pub fn example(&self) -> &'static Example {
        examples::find(&self.example).expect("a test opens every prepared run")
    }

    pub fn job(&self) -> Instance {
        let mut job = self.example().instance();
        job.rules.guillotine = self.guillotine;
        job
    }

    pub fn config(&self) -> Config {
        let mut config = Config::new(&self.algorithm);
        config.settings.clone_from(&self.settings);
        (config.seed, config.limits.steps) = (self.seed.unwrap_or(config.seed), self.steps);
        config
    }
}

impl Article {
    /// Each line of the pseudocode, and its name if it has one.
    pub fn lines(&self) -> impl Iterator<Item = (&str, Option<&str>)> {
        self.pseudocode.lines().map(|line| {
            line.split_once('@').map_or((line, None), |(text, name)| (text.trim_end(), Some(name)))
        })
    }
}
