//! Code that the first view does without. A release build moves it into a file of its own, which loads behind.

use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::widgets::alert::Alert;

/// The file did not come whole.
pub struct Missing;

impl Missing {
    pub const TITLE: &str = "A part of Strip Packer could not be loaded";
    pub const ADVICE: &str = "Check the connection, and reload the page. Saved jobs are kept.";
}

#[cfg(feature = "split")]
impl From<wasm_split_helpers::SplitLoaderError> for Missing {
    fn from(_: wasm_split_helpers::SplitLoaderError) -> Self {
        Self
    }
}

pub type Loading<T> = LocalBoxFuture<'static, Result<T, Missing>>;

/// Runs the body once its code has come. It reads like a function, and is called at once with the variables that
/// it names as parameters.
macro_rules! deferred {
    ($name:ident($($variable:ident: $kind:ty),*) -> $result:ty { $($body:tt)* }) => {{
        #[cfg(feature = "split")]
        #[wasm_split_helpers::wasm_split(rest, fallible)]
        fn $name($($variable: $kind),*) -> Result<$result, $crate::deferred::Missing> {
            Ok({ $($body)* })
        }
        #[cfg(not(feature = "split"))]
        async fn $name($($variable: $kind),*) -> Result<$result, $crate::deferred::Missing> {
            Ok({ $($body)* })
        }
        futures_util::FutureExt::boxed_local($name($($variable),*))
    }};
}

/// A view that is drawn once its code has come.
macro_rules! deferred_view {
    ($name:ident($($variable:ident: $kind:ty),*) $view:expr) => {
        $crate::deferred::show($crate::deferred::deferred!($name($($variable: $kind),*) -> leptos::prelude::ViewFn {
            leptos::prelude::ViewFn::from(move || $view)
        }))
    };
}

pub(crate) use {deferred, deferred_view};

/// Fetches the file before it is needed. If that fails, the first need tries again and says so.
pub fn preload() {
    spawn_local(deferred!(preload() -> () {}).map(drop));
}

pub fn show(loading: Loading<ViewFn>) -> AnyView {
    let loaded = RwSignal::new(None);
    spawn_local(async move {
        loaded.try_set(Some(loading.await.ok()));
    });
    let content = move || match loaded.get() {
        None => view! {
            <p class="splash" role="status">
                "Loading…"
            </p>
        }
        .into_any(),
        Some(Some(view)) => untrack(|| view.run()),
        Some(None) => view! {
            <Alert title=Missing::TITLE lines=vec![Missing::ADVICE.to_owned()]>
                <button class="primary" on:click=|_| drop(window().location().reload())>
                    "Reload"
                </button>
            </Alert>
        }
        .into_any(),
    };
    content.into_any()
}
