use serde_json::{Value, json};
use strippack::formats::{self, Export, ReadOptions, Subject, piece_colour};
use strippack::model::{Angle, Instance, Item, Path, Point, Shape};
use strippack::run::Config;

use super::{is_alike, on_layer, outcome, rows, sampler, solved_jobs, solved_sampler, written};
use crate::solve;

fn sampler_as(kind: Export) -> String {
    let (job, outcome) = solved_sampler();
    written(kind, &job, &outcome)
}

/// The kind of each entity, with its codes and values.
fn entities(dxf: &str) -> Vec<Vec<(u16, &str)>> {
    let lines: Vec<&str> = dxf.lines().skip_while(|&line| line != "ENTITIES").skip(1).collect();
    let pairs = lines.chunks(2).map(|pair| (pair[0].trim().parse().unwrap(), pair[1]));
    let pairs: Vec<_> = pairs.take_while(|&pair| pair != (0, "ENDSEC")).collect();
    pairs.chunk_by(|_, next| next.0 != 0).map(<[_]>::to_vec).collect()
}

#[test]
fn an_svg_has_the_curves_layers_and_colours_that_were_drawn() {
    let text = sampler_as(Export::Svg);
    let svg = roxmltree::Document::parse(&text).unwrap();
    let paths: Vec<_> = svg.descendants().filter(|node| node.has_tag_name("path")).collect();
    let looks = |index: usize| {
        let layer = paths[index].parent().unwrap().attributes().find(|each| each.name() == "label");
        (layer.map(|layer| layer.value()), paths[index].attribute("stroke"))
    };
    assert_eq!(svg.root_element().attribute("width"), Some("100mm"));
    assert_eq!(paths.len(), 5);
    assert_eq!(
        [1, 3, 4].map(looks),
        [(None, None), (Some("Cut"), Some("#ff0000")), (Some("Gravür"), Some("#0040ff"))]
    );
    // The fin at a quarter turn. SVG counts y from the top, 64 up.
    assert_eq!(
        paths[1].attribute("d"),
        Some("M86 62L86 42A10.625 10.625 0 0 0 76 42C76 47 81 57 70 62L86 62Z")
    );
    assert!(paths[3].attribute("d").unwrap().contains("ZM52 32A20 20 0 0 0 32 12A20 20 0 0 0 12 32"));
}

#[test]
fn a_dxf_has_the_curves_layers_and_colours_that_were_drawn() {
    let text = sampler_as(Export::Dxf);
    let all = entities(&text);
    let has =
        |wanted: &[(u16, &str)]| all.iter().any(|entity| wanted.iter().all(|pair| entity.contains(pair)));
    for radius in ["30", "20"] {
        assert!(has(&[(0, "CIRCLE"), (8, "Cut"), (62, "1"), (420, "16711680"), (10, "32"), (40, radius)]));
    }
    assert!(has(&[(0, "LWPOLYLINE"), (8, "Grav\\U+00FCr"), (62, "5"), (70, "0"), (10, "4"), (10, "10")]));
    assert!(has(&[(0, "LWPOLYLINE"), (8, "PIECES"), (42, "0.25"), (10, "86"), (20, "22")]));
    assert!(has(&[(0, "SPLINE"), (71, "3"), (73, "4"), (10, "81"), (20, "7")]));
    assert!(has(&[(0, "TEXT"), (8, "LABELS"), (1, "Plate")]));
}

#[test]
fn labels_and_layers_stay_text() {
    let square = Path::polygon(&[[0.0, 0.0], [90.0, 0.0], [90.0, 90.0], [0.0, 90.0]]);
    for (name, dxf_layer) in [("\"><script>\n0\nEOF", "___script_ 0 EOF"), ("strip", "strip_")] {
        let shape = Shape::new(on_layer(square.clone(), name, [0; 3]), Vec::new(), Vec::new());
        let job = Instance::new(100, [Item::shaped(shape.unwrap()).labelled(name)]);
        let [svg, dxf, printout] = [Export::Svg, Export::Dxf, Export::SheetA4]
            .map(|kind| written(kind, &job, &outcome(&job, rows(&job))));
        assert!(roxmltree::Document::parse(&svg).is_ok() && !(svg + &printout).contains("<script"));
        assert!(entities(&dxf)[1].contains(&(8, dxf_layer)));
        assert_eq!(dxf.lines().filter(|&line| line == "EOF").count(), 1);
    }
}

#[test]
fn a_picture_shows_material_holes_and_what_lies_in_them() {
    let (job, outcome) = solved_sampler();
    let bytes = Export::Png.write(&Subject::new(&job, Some(&outcome))).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let across = reader.next_frame(&mut pixels).unwrap().width as usize;
    // 16 pixels to the millimetre, below the heading.
    let at = |x: usize, y: usize| pixels.as_chunks::<3>().0[(112 + 16 * (64 - y)) * across + 32 + 16 * x];
    assert_eq!([at(14, 14), at(30, 26), at(72, 42)], [0, 1, 2].map(piece_colour));
    assert!([at(32, 48), at(4, 4)].iter().all(|waste| (0..3).all(|item| *waste != piece_colour(item))));
}

#[test]
fn a_printout_and_a_csv_give_every_angle() {
    let printout = sampler_as(Export::SheetA4);
    assert_eq!(
        [printout.matches("<path class=\"piece\"").count(), printout.matches("class=\"thumbnail\"").count()],
        [7, 3]
    );
    for text in ["(21; 22) 22.5°", "(70; 40) 180°", "<td>21.25</td><td>16</td><td>2</td>"] {
        assert!(printout.contains(text), "{text}");
    }
    assert!(sampler_as(Export::LayoutCsv).contains("2,Plate,70,40,95,50,25,10,180"));
}

