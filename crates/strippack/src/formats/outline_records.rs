//! What a job with outlines stores beside its [`JobRecord`](super::records::JobRecord): the paths as they were
//! drawn, and the angles. Like that record, it takes no more fields.

use serde::{Deserialize, Serialize};

use super::text::excerpt;
use crate::model::limits::check_vertices;
use crate::model::{Angles, Fault, Instance, Item, Path, Point, Segment, Shape};

#[derive(Serialize, Deserialize)]
pub(super) struct OutlinesRecord {
    /// Of the job's rules.
    angles: Option<String>,
    pieces: Vec<PieceRecord>,
}

#[derive(Serialize, Deserialize)]
struct PieceRecord {
    item: usize,
    angles: String,
    /// None for a rectangle that has angles of its own.
    outline: Option<PathRecord>,
    holes: Vec<PathRecord>,
    marks: Vec<PathRecord>,
}

#[derive(Serialize, Deserialize)]
struct PathRecord {
    start: Point,
    /// A line is its end. An arc has its bulge before that, and a Bézier curve its two control points.
    segments: Vec<Vec<f64>>,
    layer: String,
    colour: Option<[u8; 3]>,
}

impl OutlinesRecord {
    /// None for a job of plain rectangles.
    pub fn of(instance: &Instance) -> Option<Self> {
        let is_special = |item: &Item| item.shape.is_some() || item.angles != Angles::default();
        let special = instance.items.iter().enumerate().filter(|(_, item)| is_special(item));
        let pieces: Vec<PieceRecord> = special.map(|(index, item)| PieceRecord::new(index, item)).collect();
        let angles = instance.rules.angles.as_ref().map(Angles::to_string);
        (angles.is_some() || !pieces.is_empty()).then_some(Self { angles, pieces })
    }

    /// Gives the job's boxes their shapes, each checked as if it were newly drawn.
    pub fn apply(self, instance: &mut Instance) -> Result<(), Fault> {
        instance.rules.angles = self.angles.as_deref().map(stored_angles).transpose()?;
        let mut vertices = 0;
        for piece in self.pieces {
            let (index, name) = (piece.item, excerpt(&instance.item_name(piece.item)));
            let absent = || Fault::new(format!("there is an outline for item {index}, which the job lacks"));
            let item = instance.items.get_mut(index).ok_or_else(absent)?;
            item.angles = stored_angles(&piece.angles)?;
            if let Some(shape) =
                piece.shape().map_err(|cause| Fault::new(format!("piece \"{name}\" {cause}")))?
            {
                vertices += shape.vertex_count();
                check_vertices(vertices)?;
                let shaped = Item::shaped(shape);
                (item.width, item.height, item.shape) = (shaped.width, shaped.height, shaped.shape);
            }
        }
        Ok(())
    }
}

pub(super) fn stored_angles(text: &str) -> Result<Angles, Fault> {
    text.parse().map_err(|cause| Fault::new(format!("the angles \"{}\" {cause}", excerpt(text))))
}

impl PieceRecord {
    fn new(index: usize, item: &Item) -> Self {
        let shape = item.shape.as_deref();
        let all = |paths: Option<&[Path]>| paths.unwrap_or_default().iter().map(Into::into).collect();
        Self {
            item: index,
            angles: item.angles.to_string(),
            outline: shape.map(|shape| shape.outline().into()),
            holes: all(shape.map(Shape::holes)),
            marks: all(shape.map(Shape::marks)),
        }
    }

    fn shape(self) -> Result<Option<Shape>, String> {
        let Some(outline) = self.outline else {
            let is_plain = self.holes.is_empty() && self.marks.is_empty();
            return if is_plain { Ok(None) } else { Err("has holes or marks, but no outline".to_owned()) };
        };
        let all =
            |paths: Vec<PathRecord>| paths.into_iter().map(PathRecord::import).collect::<Result<_, _>>();
        let shape = Shape::new(outline.import()?, all(self.holes)?, all(self.marks)?);
        shape.map(Some).map_err(|fault| fault.to_string())
    }
}

impl From<&Path> for PathRecord {
    fn from(path: &Path) -> Self {
        let Path { start, segments, layer, colour } = path; // New field? Write version 2.
        let numbers = |segment: &Segment| match *segment {
            Segment::Line(end) => end.to_vec(),
            Segment::Arc(bulge, [x, y]) => vec![bulge, x, y],
            Segment::Cubic(first, second, end) => [first, second, end].concat(),
        };
        let segments = segments.iter().map(numbers).collect();
        Self { start: *start, segments, layer: layer.clone(), colour: *colour }
    }
}

impl PathRecord {
    fn import(self) -> Result<Path, String> {
        let segment = |numbers: &Vec<f64>| match numbers[..] {
            [x, y] => Ok(Segment::Line([x, y])),
            [bulge, x, y] => Ok(Segment::Arc(bulge, [x, y])),
            [x1, y1, x2, y2, x, y] => Ok(Segment::Cubic([x1, y1], [x2, y2], [x, y])),
            _ => Err(format!("has a segment of {} numbers, not of 2, 3 or 6", numbers.len())),
        };
        let segments = self.segments.iter().map(segment).collect::<Result<_, _>>()?;
        Ok(Path { start: self.start, segments, layer: self.layer, colour: self.colour })
    }
}
