//! A worker that answers questions. It starts on first use, and again after a failure.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use futures_channel::oneshot;
use protocol::{Ask, Packed, Question, Reply, Request};
use serde_bytes::ByteBuf;
use strippack::model::{Fault, Refusal};

use strippack_document::run::Trouble;

use super::Link;

#[derive(Default)]
struct Line {
    link: Option<Link>,
    asked: u32,
    waiting: BTreeMap<u32, oneshot::Sender<Result<ByteBuf, Trouble>>>,
}

/// The worker ends with the last clone.
#[derive(Clone, Default)]
pub struct Desk(Rc<RefCell<Line>>);

/// Asks the desk that the whole page shares, which is for short work.
pub async fn ask<Q: Ask>(question: Q) -> Result<Q::Answer, Refusal> {
    thread_local!(static SHARED: Desk = Desk::default());
    SHARED.with(Desk::clone).ask(question).await
}

impl Desk {
    pub async fn ask<Q: Ask>(&self, question: Q) -> Result<Q::Answer, Refusal> {
        let failed = |cause: String| Fault::new(format!("a worker of the page failed: {cause}"));
        let answer = self.send(question.into()).await.map_err(|trouble| failed(trouble.to_string()))?;
        postcard::from_bytes(&answer).map_err(|error| failed(error.to_string()))?
    }

    /// Ends the worker in the middle of whatever it does. Its open questions fail.
    pub fn dismiss(&self) {
        drop(self.0.take());
    }

    async fn send(&self, question: Question) -> Result<ByteBuf, Trouble> {
        let (sender, receiver) = oneshot::channel();
        {
            let (mut line, listener) = (self.0.borrow_mut(), Rc::downgrade(&self.0));
            let link =
                line.link.take().map_or_else(|| Link::start(move |reply| hear(&listener, reply)), Ok)?;
            line.asked += 1;
            let id = line.asked;
            line.waiting.insert(id, sender);
            line.link.insert(link).send(&Request::Desk(id, Packed(question)));
        }
        receiver.await.unwrap_or_else(|_| Err(Trouble::Failed("the worker gave no answer".to_owned())))
    }
}

fn hear(line: &Weak<RefCell<Line>>, reply: Result<Reply, Trouble>) {
    let Some(line) = line.upgrade() else { return };
    let mut line = line.borrow_mut();
    // Whoever asked may have stopped waiting, which is no fault.
    match reply {
        Ok(Reply::Desk(id, answer)) => drop(line.waiting.remove(&id).map(|asker| asker.send(Ok(answer)))),
        Ok(_) => {}
        Err(trouble) => {
            line.link = None;
            for asker in std::mem::take(&mut line.waiting).into_values() {
                drop(asker.send(Err(trouble.clone())));
            }
        }
    }
}
