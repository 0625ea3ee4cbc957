//! Answers the page's questions.

use protocol::{Ask, Generate, Question, WriteFile};
use serde_bytes::ByteBuf;
use strippack::formats::Subject;
use strippack::generate;
use strippack::model::{Instance, Refusal};
use strippack::study::Study;

pub fn answer(question: Question) -> ByteBuf {
    match question {
        Question::ReadJob(question) => reply(*question, crate::reading::read_job),
        Question::ReadLink(question) => reply(*question, crate::links::read),
        Question::FileDocument(question) => reply(*question, crate::filing::file),
        Question::UnfileDocument(question) => reply(*question, crate::filing::unfile),
        Question::Adopt(question) => reply(*question, crate::found::adopt),
        Question::Generate(question) => reply(*question, generate),
        Question::WriteFile(question) => reply(*question, write_file),
        Question::Scale(question) => reply(*question, crate::parts::scale),
        Question::CarryOver(question) => reply(*question, crate::parts::carry_over),
        Question::KindsOfJobs(question) => reply(*question, crate::study::kinds),
        Question::StartRace(question) => reply(*question, crate::race::start),
        Question::AdvanceRace(question) => reply(*question, crate::race::advance),
        Question::CheckRace(question) => reply(*question, crate::race::check),
        Question::Solve(question) => reply(*question, crate::tracing::solve),
        Question::Trace(question) => reply(*question, crate::tracing::trace),
        Question::JoinTeam(question) => reply(*question, crate::team::join),
        Question::Assist(question) => reply(*question, crate::team::assist),
        Question::ReadStudy(question) => reply(*question, |file| Study::read(&file.bytes)),
        Question::WriteStudy(question) => reply(*question, |given| Ok(given.study.write())),
        Question::ReadStudyLink(question) => reply(*question, crate::study_link::read),
        Question::WriteStudyLink(question) => reply(*question, crate::study_link::write),
        Question::PlanStudy(question) => reply(*question, crate::study::plan),
        Question::SuggestSweep(question) => reply(*question, crate::sweep::suggest),
        Question::RunTrials(question) => reply(*question, crate::study::run),
        Question::Analyse(question) => reply(*question, crate::study::analyse),
        Question::WriteResults(question) => reply(*question, crate::study::write_results),
        Question::WriteLink(question) => reply(*question, crate::links::write),
    }
}

fn reply<Q: Ask>(question: Q, work: fn(Q) -> Result<Q::Answer, Refusal>) -> ByteBuf {
    postcard::to_allocvec(&work(question)).expect("an answer is plain data").into()
}

fn generate(Generate { generator, settings, seed }: Generate) -> Result<Instance, Refusal> {
    Ok(generate::find(&generator)?.generate(&settings, seed)?.instance)
}

fn write_file(
    WriteFile { kind, job, config, best, curves, shown_unit }: WriteFile,
) -> Result<ByteBuf, Refusal> {
    let mut subject = Subject::new(&job, best.as_deref());
    (subject.config, subject.curves) = (Some(&config), &curves);

    subject.shown_unit = shown_unit;
    kind.write(&subject).map(ByteBuf::from)
}
