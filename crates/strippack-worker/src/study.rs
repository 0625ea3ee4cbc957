//! Lays a study out, makes some of its runs, and reports on the results.

use std::cell::RefCell;

use protocol::{Analyse, KindsOfJobs, PlanStudy, Planned, RunTrials, StudyFile, WriteResults};
use strippack::formats;
use strippack::model::{Fault, Instance, Problem, Refusal};
use strippack::run::Run;
use strippack::study::{Plan, Record, Report};

use crate::now;

thread_local! {
    static PLAN: RefCell<Option<Plan>> = RefCell::default();
}

fn with_plan<T>(work: impl FnOnce(&Plan) -> Result<T, Refusal>) -> Result<T, Refusal> {
    PLAN.with_borrow(|plan| work(plan.as_ref().ok_or_else(|| Fault::new("the worker has no study"))?))
}

pub fn open(source: &str, files: &[StudyFile]) -> Result<Vec<Instance>, Refusal> {
    let read = |file: &StudyFile| match formats::read(&file.bytes, &file.name) {
        Ok(reading) => Ok(reading.instance),
        Err(refusal) => Err(Fault::new(format!("{}: {refusal}", file.name))),
    };
    let jobs: Vec<Instance> =
        files.iter().filter(|file| file.source == source).map(read).collect::<Result<_, _>>()?;
    let cause = format!("the page has no file “{source}”; remove it from the jobs, or use the command line");
    if jobs.is_empty() { Err(Fault::new(cause).into()) } else { Ok(jobs) }
}

/// The source of each file that can be read, and whether its job has outlines.
pub fn kinds(KindsOfJobs { files }: KindsOfJobs) -> Result<Vec<(String, bool)>, Refusal> {
    let kind = |file: StudyFile| {
        Some((file.source, formats::read(&file.bytes, &file.name).ok()?.instance.has_outlines()))
    };
    Ok(files.into_iter().filter_map(kind).collect())
}

pub fn plan(PlanStudy { study, files, rows }: PlanStudy) -> Result<Planned, Refusal> {
    let plan = Plan::new(&study, |source| open(source, &files))?;
    let records = plan.read_csv((Plan::CSV_HEADER.to_owned() + &rows).as_bytes())?;
    let planned = Planned { runs: plan.trial_count(), views: plan.views(), records };
    PLAN.set(Some(plan));
    Ok(planned)
}

/// The results, and the same as rows of CSV.
pub fn run(RunTrials { numbers }: RunTrials) -> Result<(Vec<Record>, String), Refusal> {
    with_plan(|plan| {
        let mut records = Vec::new();
        for trial in numbers.into_iter().filter_map(|number| plan.trial(number)) {
            let mut run = Run::new(Problem::new(plan.instance(trial.instance).clone())?, &trial.config)?;
            run.finish(&now);
            records.push(trial.record(&run.outcome().map_err(|fault| Fault::new(fault.to_string()))?));
        }
        let rows = records.iter().filter_map(|record| plan.csv_row(record)).collect();
        Ok((records, rows))
    })
}

pub fn analyse(Analyse { records, view }: Analyse) -> Result<Report, Refusal> {
    with_plan(|plan| Ok(Report::new(plan, &records, &view)))
}

pub fn write_results(WriteResults { records }: WriteResults) -> Result<String, Refusal> {
    with_plan(|plan| Ok(plan.csv(&records)))
}
