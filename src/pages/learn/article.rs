//! The page about one algorithm.

use leptos::prelude::*;
use strippack::catalog::{Algorithm, Parameter};
use strippack_learn::{CONTENT, View};
use strippack_view::figures::capitalised;

use crate::state::App;
use crate::state::route::Page;
use crate::widgets::prose::{Prose, Pseudocode};

#[component]
pub fn AlgorithmArticle(algorithm: &'static Algorithm) -> impl IntoView {
    let app = App::get();
    let article = CONTENT.algorithms.get(algorithm.name)?;
    let parameter = |parameter: &'static Parameter| {
        view! {
            <tr>
                <th scope="row">{parameter.label}<br /><code>{parameter.key}</code></th>
                <td>
                    {parameter.help}<br />
                    <small>{capitalised(&parameter.accepts())}". Default: "{parameter.default}"."</small>
                </td>
            </tr>
        }
    };
    let parameters = (!algorithm.parameters.is_empty()).then(|| {
        view! {
            <h2>"Parameters"</h2>
            <table>
                <tbody>{algorithm.parameters.iter().map(parameter).collect_view()}</tbody>
            </table>
        }
    });
    let try_it = move |view: View| {
        app.choose_algorithm(algorithm.name);
        app.view.set(view);
        Page::Solve.visit();
    };
    let is_barred = move || !algorithm.honours(&app.job.read());
    Some(view! {
        <div class="prose">
            <h1>{algorithm.title}</h1>
            <p class="lead">{algorithm.summary}</p>
            <div class="actions">
                <button class="primary" disabled=is_barred on:click=move |_| try_it(View::Layout)>
                    "Try it"
                </button>
                {algorithm
                    .insight
                    .map(|_| {
                        view! {
                            <button disabled=is_barred on:click=move |_| try_it(View::Inside)>
                                "See inside it"
                            </button>
                        }
                    })}
                <span class="aside">
                    {move || is_barred().then_some("The open job asks for guillotine cuts, which this cannot promise.")}
                </span>
            </div>
            <h2>"The idea"</h2>
            <Prose html=&article.idea />
            <h2>"Pseudocode"</h2>
            <Pseudocode article />
            {parameters}
            <h2>"Cost"</h2>
            <p>{article.cost.as_str()}</p>
            <h2>"Source"</h2>
            <p>{algorithm.citation}". On the command line it is "<code>"--algorithm "{algorithm.name}</code>"."</p>
        </div>
    })
}
