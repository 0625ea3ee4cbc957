//! The run's phases under each control.

use strippack::run::Config;
use strippack_document::run::{Control, Phase, Trouble};
use strippack_document::{Event, Staged};

use crate::browser::Tab;
use crate::{SCATTERED, annealing};

fn finished(steps: u64) -> Tab {
    let tab = Tab::alone();
    tab.type_job(SCATTERED, 61);
    tab.configure(annealing(steps));
    tab.press(Control::Step);
    tab.press(Control::Change("temperature".to_owned(), 9.0));
    tab.run_to_end();
    tab
}

#[test]
fn step_retraces_back_and_leaves_a_finished_run_as_it_is() {
    let tab = finished(203);
    let course = tab.workspace().run().course.clone();
    assert_eq!((course.status.steps, course.changes.len()), (203, 1));
    let shown_after = |control| {
        tab.press(control);
        tab.workspace().run().shown_step()
    };
    assert_eq!([(); 5].map(|()| shown_after(Control::Back)), [200, 196, 192, 188, 184]);
    assert!(matches!(tab.workspace().staged(), Staged::Past { moment, .. } if moment.step == 184));
    assert_eq!([(); 7].map(|()| shown_after(Control::Step)), [188, 192, 196, 200, 203, 203, 203]);
    let workspace = tab.workspace();
    assert!(workspace.run().phase == Phase::Finished && workspace.run().course == course);
}

#[test]
fn the_last_curve_stays_for_the_next_run_of_that_job_and_algorithm() {
    let tab = finished(12);
    let best = tab.height().unwrap().to_f64();
    let last_point = || tab.workspace().run().last_curve.last().copied();
    assert_eq!(last_point(), None);
    for _ in 0..2 {
        tab.press(Control::Reset);
        assert_eq!(last_point(), Some((12.0, best)));
    }
    tab.configure(annealing(12).with("rate", "0.5"));
    assert_eq!(last_point(), Some((12.0, best)));
    tab.edit(|job| job.rules.width = 70.into());
    assert_eq!(last_point(), None);
}

#[test]
fn back_and_step_take_a_rule_one_piece_either_way_however_fast_they_come() {
    let tab = Tab::alone();
    tab.open_example("h");
    tab.configure(Config::new("ibf"));
    tab.run_to_end();
    for control in [Control::Back, Control::Back, Control::Back, Control::Step] {
        tab.send(Event::Control(control));
    }
    tab.settle();
    assert_eq!(tab.workspace().staged().layout().unwrap().placements.len(), 8);
}

#[test]
fn a_solver_that_has_failed_keeps_the_result_and_starts_again() {
    let tab = finished(5);
    let height = tab.height();
    tab.finish(Event::Trouble(Trouble::Failed("out of memory".to_owned())));
    tab.press(Control::Step);
    assert!(matches!(tab.workspace().run().phase, Phase::Failed(_)));
    tab.press(Control::ShowResult);
    assert_eq!((tab.workspace().run().phase.clone(), tab.height()), (Phase::Idle, height));
}
