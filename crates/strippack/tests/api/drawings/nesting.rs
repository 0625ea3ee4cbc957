use super::{Opened, open, open_with, options, refuses};

pub const JAGUA: &str = r#"{"name": "Pair", "strip_height": 40, "items": [
  {"id": 0, "demand": 3, "allowed_orientations": [0, 180],
   "shape": {"type": "simple_polygon", "data": [[0, 0], [30, 0], [0, 10], [0, 0]]}},
  {"id": 1, "demand": 1,
   "shape": {"type": "polygon", "data": {"outer": [[0, 0], [8, 0], [8, 6], [0, 6]], "inner": [[[1, 1], [3, 1], [1, 3]]]}}}]}"#;

pub fn esicup() -> String {
    let polygon = |id: &str, corners: &[(u8, u8)]| {
        let ends = corners.iter().zip(corners.iter().cycle().skip(1));
        let lines = ends
            .map(|((x0, y0), (x1, y1))| format!("<segment x0=' {x0}.0' y0='{y0}' x1='{x1}' y1='{y1}'/>\n"));
        format!("<polygon id='{id}'><lines>{}</lines></polygon>", lines.collect::<String>())
    };
    format!(
        "<?xml version='1.0'?><nesting xmlns='http://www.fe.up.pt/~esicup/nesting.xsd'><name>Pair</name><problem>
         <boards><piece id='board' quantity='1'><component idPolygon='board' type='0'/></piece></boards><lot>
         <piece id='wedge' quantity='3'><orientation><enumeration angle='0'/><enumeration angle='180'/></orientation>
         <component idPolygon='wedge' type='0' xOffset='0' yOffset='0'/></piece>
         <piece id='plate' quantity='1'><component idPolygon='plate' type='0'/>
         <component idPolygon='hole' type='-1' xOffset='1' yOffset='1'/></piece>
         </lot></problem><polygons>{}{}{}{}</polygons></nesting>",
        polygon("board", &[(0, 0), (200, 0), (200, 40), (0, 40)]),
        polygon("wedge", &[(0, 0), (30, 0), (0, 10)]),
        polygon("plate", &[(0, 0), (8, 0), (8, 6), (0, 6)]),
        polygon("hole", &[(0, 0), (2, 0), (0, 2)]),
    )
}

fn angles(file: &Opened) -> Vec<String> {
    file.job.items.iter().map(|item| item.angles.to_string()).collect()
}

#[test]
fn nesting_files_are_turned_a_quarter_anticlockwise() {
    for (file, turns) in [
        (open(JAGUA).has("3 10×30, 1 6×8 holes 1"), ["0,180", "free"]),
        (open(esicup()).has("3 wedge 10×30, 1 plate 6×8 holes 1"), ["0,180", "0"]),
    ] {
        assert_eq!(file.corners(), [[0.0, 0.0], [10.0, 0.0], [10.0, 30.0]]);
        assert_eq!(angles(&file), turns);
        assert_eq!((file.job.name.as_str(), file.job.rules.width, file.job.unit), ("Pair", 40.into(), None));
        assert_eq!(file.shape(1).area(), 46.0);
        file.says_nothing();
    }
}

#[test]
fn every_spelling_of_jagua_is_read() {
    let old = r#"{"Name": "Old", "Strip": {"Height": 9}, "Items": [{"Demand": 2, "AllowedOrientations": [90],
        "Shape": {"Type": "SimplePolygon", "Data": [[0, 0], [3, 0], [0, 1]]}}]}"#;
    assert_eq!(angles(&open(old).has("2 1×3")), ["90"]);
    let new = r#"{"strip_height": 9, "items": [{"demand": 1, "orientation": {"rotation": {"mode": "stepped", "step": 120}},
        "shape": {"type": "rectangle", "data": {"x_min": 0, "y_min": 0, "width": 3, "height": 2}}}]}"#;
    assert_eq!(angles(&open(new).has("1 2×3")), ["0,120,240"]);
}

#[test]
fn a_scale_holds_for_the_strip_too() {
    let file = open_with(JAGUA, &options(|options| options.scale = Some(10.into())));
    assert_eq!(file.has("3 100×300, 1 60×80 holes 1").job.rules.width, 400.into());
}

#[test]
fn a_bad_piece_is_refused_by_name() {
    refuses(JAGUA.replace("[8, 6], [0, 6]", "[0, 6], [8, 6]"), "piece \"2\" crosses itself");
    refuses(
        JAGUA.replace("\"demand\": 3", "\"demand\": 1.5"),
        "piece \"1\" has a quantity that is no whole number",
    );
    refuses(JAGUA.replace("simple_polygon", "blob"), "unknown type \"blob\"");
    refuses(
        esicup().replace("idPolygon='wedge'", "idPolygon='gone'"),
        "piece \"wedge\" needs the polygon \"gone\"",
    );
    refuses(
        esicup().replace("angle='180'", "angle='half'"),
        "piece \"wedge\" has an angle that is no number",
    );
    refuses("<?xml version='1.0'?><invoice/>", "neither an SVG drawing nor an ESICUP");
}
