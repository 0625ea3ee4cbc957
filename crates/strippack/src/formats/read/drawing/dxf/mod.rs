//! DXF: a walk through the entities of model space and the blocks that they insert.

pub mod binary;
mod copies;
mod entities;
mod records;
mod spline;
mod tables;
pub mod text;

use std::rc::Rc;

use kurbo::Affine;
use records::Record;
pub use records::is_dxf;
use tables::{Layer, Tables};

use super::curves::direction;
use super::sketch::Sketch;
use super::{millimetres, notice_names, tidy};
use crate::formats::text::excerpt;
use crate::formats::{Format, ReadOption, ReadOptions, Reading, Survey};
use crate::model::{Fault, Refusal, Unit};

/// Those of `$INSUNITS` in which parts are drawn, with their millimetres.
const UNITS: [(i64, &str, f64); 10] = [
    (1, "inches", 25.4),
    (2, "feet", 304.8),
    (4, "millimetres", 1.0),
    (5, "centimetres", 10.0),
    (6, "metres", 1000.0),
    (8, "microinches", 25.4e-6),
    (9, "mils", 25.4e-3),
    (10, "yards", 914.4),
    (13, "micrometres", 1e-3),
    (14, "decimetres", 100.0),
];
const TILTED: &str = "does not lie in the drawing's plane";

/// A binary file comes as its text, whose lines mean nothing to anyone.
pub fn read(
    text: &str,
    is_binary: bool,
    options: &ReadOptions,
    survey: &mut Survey,
) -> Result<Reading, Refusal> {
    survey.format = Some(Format::Dxf);
    let records = records::split(text)?;
    let tables = Tables::new(&records)?;
    let millimetre = super::per_millimetre(options, survey)?;
    let transform = Affine::scale(millimetre * unit_in_millimetres(&tables, options, survey));
    let sketch = Sketch::new(millimetre);
    let mut walker = Walker {
        sketch,
        tables: &tables,
        sizes: copies::Sizes::default(),
        is_binary,
        trail: Vec::new(),
        hidden: Vec::new(),
        on_paper: Vec::new(),
    };
    walker.entities(
        tables.entities,
        &Context { transform, layer: "0".into(), colour: [0; 3], label: "".into() },
    )?;
    notice_names(survey, None, "left out, as hidden", &walker.hidden);
    notice_names(survey, None, "left out, as in paper space", &walker.on_paper);
    super::job(walker.sketch, options, survey)
}

fn unit_in_millimetres(tables: &Tables, options: &ReadOptions, survey: &mut Survey) -> f64 {
    let code = tables.variable("$INSUNITS").unwrap_or(0);
    if let Some(&(_, name, size)) = UNITS.iter().find(|(known, ..)| *known == code) {
        if size != options.unit.map_or(1.0, millimetres) {
            survey.notice(
                ReadOption::Scale,
                format!("the drawing says that it is in {name}, and was converted"),
            );
        }
        return size;
    }
    let unit = options.unit.unwrap_or(Unit::Millimetre);
    let names = if code == 0 { "no unit".to_owned() } else { format!("an unusual unit ($INSUNITS {code})") };
    let is_imperial = options.unit.is_none() && tables.variable("$MEASUREMENT") == Some(0);
    let hint = if is_imperial { "; its other settings suggest inches" } else { "" };
    survey.notice(ReadOption::Unit, format!("the drawing names {names}, and was read in {unit}{hint}"));
    millimetres(unit)
}

/// What the entities of a block take over from its `INSERT`.
struct Context {
    transform: Affine,
    layer: Rc<str>,
    colour: [u8; 3],
    label: Rc<str>,
}

struct Walker<'a> {
    sketch: Sketch,
    tables: &'a Tables<'a>,
    sizes: copies::Sizes,
    is_binary: bool,
    /// The blocks that the walk is in.
    trail: Vec<&'a str>,
    hidden: Vec<String>,
    on_paper: Vec<String>,
}

