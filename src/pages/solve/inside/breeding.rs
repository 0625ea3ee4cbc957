//! One generation of the GA: the population, and for one child its parents, its genes and its fate.

use std::f64::consts::TAU;

use leptos::prelude::*;
use strippack::explain::{Birth, Event, Parent, Trial};
use strippack::model::Instance;
use strippack_view::figures::rounded;

use super::parts::{ceiling, genes, small_layout};
use crate::state::App;
use crate::state::walk::Told;

struct Generation<'a> {
    job: &'a Instance,
    members: &'a [Trial],
    births: Vec<&'a Birth>,
    places: &'a [Option<usize>],
}

impl<'a> Generation<'a> {
    fn of(told: &'a Told) -> Self {
        let mut generation = Self { job: &told.job, members: &[], births: Vec::new(), places: &[] };
        for remark in &told.remarks {
            match &remark.event {
                Event::Population(members) => generation.members = members,
                Event::Birth(birth) => generation.births.push(birth),
                Event::Replacement(places) => generation.places = places,
                _ => {}
            }
        }
        generation
    }

    fn ceiling(&self) -> f64 {
        ceiling(self.members.iter().chain(self.births.iter().map(|birth| &birth.child)))
    }

    fn fittest_first(&self) -> Vec<usize> {
        let mut ranking: Vec<usize> = (0..self.members.len()).collect();
        ranking.sort_by(|&a, &b| self.members[a].cost.total_cmp(&self.members[b].cost));
        ranking
    }

    fn figure(&self, trial: &Trial, class: &'static str) -> impl IntoView + use<> {
        view! {
            <figure class=class title=format!("Cost {}", rounded(trial.cost))>
                {small_layout(self.job, trial, self.ceiling(), &[])}
                <figcaption>{trial.layout.height.to_string()}</figcaption>
            </figure>
        }
    }

    fn selection(&self, birth: &Birth) -> AnyView {
        let contest = |(name, parent): (&'static str, &Parent)| {
            let rivals = parent.entrants.iter().filter(|&&rival| rival != parent.member);
            let shown =
                rivals.clone().take(3).map(|&rival| self.figure(&self.members[rival], "lost")).collect_view();
            let (beaten, more) = (rivals.clone().count(), rivals.count().saturating_sub(3));
            view! {
                <div class="contest">
                    <b class=format!("role {name}")>{name}</b>
                    {self.figure(&self.members[parent.member], "")}
                    {(beaten > 0).then(|| view! { <small>"beat"</small> })}
                    {shown}
                    {(more > 0).then(|| view! { <small>"and "{more}" more"</small> })}
                </div>
            }
        };
        let parents = [("A", &birth.base), ("B", &birth.donor)];
        let title = if birth.base.spin.is_some() {
            "The wheel picks two parents"
        } else {
            "Two tournaments pick the parents"
        };
        view! {
            <h3>{title}</h3>
            <div class="contests">{birth.base.spin.map(|_| self.wheel(parents))}{parents.map(contest)}</div>
        }
        .into_any()
    }

