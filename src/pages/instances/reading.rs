//! How the last file was read, with a control for everything that could be read another way.

use leptos::prelude::*;
use strippack::formats::{DecimalMark, Format, ReadOption, ReadOptions, Role, SampleRow, Survey};
use strippack::model::Unit;
use strippack_view::figures::{counted, sentence};

use super::drawing::{is_of_strays, mark_choices, strays};
use crate::state::App;
use crate::state::import::{self, Import};
use crate::state::messages::fault_lines;
use crate::widgets::fields::{CheckField, Entry, SelectField};
use crate::widgets::icon::{self, IconButton};

const ENCODINGS: [(&str, &str); 11] = [
    ("utf-8", "Unicode (UTF-8)"),
    ("windows-1252", "Western European"),
    ("windows-1250", "Central European"),
    ("windows-1251", "Cyrillic"),
    ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"),
    ("windows-1257", "Baltic"),
    ("macintosh", "Mac Roman"),
    ("shift_jis", "Japanese"),
    ("gb18030", "Chinese"),
    ("euc-kr", "Korean"),
];
const SEPARATORS: [(char, &str); 5] =
    [(',', "Commas"), (';', "Semicolons"), ('\t', "Tabs"), ('|', "Bars"), (' ', "Spaces")];
const DECIMALS: [(DecimalMark, &str); 2] = [(DecimalMark::Point, "1,200.5"), (DecimalMark::Comma, "1.200,5")];
const FRAMES: [(bool, &str); 2] = [(true, "A frame: leave it out"), (false, "A part with holes")];
const SHOWN_ROWS: usize = 4;

pub fn read_again(app: App, change: impl FnOnce(&mut ReadOptions)) {
    if let Some(mut import) = app.import.get_untracked() {
        change(&mut import.options);
        import::start(app, import);
    }
}

#[component]
pub fn ReadingPanel() -> impl IntoView {
    let (app, unfolded) = (App::get(), RwSignal::new(false));
    move || {
        let Import { name, options, survey, refusal, lost_changes, .. } = app.import.get()?;
        let is_plain = matches!(survey.format, Some(Format::Json))
            || *app.origin.read_untracked() != crate::state::Origin::Own;
        if is_plain && refusal.is_none() && survey.notices.is_empty() {
            return None;
        }
        let title = match (&refusal, survey.format) {
            (Some(_), _) if survey.needs.is_empty() => format!("{name} was not opened"),
            (Some(_), _) => format!("{name} can be read in more than one way"),
            (None, Some(format)) => format!("{name} was read as: {}", format.label()),
            (None, None) => format!("{name} was read"),
        };
        let notices = survey
            .notices
            .iter()
            .filter(|notice| !is_of_strays(notice, &survey))
            .map(|notice| sentence(&notice.text));
        let lost = (lost_changes > 0).then(|| {
            let rows = counted(lost_changes as u64, "row", "rows");
            format!("This reading leaves out {rows} that you had changed. Undo goes back to your table.")
        });
        let lines: Vec<String> = refusal.iter().flat_map(fault_lines).chain(lost).chain(notices).collect();
        let open = unfolded.get_untracked() || !survey.needs.is_empty();
        Some(view! {
            <section
                class="message inline reading"
                class:error=refusal.is_some()
                role=if refusal.is_some() { "alert" } else { "status" }
            >
                <strong>{title}</strong>
                <IconButton path=icon::CLOSE label="Dismiss" press=move || app.import.set(None) />
                <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul>
                {strays(&survey)}
                {mark_choices(app, &options, &survey)}
                <details open=open on:toggle:target=move |event| unfolded.set(event.target().open())>
                    <summary>"Change how it is read"</summary>
                    {option_fields(app, &options, &survey)}
                    {column_table(app, &survey)}
                </details>
            </section>
        })
    }
}

/// A list of values for one option, led by leaving it to the reader.
fn choice<T: Clone + PartialEq + Send + Sync + 'static>(
    app: App,
    (label, unset): (&'static str, &'static str),
    values: impl IntoIterator<Item = (T, String)>,
    field: fn(&mut ReadOptions) -> &mut Option<T>,
) -> AnyView {
    let (values, labels): (Vec<T>, Vec<String>) = values.into_iter().unzip();
    let mut options =
        app.import.read_untracked().as_ref().map(|import| import.options.clone()).unwrap_or_default();
    let chosen = values.iter().position(|value| Some(value) == field(&mut options).as_ref());
    let numbered = labels.into_iter().enumerate().map(|(index, label)| Entry::new(index.to_string(), label));
    let entries: Vec<Entry> = [Entry::new("", unset)].into_iter().chain(numbered).collect();
    let choose = Callback::new(move |index: String| {
        read_again(app, |options| {
            *field(options) = index.parse().ok().and_then(|index: usize| values.get(index).cloned())
        });
    });
    view! { <SelectField label entries value=chosen.map(|index| index.to_string()).unwrap_or_default() choose /> }.into_any()
}

