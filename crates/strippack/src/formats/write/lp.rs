//! The dotted-board model in the LP format, which HiGHS, CBC, SCIP, CPLEX and Gurobi read.

use super::{Subject, put};
use crate::model::{Fault, Length, Problem, Refusal, printable};
use crate::polygon::dotted::exact::{DOTTED_BOARD, Statement};
use crate::run::Config;

/// Some readers take no line longer than 255 bytes.
const NAMES_PER_LINE: usize = 8;
const LONGEST_LABEL: usize = 24;

/// The step that the settings give, or else the one that the exact model was solved on.
fn step(subject: &Subject<'_>) -> Result<Option<f64>, Refusal> {
    let solved =
        subject.outcome.map(|outcome| &outcome.config).filter(|run| run.algorithm == DOTTED_BOARD.name);
    let given = |config: &Config| config.settings.get("grid").filter(|text| *text != "auto").cloned();
    let Some(text) = subject.config.into_iter().chain(solved).find_map(given) else { return Ok(None) };
    crate::solver::Settings::new(&DOTTED_BOARD, &[("grid".to_owned(), text.clone())].into())?;
    Ok(text.parse().ok())
}

pub(super) fn write(subject: &Subject<'_>) -> Result<String, Refusal> {
    let instance = subject.instance;
    if !instance.has_outlines() {
        return Err(
            Fault::new("the dotted-board model is for outlines, and this job has only rectangles").into()
        );
    }
    let mut statement = Statement::new(Problem::new(instance.clone())?, step(subject)?)?;
    let (model, board, mut text) = (&statement.model, &statement.model.board, String::new());
    let pins: Vec<_> = (0..model.count()).map(|variable| model.pin(variable)).collect();
    let names: Vec<String> =
        pins.iter().map(|pin| format!("p{}_{}_{}", pin.pose, pin.column, pin.row)).collect();
    let list = |names: &[String], joint: &str| {
        let lines: Vec<String> = names.chunks(NAMES_PER_LINE).map(|line| line.join(joint)).collect();
        lines.join(&format!("\n{joint}"))
    };

    let (step, margin) = (board.step, instance.rules.margin);
    put!(text, "\\ The dotted-board model on a grid of {step}. z is the layout's height, margins included.");
    put!(text, "\\ pN_C_R is 1 if the box of pN starts at x = {margin} + {step} C, y = {margin} + {step} R.");
    for (index, pose) in board.poses.iter().enumerate() {
        let item = board.part(index).item;
        let label: String = printable(&instance.item_name(item)).chars().take(LONGEST_LABEL).collect();
        put!(text, "\\ p{index}: item {item}, \"{label}\", turned by {} degrees", pose.angle);
    }
    put!(text, "Minimize\n height: z\nSubject To");
    for (name, &pin) in names.iter().zip(&pins) {
        put!(text, " {} {name} - z <= 0", Length::nearest(board.with_margins(board.top(pin))));
    }
    for (index, part) in board.parts().parts.iter().enumerate() {
        put!(
            text,
            " copies{}: {} = {}",
            part.item,
            list(&names[model.variables_of(index)], " + "),
            part.quantity
        );
    }
    for (variable, name) in names.iter().enumerate() {
        statement.excluded_by(variable).for_each(|other| put!(text, " {name} + {} <= 1", names[other]));
    }
    put!(text, "Binary\n {}\nEnd", list(&names, " "));
    Ok(text)
}
