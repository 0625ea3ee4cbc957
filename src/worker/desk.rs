//! Answers the page's questions.

use protocol::{Answer, Question};
use strippack::formats;

pub fn answer(question: Question) -> Answer {
    match question {
        Question::Read { bytes, name } => Answer::Read(formats::read(&bytes, &name).and_then(|reading| {
            let notices = reading.notices.clone();
            Ok((reading.into_problem()?.instance().clone(), notices))
        })),
    }
}
