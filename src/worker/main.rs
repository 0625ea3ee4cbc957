//! Runs the engine off the page's main thread.

mod desk;
mod parts;
mod race;
mod session;
mod study;
mod team;
mod tracing;
mod wake;

use std::cell::RefCell;

use protocol::{BUILD, Packed, Reply, Request, opening};
use session::Session;
use strippack::model::Problem;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
}

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        send(&Reply::Crashed(panic.to_string()));
    }));
    let receive = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        match serde_wasm_bindgen::from_value(event.data()) {
            Ok(Request::Solver(Packed(command))) => SESSION.with_borrow_mut(|session| session.obey(command)),
            Ok(Request::Desk(id, Packed(question))) => send(&Reply::Desk(id, desk::answer(question))),
            Err(error) => {
                send(&Reply::Crashed(format!("a message from the page could not be read: {error}")))
            }
        }
    });
    scope().set_onmessage(Some(receive.into_js_value().unchecked_ref()));
    send(&Reply::Ready(BUILD.to_owned()));
}

/// The content of [`opening::FILE`]. The build calls this.
#[wasm_bindgen]
pub fn opening_layout() -> Result<Vec<u8>, JsError> {
    let problem = Problem::new(opening::job())?;
    let stored: opening::Stored =
        (BUILD.to_owned(), session::first_layout(problem.into(), &opening::config())?);
    postcard::to_allocvec(&stored).map_err(|error| JsError::new(&error.to_string()))
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &Reply) {
    let message = serde_wasm_bindgen::to_value(reply).expect_throw("a reply is plain data");
    scope().post_message(&message).expect_throw("plain data can be posted");
}

fn on_wake() {
    SESSION.with_borrow_mut(Session::wake);
}
