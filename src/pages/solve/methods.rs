//! Which of `auto`'s methods found each improvement.

use leptos::prelude::*;
use strippack::catalog;
use strippack::run::Improvement;
use strippack_view::figures::{capitalised, counted, duration};

use crate::state::App;

#[component]
pub fn Methods() -> impl IntoView {
    let App { run, lengths, .. } = App::get();
    let improvements = Memo::new(move |_| run.course.read().improvements.clone());
    let row = move |Improvement { height, method, seconds, .. }: &Improvement| {
        let method =
            catalog::find(method).map_or_else(|_| capitalised(method), |plain| plain.title.to_owned());
        view! {
            <tr>
                <th scope="row">{method}</th>
                <td>{duration(*seconds)}</td>
                <td>{lengths.get().show(*height)}</td>
            </tr>
        }
    };
    let cores = move || counted(run.team.size.get() as u64, "core", "cores");
    view! {
        <div class="methods scrolls" role="region" aria-label="Improvements" tabindex="0">
            <table class="data">
                <thead>
                    <tr>
                        <th scope="col">"Found by, on "{cores}</th>
                        <th scope="col">"After"</th>
                        <th scope="col">"Height"</th>
                    </tr>
                </thead>
                <tbody>{move || improvements.read().iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}
