//! Drawings and nesting files are read at their true sizes, and what is left out is named.

mod damage;
mod dxf;
mod limits;
mod nesting;
mod parts;
mod svg;
mod together;

use strippack::formats::{self, ReadOptions, Survey};
use strippack::model::{Instance, Item, Point, Shape};

/// A page on which a user unit is a millimetre.
fn page(body: &str) -> String {
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' \
         width='500mm' height='500mm' viewBox='0 0 500 500'>\n{body}</svg>"
    )
}

/// DXF from codes and values that are parted by blanks.
fn groups(words: &str) -> String {
    words.split_whitespace().flat_map(|word| [word, "\n"]).collect()
}

/// A DXF file in millimetres. Each argument is as for [`groups`].
fn model_with(tables: &str, blocks: &str, entities: &str) -> String {
    groups(&format!(
        "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 TABLES {tables} 0 ENDSEC \
         0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    ))
}

fn model(entities: &str) -> String {
    model_with("", "", entities)
}

/// A closed DXF polyline. `more` are further groups.
fn plate([x, y, width, height]: [u32; 4], more: &str) -> String {
    let (right, top) = (x + width, y + height);
    format!(" 0 LWPOLYLINE {more} 70 1 10 {x} 20 {y} 10 {right} 20 {y} 10 {right} 20 {top} 10 {x} 20 {top} ")
}

fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

#[derive(Debug)]
struct Opened {
    job: Instance,
    survey: Survey,
}

#[track_caller]
fn open(file: impl AsRef<[u8]>) -> Opened {
    open_with(file, &ReadOptions::default())
}

#[track_caller]
fn open_with(file: impl AsRef<[u8]>, options: &ReadOptions) -> Opened {
    let attempt = formats::read_with(file.as_ref(), "", options);
    match attempt.reading {
        Ok(reading) => Opened { job: reading.instance, survey: attempt.survey },
        Err(refusal) => panic!("{refusal}\n{:?}", attempt.survey.notices),
    }
}

#[track_caller]
fn refuses(file: impl AsRef<[u8]>, cause: &str) {
    let refusal = formats::read(file.as_ref(), "").map(|reading| reading.notices).unwrap_err().to_string();
    assert!(refusal.contains(cause), "{cause:?} in {refusal:?}");
}

impl Opened {
    /// Such as `2 Lid 30×40 holes 1 marks 2`, with sides to three decimals.
    fn parts(&self) -> String {
        let part = |item: &Item| {
            let [width, height] = [item.width, item.height].map(|side| (side.to_f64() * 1e3).round() / 1e3);
            let mut words = vec![item.quantity.to_string(), item.label.clone(), format!("{width}×{height}")];
            for shape in item.shape.iter() {
                let counts = [("holes", shape.holes().len()), ("marks", shape.marks().len())];
                words
                    .extend(counts.iter().filter(|count| count.1 > 0).map(|(noun, n)| format!("{noun} {n}")));
            }
            words.retain(|word| !word.is_empty());
            words.join(" ")
        };
        self.job.items.iter().map(part).collect::<Vec<_>>().join(", ")
    }

    fn shape(&self, index: usize) -> &Shape {
        self.job.items[index].shape.as_ref().unwrap()
    }

    fn strays(&self) -> Vec<String> {
        self.survey.strays.iter().map(|stray| format!("{} {}", stray.name, stray.cause)).collect()
    }

    /// The first part's corners, in rising order.
    fn corners(&self) -> Vec<Point> {
        let mut corners = self.shape(0).rings()[0].clone();
        corners.sort_by(|a, b| a.partial_cmp(b).unwrap());
        corners
    }

    #[track_caller]
    fn has(self, parts: &str) -> Self {
        assert_eq!(self.parts(), parts, "{:?}", self.survey.notices);
        self
    }

    /// The first part's polygon has at least the true area, and at most a thousandth more.
    #[track_caller]
    fn covers(self, area: f64) -> Self {
        let found = self.shape(0).area();
        assert!((1.0 - 1e-6..1.001).contains(&(found / area)), "{found} for {area}");
        self
    }

    #[track_caller]
    fn says(self, words: &str) -> Self {
        let notices = &self.survey.notices;
        assert!(notices.iter().any(|notice| notice.text.contains(words)), "{words:?} in {notices:?}");
        self
    }

    #[track_caller]
    fn says_nothing(self) -> Self {
        assert_eq!(self.survey.notices, []);
        self
    }
}
