//! Answers the page's questions.

use protocol::{
    Ask, Attempted, Generate, Marked, Opened, Question, ReadJob, ReadLink, SharedRun, WriteFile, WriteLink,
};
use serde_bytes::ByteBuf;
use strippack::formats::{self, Format, Reading, Subject, link};
use strippack::generate;
use strippack::model::{Instance, Length, Refusal};
use strippack::run::Overlay;
use strippack::study::Study;

pub fn answer(question: Question) -> ByteBuf {
    match question {
        Question::ReadJob(question) => reply(*question, read_job),
        Question::ReadLink(question) => reply(*question, read_link),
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
        Question::WriteLink(question) => {
            reply(*question, |WriteLink { job, config, rivals }| link::write_race(&job, &config, &rivals))
        }
    }
}

fn reply<Q: Ask>(question: Q, work: fn(Q) -> Result<Q::Answer, Refusal>) -> ByteBuf {
    postcard::to_allocvec(&work(question)).expect("an answer is plain data").into()
}

fn read_job(ReadJob { files, options }: ReadJob) -> Result<Attempted, Refusal> {
    let files: Vec<(&[u8], &str)> =
        files.iter().map(|file| (file.bytes.as_slice(), file.name.as_str())).collect();
    let attempt = formats::read_together(&files, &options);
    let opened = attempt.reading.and_then(|reading| {
        // A project is opened however unfinished it is. So is a drawing, whose scale may yet be corrected.
        if attempt.survey.format != Some(Format::Json) && !reading.instance.has_outlines() {
            check_pieces(reading.clone())?;
        }
        let Reading { instance: job, config, outcome, .. } = reading;
        let best = outcome.map(|outcome| Marked::with_cuts(&job, outcome, Overlay::default()));
        Ok(Opened { job, config, best })
    });
    Ok(Attempted { opened, survey: attempt.survey })
}

/// Refuses only what the rules that the person has yet to choose cannot mend.
fn check_pieces(mut reading: Reading) -> Result<(), Refusal> {
    let rules = &mut reading.instance.rules;
    rules.rotate = true;
    if rules.width == Length::ZERO {
        rules.width = Length::MAX_SIDE;
    }
    reading.into_problem().map(drop)
}

fn read_link(ReadLink { text }: ReadLink) -> Result<SharedRun, Refusal> {
    let shared = link::read(&text)?;
    Ok(SharedRun {
        job: shared.instance,
        config: shared.config,
        rivals: shared.rivals,
        example: shared.example.map(str::to_owned),
    })
}

fn generate(Generate { generator, settings, seed }: Generate) -> Result<Instance, Refusal> {
    Ok(generate::find(&generator)?.generate(&settings, seed)?.instance)
}

fn write_file(WriteFile { kind, job, config, best, curves }: WriteFile) -> Result<ByteBuf, Refusal> {
    let mut subject = Subject::new(&job, best.as_deref());
    (subject.config, subject.curves) = (Some(&config), &curves);
    kind.write(&subject).map(ByteBuf::from)
}
