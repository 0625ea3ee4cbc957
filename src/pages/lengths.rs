//! Lengths as they are typed into the job's fields, and the unit that they are shown in.

use std::sync::Arc;

use leptos::prelude::*;
use strippack::formats::parse_unit;
use strippack::model::{Instance, Length, Rounding, Unit};
use strippack_document::units::{Typed, Untyped, read_length, restate};

use strippack_view::figures::unit_name;

use crate::state::messages::{Action, Message, Question};
use crate::state::{App, Event};

pub fn change_unit(app: App, symbol: &str) {
    let restated = app.look(|workspace| restate(workspace.document(), parse_unit(symbol)));
    app.apply(Event::Restate(Box::new(restated)));
}

/// Puts a length into the job.
type Put = Arc<dyn Fn(&mut Instance, Length) + Send + Sync>;

/// Reads a length as people type it, in any unit, and edits the job with it.
pub fn type_length(
    app: App,
    text: &str,
    rounding: Rounding,
    may_be_zero: bool,
    put: impl Fn(&mut Instance, Length) + Send + Sync + 'static,
) -> Result<(), String> {
    let text = if text.is_empty() { "0" } else { text };
    let entry = LengthEntry { text: text.to_owned(), rounding, may_be_zero, put: Arc::new(put) };
    match app.look(|workspace| read_length(workspace.document(), text, rounding)) {
        Ok(typed) => entry.take(app, typed),
        Err(Untyped::Refused(cause)) => Err(cause),
        Err(Untyped::NeedsUnit(named)) => {
            app.messages.question.set(Some(entry.ask_for_unit(app, named)));
            Err("The job has no unit yet. Choose one, or type a plain number.".to_owned())
        }
    }
}

#[derive(Clone)]
struct LengthEntry {
    text: String,
    rounding: Rounding,
    may_be_zero: bool,
    put: Put,
}

impl LengthEntry {
    fn take(&self, app: App, typed: Typed) -> Result<(), String> {
        if typed.length < Length::ZERO || (typed.length == Length::ZERO && !self.may_be_zero) {
            return Err(if self.may_be_zero { "Use 0 or more." } else { "Use more than 0." }.to_owned());
        }
        if typed.length > Length::MAX_SIDE {
            return Err(format!("Use {} or less.", app.lengths.get_untracked().stated(Length::MAX_SIDE)));
        }
        app.edit(|job| {
            job.unit = job.unit.or(typed.gives_unit);
            (self.put)(job, typed.length);
        });
        if !typed.exact {
            let line = "Lengths keep nine decimals. No piece has shrunk, and the strip has not grown";
            let title = format!("“{}” is not exact in the job's unit", self.text);
            app.messages.show(Message::notice(title).with_lines([line.to_owned()]).about_last_edit());
        }
        Ok(())
    }

    fn ask_for_unit(self, app: App, named: Unit) -> Question {
        let job = app.job.get_untracked();
        let example =
            job.items.first().map(|item| format!(" Its first piece is {} × {}.", item.width, item.height));
        let named = unit_name(named);
        let answer = |&unit: &Unit| {
            let entry = self.clone();
            Action::new(unit.symbol(), move || entry.take_in(app, unit))
        };
        Question {
            title: "Which unit are the job's sizes in?".to_owned(),
            text: format!(
                "You typed a length in {named}, but the job's numbers have no unit.{}",
                example.unwrap_or_default()
            ),
            answers: Unit::ALL.iter().map(answer).chain([Action::new("Cancel", || ())]).collect(),
        }
    }

    fn take_in(&self, app: App, unit: Unit) {
        app.edit(|job| job.unit = Some(unit));
        let typed = app.look(|workspace| read_length(workspace.document(), &self.text, self.rounding));
        if let Ok(typed) = typed
            && let Err(cause) = self.take(app, typed)
        {
            app.messages.show(Message::error("The change was not made").with_lines([cause]));
        }
    }
}

/// For a view whose lengths come from the solver, and so are in the job's own unit whichever is shown.
#[component]
pub fn OwnUnitNote(what: &'static str) -> impl IntoView {
    let lengths = App::get().lengths;
    move || {
        lengths
            .get()
            .kept_in()
            .map(|unit| view! { <p class="aside">{format!("{what} in {}, the job's own unit.", unit_name(unit))}</p> })
    }
}
