use proptest::prelude::*;

use super::*;
use crate::catalog::ALGORITHMS;
use crate::model::Instance;
use crate::run::{Config, Run};
use crate::testing::{example, for_steps, jobs, seeded, solve, start};

fn told(instance: &Instance, config: &Config) -> (Run, Vec<Event>) {
    let (mut run, mut events) = (start(instance, config), Vec::new());
    run.explain(true).unwrap();
    while run.status().stop.is_none() {
        run.advance(1, f64::INFINITY, &|| 0.0);
        events.extend(run.remarks().iter().map(|remark| remark.event.clone()));
    }
    (run, events)
}

/// The pieces that the events leave in the strip.
fn replay(events: &[Event]) -> Vec<Placement> {
    events.iter().fold(Vec::new(), |placed, event| match event {
        Event::Emptied => Vec::new(),
        Event::Placed(piece) => [placed, vec![*piece]].concat(),
        Event::Rearranged(layout) => layout.placements.clone(),
        _ => placed,
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn telling_changes_nothing_and_tells_the_truth(instance in jobs(1..14)) {
        for algorithm in ALGORITHMS.iter().filter(|algorithm| algorithm.insight.is_some() && algorithm.honours(&instance)) {
            let mut config = Config::new(algorithm.name);
            let places = algorithm.insight == Some(Insight::Placements);
            config.limits.steps = algorithm.usual_steps.map(|_| if places { 1 } else { 3 });
            let (mut run, events) = told(&instance, &config);
            prop_assert_eq!(run.outcome().unwrap(), solve(&instance, &config), "{}", algorithm.name);
            if places {
                prop_assert_eq!(replay(&events), run.current().placements, "{}", algorithm.name);
            }
            let has_scores = events.iter().any(|event| matches!(event, Event::Scores(..)));
            prop_assert!(has_scores || !["ibf", "ch", "ich"].contains(&algorithm.name), "{}", algorithm.name);
            for event in &events {
                if let Event::Scores(_, candidates) = event {
                    let best = candidates.iter().filter_map(|each| each.score).reduce(f64::max);
                    let first = candidates.iter().position(|each| each.score.is_some() && each.score == best);
                    prop_assert_eq!(candidates.iter().position(|each| each.wins), first, "{}", algorithm.name);
                }
            }
        }
    }
}

#[test]
fn a_child_is_made_of_its_parents_and_replaces_the_weakest() {
    for selection in ["tournament", "roulette"] {
        let config =
            Config::new("ga").with("population", "9").with("start", "random").with("selection", selection);
        let (_, events) = told(&example("mosaic-50"), &for_steps(config.with("mutation-rate", "0.5"), 2));
        let [Event::Population(members), births @ .., Event::Replacement(places), Event::Population(next)] =
            &events[..12]
        else {
            panic!("a generation has another form")
        };
        assert_eq!(places.len(), births.len());
        let mut living = members.clone();
        for (birth, place) in births.iter().zip(places) {
            let Event::Birth(birth) = birth else { panic!("not a birth") };
            let mut crossed = birth.child.order.clone();
            birth.mutation.inspect(|&(one, other)| crossed.swap(one, other));
            assert_eq!(
                crossed[birth.section.clone()],
                members[birth.donor.member].order[birth.section.clone()]
            );
            assert!(!birth.section.is_empty() || crossed == members[birth.base.member].order);
            assert!(
                birth
                    .base
                    .entrants
                    .iter()
                    .all(|&rival| members[rival].cost >= members[birth.base.member].cost)
            );
            assert_eq!(birth.base.entrants.is_empty(), selection == "roulette");
            assert_eq!(birth.base.spin.is_some(), selection == "roulette");

            let worst = living.iter().map(|member| member.cost).fold(0.0, f64::max);
            assert_eq!(place.map(|place| living[place].cost), (birth.child.cost < worst).then_some(worst));
            place.inspect(|&place| living[place] = birth.child.clone());
        }
        assert_eq!(&living, next);
    }
}

fn annealing(levels: u64) -> Config {
    for_steps(Config::new("sa").with("start", "random").with("epoch", "30").with("temperature", "1"), levels)
}

#[test]
fn each_swap_follows_the_metropolis_rule_and_starts_where_the_last_ended() {
    let (_, events) = told(&example("mosaic-50"), &annealing(4));
    let swaps: Vec<_> =
        events.iter().map(|event| if let Event::Swap(swap) = event { swap } else { panic!() }).collect();
    assert_eq!(swaps.len(), 120);
    for (swap, next) in swaps.iter().zip(&swaps[1..]) {
        let chance = ((swap.before.cost - swap.after.cost) / swap.temperature).exp().min(1.0);
        assert!((swap.chance - chance).abs() < 1e-9);
        assert_eq!(swap.accepted, swap.drawn.unwrap_or(0.0) < chance);
        assert_eq!(&next.before, if swap.accepted { &swap.after } else { &swap.before });
    }
    assert!(
        swaps.iter().any(|swap| swap.accepted && swap.drawn.is_some())
            && swaps.iter().any(|swap| !swap.accepted)
    );
}

#[test]
fn a_change_acts_from_the_next_step_and_is_replayed() {
    let instance = example("mosaic-50");
    let mut run = start(&instance, &annealing(12));
    run.advance(5, f64::INFINITY, &|| 0.0);
    assert!(run.change("epoch", 5.0).is_err() && run.change("temperature", -1.0).is_err());
    run.change("temperature", 500.0).unwrap();
    run.finish(&|| 0.0);
    let curves = run.curves();
    assert!(curves[5].readings[1] < 1.0 && curves[5].readings[2] < 50.0);
    assert!(curves[6].readings[1] == 500.0 && curves[6].readings[2] > 90.0 && curves[7].readings[1] < 500.0);

    let shared =
        crate::formats::link::read(&crate::formats::link::write(&instance, run.config()).unwrap()).unwrap();
    let mut again = start(&instance, &shared.config);
    again.finish(&|| 0.0);
    assert_eq!(again.curves(), curves);
}

#[test]
fn moments_are_those_of_the_run_and_stay_few() {
    let instance = example("mosaic-50");
    let config = annealing(3000).with("epoch", "1").with("levels", "3000");
    let (mut long, mut short) = (start(&instance, &config), start(&instance, &config));
    long.keep_moments();
    long.finish(&|| 0.0);
    let moment = long.moment(1001).unwrap();
    short.advance(moment.step, f64::INFINITY, &|| 0.0);
    assert_eq!(
        (moment.step, moment.current.0, moment.best.0),
        (1000, short.current(), short.outcome().unwrap().layout)
    );
    let kept: std::collections::BTreeSet<u64> =
        (0..3000).map(|step| long.moment(step).unwrap().step).collect();
    assert!((256..=512).contains(&kept.len()));
}

#[test]
fn what_is_too_much_to_show_is_refused() {
    for (key, config, cause) in [
        ("offcuts-500", Config::new("ch"), "up to 250 pieces"),
        ("i", Config::new("ga").with("population", "101"), "up to 100 members"),
        ("i", Config::new("random"), "does not tell"),
    ] {
        assert!(start(&example(key), &config).explain(true).unwrap_err().to_string().contains(cause));
    }
}
