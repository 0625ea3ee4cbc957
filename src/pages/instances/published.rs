//! The published collections, if the site was built with them.

use leptos::prelude::*;
use leptos::task::spawn_local;
use strippack_view::figures::{counted, sentence};

use crate::browser::files::fetch;
use crate::library::{FOLDER, Folder, Listed, load_index};
use crate::state::import::{self, Import, Purpose};
use crate::state::messages::Message;
use crate::state::{App, Origin};

#[component]
pub fn Published() -> impl IntoView {
    let (index, query) = (RwSignal::new(None), RwSignal::new(String::new()));
    spawn_local(async move {
        index.try_set(Some(load_index().await));
    });
    move || {
        match index.get()? {
        Err(refusal) => Some(view! {
            <p class="fault" role="alert">
                {sentence(&refusal.to_string())}
            </p>
        }.into_any()),
        Ok(folders) if folders.is_empty() => Some(
            view! {
                <p>
                    "This copy of the site has no published instances. The examples and generators work without them."
                </p>
                <p class="aside">
                    "Whoever builds the site can add them: run "<code>"cargo xtask library"</code>
                    ", then build it again."
                </p>
            }
            .into_any(),
        ),
        Ok(folders) => {
            let found = move || {
                let query = query.read().to_lowercase();
                let found: Vec<Folder> = folders.iter().map(|each| each.matching(&query)).filter(|each| !each.files.is_empty()).collect();
                let (open, none) = (found.len() <= 2, found.is_empty().then(|| view! { <p class="aside">"Nothing matches."</p> }));
                (none, found.into_iter().map(|folder| view! { <FolderList folder open /> }).collect_view())
            };
            let search = view! {
                <input
                    type="search"
                    aria-label="Search the collections"
                    placeholder="Search by author or name"
                    on:input:target=move |event| query.set(event.target().value())
                />
                <div class="collections">{found}</div>
                <p class="aside">
                    "The rectangles are packR's copies (Wallace and Wu, 2020; Apache-2.0), and the irregular pieces sparrow's (MIT)."
                </p>
            };
            Some(search.into_any())
        }
    }
    }
}

#[component]
fn FolderList(folder: Folder, open: bool) -> impl IntoView {
    let (app, is_open, title, count) =
        (App::get(), RwSignal::new(open), folder.title().to_owned(), folder.files.len());
    let (citation, caveat) = folder.known().map_or(("", ""), |known| (known.citation, known.caveat));
    let about = format!("Published by {title}. {caveat}");
    let entry = move |file: &Listed| {
        let (path, about) = ((folder.folder.clone(), file.name.clone()), about.clone());
        let open = move |_| spawn_local(open_published(app, path.clone(), about.clone()));
        let name = file.title().to_owned();
        view! {
            <li>
                <button on:click=open>{name}<small>{counted(file.pieces.into(), "piece", "pieces")}</small></button>
            </li>
        }
    };
    let files = folder.files;
    view! {
        <details open=open on:toggle:target=move |event| is_open.set(event.target().open())>
            <summary>{title}<small>{count}</small></summary>
            <p class="aside">{citation}</p>
            <p class="caveat">{caveat}</p>
            <ul class="choices">{move || is_open.get().then(|| files.iter().map(&entry).collect_view())}</ul>
        </details>
    }
}

async fn open_published(app: App, (folder, name): (String, String), about: String) {
    match fetch(&[FOLDER, &folder, &name]).await {
        Ok(bytes) => {
            import::start(app, Import::of_file(name, bytes, Purpose::NewJob(Origin::Published(about))))
        }
        Err(refusal) => app.messages.show(Message::refusal(format!("{name} was not opened"), &refusal)),
    }
}