impl<'a> Walker<'a> {
    fn entities(&mut self, records: &'a [Record<'a>], outer: &Context) -> Result<(), Fault> {
        for group in records.chunk_by(|_, next| next.continues()) {
            let Some((entity, vertices)) = group.split_first() else { continue };
            self.sketch.visit(self.trail.len())?;
            self.sketch.count_segments(
                group.iter().map(|record| record.letters / 256).sum::<usize>() + vertices.len() / 4,
            )?;
            // The template of an attribute is not shown where its block is inserted.
            if entity.kind == "VIEWPORT" || (entity.kind == "ATTDEF" && !self.trail.is_empty()) {
                continue;
            }
            let own_layer = entity.text(8).filter(|&layer| layer != "0" && !layer.is_empty());
            let name = own_layer.map_or(outer.layer.clone(), |layer| tidy(&text::unescaped(layer)).into());
            let Layer { colour, is_off, is_frozen } = self.tables.layer(&name);
            if entity.whole(67)? == 1 {
                self.on_paper.push(self.name(entity));
            } else if is_frozen || (is_off && entity.kind != "INSERT") {
                self.hidden.push(format!("layer \"{}\"", excerpt(&name)));
            } else if entity.whole(60)? == 1 {
                self.hidden.push(self.name(entity));
            } else {
                let colour = tables::colour(entity, colour, outer.colour)?;
                let context =
                    Context { transform: outer.transform, layer: name, colour, label: outer.label.clone() };
                self.entity(entity, vertices, context)?;
            }
        }
        Ok(())
    }

    fn entity(
        &mut self,
        entity: &'a Record<'a>,
        vertices: &[Record],
        mut context: Context,
    ) -> Result<(), Fault> {
        let name = self.name(entity);
        let Some(plane) = entities::plane(entity)? else {
            self.sketch.leave_out(&name, TILTED, Vec::new());
            return Ok(());
        };
        context.transform *= plane;
        match entity.kind {
            "INSERT" => self.insert(entity, context),
            "TEXT" | "MTEXT" | "ATTRIB" | "ATTDEF" => {
                let text = tidy(&text::content(entity));
                let name = format!("\"{}\" ({})", excerpt(&text), self.place(entity));
                if !text.is_empty() {
                    self.sketch.write(&name, &text, entity.point(10)?, context.transform);
                }
                Ok(())
            }
            _ => match entities::path(entity, vertices)? {
                Ok(mut path) => {
                    (path.layer, path.colour) = (context.layer.to_string(), Some(context.colour));
                    let source = Rc::new(self.sketch.source(name, &context.label));
                    self.sketch.draw(&path, context.transform, &source)
                }
                Err(cause) => {
                    self.sketch.leave_out_at(&name, cause, entities::position(entity), context.transform);
                    Ok(())
                }
            },
        }
    }

    fn insert(&mut self, insert: &'a Record<'a>, mut context: Context) -> Result<(), Fault> {
        let (name, [x, y]) = (insert.text(2).unwrap_or_default(), insert.point(10)?);
        let block =
            self.tables.block(name).filter(|(head, _)| !head.whole(70).is_ok_and(|flags| flags & 4 != 0));
        let is_circular = self.trail.iter().any(|outer| outer.eq_ignore_ascii_case(name));
        let Some((head, records)) = block.filter(|_| !is_circular) else {
            let cause =
                if is_circular { "inserts itself" } else { "inserts a block that is not in the file" };
            self.sketch.leave_out_at(&self.name(insert), cause, Some([x, y]), context.transform);
            return Ok(());
        };
        self.sketch.expect(self.sizes.of(insert, self.tables, 0)?)?;
        // A star starts the name of a block that a program made up.
        if !name.starts_with('*') {
            context.label = tidy(&text::unescaped(head.text(2).unwrap_or(name))).into();
        }
        let ([cosine, sine], base) = (direction(insert.number(50, 0.0)?.to_radians()), head.point(10)?);
        let placed = context.transform * Affine::new([cosine, sine, -sine, cosine, x, y]);
        let sized = Affine::scale_non_uniform(insert.number(41, 1.0)?, insert.number(42, 1.0)?)
            * Affine::translate((-base[0], -base[1]));
        let [(columns, across), (rows, up)] = copies::array(insert)?;
        self.trail.push(name);
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            self.sketch.visit(self.trail.len())?;
            context.transform = placed * Affine::translate((column as f64 * across, row as f64 * up)) * sized;
            self.entities(records, &context)?;
        }
        self.trail.pop();
        Ok(())
    }

    fn place(&self, entity: &Record) -> String {
        let place = match entity.text(5) {
            Some(handle) if self.is_binary => format!("handle {}", excerpt(handle)),
            _ if self.is_binary => format!("group {}", entity.line / 2),
            _ => format!("line {}", entity.line),
        };
        match self.trail.last() {
            Some(block) => format!("{place}, block \"{}\"", excerpt(block)),
            None => place,
        }
    }

    fn name(&self, entity: &Record) -> String {
        let quoted = |text: &str| format!(" \"{}\"", excerpt(&text::unescaped(text)));
        let block = entity.text(2).filter(|_| entity.kind == "INSERT").map(quoted).unwrap_or_default();
        let layer =
            entity.text(8).filter(|&layer| layer != "0").map(|layer| format!(" on layer{}", quoted(layer)));
        format!("{}{block}{} ({})", excerpt(entity.kind), layer.unwrap_or_default(), self.place(entity))
    }
}