#[test]
fn each_kind_tells_what_it_cannot_hold() {
    let job = sampler();
    assert_eq!(Export::LayoutCsv.omits(&job), ["the outlines"]);
    assert_eq!(Export::CutList.omits(&job)[..2], ["the outlines", "the angles"]);
    assert_eq!(Export::Jagua.omits(&job), ["the curves", "the marks", "the kerf", "the margin", "the unit"]);
    assert!(Export::Project.omits(&job).is_empty());
}

#[test]
fn too_many_vertices_to_draw_are_refused_at_once() {
    let tooth = |at: u32| {
        Angle::from_degrees(f64::from(at) / 10.0).direction().map(|way| way * f64::from(9 + at % 2))
    };
    let star = Shape::polygon(&(0..3600).map(tooth).collect::<Vec<_>>()).unwrap();
    let job = Instance::new(100, [Item::shaped(star).times(6000)]);
    assert!(
        Export::Svg.write(&Subject::new(&job, None)).unwrap_err().to_string().contains("21600000 vertices")
    );
}

#[test]
fn a_jagua_file_reads_back_as_the_same_pieces_and_angles() {
    for ((job, outcome), kind) in
        solved_jobs().iter().flat_map(|each| [(each, Export::Jagua), (each, Export::Jagua2)])
    {
        let read = formats::read(written(kind, job, outcome).as_bytes(), "").unwrap().instance;
        assert_eq!((read.rules.width, read.items.len()), (job.rules.width, job.items.len()));
        for (a, b) in read.items.iter().zip(&job.items) {
            assert_eq!(
                (&a.label, a.quantity, &a.angles),
                (&b.label, b.quantity, &b.allowed_angles(&job.rules))
            );
            let first_vertices = [a, b].map(|item| item.outline().unwrap().rings()[0][0]);
            assert!(is_alike(a, b, 1e-8) && is_near(first_vertices[0], first_vertices[1]), "{}", a.label);
        }
    }
}

fn is_near(a: Point, b: Point) -> bool {
    (a[0] - b[0]).hypot(a[1] - b[1]) < 1e-7
}

#[test]
fn a_jagua_solution_puts_every_vertex_where_the_layout_has_it() {
    let mut boards =
        Instance::new(10, [Item::new(1, 1).times(0), Item::new(3, 12), Item::new(14, 4).times(2)]);
    boards.rules.rotate = true;
    let solved_boards = (boards.clone(), solve(&boards, &Config::new("nfdh")));
    for (job, outcome) in solved_jobs().into_iter().chain([solved_boards]) {
        let file: Value = serde_json::from_str(&written(Export::Jagua, &job, &outcome)).unwrap();
        let entries = file["solution"]["layout"]["placed_items"].as_array().unwrap();
        assert_eq!(file["solution"]["strip_width"], json!(outcome.layout.height.to_f64()));
        assert_eq!(entries.len(), outcome.layout.placements.len());
        for (entry, placed) in entries.iter().zip(&outcome.layout.placements) {
            let data = &file["items"][entry["item_id"].as_u64().unwrap() as usize]["shape"]["data"];
            let ring: Vec<Point> = serde_json::from_value(data.get("outer").unwrap_or(data).clone()).unwrap();
            let shift: Point =
                serde_json::from_value(entry["transformation"]["translation"].clone()).unwrap();
            let (sine, cosine) = entry["transformation"]["rotation"].as_f64().unwrap().to_radians().sin_cos();
            let shape = job.items[placed.item].outline().unwrap();
            assert!(ring.len() >= shape.rings()[0].len(), "{}", job.name);
            for ([x, y], &own) in ring.into_iter().zip(&shape.rings()[0]) {
                let theirs = [x * cosine - y * sine + shift[0], x * sine + y * cosine + shift[1]];
                let [across, along] = shape.motion(placed.rotation, placed.corner())(own);
                assert!(is_near(theirs, [along, job.rules.width.to_f64() - across]), "{}", job.name);
            }
        }
    }
}

/// Its width, height and area, and how many holes and marks it has.
fn figures(shape: &Shape, angle: Angle) -> [f64; 5] {
    let [width, height] = shape.size_at(angle);
    [width, height, shape.area(), shape.holes().len() as f64, shape.marks().len() as f64]
}

#[test]
fn a_drawing_reads_back_as_the_pieces_that_lie_in_it() {
    for ((job, outcome), kind) in
        solved_jobs().iter().flat_map(|each| [(each, Export::Svg), (each, Export::Dxf)])
    {
        let mut options = ReadOptions::default();
        options.unit = job.unit;
        let attempt = formats::read_with(written(kind, job, outcome).as_bytes(), "", &options);
        let mut left = attempt.reading.unwrap().instance.items;
        for placed in &outcome.layout.placements {
            let (name, shape) = (job.item_name(placed.item), job.items[placed.item].outline().unwrap());
            let is_its_copy = |item: &&mut Item| {
                let pairs = figures(&item.outline().unwrap(), Angle::ZERO).into_iter();
                let mut pairs = pairs.zip(figures(&shape, placed.rotation));
                item.quantity > 0 && pairs.all(|(read, own)| (read - own).abs() <= 1e-3 * own)
            };
            let copy = left.iter_mut().find(is_its_copy).unwrap_or_else(|| panic!("{kind:?} lacks {name}"));
            assert!(kind == Export::Dxf || copy.label == name, "{name} is called {}", copy.label);
            copy.quantity -= 1;
        }
        assert!(left.iter().all(|item| item.quantity == 0), "{kind:?} of {}", job.name);
    }
}