    /// Each member's slice is in proportion to 1 / cost.
    fn wheel(&self, parents: [(&'static str, &Parent); 2]) -> impl IntoView + use<> {
        let total: f64 = self.members.iter().map(|member| member.cost.recip()).sum();
        let point = |share: f64, radius: f64| {
            format!("{:.1} {:.1}", radius * (TAU * share).sin(), -radius * (TAU * share).cos())
        };
        let mut end = 0.0;
        let slice = |(index, member): (usize, &Trial)| {
            let start = end;
            end += member.cost.recip() / total;
            let class = parents.iter().find(|parent| parent.1.member == index).map_or("", |parent| parent.0);
            let is_large = u8::from(end - start > 0.5);
            view! {
                <path
                    class=format!("slice {class}")
                    d=format!("M0 0L{}A40 40 0 {is_large} 1 {}z", point(start, 40.0), point(end, 40.0))
                />
            }
        };
        let slices = self.members.iter().enumerate().map(slice).collect_view();
        let pointer = |(_, parent): (&str, &Parent)| {
            let spin = parent.spin.unwrap_or_default();
            view! { <path d=format!("M{}L{}L{}z", point(spin, 36.0), point(spin - 0.016, 49.0), point(spin + 0.016, 49.0)) /> }
        };
        view! {
            <svg class="wheel" viewBox="-50 -50 100 100" role="img" aria-label="Roulette wheel">
                {slices}
                {parents.map(pointer)}
            </svg>
        }
    }

    fn crossover(&self, Birth { base, donor, section, mutation, child, .. }: &Birth) -> AnyView {
        let (mut crossed, gift) = (child.order.clone(), &self.members[donor.member].order[section.clone()]);
        if let Some((one, other)) = *mutation {
            crossed.swap(one, other);
        }
        let own = &self.members[base.member].order;
        let is_mutated = |place| mutation.is_some_and(|(one, other)| place == one || place == other);
        let title = if section.is_empty() {
            "No crossover this time"
        } else {
            "Crossover: B gives the section between the cuts, and A the rest"
        };
        view! {
            <h3>{title}</h3>
            <div class="genes">
                {genes(
                    self.job,
                    "Parent A",
                    own,
                    section,
                    |place| if gift.contains(&own[place]) { "unused" } else { "" },
                )}
                {genes(
                    self.job,
                    "Parent B",
                    &self.members[donor.member].order,
                    section,
                    |place| if section.contains(&place) { "" } else { "unused" },
                )}
                {genes(
                    self.job,
                    "Child",
                    &crossed,
                    section,
                    |place| if section.contains(&place) { "from-b" } else { "from-a" },
                )}
                {genes(
                    self.job,
                    if mutation.is_some() { "Mutated" } else { "No mutation" },
                    &child.order,
                    &(0..0),
                    |place| if is_mutated(place) { "swapped" } else { "unused" },
                )}
            </div>
        }
        .into_any()
    }

    fn fate(&self, child: usize) -> AnyView {
        let place = self.places.get(child).copied().flatten();
        // An elder of the same generation may have taken that place first.
        let weakest = place.map(|place| {
            let elder = self.places[..child].iter().rposition(|&taken| taken == Some(place));
            elder.map_or(&self.members[place], |elder| &self.births[elder].child)
        });
        view! {
            <h3>"The child"</h3>
            <div class="contest" data-testid="fate">
                {self.figure(&self.births[child].child, if weakest.is_some() { "" } else { "lost" })}
                <small>
                    {if weakest.is_some() {
                        "replaces the weakest"
                    } else {
                        "is no fitter than the weakest, and is dropped"
                    }}
                </small>
                {weakest.map(|weakest| self.figure(weakest, "lost"))}
            </div>
        }
        .into_any()
    }
}

#[component]
pub fn Breeding() -> impl IntoView {
    let walk = App::get().run.walk;
    let roles = Memo::new(move |_| {
        let told = walk.get()?;
        let generation = Generation::of(&told);
        generation.births.get(walk.at.get()).map(|birth| [birth.base.member, birth.donor.member])
    });
    let population = move || {
        let told = walk.get()?;
        let generation = Generation::of(&told);
        let member = |index: usize| {
            let role = move |role: usize, name: &'static str| {
                move || {
                    (roles.get()?[role] == index)
                        .then(|| view! { <b class=format!("role {name}")>{name}</b> })
                }
            };
            view! {
                <li class:replaced=generation
                    .places
                    .contains(
                        &Some(index),
                    )>{generation.figure(&generation.members[index], "")}{role(0, "A")}{role(1, "B")}</li>
            }
        };
        let columns = (3.0 * generation.members.len() as f64).sqrt().ceil().max(10.0);
        Some(view! {
            <ol class="population" style=format!("--columns:{columns}") aria-label="Members, the fittest first">
                {generation.fittest_first().into_iter().map(member).collect_view()}
            </ol>
        })
    };
    let ranked_by = move || {
        let told = walk.get()?;
        let is_smooth = Generation::of(&told)
            .members
            .iter()
            .any(|each| (each.cost - each.layout.height.to_f64()).abs() > 1e-6);
        Some(if is_smooth {
            "The population's heights, fittest first by smooth cost"
        } else {
            "The population's heights, fittest first"
        })
    };
    let birth = move || {
        let (told, child) = (walk.get()?, walk.at.get());
        let generation = Generation::of(&told);
        let birth = generation.births.get(child)?;
        Some(view! {
            <section>{generation.selection(birth)}</section>
            <section class="fate">{generation.fate(child)}</section>
            <section class="crossing">{generation.crossover(birth)}</section>
        })
    };
    view! {
        <div class="breeding">
            <section class="living">
                <h3>{ranked_by}<small>"Struck out: replaced"</small></h3>
                {population}
            </section>
            {birth}
        </div>
    }
}
