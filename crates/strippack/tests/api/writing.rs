//! Drawings are true to scale, and labels stay text.

use strippack::formats::{Export, Subject};
use strippack::model::{Instance, Item, Unit};
use strippack::run::Config;

use crate::{length, solve};

fn written(kind: Export, job: &Instance) -> String {
    let outcome = solve(job, &Config::new("nfdh"));
    String::from_utf8(kind.write(&Subject::new(job, Some(&outcome))).unwrap()).unwrap()
}

fn labelled(label: &str) -> Instance {
    let mut job = Instance::new(100, [Item::new(100, 60).labelled(label)]);
    label.clone_into(&mut job.name);
    job
}

fn dxf_pairs(dxf: &str) -> Vec<(u16, &str)> {
    let lines: Vec<&str> = dxf.lines().collect();
    lines.chunks(2).map(|pair| (pair[0].trim().parse().unwrap(), pair[1])).collect()
}

#[test]
fn drawings_are_true_to_scale() {
    let mut job = Instance::new(48, [Item::new(length("23.625"), 30), Item::new(2, length("11.5"))]);
    for (unit, svg_size, code) in
        [(Unit::Inch, ["48in", "30in"], "1"), (Unit::Metre, ["48000mm", "30000mm"], "6")]
    {
        job.unit = Some(unit);
        let (svg, dxf) = (written(Export::Svg, &job), written(Export::Dxf, &job));
        let svg = roxmltree::Document::parse(&svg).unwrap();
        assert_eq!(["width", "height"].map(|name| svg.root_element().attribute(name).unwrap()), svg_size);
        let last = svg.descendants().rfind(|node| node.has_tag_name("rect")).unwrap();
        // SVG counts y from the top.
        assert_eq!(
            ["x", "y", "width", "height"].map(|name| last.attribute(name).unwrap()),
            ["23.625", "18.5", "2", "11.5"]
        );

        let pairs = dxf_pairs(&dxf);
        assert!(pairs.windows(2).any(|two| two == [(9, "$INSUNITS"), (70, code)]));
        let vertices = pairs.windows(4).filter(|four| four[..2] == [(0, "VERTEX"), (8, "PIECES")]);
        let corners: Vec<[&str; 2]> = vertices.map(|four| [four[2].1, four[3].1]).skip(4).collect();
        assert_eq!(corners, [["23.625", "0"], ["25.625", "0"], ["25.625", "11.5"], ["23.625", "11.5"]]);
    }
}

#[test]
fn a_label_is_no_markup() {
    let label = "</title><script>\"&amp;]]>";
    let svg = written(Export::Svg, &labelled(&format!("{label}\0\u{FFFF}")));
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let holders =
        svg.descendants().filter(|node| node.is_element() && node.text().map(str::trim) == Some(label));
    assert_eq!(holders.map(|node| node.tag_name().name()).collect::<Vec<_>>(), ["title", "title", "text"]);

    let printout = written(Export::SheetA4, &labelled(label));
    assert!(!printout.contains("<script") && printout.matches("</title>").count() == 1);
    assert!(printout.contains("&lt;script&gt;&quot;&amp;amp;"));
}

#[test]
fn a_label_is_no_dxf_code() {
    let dxf = written(Export::Dxf, &labelled("é\n0\nEOF %%d"));
    let pairs = dxf_pairs(&dxf);
    assert!(dxf.is_ascii() && pairs.contains(&(1, "\\U+00E9 0 EOF \\U+0025\\U+0025d")));
    assert_eq!(pairs.iter().position(|&pair| pair == (0, "EOF")), Some(pairs.len() - 1));
}

#[test]
fn a_label_is_no_formula_whichever_sign_a_spreadsheet_parts_cells_at() {
    for label in ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "a;=1+1;"] {
        for kind in [Export::CutList, Export::LayoutCsv] {
            let text = written(kind, &labelled(label));
            for cell in text.split([',', ';', '\n']) {
                assert!(!cell.trim_start_matches(['"', ' ']).starts_with(['=', '+', '-', '@']), "{text}");
            }
        }
    }
}

#[test]
fn a_long_roll_goes_on_over_pages_and_shows_every_piece() {
    let job = Instance::new(100, [Item::new(50, 20).labelled("Tile").times(80)]);
    let printout = written(Export::SheetA4, &job);
    let pages = printout.matches("<figure").count();
    assert!(pages > 1 && printout.contains(&format!("{pages} of {pages}")));
    assert!(printout.matches("<rect class=\"piece\"").count() >= 80 + pages);
}

#[test]
fn a_printout_in_inches_has_the_fractions_of_a_tape_measure_unless_a_length_has_none() {
    let mut job = Instance::new(48, [Item::new(length("23.625"), length("0.75"))]);
    job.unit = Some(Unit::Inch);
    assert!(written(Export::SheetLetter, &job).contains("<td>23 5/8</td><td>3/4</td>"));
    job.rules.kerf = length("0.1");
    assert!(written(Export::SheetLetter, &job).contains("<td>23.625</td><td>0.75</td>"));
}

#[test]
fn a_layout_of_another_job_is_never_written() {
    let outcome = solve(&labelled("a"), &Config::new("nfdh"));
    let other = Instance::new(100, [Item::new(100, 61)]);
    for kind in Export::ALL.iter().filter(|kind| kind.needs_layout()).chain([&Export::Project]) {
        let refusal = kind.write(&Subject::new(&other, Some(&outcome))).unwrap_err();
        assert!(refusal.to_string().contains("does not fit the job"), "{kind:?}");
    }
}
