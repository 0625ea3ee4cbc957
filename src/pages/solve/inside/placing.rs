//! One placement at a time: the strip, the pseudocode and the pieces that wait.

use leptos::html::Div;
use leptos::prelude::*;
use strippack::explain::{Candidate, Gap, Opening};
use strippack::model::Instance;
use strippack_learn::CONTENT;
use strippack_view::figures::rounded;
use strippack_view::tableau::{Tableau, ceiling};
use strippack_view::viewport::Rect;

use crate::browser::size_of;
use crate::draw::board::{Board, sample, shape};
use crate::state::App;
use crate::widgets::prose::Pseudocode;

#[component]
pub fn Placing() -> impl IntoView {
    let (run, frame) = (App::get().run, NodeRef::<Div>::new());
    let (walk, size) = (run.walk, size_of(frame));
    let tableau = Memo::new(move |_| {
        walk.get().map(|told| Tableau::at(&told.remarks, walk.at.get())).unwrap_or_default()
    });
    let line = Signal::derive(move || {
        walk.get().and_then(|told| Some(told.remarks.get(walk.at.get())?.line.clone())).unwrap_or_default()
    });
    let picture = move || {
        let told = walk.get()?;
        Some(draw(
            &Board::new(size.get(), &told.job, ceiling(&told.remarks).to_f64()),
            &told.job,
            &tableau.read(),
        ))
    };
    let code = move || {
        CONTENT
            .algorithms
            .get(run.algorithm.get().name)
            .map(|article| view! { <Pseudocode article current=line /> })
    };
    view! {
        <div class="placing">
            <div class="board" node_ref=frame>
                <svg data-testid="board" role="img" aria-label="The strip so far">
                    {picture}
                </svg>
            </div>
            {code}
            <div class="waiting">{move || walk.get().map(|told| tray(&told.job, &tableau.read()))}</div>
        </div>
    }
}

fn draw(board: &Board, job: &Instance, tableau: &Tableau) -> AnyView {
    let piece = |(index, piece)| {
        let class = match &tableau.penalised {
            Some((_, blamed)) if blamed.contains(&index) => "chosen",
            Some(_) => "faded",
            None if tableau.is_landing && index + 1 == tableau.placed.len() => "chosen landing",
            None => "",
        };
        board.piece(job, piece, class)
    };
    let opening = |opening: &Opening| {
        let rect = board.area(&opening.area);
        let label =
            (rect.height >= 11.0).then(|| board.beside(false, rect.centre().1, opening.verdict.clone()));
        (shape(if opening.fits { "opening fits" } else { "opening" }, rect), label)
    };
    let is_choosing = !tableau.is_landing;
    view! {
        {board.strip()}
        {tableau.wasted.iter().map(|area| shape("waste", board.area(area))).collect_view()}
        {tableau.placed.iter().enumerate().map(piece).collect_view()}
        {tableau.levels.iter().map(|area| shape("level", board.area(area))).collect_view()}
        {tableau.openings.iter().filter(|_| is_choosing).map(opening).collect_view()}
        {tableau.gap.as_ref().map(|gap| skyline(board, gap))}
        {tableau.penalised.as_ref().map(|&(line, _)| board.line("bound", line, format!("Bound {line}")))}
        <text class="note" x=board.whole().centre().0 y=board.whole().y - 14.0>
            "Height so far: "
            {tableau.height().to_string()}
        </text>
    }
    .into_any()
}

/// The skyline, and on it the gap with the measures that a piece can match.
fn skyline(board: &Board, gap: &Gap) -> impl IntoView + use<> {
    let (whole, floor) = (board.whole(), board.area(&gap.floor));
    let corners = gap.skyline.iter().map(|&(x, y)| board.point(x, y)).enumerate();
    let path: String = corners
        .map(|(index, (x, y))| if index == 0 { format!("M{x} {y}") } else { format!("H{x}V{y}") })
        .collect();
    let wall = |(side, height): (usize, Option<_>)| {
        let x = floor.x + floor.width * side as f64;
        let top = height.map_or(whole.y, |height| board.point(gap.floor.x, gap.floor.y + height).1);
        let label = height.map(|height| {
            measure((x + if side == 0 { -15.0 } else { 15.0 }, top.midpoint(floor.y)), height.to_string())
        });
        view! {
            <path class="wall" class:edge=height.is_none() d=format!("M{x} {top}V{}", floor.y) />
            {label}
        }
    };
    view! {
        <path class="skyline" d=format!("{path}H{}", whole.x + whole.width) />
        {shape(
            "gap",
            Rect {
                y: whole.y,
                height: floor.y - whole.y,
                ..floor
            },
        )}
        <path class="wall" d=format!("M{} {}h{}", floor.x, floor.y, floor.width) />
        {gap.walls.into_iter().enumerate().map(wall).collect_view()}
        {measure((floor.centre().0, floor.y + 13.0), gap.floor.width.to_string())}
    }
}

fn measure((x, y): (f64, f64), text: String) -> impl IntoView {
    let half = 5.0 + 3.8 * text.len() as f64;
    view! {
        <g class="measure">
            <rect x=x - half y=y - 9.0 width=2.0 * half height="18" rx="9" />
            <text x=x y=y>
                {text}
            </text>
        </g>
    }
}

fn tray(job: &Instance, Tableau { measure, waiting, arrived, .. }: &Tableau) -> AnyView {
    let is_judged = measure.is_some();
    let card = |Candidate { piece, score, wins, .. }: &Candidate| {
        let badge = is_judged.then(|| view! { <b>{score.map_or("✕".to_owned(), rounded)}</b> });
        view! {
            <li class="card" class:wins=is_judged && *wins class:unfit=is_judged && score.is_none()>
                {sample(job, piece.item, (piece.width, piece.height))}
                {badge}
            </li>
        }
    };
    let title = match (arrived, measure) {
        (Some(_), _) => "The next piece".to_owned(),
        (None, Some(measure)) => format!("{measure} of each waiting piece (✕ is too wide)"),
        (None, None) if waiting.is_empty() => String::new(),
        (None, None) => "Waiting, in order".to_owned(),
    };
    view! {
        <h3>{title}</h3>
        <ol
            class="tray"
            class:crowded=waiting.len().gt(&24)
            class:single=arrived.is_some()
            aria-label="Waiting pieces"
            tabindex="0"
        >
            {arrived
                .map(|piece| {
                    view! { <li class="card wins">{sample(job, piece.item, (piece.width, piece.height))}</li> }
                })}
            {waiting.iter().map(card).collect_view()}
        </ol>
    }
    .into_any()
}
