//! What a link gives its recipient, and what of it stays.

use protocol::{Claim, ReadLink};
use strippack::formats::link;
use strippack::model::{Instance, Item};
use strippack::run::{Config, Limits};
use strippack_document::sharing::Promise;
use strippack_document::{Event, Opening, Verdict};

use crate::browser::{Tab, ask};
use crate::{PROVABLE, SCATTERED, annealing, for_steps};

fn recipient(link: &str) -> Tab {
    let tab = Tab::alone();
    tab.follow_link(link);
    tab.settle();
    tab
}

fn layout(tab: &Tab) -> strippack::model::Layout {
    tab.workspace().best().unwrap().result.layout.clone()
}

#[test]
fn a_job_from_a_link_is_in_my_jobs_once_and_keeps_its_changes() {
    let sender = Tab::alone();
    sender.type_job(SCATTERED, 61);
    sender.configure(annealing(6));
    sender.run_to_end();
    let (link, promise) = sender.share();
    let tab = recipient(&link);
    assert_eq!(
        (promise, layout(&tab), tab.workspace().run().course.status.steps),
        (Promise::Replay, layout(&sender), 6)
    );
    tab.follow_link(&link);
    tab.settle();
    tab.edit(|job| job.rules.kerf = 2.into());
    assert_eq!(
        (tab.reloaded().document().job.rules.kerf, tab.storage.borrow().listed().len()),
        (2.into(), 1)
    );

    tab.follow_link(&link);
    tab.settle();
    assert_eq!((tab.document().job.rules.kerf, tab.storage.borrow().listed().len()), (0.into(), 2));
}

#[test]
fn a_link_to_autos_layout_carries_it_and_runs_nothing() {
    let sender = Tab::alone();
    sender.type_job(PROVABLE, 1220);
    assert_eq!(sender.share().1, Promise::NewRun);
    sender.finish(Event::Pack);
    let (link, promise) = sender.reloaded().share();
    let tab = recipient(&link);
    assert_eq!(
        (promise, layout(&tab), tab.workspace().run().course.status.steps),
        (Promise::Layout, layout(&sender), 0)
    );
    assert_eq!(tab.workspace().best().unwrap().verdict(), Verdict::Claimed(Claim::Optimal));

    let cut_short = ask(ReadLink { text: link[..link.len() - 9].to_owned() }).unwrap();
    assert!(cut_short.notice.unwrap().contains("cut short") && cut_short.contents.best.is_none());
    assert_eq!(cut_short.contents.job, sender.document().job);
}

#[test]
fn a_layout_that_has_no_room_in_a_link_is_not_promised() {
    let tab = Tab::alone();
    let items = (0..40).map(|row| Item::new(11 + row * 7, 301 - row * 3).times(90));
    tab.finish(Event::Open(Box::new(Opening::of_job(Instance::new(5003, items), protocol::Origin::Own))));
    tab.configure(Config::new("bf"));
    tab.run_to_end();
    assert_eq!(tab.share().1, Promise::Replay);
    assert_eq!(tab.reloaded().share().1, Promise::NoRoomForLayout);
}

#[test]
fn what_a_run_replays_by_never_becomes_a_setting() {
    let mut record = annealing(0).with("temperature", "4.25").with("decoder", "ch");
    record.limits = Limits::default();
    record.limits.evaluations = Some(7);
    let link = link::write(&strippack::examples::find("i").unwrap().instance(), &record).unwrap();
    let from_race = Tab::alone();
    from_race.open_example("i");
    from_race.finish(Event::Replay(record));

    for tab in [recipient(&link), from_race] {
        assert_eq!(tab.workspace().run().course.status.evaluations, 7);
        let mut settings = tab.reloaded().document().settings;
        assert_eq!((settings.limits, settings.settings.get("temperature")), (Limits::default(), None));
        settings.seed = 5;
        tab.configure(settings);
        tab.type_job(SCATTERED, 61);
        let mut chosen = Config::new("auto");
        chosen.seed = 5;
        assert_eq!(tab.workspace().run().config, chosen);
    }
}

#[test]
fn pack_it_ends_a_replay() {
    let mut record = Config::new("auto");
    record.limits.evaluations = Some(1);
    let tab = Tab::alone();
    tab.type_job(PROVABLE, 1220);
    let mut opening = Opening::of_job(Instance::clone(&tab.document().job), protocol::Origin::Own);
    opening.contents.config = Some(record);
    tab.finish(Event::Open(Box::new(opening)));
    tab.finish(Event::Pack);
    assert_eq!(tab.workspace().best().unwrap().verdict(), Verdict::Optimal);
}

/// Links are never written anew: every later release must open these.
#[test]
fn links_of_every_version_open_whole() {
    let frozen = |name: &str| std::fs::read_to_string(format!("../strippack/tests/frozen/{name}")).unwrap();
    let first = frozen("link-1-outlines.txt");
    let shared = ask(ReadLink { text: first.clone() }).unwrap();
    let engine = link::read(&first).unwrap();
    assert_eq!(
        (&*shared.contents.job, shared.contents.config, shared.plays),
        (&engine.instance, Some(engine.config), true)
    );

    let tab = recipient(&frozen("link-1-layout-1.txt"));
    assert_eq!((tab.height(), tab.document().settings), (Some(800.into()), for_steps("auto", 3)));
    assert!(tab.workspace().shows_result());
}
