//! Sliders for the parameters that can change during a run.

use leptos::prelude::*;
use strippack::catalog::{Parameter, Range};
use strippack_document::run::Control;
use strippack_view::figures::{capitalised, rounded};

use crate::state::App;

/// A parameter without a natural top goes this many powers of ten below and above its first value.
const DECADES: (f64, f64) = (-3.0, 2.0);

#[component]
pub fn Dials() -> impl IntoView {
    let run = App::get().run;
    move || {
        let live = run.algorithm.get().parameters.iter().filter(|parameter| parameter.is_live());
        live.map(|parameter| view! { <Dial parameter /> }).collect_view()
    }
}

#[component]
fn Dial(parameter: &'static Parameter) -> impl IntoView {
    let (app @ App { run, .. }, held) = (App::get(), RwSignal::new(None::<f64>));
    let Range::Number(least, most) = parameter.range else { return None };
    // A temperature goes on falling, so its slider follows its curve.
    let curve = run
        .algorithm
        .get_untracked()
        .curves
        .iter()
        .position(|curve| curve.label.eq_ignore_ascii_case(parameter.key));
    let first = Memo::new(move |_| {
        run.fitted.get().and_then(|config| config.settings.get(parameter.key)?.parse().ok()).unwrap_or(1.0)
    });
    let value = Memo::new(move |_| {
        let course = run.course.read();
        let change = course
            .changes
            .iter()
            .rfind(|change| change.key == parameter.key && change.step <= course.status.steps + 1);
        let reading = curve.and_then(|curve| course.curves.last()?.readings.get(curve).copied());
        let pending = change.filter(|change| curve.is_none() || change.step >= course.status.steps);
        held.get().or(pending.map(|change| change.value)).or(reading).unwrap_or(first.get())
    });
    let (low, high) = if most <= 1.0 { (least, most) } else { DECADES };
    let position = move || if most <= 1.0 { value.get() } else { (value.get() / first.get()).log10() };
    let turn = move |position: f64| {
        let exact = if most <= 1.0 { position } else { first.get() * 10_f64.powf(position) };
        let value = rounded(exact).parse().unwrap_or(exact).clamp(least, most);
        held.update(|held| *held = held.and(Some(value)));
        app.control(Control::Change(parameter.key.to_owned(), value));
    };
    let label = if curve.is_some() { capitalised(parameter.key) } else { parameter.label.to_owned() };
    Some(view! {
        <label class="dial" title="Drag this during a run. The curves mark the change.">
            <span>{label.clone()}" now"</span>
            <input
                type="range"
                min=low
                max=high
                step=(high - low) / 100.0
                aria-label=format!("{label} now")
                aria-valuetext=move || rounded(value.get())
                disabled=move || run.has_ended()
                prop:value=position
                on:pointerdown=move |_| held.set(Some(value.get()))
                on:pointerup=move |_| held.set(None)
                on:pointercancel=move |_| held.set(None)
                on:input:target=move |event| turn(event.target().value_as_number())
            />
            <b aria-hidden="true">{move || rounded(value.get())}</b>
        </label>
    })
}