fn switch(app: App, label: &'static str, checked: bool, field: fn(&mut ReadOptions) -> &mut bool) -> AnyView {
    view! { <CheckField label checked toggle=Callback::new(move |on| read_again(app, |options| *field(options) = on)) /> }.into_any()
}

fn option_fields(app: App, options: &ReadOptions, survey: &Survey) -> impl IntoView + use<> {
    let named = |names: &[String]| names.iter().map(|name| (name.clone(), name.clone())).collect::<Vec<_>>();
    let noticed = |option| survey.notices.iter().any(|notice| notice.option == Some(option));
    let has_cells =
        !matches!(survey.format, Some(Format::Svg | Format::Dxf | Format::Jagua | Format::Esicup));
    let auto = |label| (label, "Work it out");
    let encodings = ENCODINGS.map(|(name, label)| (name.to_owned(), label.to_owned()));
    let fields = [
        (
            ReadOption::Material,
            survey.materials.len() > 1,
            choice(app, ("Material", "Choose…"), named(&survey.materials), |each| &mut each.material),
        ),
        (
            ReadOption::Sheet,
            survey.sheets.len() > 1,
            choice(app, auto("Sheet tab"), named(&survey.sheets), |each| &mut each.sheet),
        ),
        (
            ReadOption::Format,
            true,
            choice(
                app,
                auto("Kind of file"),
                Format::ALL.iter().map(|&each| (each, each.label().to_owned())),
                |each| &mut each.format,
            ),
        ),
        (
            ReadOption::Unit,
            true,
            choice(app, auto("Read in"), Unit::ALL.iter().map(|&each| (each, each.to_string())), |each| {
                &mut each.unit
            }),
        ),
        (
            ReadOption::Decimal,
            has_cells,
            choice(
                app,
                auto("Numbers look like"),
                DECIMALS.map(|(mark, label)| (mark, label.to_owned())),
                |each| &mut each.decimal,
            ),
        ),
        (
            ReadOption::Separator,
            survey.separator.is_some(),
            choice(
                app,
                auto("Cells parted by"),
                SEPARATORS.map(|(mark, label)| (mark, label.to_owned())),
                |each| &mut each.separator,
            ),
        ),
        (
            ReadOption::Encoding,
            survey.encoding.is_some(),
            choice(app, auto("Letters"), encodings, |each| &mut each.encoding),
        ),
        (
            ReadOption::Frame,
            options.frame.is_some(),
            choice(
                app,
                auto("Outer rectangle"),
                FRAMES.map(|(is_frame, label)| (is_frame, label.to_owned())),
                |each| &mut each.frame,
            ),
        ),
        (
            ReadOption::IncludeDisabled,
            options.include_disabled,
            switch(app, "Include rows that are off", options.include_disabled, |each| {
                &mut each.include_disabled
            }),
        ),
        (
            ReadOption::FinishedSizes,
            options.finished_sizes,
            switch(app, "Use finished sizes", options.finished_sizes, |each| &mut each.finished_sizes),
        ),
    ];
    let shown = fields.into_iter().filter_map(|(option, applies, field)| {
        let needed = survey.needs.contains(&option);
        (applies || needed || noticed(option)).then(|| view! { <div class:needed=needed>{field}</div> })
    });
    view! { <div class="reading-options">{shown.collect_view()}</div> }
}

/// Roles are applied together, since a half-finished mapping would be refused.
fn column_table(app: App, survey: &Survey) -> Option<impl IntoView + use<>> {
    survey.rows.first().filter(|_| survey.format == Some(Format::CutList))?;
    let roles = RwSignal::new(survey.roles.clone());
    let heading = move |column: usize| {
        let entries: Vec<Entry> =
            Role::ALL.iter().map(|role| Entry::new(role.name(), role.label())).collect();
        let choose = Callback::new(move |name: String| {
            let role = Role::ALL.iter().find(|role| role.name() == name);
            roles.write()[column] = role.copied().unwrap_or(Role::Ignored);
        });
        let value = Signal::derive(move || roles.read()[column].name().to_owned());
        view! {
            <th>
                <SelectField label=format!("Column {}", column + 1) entries value choose />
            </th>
        }
    };
    let row = |row: &SampleRow| {
        view! {
            <tr>
                <th scope="row">{row.line}</th>
                {row.cells.iter().map(|cell| view! { <td>{cell.clone()}</td> }).collect_view()}
            </tr>
        }
    };
    Some(view! {
        <div class="columns">
            <table>
                <thead>
                    <tr>
                        <th>"Line"</th>
                        {(0..survey.roles.len()).map(heading).collect_view()}
                    </tr>
                </thead>
                <tbody>{survey.header.iter().chain(survey.rows.iter().take(SHOWN_ROWS)).map(row).collect_view()}</tbody>
            </table>
        </div>
        <button
            class:primary=survey.needs.contains(&ReadOption::Columns)
            on:click=move |_| read_again(app, |options| options.columns = Some(roles.get()))
        >
            "Read with these columns"
        </button>
    })
}
