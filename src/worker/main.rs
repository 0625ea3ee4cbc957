//! The worker's program: carries messages between the page and `strippack-worker`.

mod wake;

use std::cell::RefCell;

use protocol::{Command, Packed, Reply, Request, opening};
use strippack::model::Problem;
use strippack_worker::{Session, answer, first_layout, now};
use wake::Alarm;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

const BUILD: &str = env!("STRIPPACK_BUILD");

thread_local! {
    static SESSION: RefCell<Session> = RefCell::new(Session::new(now));
    static ALARM: RefCell<Alarm> = RefCell::default();
}

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        send(&Reply::Crashed(panic.to_string()));
    }));
    let receive = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        match serde_wasm_bindgen::from_value(event.data()) {
            Ok(Request::Solver(Packed(command))) => obey(command),
            Ok(Request::Desk(id, Packed(question))) => send(&Reply::Desk(id, answer(question))),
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
    let stored: opening::Stored = (BUILD.to_owned(), first_layout(problem.into(), &opening::config(), &now)?);
    postcard::to_allocvec(&stored).map_err(|error| JsError::new(&error.to_string()))
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &Reply) {
    let message = serde_wasm_bindgen::to_value(reply).expect_throw("a reply is plain data");
    scope().post_message(&message).expect_throw("plain data can be posted");
}

fn obey(command: Command) {
    let has_work = SESSION.with_borrow_mut(|session| session.obey(command));
    report(has_work.then_some(0.0));
}

fn on_wake() {
    ALARM.with_borrow_mut(Alarm::has_rung);
    report(SESSION.with_borrow_mut(Session::wake));
}

/// Sends what the session has to say, and sets the alarm that it has asked for.
fn report(wake_in: Option<f64>) {
    for reply in SESSION.with_borrow_mut(Session::take_replies) {
        send(&reply);
    }
    if let Some(seconds) = wake_in {
        ALARM.with_borrow_mut(|alarm| alarm.set(seconds));
    }
}
