use super::*;
use crate::explain::{Event, Member, Role};
use crate::run::Stop;
use crate::testing::{example, for_steps, seeded, solve, start};

fn brkga() -> Config {
    Config::new("brkga")
}

fn next_events(run: &mut Run) -> Vec<Event> {
    run.explain(true).unwrap();
    run.advance(1, f64::INFINITY, &|| 0.0);
    run.remarks().iter().map(|remark| remark.event.clone()).collect()
}

fn next_members(run: &mut Run) -> Vec<Member> {
    let Event::Ranked(members) = next_events(run).remove(0) else { panic!("the ranks come first") };
    members
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn layouts_are_valid_and_telling_changes_none(mut job in nests(2..6, 3), is_free: bool, seed: u64) {
        job.rules.angles = is_free.then_some(Angles::FREE);
        let config = for_steps(Config { seed, ..brkga().with("population", "6") }, 2);
        let mut run = start(&job, &config);
        run.explain(true).unwrap();
        run.finish(&|| 0.0);
        prop_assert_eq!(run.outcome().unwrap(), solve(&job, &config));
    }

    #[test]
    fn each_piece_takes_the_first_dot_that_the_verifier_allows(
        shapes in prop::collection::vec(tiles(), 3..6),
        kerf in prop::sample::select(vec![0.0, 0.4]),
        seed: u64,
    ) {
        let mut job = Instance::new(9, shapes.into_iter().map(|shape| Item::shaped(shape).times(2)));
        (job.rules.kerf, job.rules.margin, job.rules.rotate) = (Length::nearest(kerf), Length::nearest(kerf), true);
        let config = Config { seed, ..brkga().with("grid", "1").with("population", "2") };
        let mut placed = Vec::new();
        for event in next_events(&mut start(&job, &config)) {
            let Event::Dots(dots) = event else { continue };
            let mut first = None;
            for (row, column) in (0..=dots.rows.end).flat_map(|row| (0..=dots.columns).map(move |column| (row, column))) {
                let mut piece = dots.piece;
                [piece.x, piece.y] = dots.grid.dot(column, row).map(Length::nearest);
                let is_free = is_valid(&job, &[&placed[..], &[piece]].concat());
                prop_assert_eq!(dots.is_free(column, row), is_free, "{:?}", piece);
                first = first.or(is_free.then_some(piece));
            }
            prop_assert_eq!(first, Some(dots.piece));
            placed.push(dots.piece);
        }
        prop_assert_eq!(placed.len() as u64, job.piece_count());
    }
}

#[test]
fn a_generation_has_the_papers_shares_and_keeps_its_elite() {
    let mut run = start(&example("tiles"), &brkga());
    let count = |members: &[Member]| {
        [Role::Elite, Role::Offspring, Role::Mutant]
            .map(|role| members.iter().filter(|each| each.role == role).count())
    };
    let [first, second] = [(); 2].map(|()| next_members(&mut run));
    assert_eq!([count(&first), count(&second)], [[0, 0, 40], [8, 20, 12]]);
    let survivors = first.iter().filter(|member| member.survives).map(|member| member.height);
    assert!(
        survivors.eq(second.iter().filter(|member| member.role == Role::Elite).map(|member| member.height))
    );

    run.change("mutants", 1.0).unwrap();
    assert_eq!(count(&next_members(&mut run)), [8, 0, 32]);
}

#[test]
fn without_a_limit_it_ends_after_150_generations_without_a_gain() {
    let outcome = solve(&example("tiles"), &brkga().with("grid", "1"));
    let status = outcome.status;
    assert_eq!((status.stop, status.steps - status.best_step), (Some(Stop::Finished), 150));
    assert!(outcome.layout.height <= 9.into());
}

#[test]
fn preparing_the_sets_takes_many_slices_shows_progress_and_can_be_stopped() {
    let mut run = start(&example("laser-parts"), &brkga().with("grid", "1"));
    let mut reports = std::collections::BTreeSet::new();
    for _slice in 0..40 {
        run.advance(1, 0.0, &|| 0.0);
        reports.insert(run.narration());
    }
    assert!(
        reports.iter().filter(|report| report.contains("no-fit sets are prepared")).count() > 3,
        "{reports:?}"
    );
    run.stop(&|| 0.0);
    assert!(run.outcome().unwrap().status.evaluations < 40);
}

#[test]
fn a_grid_that_is_too_fine_is_refused_with_one_that_does() {
    let refusal = refusal(&example("tiles"), &brkga().with("grid", "0.0001"));
    assert!(
        refusal.starts_with("grid=0.0001 is too fine") && refusal.ends_with("grid=0.005 would do"),
        "{refusal}"
    );
    assert_eq!(start(&example("tiles"), &brkga().with("grid", "0.005")).overlay().grid.unwrap().step, 0.005);
}
