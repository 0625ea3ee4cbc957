//! One generation on the dotted board: who is in it, and which dots were free for each piece of its best member.

use std::sync::Arc;

use leptos::prelude::*;
use strippack::explain::{Event, Member, Role};
use strippack::model::{Layout, Length, Placement};
use strippack_learn::CONTENT;
use strippack_view::dots::{BINS, Census, height_range, strip_at};
use strippack_view::figures::{Lengths, count, counted};

use crate::draw::{LayoutView, Scene};
use crate::state::App;
use crate::state::walk::Told;
use crate::widgets::prose::Pseudocode;

const ROLES: [(Role, &str, &str); 3] = [
    (Role::Elite, "Elite", "kept from the last generation"),
    (Role::Offspring, "Offspring", "of an elite and another parent"),
    (Role::Mutant, "Mutants", "drawn at random"),
];

fn scene_at(told: &Told, at: usize) -> Scene {
    let (mut placed, next) = strip_at(&told.remarks, at);
    placed.extend(next.map(|next| next.piece));
    let mut scene = Scene::new(&told.job, &Layout::new(Length::ZERO, placed));
    scene.grid = told
        .remarks
        .iter()
        .find_map(|remark| if let Event::Dots(dots) = &remark.event { Some(dots.grid) } else { None });
    scene.next = next.cloned();
    scene
}

#[component]
pub fn Nesting() -> impl IntoView {
    let run = App::get().run;
    let walk = run.walk;
    let scene = Memo::new_with_compare(
        move |_| walk.get().map(|told| Arc::new(scene_at(&told, walk.at.get()))),
        |_, _| true,
    );
    let height = Memo::new(move |_| {
        let top = walk
            .get()
            .and_then(|told| strip_at(&told.remarks, usize::MAX).0.iter().map(Placement::top).max());
        top.unwrap_or_default().to_f64()
    });
    let description = Signal::derive(move || {
        let (pieces, has_next) =
            scene.read().as_ref().map_or((0, false), |scene| (scene.pieces.len(), scene.next.is_some()));
        let dots = if has_next { ", with the free and the forbidden dots for the last" } else { "" };
        format!("{} on the dots{dots}.", counted(pieces as u64, "piece", "pieces"))
    });
    let line = Signal::derive(move || {
        walk.get().and_then(|told| Some(told.remarks.get(walk.at.get())?.line.clone())).unwrap_or_default()
    });
    let code = move || {
        CONTENT
            .algorithms
            .get(run.algorithm.get().name)
            .map(|article| view! { <Pseudocode article current=line /> })
    };
    let population = move || {
        let told = walk.get()?;
        told.remarks.iter().find_map(|remark| match &remark.event {
            Event::Ranked(members) => Some(population(members, Lengths::of(&told.job))),
            _ => None,
        })
    };
    view! {
        <div class="nesting">
            <div class="picture">
                <LayoutView scene height description test_id="dots" />
            </div>
            <div class="keys" role="group" aria-label="Dots for the corner of the piece's box">
                <span class="key">
                    <i class="free" />
                    "Free"
                </span>
                <span class="key">
                    <i class="forbidden" />
                    "Forbidden: it would overlap"
                </span>
                <span class="key">
                    <i class="dot" />
                    "It would leave the strip"
                </span>
                <span class="key">
                    <i class="free taken" />
                    "Taken by the corner of its box"
                </span>
            </div>
            <div class="beside">{population}{code}</div>
        </div>
    }
}

fn population(members: &[Member], lengths: Lengths) -> AnyView {
    let censuses = ROLES.map(|(role, name, origin)| (Census::of(members, role), name, origin));
    let fullest = censuses.iter().flat_map(|each| each.0.bins).map(|bin| bin.0).fold(1, u32::max);
    let row = |(census, name, origin): (Census, &'static str, &'static str)| {
        let bars = |part: fn((u32, u32)) -> u32| -> String {
            let filled = census.bins.into_iter().map(part).enumerate().filter(|bin| bin.1 > 0);
            filled
                .map(|(bin, members)| {
                    format!("M{bin} 1h.85v-{:.3}h-.85z", (f64::from(members) / f64::from(fullest)).max(0.08))
                })
                .collect()
        };
        view! {
            <li>
                <b>{name}" "{count(census.count)}</b>
                " "
                <small>{origin}</small>
                <svg viewBox=format!("0 0 {BINS} 1") preserveAspectRatio="none" aria-hidden="true">
                    <path d=bars(|bin| bin.0) />
                    <path class="survives" d=bars(|bin| bin.1) />
                </svg>
            </li>
        }
    };
    let (least, most) = height_range(members);
    view! {
        <section class="census">
            <h3>
                "The population, by height"<span class="key">
                    <i class="survives" />
                    "The next elite"
                </span>
            </h3>
            <ul aria-label="The population">{censuses.map(row)}</ul>
            <p>
                <small>{lengths.show(least)}</small>
                <small>{lengths.show(most)}</small>
            </p>
        </section>
    }
    .into_any()
}
