//! Asks the worker that reads and writes files. It starts on first use, and again after a failure.

use std::cell::RefCell;
use std::collections::BTreeMap;

use futures_channel::oneshot;
use protocol::{Ask, Packed, Question, Reply, Request};
use serde_bytes::ByteBuf;
use strippack::model::{Fault, Refusal};

use super::{Link, Trouble};

#[derive(Default)]
struct Desk {
    link: Option<Link>,
    asked: u32,
    waiting: BTreeMap<u32, oneshot::Sender<Result<ByteBuf, Trouble>>>,
}

thread_local! {
    static DESK: RefCell<Desk> = RefCell::default();
}

pub async fn ask<Q: Ask>(question: Q) -> Result<Q::Answer, Refusal> {
    let failed = |cause: String| Fault::new(format!("the worker that handles files failed: {cause}"));
    let answer = send(question.into()).await.map_err(|trouble| failed(trouble.to_string()))?;
    postcard::from_bytes(&answer).map_err(|error| failed(error.to_string()))?
}

async fn send(question: Question) -> Result<ByteBuf, Trouble> {
    let (sender, receiver) = oneshot::channel();
    DESK.with_borrow_mut(|desk| {
        let link = desk.link.take().map_or_else(|| Link::start(hear), Ok)?;
        desk.asked += 1;
        desk.waiting.insert(desk.asked, sender);
        desk.link.insert(link).send(&Request::Desk(desk.asked, Packed(question)));
        Ok(())
    })?;
    receiver.await.unwrap_or_else(|_| Err(Trouble::Failed("the worker gave no answer".to_owned())))
}

fn hear(reply: Result<Reply, Trouble>) {
    // Whoever asked may have stopped waiting, which is no fault.
    DESK.with_borrow_mut(|desk| match reply {
        Ok(Reply::Desk(id, answer)) => drop(desk.waiting.remove(&id).map(|asker| asker.send(Ok(answer)))),
        Ok(_) => {}
        Err(trouble) => {
            desk.link = None;
            for asker in std::mem::take(&mut desk.waiting).into_values() {
                drop(asker.send(Err(trouble.clone())));
            }
        }
    });
}
