//! The rules of the job, for whichever page shows them.

use leptos::prelude::*;

use strippack::model::{Angles, EachRule, Length, Rounding, Rules, Unit};
use strippack_view::parts::job_angles;

use super::lengths::{change_unit, type_length};
use crate::deferred::deferred;
use crate::state::App;

use crate::widgets::angles::AnglesField;
use crate::widgets::fields::{CheckField, Entry, SelectField, TextField};

#[component]
pub fn RulesFields() -> impl IntoView {
    // A new rule stops the build here, until it has a field below.
    let EachRule { width: _, kerf: _, margin: _, rotate: _, angles: _, guillotine: _ } =
        Rules::default().each_mut();
    let app = App::get();
    let units: Vec<Entry> = [Entry::new("", "none")]
        .into_iter()
        .chain(Unit::ALL.iter().map(|unit| Entry::new(unit.symbol(), unit.symbol())))
        .collect();
    let convert = Callback::new(move |symbol: String| {
        app.messages
            .watch_loading(deferred!(convert(app: App, symbol: String) -> () { change_unit(app, &symbol) }));
    });
    view! {
        <LengthRule
            label="Strip width"
            help="Across the strip. Its height is what is made short."
            rule=|rules| &mut rules.width
            is_width=true
        />
        <LengthRule
            label="Kerf"
            help="The least distance between two pieces: what the blade takes."
            rule=|rules| &mut rules.kerf
        />
        <LengthRule
            label="Margin"
            help="Kept free at both sides, the start and the end."
            rule=|rules| &mut rules.margin
        />
        <SelectField
            label="Unit"
            help="Choosing the first unit only names it. Another shows the same job and the same layout in that unit."
            entries=units
            value=Signal::derive(move || app.lengths.get().unit().map_or("", Unit::symbol).to_owned())
            choose=convert
        />
        <Show when=move || app.has_outlines.get() fallback=Switches>
            <AnglesRule />
        </Show>
    }
}

#[component]
fn Switches() -> impl IntoView {
    view! {
        <div class="checks">
            <SwitchRule
                label="Quarter turns"
                help="Pieces may be turned by 90°, unless their grain forbids it."
                rule=|rules| &mut rules.rotate
            />
            <SwitchRule
                label="Guillotine cuts"
                help="Every cut runs from edge to edge, as on a panel saw or a glass table."
                rule=|rules| &mut rules.guillotine
            />
        </div>
    }
}

#[component]
fn AnglesRule() -> impl IntoView {
    let app = App::get();
    let have_own = Memo::new(move |_| {
        app.job.read().items.iter().any(|item| item.may_turn && item.angles != Angles::default())
    });
    let value = Signal::derive(move || {
        job_angles(&app.job.read()).or_else(|| (!have_own.get()).then(Angles::default))
    });
    let unset = Signal::derive(move || have_own.get().then_some("Each part's own"));
    let choose = Callback::new(move |angles: Option<Angles>| {
        let angles = angles.filter(|angles| have_own.get_untracked() || *angles != Angles::default());
        app.edit(|job| (job.rules.angles, job.rules.rotate) = (angles, false));
    });
    view! {
        <AnglesField
            label="Angles"
            help="How the parts may be turned. Under Instances, a part can be given angles of its own."
            value
            unset
            choose
        />
    }
}

#[component]
fn LengthRule(
    label: &'static str,
    help: &'static str,
    rule: fn(&mut Rules) -> &mut Length,
    #[prop(optional)] is_width: bool,
) -> impl IntoView {
    let app = App::get();
    let value = Signal::derive(move || match *rule(&mut app.job.read().rules.clone()) {
        Length::ZERO if is_width => String::new(),
        length => app.lengths.get().stated(length),
    });
    let rounding = if is_width { Rounding::Down } else { Rounding::Up };
    let commit = Callback::new(move |text: String| {
        type_length(app, &text, rounding, !is_width, move |job, length| *rule(&mut job.rules) = length)
    });
    // Fractions and units need more than a number pad.
    view! { <TextField label help value commit placeholder=if is_width { "needed" } else { "0" } words=true /> }
}

#[component]
fn SwitchRule(label: &'static str, help: &'static str, rule: fn(&mut Rules) -> &mut bool) -> impl IntoView {
    let app = App::get();
    let checked = Signal::derive(move || *rule(&mut app.job.read().rules.clone()));
    view! { <CheckField label help checked toggle=Callback::new(move |on| app.edit(|job| *rule(&mut job.rules) = on)) /> }
}
