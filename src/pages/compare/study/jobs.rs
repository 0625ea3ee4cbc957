//! The jobs of a study: generated, published, examples or the person's own.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack::examples::{self, EXAMPLES};
use strippack::generate::{self, GENERATORS};
use strippack::study::{Source, StudyRules};
use strippack_view::figures::counted;

use crate::library::{Folder, load_index};
use crate::pages::compare::RemoveButton;
use crate::state::App;
use crate::state::study::{Lab, add_job};
use crate::widgets::fields::{Entry, SelectField, TextField};
use crate::widgets::parameters::{ParameterFields, Settings, count_between};

const USUAL_COUNT: u32 = 10;

#[component]
pub fn Jobs() -> impl IntoView {
    let (app, lab) = (App::get(), Lab::get());
    let (design, folders) = (lab.design, RwSignal::new(Vec::<Folder>::new()));
    spawn_local(async move {
        folders.try_set(load_index().await.unwrap_or_default());
    });
    let entries = Signal::derive(move || {
        let mut entries = vec![
            Entry::new("", "Choose…"),
            Entry::new("open:", format!("The open job: {}", app.job.read().name)),
        ];
        entries.extend(
            GENERATORS
                .iter()
                .map(|each| Entry::new(format!("generator:{}", each.name), each.title).under("Generated")),
        );
        entries.extend(
            folders
                .read()
                .iter()
                .map(|each| Entry::new(format!("file:{}", each.source()), each.title()).under("Published")),
        );
        entries.extend(
            EXAMPLES
                .iter()
                .map(|each| Entry::new(format!("example:{}", each.key), each.title).under("Examples")),
        );
        entries
    });
    let add = Callback::new(move |choice: String| {
        let source = match choice.split_once(':') {
            Some(("generator", name)) => Source::generated(name, USUAL_COUNT),
            Some(("file", name)) => Source::File(name.to_owned()),
            Some(("example", key)) => Source::Example(key.to_owned()),
            Some(_) => return spawn_local(add_job(app)),
            None => return,
        };
        // The same job twice would count as two pieces of evidence.
        lab.edit(|design| {
            if !design.instances.contains(&source) {
                design.instances.push(source);
            }
        });
    });
    // A job has rules of its own, so a tick box could not say "whatever they are".
    let rule = move |label: &'static str, rule: fn(&mut StudyRules) -> &mut Option<bool>| {
        let entries = vec![
            Entry::new("", "As in each job"),
            Entry::new("true", "In all jobs"),
            Entry::new("false", "In none"),
        ];
        let value = Signal::derive(move || {
            rule(&mut design.read().rules.clone()).map(|on| on.to_string()).unwrap_or_default()
        });
        let choose =
            Callback::new(move |on: String| lab.edit(|design| *rule(&mut design.rules) = on.parse().ok()));
        view! { <SelectField label entries value choose /> }
    };
    let other_rules = move || {
        let rules = design.read().rules.clone();
        let lengths = [("width", rules.width), ("kerf", rules.kerf), ("margin", rules.margin)];
        let lengths = lengths.into_iter().filter_map(|(name, length)| Some(format!("{name} {}", length?)));
        let set: Vec<String> = lengths.chain(rules.angles.map(|angles| format!("angles {angles}"))).collect();
        (!set.is_empty()).then(
            || view! { <p class="aside wide">{format!("Its file gives every job: {}.", set.join(", "))}</p> },
        )
    };
    // As with the configurations, rows are made anew when some move up.
    let removals = RwSignal::new(0);
    let keys =
        move || (0..design.read().instances.len()).map(|index| (removals.get(), index)).collect::<Vec<_>>();
    let row = move |(_, index): (u32, usize)| {
        let remove = Callback::new(move |()| {
            lab.edit(|design| drop(design.instances.remove(index)));
            removals.update(|count| *count += 1);
        });
        view! { <Row index folders remove /> }
    };
    view! {
        <div class="form">
            <h2 class="wide">"Jobs"</h2>
            <ul class="rows wide">
                <For each=keys key=|&key| key children=row />
            </ul>
            <Show when=move || lab.is_mixed()>
                <p class="caveat wide" role="status">
                    "These jobs are of two kinds, and only Automatic packs both. "
                    <button class="link" on:click=move |_| lab.keep_only(true)>
                        "Keep those with outlines"
                    </button>
                    " · "
                    <button class="link" on:click=move |_| lab.keep_only(false)>
                        "Keep those of rectangles"
                    </button>
                </p>
            </Show>
            // Made anew with each change, so that it is back at its first entry.
            {move || {
                design.track();
                view! { <SelectField label="Add jobs" entries value=String::new() choose=add wide=true /> }
            }}
            {rule("Quarter turns", |rules| &mut rules.rotate)}
            {rule("Guillotine cuts", |rules| &mut rules.guillotine)}
            {other_rules}
        </div>
    }
}

#[component]
fn Row(index: usize, folders: RwSignal<Vec<Folder>>, remove: Callback<()>) -> impl IntoView {
    let lab @ Lab { design, .. } = Lab::get();
    let source = Memo::new(move |_| design.read().instances.get(index).cloned());
    let generated = Memo::new(move |_| match source.get() {
        Some(Source::Generator { name, settings, count }) => (name, settings, count),
        _ => Default::default(),
    });
    let generator = Memo::new(move |_| generated.read().0.clone());
    let title = move || match source.get() {
        Some(Source::Generator { name, count, .. }) => {
            format!("{count} × {}", generate::find(&name).map_or(name.as_str(), |known| known.title))
        }
        Some(Source::Example(key)) => examples::find(&key).map_or(key, |known| known.title.to_owned()),
        Some(Source::File(name)) => {
            folders.read().iter().find(|folder| folder.source() == name).map_or(name, |folder| {
                format!("{}, {}", folder.title(), counted(folder.files.len() as u64, "job", "jobs"))
            })
        }
        _ => String::new(),
    };
    let set = move |settings: Settings, count| {
        let changed = Source::Generator { name: generator.get(), settings, count };
        lab.edit(|design| {
            if let Some(source) = design.instances.get_mut(index) {
                *source = changed;
            }
        })
    };
    let content = move || {
        let Ok(known) = generate::find(&generator.read()) else {
            return view! { <span>{title}</span> }.into_any();
        };
        let set_count = Callback::new(move |text: String| {
            count_between(&text, 1, 10_000).map(|count| set(generated.get().1, count))
        });
        let settings = Signal::derive(move || generated.get().1);
        view! {
            <details>
                <summary>{title}</summary>
                <div class="form">
                    <TextField
                        label="How many jobs"
                        value=Signal::derive(move || generated.read().2.to_string())
                        commit=set_count
                        live=true
                    />
                    <ParameterFields
                        parameters=known.parameters
                        settings
                        set=Callback::new(move |settings| set(settings, generated.get().2))
                    />
                </div>
            </details>
        }
        .into_any()
    };
    view! { <li>{content} <RemoveButton label="Remove these jobs" press=remove /></li> }
}
