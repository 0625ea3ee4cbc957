//! The choice of an algorithm and its settings. All of it derives from the catalog.

use leptos::prelude::*;
use strippack::catalog::{self, ALGORITHMS, Algorithm};
use strippack::run::Config;

use crate::state::{App, with_algorithm};
use crate::widgets::fields::{Entry, SelectField};
use crate::widgets::parameters::{ParameterFields, Settings};

const DEFAULTS: &str = "defaults";
const CUSTOM: &str = "custom";

#[component]
pub fn AlgorithmField(
    #[prop(into)] config: Signal<Config>,
    set: Callback<Config>,
    #[prop(into)] label: Signal<String>,
    /// Says which algorithms to offer, in place of those that can pack the open job.
    #[prop(optional)]
    offers: Option<Callback<&'static Algorithm, bool>>,
) -> impl IntoView {
    let job = App::get().job;
    let fits = move |algorithm: &'static Algorithm| {
        offers.map_or_else(|| algorithm.honours(&job.read()), |offers| offers.run(algorithm))
    };
    let value = Memo::new(move |_| config.read().algorithm.clone());
    let entries = Signal::derive(move || {
        let offered = ALGORITHMS.iter().filter(|each| fits(each) || each.name == *value.read());
        offered.map(|each| Entry::new(each.name, each.title).under(each.family.name())).collect()
    });
    let choose = Callback::new(move |name: String| set.run(with_algorithm(&config.get(), &name)));
    view! { <SelectField label entries value choose wide=true /> }
}

#[component]
pub fn SettingsFields(
    #[prop(into)] config: Signal<Config>,
    set: Callback<Config>,
    /// What `auto` came to, by key.
    #[prop(into, optional)]
    fitted: Signal<Settings>,
    /// The key of a parameter that gets its values elsewhere, and so has no field.
    #[prop(into, optional)]
    swept: Signal<Option<String>>,
) -> impl IntoView {
    let name = Memo::new(move |_| config.read().algorithm.clone());
    let settings = Signal::derive(move || config.read().settings.clone());
    let set_settings = Callback::new(move |settings| {
        let mut config = config.get();
        config.settings = settings;
        set.run(config);
    });
    move || {
        let algorithm = catalog::find(&name.read()).ok()?;
        Some(view! {
            {(!algorithm.presets.is_empty()).then(|| view! { <PresetField algorithm config set /> })}
            <ParameterFields parameters=algorithm.parameters settings fitted swept set=set_settings />
        })
    }
}

#[component]
fn PresetField(
    algorithm: &'static Algorithm,
    config: Signal<Config>,
    set: Callback<Config>,
) -> impl IntoView {
    let value = Memo::new(move |_| {
        let config = config.read();
        let matching = algorithm.presets.iter().find(|preset| config.clone().with_preset(preset) == *config);
        matching
            .map_or(if config.settings.is_empty() { DEFAULTS } else { CUSTOM }, |preset| preset.name)
            .to_owned()
    });
    let entries = Signal::derive(move || {
        let presets = algorithm.presets.iter().map(|preset| Entry::new(preset.name, preset.label));
        let custom = (*value.read() == CUSTOM).then(|| Entry::new(CUSTOM, "Custom"));
        [Entry::new(DEFAULTS, "Our defaults")].into_iter().chain(presets).chain(custom).collect()
    });
    let choose = Callback::new(move |name: String| {
        let presets = algorithm.presets.iter().filter(|preset| preset.name == name);
        set.run(presets.fold(with_algorithm(&config.get(), algorithm.name), Config::with_preset));
    });
    view! {
        <SelectField
            label="Preset"
            help="Our measured defaults, or settings from the literature."
            entries
            value
            choose
        />
    }
}
