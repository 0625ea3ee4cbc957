use strippack::formats::{Attempt, ReadOptions, read_together};
use strippack::model::Unit;

use super::nesting::JAGUA;
use super::{Opened, model, page, plate};

fn read(files: &[(&str, &str)]) -> Attempt {
    let files: Vec<_> = files.iter().map(|&(text, name)| (text.as_bytes(), name)).collect();
    read_together(&files, &ReadOptions::default())
}

#[test]
fn several_files_make_one_job_in_one_unit() {
    let (disc, lid) = (page("<circle r='10'/><text y='50'>Oak</text>"), model(&plate([0, 0, 30, 20], "")));
    let list = "label,width (in),length (in),qty\nShim,1,2,4\n";
    let Attempt { reading, survey, .. } = read(&[(&disc, "disc.svg"), (&lid, "lid.dxf"), (list, "list.csv")]);
    let files = Opened { job: reading.unwrap().instance, survey }
        .has("1 disc 20×20, 1 lid 30×20, 4 Shim 25.4×50.8")
        .says("list.csv: the file was converted from in to mm");
    assert_eq!((files.job.name.as_str(), files.job.unit), ("disc, lid, list", Some(Unit::Millimetre)));
    assert_eq!(files.strays(), ["disc.svg: \"Oak\" (line 2) is text"]);
    let [disc, lid] = &files.survey.outlines[..] else { panic!("{files:?}") };
    assert!(disc.iter().all(|left| lid.iter().all(|right| left[0] < right[0])));
}

#[test]
fn a_fault_names_its_file() {
    let refusal = read(&[(JAGUA, "good.json"), ("<svg/>", "empty.svg")]).reading.unwrap_err();
    assert_eq!(refusal.to_string(), "empty.svg: the drawing has no closed outline that could be a part");
}

#[test]
fn the_limit_holds_for_all_files_together() {
    let half = JAGUA.replace("\"demand\": 3", "\"demand\": 5000");
    let refusal = read(&[(&half, "a.json"), (&half, "b.json")]).reading.unwrap_err();
    assert_eq!(refusal.to_string(), "the job is past the limit of 10000 pieces with outlines");
}
