//! One worker: starts it, holds requests until it is ready, and reports when it fails.

use std::cell::RefCell;
use std::rc::Rc;

use protocol::{Reply, Request};
use strippack_document::run::Trouble;
use wasm_bindgen::prelude::*;
use web_sys::{ErrorEvent, Event, MessageEvent, Worker};

/// A page and a worker of different builds must not talk: a cache can pair them after a release.
pub const BUILD: &str = env!("STRIPPACK_BUILD");

/// Dropping it ends the worker.
pub struct Link {
    worker: Worker,
    /// `None` once the worker is ready.
    held: Rc<RefCell<Option<Vec<JsValue>>>>,
    _listener: Closure<dyn Fn(Event)>,
}

impl Link {
    pub fn start(hear: impl Fn(Result<Reply, Trouble>) + 'static) -> Result<Self, Trouble> {
        let worker = Worker::new(&format!("start-worker.js?{BUILD}"))
            .map_err(|error| Trouble::Failed(crate::browser::describe(&error)))?;
        let held = Rc::new(RefCell::new(Some(Vec::new())));
        let (port, waiting) = (worker.clone(), Rc::clone(&held));
        let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| match read(&event) {
            Ok(Reply::Ready(build)) if build != BUILD => hear(Err(Trouble::OtherRelease)),
            Ok(Reply::Ready(_)) => waiting.take().iter().flatten().for_each(|message| post(&port, message)),
            Ok(Reply::Crashed(cause)) | Err(cause) => hear(Err(Trouble::Failed(cause))),
            Ok(reply) => hear(Ok(reply)),
        });
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Ok(Self { worker, held, _listener: listener })
    }

    pub fn send(&self, request: &Request) {
        let message = serde_wasm_bindgen::to_value(request).expect_throw("a request is plain data");
        match &mut *self.held.borrow_mut() {
            Some(held) => held.push(message),
            None => post(&self.worker, &message),
        }
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

fn post(worker: &Worker, message: &JsValue) {
    worker.post_message(message).expect_throw("plain data can be posted");
}

fn read(event: &Event) -> Result<Reply, String> {
    if let Some(message) = event.dyn_ref::<MessageEvent>() {
        return serde_wasm_bindgen::from_value(message.data()).map_err(|error| error.to_string());
    }
    // Handled here, so that it does not also pass for an error of the page.
    event.prevent_default();
    Err(event
        .dyn_ref::<ErrorEvent>()
        .map_or("its program could not be loaded".to_owned(), ErrorEvent::message))
}
