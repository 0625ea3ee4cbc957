use super::*;
use crate::formats::{Export, Subject};
use crate::model::Angle;
use crate::run::Stop;
use crate::testing::{example, seeded, solve, start};

/// Without a warm-up, the solver finds every layout itself.
fn exact(step: &str) -> Config {
    Config::new("dotted-board").with("grid", step).with("warm-up", "0")
}

/// Whether the pieces fit below this height, by trying each on every dot.
fn fit_below(board: &Board, height: f64, placed: &mut Vec<Placement>) -> bool {
    let Some(part) = board.pieces().nth(placed.len()) else { return true };
    let dots = |pose: usize| {
        let row = move |row| (0..board.poses[pose].columns).map(move |column| Pin { pose, column, row });
        (0..).flat_map(row).take_while(|&pin| board.with_margins(board.top(pin)) < height - 1e-6)
    };
    board.poses_of[part].clone().flat_map(dots).any(|pin| {
        placed.push(board.placement(pin));
        let fits = is_valid(board.problem.instance(), placed) && fit_below(board, height, placed);
        placed.pop();
        fits
    })
}

fn lp(job: &Instance, step: &str) -> Result<String, String> {
    let (config, mut subject) = (exact(step), Subject::new(job, None));
    subject.config = Some(&config);
    Export::Lp
        .write(&subject)
        .map(|bytes| String::from_utf8(bytes).unwrap())
        .map_err(|refusal| refusal.to_string())
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn no_layout_on_the_grid_beats_a_proved_one(
        [one, other] in [tiles(), tiles()],
        angles in prop::sample::select(vec!["0", "0,90"]),
        kerf in prop::sample::select(vec![0.0, 0.0, 0.4]),
    ) {
        let items = [Item::shaped(one).times(2), Item::shaped(other).turning(angles.parse().unwrap())];
        let mut job = Instance::new(6, items);
        (job.rules.kerf, job.rules.margin) = (Length::nearest(kerf), Length::nearest(kerf));
        let outcome = solve(&job, &exact("1"));
        prop_assert!(matches!(outcome.status.stop, Some(Stop::GridOptimal | Stop::Bound)));
        prop_assert!(!fit_below(&board(&job, 1.0), outcome.layout.height.to_f64(), &mut Vec::new()));
    }
}

#[test]
fn the_bound_rises_to_meet_the_layout_and_proves_nothing_off_the_grid() {
    let mut run = start(&example("tiles"), &exact("1"));
    run.finish(&|| 0.0);
    let outcome = run.outcome().unwrap();
    assert_eq!((outcome.layout.height, outcome.status.stop), (8.into(), Some(Stop::GridOptimal)));
    assert!(!outcome.is_optimal() && outcome.bound.height < 8.into());
    assert!(run.narration().ends_with("8 is optimal on this grid."));
    let bounds: Vec<f64> = run.curves().iter().map(|sample| sample.readings[0]).collect();
    assert!(bounds.is_sorted() && (bounds[0], bounds[bounds.len() - 1]) == (7.6, 8.0), "{bounds:?}");
}

#[test]
fn a_hard_model_hands_back_after_each_slice_and_keeps_its_time_limit() {
    let (mut job, mut config) = (example("tiles"), exact("1"));
    job.items.iter_mut().for_each(|item| item.quantity = 3);
    config.limits.seconds = Some(100.0);
    let (mut run, now) = (start(&job, &config), std::cell::Cell::new(0.0));
    run.finish(&|| now.replace(now.get() + 1.0));
    let status = run.outcome().unwrap().status;
    assert!(status.stop == Some(Stop::Time) && status.steps > 0, "{status:?}");
}

#[test]
fn a_model_that_is_too_large_is_refused_with_its_size_and_a_grid_that_does() {
    let refusal = refusal(&example("tiles"), &exact("0.01"));
    assert!(refusal.contains("too large at grid=0.01, with up to") && refusal.contains(" million variables"));
    let coarser = refusal.rsplit_once("grid=").unwrap().1.strip_suffix(" would do").unwrap();
    assert_eq!(start(&example("tiles"), &exact(coarser)).config().settings["grid"], coarser);
    assert!(lp(&example("tiles"), "0.01").unwrap_err().ends_with(" would do"));
}

#[test]
fn free_angles_and_outlines_that_are_too_detailed_are_refused() {
    let mut job = example("tiles");
    job.rules.angles = Some(Angles::FREE);
    assert!(
        refusal(&job, &exact("1")).contains("needs a list of angles, and piece \"Cross\" may turn freely")
    );

    let discs = |vertices: u32, parts: usize| {
        let vertex = |at| Angle::from_degrees(360.0 * f64::from(at) / f64::from(vertices)).direction();
        let disc = Shape::polygon(&(0..vertices).map(vertex).collect::<Vec<_>>()).unwrap();
        Instance::new(4, vec![Item::shaped(disc).turning(Angles::quarters()); parts])
    };
    assert!(refusal(&discs(6000, 1), &exact("1")).contains("up to 5000 vertices, and piece \"1\" has 6000"));
    assert!(lp(&discs(4000, 4), "1").unwrap_err().contains("64000 vertices, past the limit of 50000"));
}

#[test]
fn the_lp_file_of_a_square_in_a_frame() {
    let job = Instance::new(4, [frame(), square()].map(Item::shaped));
    let text = lp(&job, "1").unwrap();
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.starts_with('\\')).collect();
    assert_eq!(lines[..5], ["Minimize", "height: z", "Subject To", "4 p0_0_0 - z <= 0", "2 p1_0_0 - z <= 0"]);
    assert!(lines.contains(&"copies0: p0_0_0 = 1") && lines.ends_with(&["End"]));
    // Of the square's nine dots, the frame allows only that of its hole.
    let forbidden: Vec<_> = lines.iter().filter_map(|line| line.strip_prefix("p0_0_0 + ")).collect();
    assert!(forbidden.len() == 8 && !forbidden.contains(&"p1_1_1 <= 1"), "{forbidden:?}");
    assert!(lp(&example("h"), "1").unwrap_err().ends_with("this job has only rectangles"));
}
