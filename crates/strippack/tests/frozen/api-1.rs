// Written by xtask/freeze/api.js.
use strippack::*;

// catalog::Algorithm
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { name: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { title: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { family: field, .. } = a { let _: *mut catalog::Family = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { summary: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { citation: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { step: field, .. } = a { let _: *mut catalog::StepName = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { usual_steps: field, .. } = a { let _: *mut std::option::Option<u64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { parameters: field, .. } = a { let _: *mut &'static [catalog::Parameter] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { presets: field, .. } = a { let _: *mut &'static [catalog::Preset] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { curves: field, .. } = a { let _: *mut &'static [catalog::Curve] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Algorithm) { if let catalog::Algorithm { insight: field, .. } = a { let _: *mut std::option::Option<explain::Insight> = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this catalog::Algorithm, a1: &str) -> std::option::Option<&'static catalog::Parameter> { catalog::Algorithm::parameter(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Algorithm) -> bool { catalog::Algorithm::is_search(a0) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Algorithm) -> std::option::Option<usize> { catalog::Algorithm::grid_bound_curve(a0) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Algorithm) -> bool { catalog::Algorithm::works_in_teams(a0) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Algorithm, a1: &model::Instance) -> bool { catalog::Algorithm::honours(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Algorithm, a1: &model::Instance) -> std::option::Option<&'static str> { catalog::Algorithm::shortcoming(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug>() {} has::<catalog::Algorithm>(); } };

// catalog::Choice
const _: () = { fn uses(a: &mut catalog::Choice) { if let catalog::Choice { value: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Choice) { if let catalog::Choice { label: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<catalog::Choice>(); } };

// catalog::Curve
const _: () = { fn uses(a: &mut catalog::Curve) { if let catalog::Curve { label: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Curve) { if let catalog::Curve { axis: field, .. } = a { let _: *mut std::option::Option<&'static str> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<catalog::Curve>(); } };

// catalog::Family
const _: () = { fn uses(a: &mut catalog::Family) { if let catalog::Family::Recommended { .. } = a {} } };
const _: () = { fn uses() -> catalog::Family { catalog::Family::Recommended } };
const _: () = { fn uses(a: &mut catalog::Family) { if let catalog::Family::Search { .. } = a {} } };
const _: () = { fn uses() -> catalog::Family { catalog::Family::Search } };
const _: () = { fn uses(a: &mut catalog::Family) { if let catalog::Family::Skyline { .. } = a {} } };
const _: () = { fn uses() -> catalog::Family { catalog::Family::Skyline } };
const _: () = { fn uses(a: &mut catalog::Family) { if let catalog::Family::Layers { .. } = a {} } };
const _: () = { fn uses() -> catalog::Family { catalog::Family::Layers } };
const _: () = { fn uses(a: &mut catalog::Family) { if let catalog::Family::Online { .. } = a {} } };
const _: () = { fn uses() -> catalog::Family { catalog::Family::Online } };
const _: () = { fn uses(a: &mut catalog::Family) { if let catalog::Family::Polygons { .. } = a {} } };
const _: () = { fn uses() -> catalog::Family { catalog::Family::Polygons } };
const _: () = { fn uses(a0: catalog::Family) -> &'static str { catalog::Family::name(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<catalog::Family>(); } };

// catalog::Parameter
const _: () = { fn uses(a: &mut catalog::Parameter) { if let catalog::Parameter { key: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Parameter) { if let catalog::Parameter { label: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Parameter) { if let catalog::Parameter { help: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Parameter) { if let catalog::Parameter { range: field, .. } = a { let _: *mut catalog::Range = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Parameter) { if let catalog::Parameter { default: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Parameter) { if let catalog::Parameter { only_when: field, .. } = a { let _: *mut std::option::Option<(&'static str, &'static str)> = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this catalog::Parameter) -> bool { catalog::Parameter::is_live(a0) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Parameter) -> bool { catalog::Parameter::is_fitted(a0) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Parameter) -> std::string::String { catalog::Parameter::accepts(a0) } };
const _: () = { fn uses<'this>(a0: &'this catalog::Parameter, a1: &str) -> bool { catalog::Parameter::allows(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq>() {} has::<catalog::Parameter>(); } };

// catalog::Preset
const _: () = { fn uses(a: &mut catalog::Preset) { if let catalog::Preset { name: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Preset) { if let catalog::Preset { label: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Preset) { if let catalog::Preset { settings: field, .. } = a { let _: *mut &'static [(&'static str, &'static str)] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Preset) { if let catalog::Preset { steps: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<catalog::Preset>(); } };

// catalog::Range
const _: () = { fn uses(a: &mut catalog::Range) { if let catalog::Range::Choice { 0: field, .. } = a { let _: *mut &'static [catalog::Choice] = &raw mut *field; } } };
const _: () = { fn uses(a_0: &'static [catalog::Choice]) -> catalog::Range { catalog::Range::Choice(a_0) } };
const _: () = { fn uses(a: &mut catalog::Range) { if let catalog::Range::Whole { 0: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Range) { if let catalog::Range::Whole { 1: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a_0: u64, a_1: u64) -> catalog::Range { catalog::Range::Whole(a_0, a_1) } };
const _: () = { fn uses(a: &mut catalog::Range) { if let catalog::Range::Number { 0: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::Range) { if let catalog::Range::Number { 1: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a_0: f64, a_1: f64) -> catalog::Range { catalog::Range::Number(a_0, a_1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq>() {} has::<catalog::Range>(); } };

// catalog::StepName
const _: () = { fn uses(a: &mut catalog::StepName) { if let catalog::StepName { one: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut catalog::StepName) { if let catalog::StepName { many: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<catalog::StepName>(); } };

// catalog::ALGORITHMS
const _: () = { fn uses() -> &'static &'static [&'static catalog::Algorithm] { &catalog::ALGORITHMS } };

// catalog::find
const _: () = { fn uses(a0: &str) -> std::result::Result<&'static catalog::Algorithm, model::Refusal> { catalog::find(a0) } };

// catalog::recommended
const _: () = { fn uses(a0: &model::Instance) -> &'static catalog::Algorithm { catalog::recommended(a0) } };

// examples::Example
const _: () = { fn uses(a: &mut examples::Example) { if let examples::Example { key: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut examples::Example) { if let examples::Example { title: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this examples::Example) -> model::Instance { examples::Example::instance(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug>() {} has::<examples::Example>(); } };

// examples::EXAMPLES
const _: () = { fn uses() -> &'static &'static [examples::Example] { &examples::EXAMPLES } };

// examples::find
const _: () = { fn uses(a0: &str) -> std::option::Option<&'static examples::Example> { examples::find(a0) } };

// explain::Dots
const _: () = { fn uses(a: &mut explain::Dots) { if let explain::Dots { piece: field, .. } = a { let _: *mut model::Placement = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Dots) { if let explain::Dots { grid: field, .. } = a { let _: *mut explain::Grid = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Dots) { if let explain::Dots { columns: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Dots) { if let explain::Dots { rows: field, .. } = a { let _: *mut std::ops::Range<u32> = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this explain::Dots, a1: u32, a2: u32) -> bool { explain::Dots::is_free(a0, a1, a2) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Dots>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Dots>(); } };

// explain::Grid
const _: () = { fn uses(a: &mut explain::Grid) { if let explain::Grid { origin: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Grid) { if let explain::Grid { step: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this explain::Grid, a1: u32, a2: u32) -> model::Point { explain::Grid::dot(a0, a1, a2) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Grid>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Grid>(); } };

// explain::Member
const _: () = { fn uses(a: &mut explain::Member) { if let explain::Member { role: field, .. } = a { let _: *mut explain::Role = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Member) { if let explain::Member { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Member) { if let explain::Member { survives: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<explain::Member>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Member>(); } };

// explain::Role
const _: () = { fn uses(a: &mut explain::Role) { if let explain::Role::Elite { .. } = a {} } };
const _: () = { fn uses() -> explain::Role { explain::Role::Elite } };
const _: () = { fn uses(a: &mut explain::Role) { if let explain::Role::Offspring { .. } = a {} } };
const _: () = { fn uses() -> explain::Role { explain::Role::Offspring } };
const _: () = { fn uses(a: &mut explain::Role) { if let explain::Role::Mutant { .. } = a {} } };
const _: () = { fn uses() -> explain::Role { explain::Role::Mutant } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<explain::Role>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Role>(); } };

// explain::Area
const _: () = { fn uses(a: &mut explain::Area) { if let explain::Area { x: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Area) { if let explain::Area { y: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Area) { if let explain::Area { width: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Area) { if let explain::Area { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<explain::Area>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Area>(); } };

// explain::Candidate
const _: () = { fn uses(a: &mut explain::Candidate) { if let explain::Candidate { piece: field, .. } = a { let _: *mut model::Placement = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Candidate) { if let explain::Candidate { score: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Candidate) { if let explain::Candidate { wins: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Candidate>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Candidate>(); } };

// explain::Gap
const _: () = { fn uses(a: &mut explain::Gap) { if let explain::Gap { skyline: field, .. } = a { let _: *mut std::vec::Vec<(model::Length, model::Length)> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Gap) { if let explain::Gap { floor: field, .. } = a { let _: *mut explain::Area = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Gap) { if let explain::Gap { walls: field, .. } = a { let _: *mut [std::option::Option<model::Length>; 2] = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<explain::Gap>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Gap>(); } };

// explain::Opening
const _: () = { fn uses(a: &mut explain::Opening) { if let explain::Opening { area: field, .. } = a { let _: *mut explain::Area = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Opening) { if let explain::Opening { fits: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Opening) { if let explain::Opening { verdict: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<explain::Opening>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Opening>(); } };

// explain::Birth
const _: () = { fn uses(a: &mut explain::Birth) { if let explain::Birth { base: field, .. } = a { let _: *mut explain::Parent = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Birth) { if let explain::Birth { donor: field, .. } = a { let _: *mut explain::Parent = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Birth) { if let explain::Birth { section: field, .. } = a { let _: *mut std::ops::Range<usize> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Birth) { if let explain::Birth { mutation: field, .. } = a { let _: *mut std::option::Option<(usize, usize)> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Birth) { if let explain::Birth { child: field, .. } = a { let _: *mut explain::Trial = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Birth>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Birth>(); } };

// explain::Gene
const _: () = { fn uses(a: &mut explain::Gene) { if let explain::Gene { item: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Gene) { if let explain::Gene { turned: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<explain::Gene>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Gene>(); } };

// explain::Parent
const _: () = { fn uses(a: &mut explain::Parent) { if let explain::Parent { member: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Parent) { if let explain::Parent { entrants: field, .. } = a { let _: *mut std::vec::Vec<usize> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Parent) { if let explain::Parent { spin: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Parent>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Parent>(); } };

// explain::Swap
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { places: field, .. } = a { let _: *mut (usize, usize) = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { before: field, .. } = a { let _: *mut explain::Trial = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { after: field, .. } = a { let _: *mut explain::Trial = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { temperature: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { chance: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { drawn: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Swap) { if let explain::Swap { accepted: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Swap>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Swap>(); } };

// explain::Trial
const _: () = { fn uses(a: &mut explain::Trial) { if let explain::Trial { order: field, .. } = a { let _: *mut std::vec::Vec<explain::Gene> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Trial) { if let explain::Trial { layout: field, .. } = a { let _: *mut model::Layout = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Trial) { if let explain::Trial { cost: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Trial>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Trial>(); } };

// explain::MAX_PIECES
const _: u64 = explain::MAX_PIECES;

// explain::Insight
const _: () = { fn uses(a: &mut explain::Insight) { if let explain::Insight::Placements { .. } = a {} } };
const _: () = { fn uses() -> explain::Insight { explain::Insight::Placements } };
const _: () = { fn uses(a: &mut explain::Insight) { if let explain::Insight::Generations { .. } = a {} } };
const _: () = { fn uses() -> explain::Insight { explain::Insight::Generations } };
const _: () = { fn uses(a: &mut explain::Insight) { if let explain::Insight::Swaps { .. } = a {} } };
const _: () = { fn uses() -> explain::Insight { explain::Insight::Swaps } };
const _: () = { fn uses(a: &mut explain::Insight) { if let explain::Insight::Dots { .. } = a {} } };
const _: () = { fn uses() -> explain::Insight { explain::Insight::Dots } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<explain::Insight>(); } };

// explain::Remark
const _: () = { fn uses(a: &mut explain::Remark) { if let explain::Remark { line: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Remark) { if let explain::Remark { reason: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Remark) { if let explain::Remark { event: field, .. } = a { let _: *mut explain::Event = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Remark>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Remark>(); } };

// explain::Event
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Emptied { .. } = a {} } };
const _: () = { fn uses() -> explain::Event { explain::Event::Emptied } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Gap { 0: field, .. } = a { let _: *mut explain::Gap = &raw mut *field; } } };
const _: () = { fn uses(a_0: explain::Gap) -> explain::Event { explain::Event::Gap(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Scores { 0: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Scores { 1: field, .. } = a { let _: *mut std::vec::Vec<explain::Candidate> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::string::String, a_1: std::vec::Vec<explain::Candidate>) -> explain::Event { explain::Event::Scores(a_0, a_1) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Wasted { 0: field, .. } = a { let _: *mut explain::Area = &raw mut *field; } } };
const _: () = { fn uses(a_0: explain::Area) -> explain::Event { explain::Event::Wasted(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Arrived { 0: field, .. } = a { let _: *mut model::Placement = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Placement) -> explain::Event { explain::Event::Arrived(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Openings { 0: field, .. } = a { let _: *mut std::vec::Vec<explain::Opening> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::vec::Vec<explain::Opening>) -> explain::Event { explain::Event::Openings(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Opened { 0: field, .. } = a { let _: *mut explain::Area = &raw mut *field; } } };
const _: () = { fn uses(a_0: explain::Area) -> explain::Event { explain::Event::Opened(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Placed { 0: field, .. } = a { let _: *mut model::Placement = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Placement) -> explain::Event { explain::Event::Placed(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Rearranged { 0: field, .. } = a { let _: *mut model::Layout = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Layout) -> explain::Event { explain::Event::Rearranged(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Penalised { 0: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Penalised { 1: field, .. } = a { let _: *mut std::vec::Vec<usize> = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Length, a_1: std::vec::Vec<usize>) -> explain::Event { explain::Event::Penalised(a_0, a_1) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Population { 0: field, .. } = a { let _: *mut std::vec::Vec<explain::Trial> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::vec::Vec<explain::Trial>) -> explain::Event { explain::Event::Population(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Birth { 0: field, .. } = a { let _: *mut std::boxed::Box<explain::Birth> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::boxed::Box<explain::Birth>) -> explain::Event { explain::Event::Birth(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Replacement { 0: field, .. } = a { let _: *mut std::vec::Vec<std::option::Option<usize>> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::vec::Vec<std::option::Option<usize>>) -> explain::Event { explain::Event::Replacement(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Swap { 0: field, .. } = a { let _: *mut std::boxed::Box<explain::Swap> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::boxed::Box<explain::Swap>) -> explain::Event { explain::Event::Swap(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Ranked { 0: field, .. } = a { let _: *mut std::vec::Vec<explain::Member> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::vec::Vec<explain::Member>) -> explain::Event { explain::Event::Ranked(a_0) } };
const _: () = { fn uses(a: &mut explain::Event) { if let explain::Event::Dots { 0: field, .. } = a { let _: *mut std::boxed::Box<explain::Dots> = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::boxed::Box<explain::Dots>) -> explain::Event { explain::Event::Dots(a_0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<explain::Event>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<explain::Event>(); } };

// formats::layout_json::LayoutFile
const _: () = { fn uses(a: &mut formats::layout_json::LayoutFile) { if let formats::layout_json::LayoutFile { width: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::layout_json::LayoutFile) { if let formats::layout_json::LayoutFile { layout: field, .. } = a { let _: *mut model::Layout = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::layout_json::LayoutFile) { if let formats::layout_json::LayoutFile { lower_bound: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::layout_json::LayoutFile) { if let formats::layout_json::LayoutFile { optimal: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this formats::layout_json::LayoutFile, a1: &model::Instance) -> std::option::Option<std::string::String> { formats::layout_json::LayoutFile::fault(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq>() {} has::<formats::layout_json::LayoutFile>(); } };

// formats::layout_json::read
const _: () = { fn uses(a0: &[u8]) -> std::result::Result<formats::layout_json::LayoutFile, model::Refusal> { formats::layout_json::read(a0) } };

// formats::layout_json::write
const _: () = { fn uses(a0: &model::Instance, a1: &run::Outcome) -> std::string::String { formats::layout_json::write(a0, a1) } };

// formats::layout_json::answer
const _: () = { fn uses(a0: u64, a1: &model::Item, a2: &model::Placement, a3: model::Length) -> std::string::String { formats::layout_json::answer(a0, a1, a2, a3) } };

// formats::link::MAX_LETTERS
const _: usize = formats::link::MAX_LETTERS;

// formats::link::Shared
const _: () = { fn uses(a: &mut formats::link::Shared) { if let formats::link::Shared { instance: field, .. } = a { let _: *mut model::Instance = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::link::Shared) { if let formats::link::Shared { config: field, .. } = a { let _: *mut run::Config = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::link::Shared) { if let formats::link::Shared { rivals: field, .. } = a { let _: *mut std::vec::Vec<run::Config> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::link::Shared) { if let formats::link::Shared { example: field, .. } = a { let _: *mut std::option::Option<&'static str> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq>() {} has::<formats::link::Shared>(); } };

// formats::link::write
const _: () = { fn uses(a0: &model::Instance, a1: &run::Config) -> std::result::Result<std::string::String, model::Refusal> { formats::link::write(a0, a1) } };

// formats::link::write_race
const _: () = { fn uses(a0: &model::Instance, a1: &run::Config, a2: &[run::Config]) -> std::result::Result<std::string::String, model::Refusal> { formats::link::write_race(a0, a1, a2) } };

// formats::link::read
const _: () = { fn uses(a0: &str) -> std::result::Result<formats::link::Shared, model::Refusal> { formats::link::read(a0) } };

// formats::project::Project
const _: () = { fn uses(a: &mut formats::project::Project) { if let formats::project::Project { instance: field, .. } = a { let _: *mut model::Instance = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::project::Project) { if let formats::project::Project { config: field, .. } = a { let _: *mut std::option::Option<run::Config> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::project::Project) { if let formats::project::Project { outcome: field, .. } = a { let _: *mut std::option::Option<run::Outcome> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::project::Project) { if let formats::project::Project { notice: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<formats::project::Project>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::project::Project>(); } };

// formats::project::write
const _: () = { fn uses(a0: &model::Instance, a1: std::option::Option<&run::Config>, a2: std::option::Option<&run::Outcome>) -> std::string::String { formats::project::write(a0, a1, a2) } };

// formats::project::read
const _: () = { fn uses(a0: &[u8]) -> std::result::Result<formats::project::Project, model::Refusal> { formats::project::read(a0) } };

// formats::DecimalMark
const _: () = { fn uses(a: &mut formats::DecimalMark) { if let formats::DecimalMark::Point { .. } = a {} } };
const _: () = { fn uses() -> formats::DecimalMark { formats::DecimalMark::Point } };
const _: () = { fn uses(a: &mut formats::DecimalMark) { if let formats::DecimalMark::Comma { .. } = a {} } };
const _: () = { fn uses() -> formats::DecimalMark { formats::DecimalMark::Comma } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::DecimalMark>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::DecimalMark>(); } };

// formats::MeasureError
const _: () = { fn uses(a: &mut formats::MeasureError) { if let formats::MeasureError::NotANumber { .. } = a {} } };
const _: () = { fn uses() -> formats::MeasureError { formats::MeasureError::NotANumber } };
const _: () = { fn uses(a: &mut formats::MeasureError) { if let formats::MeasureError::Ambiguous { .. } = a {} } };
const _: () = { fn uses() -> formats::MeasureError { formats::MeasureError::Ambiguous } };
const _: () = { fn uses(a: &mut formats::MeasureError) { if let formats::MeasureError::TooLarge { .. } = a {} } };
const _: () = { fn uses() -> formats::MeasureError { formats::MeasureError::TooLarge } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display>() {} has::<formats::MeasureError>(); } };

// formats::TypedLength
const _: () = { fn uses(a: &mut formats::TypedLength) { if let formats::TypedLength { length: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::TypedLength) { if let formats::TypedLength { unit: field, .. } = a { let _: *mut std::option::Option<model::Unit> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::TypedLength) { if let formats::TypedLength { exact: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<formats::TypedLength>(); } };

// formats::parse_length
const _: () = { fn uses(a0: &str, a1: std::option::Option<model::Unit>, a2: model::Rounding) -> std::result::Result<formats::TypedLength, formats::MeasureError> { formats::parse_length(a0, a1, a2) } };

// formats::parse_unit
const _: () = { fn uses(a0: &str) -> std::option::Option<model::Unit> { formats::parse_unit(a0) } };

// formats::Attempt
const _: () = { fn uses(a: &mut formats::Attempt) { if let formats::Attempt { reading: field, .. } = a { let _: *mut std::result::Result<formats::Reading, model::Refusal> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Attempt) { if let formats::Attempt { survey: field, .. } = a { let _: *mut formats::Survey = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<formats::Attempt>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Attempt>(); } };

// formats::Format
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::CutList { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::CutList } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Typed { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Typed } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Packr { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Packr } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Literature { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Literature } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::PackLib { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::PackLib } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Json { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Json } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Svg { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Svg } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Dxf { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Dxf } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Jagua { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Jagua } };
const _: () = { fn uses(a: &mut formats::Format) { if let formats::Format::Esicup { .. } = a {} } };
const _: () = { fn uses() -> formats::Format { formats::Format::Esicup } };
const _: &[formats::Format] = formats::Format::ALL;
const _: () = { fn uses(a0: formats::Format) -> &'static str { formats::Format::name(a0) } };
const _: () = { fn uses(a0: formats::Format) -> &'static str { formats::Format::label(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::Format>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Format>(); } };

// formats::Notice
const _: () = { fn uses(a: &mut formats::Notice) { if let formats::Notice { text: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Notice) { if let formats::Notice { option: field, .. } = a { let _: *mut std::option::Option<formats::ReadOption> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::Notice>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Notice>(); } };

// formats::ReadOption
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Format { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Format } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Encoding { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Encoding } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Separator { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Separator } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Sheet { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Sheet } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Columns { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Columns } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Decimal { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Decimal } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Unit { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Unit } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Material { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Material } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::IncludeDisabled { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::IncludeDisabled } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::FinishedSizes { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::FinishedSizes } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Scale { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Scale } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Marks { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Marks } };
const _: () = { fn uses(a: &mut formats::ReadOption) { if let formats::ReadOption::Frame { .. } = a {} } };
const _: () = { fn uses() -> formats::ReadOption { formats::ReadOption::Frame } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::ReadOption>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::ReadOption>(); } };

// formats::ReadOptions
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { format: field, .. } = a { let _: *mut std::option::Option<formats::Format> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { encoding: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { separator: field, .. } = a { let _: *mut std::option::Option<char> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { sheet: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { columns: field, .. } = a { let _: *mut std::option::Option<std::vec::Vec<formats::Role>> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { decimal: field, .. } = a { let _: *mut std::option::Option<formats::DecimalMark> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { unit: field, .. } = a { let _: *mut std::option::Option<model::Unit> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { material: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { include_disabled: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { finished_sizes: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { scale: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { marks: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::ReadOptions) { if let formats::ReadOptions { frame: field, .. } = a { let _: *mut std::option::Option<bool> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::ReadOptions>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::ReadOptions>(); } };

// formats::Reading
const _: () = { fn uses(a: &mut formats::Reading) { if let formats::Reading { instance: field, .. } = a { let _: *mut model::Instance = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Reading) { if let formats::Reading { notices: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Reading) { if let formats::Reading { config: field, .. } = a { let _: *mut std::option::Option<run::Config> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Reading) { if let formats::Reading { outcome: field, .. } = a { let _: *mut std::option::Option<run::Outcome> = &raw mut *field; } } };
const _: () = { fn uses(a0: formats::Reading) -> std::result::Result<model::Problem, model::Refusal> { formats::Reading::into_problem(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<formats::Reading>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Reading>(); } };

// formats::Role
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Ignored { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Ignored } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Label { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Label } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Width { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Width } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Height { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Height } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Quantity { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Quantity } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Size { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Size } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::MayTurn { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::MayTurn } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Grain { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Grain } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Material { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Material } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Thickness { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Thickness } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Unit { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Unit } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Enabled { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Enabled } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Disabled { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Disabled } };
const _: () = { fn uses(a: &mut formats::Role) { if let formats::Role::Kind { .. } = a {} } };
const _: () = { fn uses() -> formats::Role { formats::Role::Kind } };
const _: &[formats::Role] = formats::Role::ALL;
const _: () = { fn uses(a0: formats::Role) -> &'static str { formats::Role::name(a0) } };
const _: () = { fn uses(a0: formats::Role) -> &'static str { formats::Role::label(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::Role>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Role>(); } };

// formats::SampleRow
const _: () = { fn uses(a: &mut formats::SampleRow) { if let formats::SampleRow { line: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::SampleRow) { if let formats::SampleRow { cells: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::SampleRow>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::SampleRow>(); } };

// formats::Stray
const _: () = { fn uses(a: &mut formats::Stray) { if let formats::Stray { name: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Stray) { if let formats::Stray { cause: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Stray) { if let formats::Stray { lines: field, .. } = a { let _: *mut std::vec::Vec<std::vec::Vec<model::Point>> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<formats::Stray>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Stray>(); } };

// formats::Survey
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { format: field, .. } = a { let _: *mut std::option::Option<formats::Format> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { encoding: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { separator: field, .. } = a { let _: *mut std::option::Option<char> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { sheets: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { sheet: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { header: field, .. } = a { let _: *mut std::option::Option<formats::SampleRow> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { rows: field, .. } = a { let _: *mut std::vec::Vec<formats::SampleRow> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { roles: field, .. } = a { let _: *mut std::vec::Vec<formats::Role> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { materials: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { layers: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { outlines: field, .. } = a { let _: *mut std::vec::Vec<std::vec::Vec<model::Point>> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { strays: field, .. } = a { let _: *mut std::vec::Vec<formats::Stray> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { notices: field, .. } = a { let _: *mut std::vec::Vec<formats::Notice> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut formats::Survey) { if let formats::Survey { needs: field, .. } = a { let _: *mut std::vec::Vec<formats::ReadOption> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<formats::Survey>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Survey>(); } };

// formats::read
const _: () = { fn uses(a0: &[u8], a1: &str) -> std::result::Result<formats::Reading, model::Refusal> { formats::read(a0, a1) } };

// formats::read_together
const _: () = { fn uses(a0: &[(&[u8], &str)], a1: &formats::ReadOptions) -> formats::Attempt { formats::read_together(a0, a1) } };

// formats::read_with
const _: () = { fn uses(a0: &[u8], a1: &str, a2: &formats::ReadOptions) -> formats::Attempt { formats::read_with(a0, a1, a2) } };

// formats::Export
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::SheetA4 { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::SheetA4 } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::SheetLetter { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::SheetLetter } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Svg { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Svg } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Dxf { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Dxf } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Png { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Png } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::LayoutCsv { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::LayoutCsv } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::LayoutJson { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::LayoutJson } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Curves { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Curves } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::CutList { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::CutList } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Packr { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Packr } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Jagua { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Jagua } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Jagua2 { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Jagua2 } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Project { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Project } };
const _: () = { fn uses(a: &mut formats::Export) { if let formats::Export::Lp { .. } = a {} } };
const _: () = { fn uses() -> formats::Export { formats::Export::Lp } };
const _: &[formats::Export] = formats::Export::ALL;
const _: () = { fn uses(a0: formats::Export) -> &'static str { formats::Export::label(a0) } };
const _: () = { fn uses(a0: formats::Export) -> &'static str { formats::Export::suffix(a0) } };
const _: () = { fn uses(a0: formats::Export) -> &'static str { formats::Export::mime(a0) } };
const _: () = { fn uses(a0: &str) -> std::option::Option<formats::Export> { formats::Export::for_file(a0) } };
const _: () = { fn uses(a0: formats::Export) -> bool { formats::Export::needs_layout(a0) } };
const _: () = { fn uses(a0: formats::Export, a1: &model::Instance) -> bool { formats::Export::suits(a0, a1) } };
const _: () = { fn uses(a0: formats::Export, a1: &model::Instance) -> std::vec::Vec<&'static str> { formats::Export::omits(a0, a1) } };
const _: () = { fn uses(a0: formats::Export, a1: &formats::Subject<'_>) -> std::result::Result<std::vec::Vec<u8>, model::Refusal> { formats::Export::write(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<formats::Export>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<formats::Export>(); } };

// formats::Subject
const _: () = { fn uses<'a>(a: &mut formats::Subject<'a>) { if let formats::Subject { instance: field, .. } = a { let _: *mut &'a model::Instance = &raw mut *field; } } };
const _: () = { fn uses<'a>(a: &mut formats::Subject<'a>) { if let formats::Subject { outcome: field, .. } = a { let _: *mut std::option::Option<&'a run::Outcome> = &raw mut *field; } } };
const _: () = { fn uses<'a>(a: &mut formats::Subject<'a>) { if let formats::Subject { config: field, .. } = a { let _: *mut std::option::Option<&'a run::Config> = &raw mut *field; } } };
const _: () = { fn uses<'a>(a: &mut formats::Subject<'a>) { if let formats::Subject { curves: field, .. } = a { let _: *mut &'a [run::Sample] = &raw mut *field; } } };
const _: () = { fn uses<'a>(a0: &'a model::Instance, a1: std::option::Option<&'a run::Outcome>) -> formats::Subject<'a> { formats::Subject::new(a0, a1) } };
const _: () = { fn uses<'a>() { fn has<'a, T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug>() {} has::<formats::Subject<'a>>(); } };

// formats::MAX_FILE_BYTES
const _: usize = formats::MAX_FILE_BYTES;

// formats::check_size
const _: () = { fn uses(a0: u64) -> std::result::Result<(), model::Refusal> { formats::check_size(a0) } };

// generate::GENERATORS
const _: () = { fn uses() -> &'static &'static [&'static generate::Generator] { &generate::GENERATORS } };

// generate::Generator
const _: () = { fn uses(a: &mut generate::Generator) { if let generate::Generator { name: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut generate::Generator) { if let generate::Generator { title: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut generate::Generator) { if let generate::Generator { summary: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut generate::Generator) { if let generate::Generator { citation: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut generate::Generator) { if let generate::Generator { parameters: field, .. } = a { let _: *mut &'static [catalog::Parameter] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut generate::Generator) { if let generate::Generator { knows_optimum: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this generate::Generator, a1: &std::collections::BTreeMap<std::string::String, std::string::String>, a2: u64) -> std::result::Result<generate::Generated, model::Refusal> { generate::Generator::generate(a0, a1, a2) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug>() {} has::<generate::Generator>(); } };

// generate::Generated
const _: () = { fn uses(a: &mut generate::Generated) { if let generate::Generated { instance: field, .. } = a { let _: *mut model::Instance = &raw mut *field; } } };
const _: () = { fn uses(a: &mut generate::Generated) { if let generate::Generated { proof: field, .. } = a { let _: *mut std::option::Option<model::Layout> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<generate::Generated>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<generate::Generated>(); } };

// generate::find
const _: () = { fn uses(a0: &str) -> std::result::Result<&'static generate::Generator, model::Refusal> { generate::find(a0) } };

// model::Angle
const _: () = { fn uses(a: &mut model::Angle) { if let model::Angle { .. } = a {} } };
const _: model::Angle = model::Angle::ZERO;
const _: model::Angle = model::Angle::QUARTER;
const _: [model::Angle; 4] = model::Angle::QUARTERS;
const _: () = { fn uses(a0: f64) -> model::Angle { model::Angle::from_degrees(a0) } };
const _: () = { fn uses(a0: model::Angle) -> f64 { model::Angle::degrees(a0) } };
const _: () = { fn uses(a0: model::Angle) -> bool { model::Angle::is_square(a0) } };
const _: () = { fn uses(a0: model::Angle) -> model::Point { model::Angle::direction(a0) } };
const _: () = { fn uses(a: *mut <model::Angle as std::ops::Add>::Output) -> *mut model::Angle { a } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + serde::ser::Serialize + std::ops::Add + std::fmt::Display>() {} has::<model::Angle>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Angle>(); } };

// model::Angles
const _: () = { fn uses(a: &mut model::Angles) { if let model::Angles { .. } = a {} } };
const _: model::Angles = model::Angles::FREE;
const _: usize = model::Angles::MOST;
const _: () = { fn uses(a0: impl std::iter::IntoIterator<Item = model::Angle>) -> model::Angles { model::Angles::only(a0) } };
const _: () = { fn uses() -> model::Angles { model::Angles::quarters() } };
const _: () = { fn uses<'this>(a0: &'this model::Angles) -> std::option::Option<&'this [model::Angle]> { model::Angles::listed(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Angles, a1: model::Angle) -> bool { model::Angles::allows(a0, a1) } };
const _: () = { fn uses(a: *mut <model::Angles as std::str::FromStr>::Err) -> *mut model::ParseAnglesError { a } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize + std::default::Default + std::fmt::Display + std::str::FromStr>() {} has::<model::Angles>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Angles>(); } };

// model::ParseAnglesError
const _: () = { fn uses(a: &mut model::ParseAnglesError) { if let model::ParseAnglesError { .. } = a {} } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display>() {} has::<model::ParseAnglesError>(); } };

// model::Bound
const _: () = { fn uses(a: &mut model::Bound) { if let model::Bound { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Bound) { if let model::Bound { kind: field, .. } = a { let _: *mut model::BoundKind = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Bound>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Bound>(); } };

// model::BoundKind
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::Area { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::Area } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::TallestPiece { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::TallestPiece } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::WidePieces { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::WidePieces } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::UsableWidth { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::UsableWidth } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::MartelloMonaciVigo { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::MartelloMonaciVigo } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::DualFeasible { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::DualFeasible } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::SumOfHeights { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::SumOfHeights } };
const _: () = { fn uses(a: &mut model::BoundKind) { if let model::BoundKind::ExactSearch { .. } = a {} } };
const _: () = { fn uses() -> model::BoundKind { model::BoundKind::ExactSearch } };
const _: () = { fn uses(a0: model::BoundKind) -> &'static str { model::BoundKind::name(a0) } };
const _: () = { fn uses(a0: model::BoundKind) -> &'static str { model::BoundKind::reason(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::BoundKind>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::BoundKind>(); } };

// model::Cut
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { direction: field, .. } = a { let _: *mut model::Direction = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { position: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { far_side: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { from: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { to: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { stage: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Cut) { if let model::Cut { trim: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Cut>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Cut>(); } };

// model::Direction
const _: () = { fn uses(a: &mut model::Direction) { if let model::Direction::Along { .. } = a {} } };
const _: () = { fn uses() -> model::Direction { model::Direction::Along } };
const _: () = { fn uses(a: &mut model::Direction) { if let model::Direction::Across { .. } = a {} } };
const _: () = { fn uses() -> model::Direction { model::Direction::Across } };
const _: () = { fn uses(a: model::Direction) { match a { model::Direction::Along { .. } | model::Direction::Across { .. } => {} } } };
const _: () = { fn uses(a0: model::Direction) -> &'static str { model::Direction::name(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Direction>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Direction>(); } };

// model::find_cuts
const _: () = { fn uses(a0: &model::Instance, a1: &model::Layout) -> std::result::Result<std::vec::Vec<model::Cut>, model::Violation> { model::find_cuts(a0, a1) } };

// model::Instance
const _: () = { fn uses(a: &mut model::Instance) { if let model::Instance { name: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Instance) { if let model::Instance { items: field, .. } = a { let _: *mut std::vec::Vec<model::Item> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Instance) { if let model::Instance { rules: field, .. } = a { let _: *mut model::Rules = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Instance) { if let model::Instance { unit: field, .. } = a { let _: *mut std::option::Option<model::Unit> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Instance) { if let model::Instance { stated_optimum: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::convert::Into<model::Length>, a1: impl std::iter::IntoIterator<Item = model::Item>) -> model::Instance { model::Instance::new(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> u64 { model::Instance::piece_count(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> f64 { model::Instance::area(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> bool { model::Instance::has_outlines(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> std::string::String { model::Instance::unit_suffix(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> usize { model::Instance::vertex_count(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> f64 { model::Instance::tolerance(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance, a1: model::Length) -> f64 { model::Instance::waste(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> std::option::Option<model::Length> { model::Instance::known_optimum(a0) } };
const _: () = { fn uses<'this>(a0: &'this mut model::Instance, a1: model::Unit) -> bool { model::Instance::convert_to(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance, a1: usize) -> std::string::String { model::Instance::item_name(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Instance) -> std::result::Result<(), model::Fault> { model::Instance::check_limits(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Instance>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Instance>(); } };

// model::Item
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { label: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { width: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { quantity: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { may_turn: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { shape: field, .. } = a { let _: *mut std::option::Option<std::sync::Arc<model::Shape>> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Item) { if let model::Item { angles: field, .. } = a { let _: *mut model::Angles = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::convert::Into<model::Length>, a1: impl std::convert::Into<model::Length>) -> model::Item { model::Item::new(a0, a1) } };
const _: () = { fn uses(a0: impl std::convert::Into<std::sync::Arc<model::Shape>>) -> model::Item { model::Item::shaped(a0) } };
const _: () = { fn uses(a0: model::Item, a1: model::Angles) -> model::Item { model::Item::turning(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Item, a1: f64) -> std::result::Result<model::Item, model::ShapeFault> { model::Item::scaled(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Item) -> f64 { model::Item::area(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Item, a1: &model::Rules) -> model::Angles { model::Item::allowed_angles(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Item) -> std::result::Result<std::sync::Arc<model::Shape>, model::ShapeFault> { model::Item::outline(a0) } };
const _: () = { fn uses(a0: model::Item, a1: impl std::convert::Into<std::string::String>) -> model::Item { model::Item::labelled(a0, a1) } };
const _: () = { fn uses(a0: model::Item, a1: u32) -> model::Item { model::Item::times(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Item>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Item>(); } };

// model::Rules
const _: () = { fn uses(a: &mut model::Rules) { if let model::Rules { width: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Rules) { if let model::Rules { kerf: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Rules) { if let model::Rules { margin: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Rules) { if let model::Rules { rotate: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Rules) { if let model::Rules { angles: field, .. } = a { let _: *mut std::option::Option<model::Angles> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Rules) { if let model::Rules { guillotine: field, .. } = a { let _: *mut bool = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Rules>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Rules>(); } };

// model::Unit
const _: () = { fn uses(a: &mut model::Unit) { if let model::Unit::Millimetre { .. } = a {} } };
const _: () = { fn uses() -> model::Unit { model::Unit::Millimetre } };
const _: () = { fn uses(a: &mut model::Unit) { if let model::Unit::Centimetre { .. } = a {} } };
const _: () = { fn uses() -> model::Unit { model::Unit::Centimetre } };
const _: () = { fn uses(a: &mut model::Unit) { if let model::Unit::Metre { .. } = a {} } };
const _: () = { fn uses() -> model::Unit { model::Unit::Metre } };
const _: () = { fn uses(a: &mut model::Unit) { if let model::Unit::Inch { .. } = a {} } };
const _: () = { fn uses() -> model::Unit { model::Unit::Inch } };
const _: () = { fn uses(a: &mut model::Unit) { if let model::Unit::Foot { .. } = a {} } };
const _: () = { fn uses() -> model::Unit { model::Unit::Foot } };
const _: &[model::Unit] = model::Unit::ALL;
const _: () = { fn uses(a0: model::Unit) -> &'static str { model::Unit::symbol(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize + std::fmt::Display>() {} has::<model::Unit>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Unit>(); } };

// model::Layout
const _: () = { fn uses(a: &mut model::Layout) { if let model::Layout { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Layout) { if let model::Layout { placements: field, .. } = a { let _: *mut std::vec::Vec<model::Placement> = &raw mut *field; } } };
const _: () = { fn uses(a0: model::Length, a1: std::vec::Vec<model::Placement>) -> model::Layout { model::Layout::new(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Layout>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Layout>(); } };

// model::Placement
const _: () = { fn uses(a: &mut model::Placement) { if let model::Placement { item: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Placement) { if let model::Placement { x: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Placement) { if let model::Placement { y: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Placement) { if let model::Placement { width: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Placement) { if let model::Placement { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Placement) { if let model::Placement { rotation: field, .. } = a { let _: *mut model::Angle = &raw mut *field; } } };
const _: () = { fn uses(a0: usize, a1: (model::Length, model::Length), a2: (model::Length, model::Length), a3: bool) -> model::Placement { model::Placement::new(a0, a1, a2, a3) } };
const _: () = { fn uses(a0: model::Placement, a1: model::Angle) -> model::Placement { model::Placement::at_angle(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Placement) -> bool { model::Placement::is_turned(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Placement) -> model::Point { model::Placement::corner(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Placement) -> model::Length { model::Placement::right(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Placement) -> model::Length { model::Placement::top(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<model::Placement>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Placement>(); } };

// model::Length
const _: () = { fn uses(a: &mut model::Length) { if let model::Length { .. } = a {} } };
const _: u32 = model::Length::DECIMALS;
const _: model::Length = model::Length::ZERO;
const _: model::Length = model::Length::MAX_SIDE;
const _: () = { fn uses(a0: model::Length) -> f64 { model::Length::to_f64(a0) } };
const _: () = { fn uses(a0: f64) -> model::Length { model::Length::nearest(a0) } };
const _: () = { fn uses(a: *mut <model::Length as std::str::FromStr>::Err) -> *mut model::ParseLengthError { a } };
const _: () = { fn uses(a: *mut <model::Length as std::ops::Add>::Output) -> *mut model::Length { a } };
const _: () = { fn uses(a: *mut <model::Length as std::ops::Sub>::Output) -> *mut model::Length { a } };
const _: () = { fn uses(a: *mut <model::Length as std::ops::Mul<i64>>::Output) -> *mut model::Length { a } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord + std::hash::Hash + std::convert::From<u32> + std::str::FromStr + std::fmt::Display + std::fmt::Debug + std::ops::Add + std::ops::Sub + std::ops::Mul<i64> + std::iter::Sum + serde::ser::Serialize>() {} has::<model::Length>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Length>(); } };

// model::ParseLengthError
const _: () = { fn uses(a: &mut model::ParseLengthError) { if let model::ParseLengthError::NotANumber { .. } = a {} } };
const _: () = { fn uses() -> model::ParseLengthError { model::ParseLengthError::NotANumber } };
const _: () = { fn uses(a: &mut model::ParseLengthError) { if let model::ParseLengthError::TooPrecise { .. } = a {} } };
const _: () = { fn uses() -> model::ParseLengthError { model::ParseLengthError::TooPrecise } };
const _: () = { fn uses(a: &mut model::ParseLengthError) { if let model::ParseLengthError::TooLarge { .. } = a {} } };
const _: () = { fn uses() -> model::ParseLengthError { model::ParseLengthError::TooLarge } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display>() {} has::<model::ParseLengthError>(); } };

// model::Rounding
const _: () = { fn uses(a: &mut model::Rounding) { if let model::Rounding::Up { .. } = a {} } };
const _: () = { fn uses() -> model::Rounding { model::Rounding::Up } };
const _: () = { fn uses(a: &mut model::Rounding) { if let model::Rounding::Down { .. } = a {} } };
const _: () = { fn uses() -> model::Rounding { model::Rounding::Down } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq>() {} has::<model::Rounding>(); } };

// model::MAX_JOB_VERTICES
const _: usize = model::MAX_JOB_VERTICES;

// model::MAX_OUTLINES
const _: u64 = model::MAX_OUTLINES;

// model::MAX_PIECES
const _: u64 = model::MAX_PIECES;

// model::Point
const _: () = { fn uses(a: *mut model::Point) -> *mut [f64; 2] { a } };

// model::Problem
const _: () = { fn uses(a: &mut model::Problem) { if let model::Problem { .. } = a {} } };
const _: () = { fn uses(a0: model::Instance) -> std::result::Result<model::Problem, model::Refusal> { model::Problem::new(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Problem) -> &'this model::Instance { model::Problem::instance(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Problem) -> model::Bound { model::Problem::lower_bound(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug>() {} has::<model::Problem>(); } };

// model::Fault
const _: () = { fn uses(a: &mut model::Fault) { if let model::Fault { line: field, .. } = a { let _: *mut std::option::Option<usize> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Fault) { if let model::Fault { item: field, .. } = a { let _: *mut std::option::Option<usize> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Fault) { if let model::Fault { message: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::convert::Into<std::string::String>) -> model::Fault { model::Fault::new(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize + std::fmt::Display>() {} has::<model::Fault>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Fault>(); } };
const _: () = { fn uses() { fn has<T: std::convert::From<model::Fault>>() {} has::<model::Refusal>(); } };

// model::Refusal
const _: () = { fn uses(a: &mut model::Refusal) { if let model::Refusal { faults: field, .. } = a { let _: *mut std::vec::Vec<model::Fault> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize + std::convert::From<model::Fault> + std::fmt::Display + std::error::Error>() {} has::<model::Refusal>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Refusal>(); } };

// model::printable
const _: () = { fn uses(a0: &str) -> std::string::String { model::printable(a0) } };

// model::Path
const _: () = { fn uses(a: &mut model::Path) { if let model::Path { start: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Path) { if let model::Path { segments: field, .. } = a { let _: *mut std::vec::Vec<model::Segment> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Path) { if let model::Path { layer: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Path) { if let model::Path { colour: field, .. } = a { let _: *mut std::option::Option<[u8; 3]> = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this model::Path, a1: f64) -> std::vec::Vec<model::Point> { model::Path::polyline(a0, a1) } };
const _: () = { fn uses(a0: model::Point, a1: impl std::iter::IntoIterator<Item = model::Segment>) -> model::Path { model::Path::new(a0, a1) } };
const _: () = { fn uses(a0: &[model::Point]) -> model::Path { model::Path::polygon(a0) } };
const _: () = { fn uses(a0: model::Point, a1: f64) -> model::Path { model::Path::circle(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Path) -> model::Point { model::Path::end(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Path) -> bool { model::Path::is_closed(a0) } };
const _: () = { fn uses(a0: model::Path) -> model::Path { model::Path::closed(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Path) -> impl std::iter::Iterator<Item = (model::Point, model::Segment)> { model::Path::stretches(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Path) -> model::Path { model::Path::reversed(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Path, a1: impl std::ops::Fn(model::Point) -> model::Point) -> model::Path { model::Path::moved(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<model::Path>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Path>(); } };

// model::Segment
const _: () = { fn uses(a: &mut model::Segment) { if let model::Segment::Line { 0: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Point) -> model::Segment { model::Segment::Line(a_0) } };
const _: () = { fn uses(a: &mut model::Segment) { if let model::Segment::Arc { 0: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Segment) { if let model::Segment::Arc { 1: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a_0: f64, a_1: model::Point) -> model::Segment { model::Segment::Arc(a_0, a_1) } };
const _: () = { fn uses(a: &mut model::Segment) { if let model::Segment::Cubic { 0: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Segment) { if let model::Segment::Cubic { 1: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Segment) { if let model::Segment::Cubic { 2: field, .. } = a { let _: *mut model::Point = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Point, a_1: model::Point, a_2: model::Point) -> model::Segment { model::Segment::Cubic(a_0, a_1, a_2) } };
const _: () = { fn uses(a0: model::Segment) -> model::Point { model::Segment::end(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<model::Segment>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Segment>(); } };

// model::Shape
const _: () = { fn uses(a: &mut model::Shape) { if let model::Shape { .. } = a {} } };
const _: usize = model::Shape::MAX_VERTICES;
const _: () = { fn uses(a0: model::Path, a1: std::vec::Vec<model::Path>, a2: std::vec::Vec<model::Path>) -> std::result::Result<model::Shape, model::ShapeFault> { model::Shape::new(a0, a1, a2) } };
const _: () = { fn uses(a0: &[model::Point]) -> std::result::Result<model::Shape, model::ShapeFault> { model::Shape::polygon(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape) -> &'this model::Path { model::Shape::outline(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape) -> &'this [model::Path] { model::Shape::holes(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape) -> &'this [model::Path] { model::Shape::marks(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape) -> &'this [std::vec::Vec<model::Point>] { model::Shape::rings(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape) -> f64 { model::Shape::area(a0) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape, a1: model::Angle) -> model::Point { model::Shape::size_at(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape, a1: model::Angle, a2: model::Point) -> impl std::ops::Fn(model::Point) -> model::Point + std::marker::Copy + use<> { model::Shape::motion(a0, a1, a2) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape, a1: f64) -> std::result::Result<model::Shape, model::ShapeFault> { model::Shape::scaled(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this model::Shape) -> usize { model::Shape::vertex_count(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize + std::cmp::Eq>() {} has::<model::Shape>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Shape>(); } };

// model::ShapeFault
const _: () = { fn uses(a: &mut model::ShapeFault) { if let model::ShapeFault::TooLarge { .. } = a {} } };
const _: () = { fn uses() -> model::ShapeFault { model::ShapeFault::TooLarge } };
const _: () = { fn uses(a: &mut model::ShapeFault) { if let model::ShapeFault::TooDetailed { .. } = a {} } };
const _: () = { fn uses() -> model::ShapeFault { model::ShapeFault::TooDetailed } };
const _: () = { fn uses(a: &mut model::ShapeFault) { if let model::ShapeFault::Flat { .. } = a {} } };
const _: () = { fn uses() -> model::ShapeFault { model::ShapeFault::Flat } };
const _: () = { fn uses(a: &mut model::ShapeFault) { if let model::ShapeFault::CrossesItself { .. } = a {} } };
const _: () = { fn uses() -> model::ShapeFault { model::ShapeFault::CrossesItself } };
const _: () = { fn uses(a: &mut model::ShapeFault) { if let model::ShapeFault::StrayHole { .. } = a {} } };
const _: () = { fn uses() -> model::ShapeFault { model::ShapeFault::StrayHole } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display>() {} has::<model::ShapeFault>(); } };

// model::Spread
const _: () = { fn uses(a: &mut model::Spread) { if let model::Spread { min: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Spread) { if let model::Spread { lower_quartile: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Spread) { if let model::Spread { median: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Spread) { if let model::Spread { mean: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Spread) { if let model::Spread { upper_quartile: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Spread) { if let model::Spread { max: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<model::Spread>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Spread>(); } };

// model::Summary
const _: () = { fn uses(a: &mut model::Summary) { if let model::Summary { count: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Summary) { if let model::Summary { widths: field, .. } = a { let _: *mut model::Spread = &raw mut *field; } } };
const _: () = { fn uses(a: &mut model::Summary) { if let model::Summary { heights: field, .. } = a { let _: *mut model::Spread = &raw mut *field; } } };
const _: () = { fn uses(a0: &model::Instance) -> std::option::Option<model::Summary> { model::Summary::of(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<model::Summary>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<model::Summary>(); } };

// model::Violation
const _: () = { fn uses(a: &mut model::Violation) { if let model::Violation { .. } = a {} } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display>() {} has::<model::Violation>(); } };
const _: () = { fn uses() { fn has<T: std::convert::From<model::Violation>>() {} has::<run::NoLayout>(); } };

// model::verify
const _: () = { fn uses(a0: &model::Instance, a1: &model::Layout) -> std::result::Result<(), model::Violation> { model::verify(a0, a1) } };

// online::Advice
const _: () = { fn uses(a: &mut online::Advice) { if let online::Advice { variation: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut online::Advice) { if let online::Advice { basis: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut online::Advice) { if let online::Advice { classes: field, .. } = a { let _: *mut std::vec::Vec<online::Recommendation> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<online::Advice>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<online::Advice>(); } };

// online::Recommendation
const _: () = { fn uses(a: &mut online::Recommendation) { if let online::Recommendation { threshold: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut online::Recommendation) { if let online::Recommendation { config: field, .. } = a { let _: *mut std::option::Option<run::Config> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut online::Recommendation) { if let online::Recommendation { text: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<online::Recommendation>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<online::Recommendation>(); } };

// online::advise
const _: () = { fn uses(a0: &model::Instance) -> online::Advice { online::advise(a0) } };

// online::aspect_variation
const _: () = { fn uses(a0: &model::Instance) -> f64 { online::aspect_variation(a0) } };

// online::Packer
const _: () = { fn uses(a: &mut online::Packer) { if let online::Packer { .. } = a {} } };
const _: () = { fn uses(a0: &model::Rules, a1: &run::Config) -> std::result::Result<online::Packer, model::Refusal> { online::Packer::new(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this mut online::Packer, a1: &model::Item) -> std::result::Result<model::Placement, model::Refusal> { online::Packer::place(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this online::Packer) -> model::Length { online::Packer::height(a0) } };
const _: () = { fn uses<'this>(a0: &'this online::Packer) -> model::Length { online::Packer::shelf_height(a0) } };
const _: () = { fn uses<'this>(a0: &'this online::Packer) -> std::vec::Vec<run::Layer> { online::Packer::layers(a0) } };
const _: () = { fn uses<'this>(a0: &'this online::Packer, a1: &str) -> std::string::String { online::Packer::narration(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Unpin>() {} has::<online::Packer>(); } };

// run::Change
const _: () = { fn uses(a: &mut run::Change) { if let run::Change { step: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Change) { if let run::Change { key: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Change) { if let run::Change { value: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Change>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Change>(); } };

// run::Config
const _: () = { fn uses(a: &mut run::Config) { if let run::Config { algorithm: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Config) { if let run::Config { settings: field, .. } = a { let _: *mut std::collections::BTreeMap<std::string::String, std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Config) { if let run::Config { seed: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Config) { if let run::Config { limits: field, .. } = a { let _: *mut run::Limits = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Config) { if let run::Config { changes: field, .. } = a { let _: *mut std::vec::Vec<run::Change> = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::convert::Into<std::string::String>) -> run::Config { run::Config::new(a0) } };
const _: () = { fn uses(a0: run::Config, a1: impl std::convert::Into<std::string::String>, a2: impl std::convert::Into<std::string::String>) -> run::Config { run::Config::with(a0, a1, a2) } };
const _: () = { fn uses(a0: run::Config, a1: &catalog::Preset) -> run::Config { run::Config::with_preset(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Config>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Config>(); } };

// run::Improvement
const _: () = { fn uses(a: &mut run::Improvement) { if let run::Improvement { step: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Improvement) { if let run::Improvement { seconds: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Improvement) { if let run::Improvement { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Improvement) { if let run::Improvement { method: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Improvement>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Improvement>(); } };

// run::NoLayout
const _: () = { fn uses(a: &mut run::NoLayout) { if let run::NoLayout::NotYet { .. } = a {} } };
const _: () = { fn uses() -> run::NoLayout { run::NoLayout::NotYet } };
const _: () = { fn uses(a: &mut run::NoLayout) { if let run::NoLayout::Invalid { 0: field, .. } = a { let _: *mut model::Violation = &raw mut *field; } } };
const _: () = { fn uses(a_0: model::Violation) -> run::NoLayout { run::NoLayout::Invalid(a_0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display + std::convert::From<model::Violation>>() {} has::<run::NoLayout>(); } };

// run::Outcome
const _: () = { fn uses(a: &mut run::Outcome) { if let run::Outcome { layout: field, .. } = a { let _: *mut model::Layout = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Outcome) { if let run::Outcome { shelf_height: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Outcome) { if let run::Outcome { bound: field, .. } = a { let _: *mut model::Bound = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Outcome) { if let run::Outcome { config: field, .. } = a { let _: *mut run::Config = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Outcome) { if let run::Outcome { status: field, .. } = a { let _: *mut run::Status = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this run::Outcome) -> bool { run::Outcome::is_optimal(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Outcome>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Outcome>(); } };

// run::Status
const _: () = { fn uses(a: &mut run::Status) { if let run::Status { steps: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Status) { if let run::Status { evaluations: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Status) { if let run::Status { improvements: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Status) { if let run::Status { best_step: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Status) { if let run::Status { seconds: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Status) { if let run::Status { stop: field, .. } = a { let _: *mut std::option::Option<run::Stop> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Status>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Status>(); } };

// run::Layer
const _: () = { fn uses(a: &mut run::Layer) { if let run::Layer { bottom: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Layer) { if let run::Layer { top: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Layer) { if let run::Layer { filling: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Layer>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Layer>(); } };

// run::Overlay
const _: () = { fn uses(a: &mut run::Overlay) { if let run::Overlay { shading: field, .. } = a { let _: *mut std::option::Option<run::Shading> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Overlay) { if let run::Overlay { layers: field, .. } = a { let _: *mut std::vec::Vec<run::Layer> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Overlay) { if let run::Overlay { grid: field, .. } = a { let _: *mut std::option::Option<explain::Grid> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Overlay>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Overlay>(); } };

// run::Shading
const _: () = { fn uses(a: &mut run::Shading) { if let run::Shading { label: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Shading) { if let run::Shading { values: field, .. } = a { let _: *mut std::vec::Vec<f64> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Shading>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Shading>(); } };

// run::Sample
const _: () = { fn uses(a: &mut run::Sample) { if let run::Sample { step: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Sample) { if let run::Sample { evaluations: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Sample) { if let run::Sample { best: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Sample) { if let run::Sample { readings: field, .. } = a { let _: *mut std::vec::Vec<f64> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Sample>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Sample>(); } };

// run::Moment
const _: () = { fn uses(a: &mut run::Moment) { if let run::Moment { step: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Moment) { if let run::Moment { current: field, .. } = a { let _: *mut (model::Layout, run::Overlay) = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Moment) { if let run::Moment { best: field, .. } = a { let _: *mut (model::Layout, run::Overlay) = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Moment>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Moment>(); } };

// run::Limits
const _: () = { fn uses(a: &mut run::Limits) { if let run::Limits { steps: field, .. } = a { let _: *mut std::option::Option<u64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Limits) { if let run::Limits { seconds: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut run::Limits) { if let run::Limits { evaluations: field, .. } = a { let _: *mut std::option::Option<u64> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<run::Limits>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Limits>(); } };

// run::Stop
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::Finished { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::Finished } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::Bound { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::Bound } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::Steps { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::Steps } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::Time { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::Time } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::Evaluations { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::Evaluations } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::Temperature { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::Temperature } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::User { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::User } };
const _: () = { fn uses(a: &mut run::Stop) { if let run::Stop::GridOptimal { .. } = a {} } };
const _: () = { fn uses() -> run::Stop { run::Stop::GridOptimal } };
const _: () = { fn uses(a0: run::Stop) -> &'static str { run::Stop::reason(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<run::Stop>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<run::Stop>(); } };

// run::Clock
const _: () = { fn uses<'a>(a: *mut run::Clock<'a>) -> *mut &'a dyn std::ops::Fn() -> f64 { a } };

// run::Run
const _: () = { fn uses(a: &mut run::Run) { if let run::Run { .. } = a {} } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> &'this [run::Improvement] { run::Run::improvements(a0) } };
const _: () = { fn uses(a0: impl std::convert::Into<std::sync::Arc<model::Problem>>, a1: &run::Config, a2: u32, a3: u32) -> std::result::Result<run::Run, model::Refusal> { run::Run::as_member(a0, a1, a2, a3) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: &model::Layout, a2: &str) -> std::result::Result<bool, model::Violation> { run::Run::take_layout(a0, a1, a2) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: model::Bound) { run::Run::take_bound(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> model::Bound { run::Run::bound(a0) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: bool) -> std::result::Result<(), model::Refusal> { run::Run::explain(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> &'this [explain::Remark] { run::Run::remarks(a0) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run) { run::Run::keep_moments(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run, a1: u64) -> std::option::Option<run::Moment> { run::Run::moment(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: &str, a2: f64) -> std::result::Result<(), model::Refusal> { run::Run::change(a0, a1, a2) } };
const _: () = { fn uses(a0: impl std::convert::Into<std::sync::Arc<model::Problem>>, a1: &run::Config) -> std::result::Result<run::Run, model::Refusal> { run::Run::new(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: u64, a2: f64, a3: run::Clock<'_>) { run::Run::advance(a0, a1, a2, a3) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: run::Clock<'_>) { run::Run::finish(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: run::Clock<'_>) { run::Run::reach_first_layout(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run, a1: run::Clock<'_>) { run::Run::stop(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> &'this std::sync::Arc<model::Problem> { run::Run::problem(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> &'static catalog::Algorithm { run::Run::algorithm(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> &'this run::Config { run::Run::config(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> run::Status { run::Run::status(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> std::option::Option<f64> { run::Run::progress(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> std::option::Option<model::Length> { run::Run::best_height(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> std::result::Result<run::Outcome, run::NoLayout> { run::Run::outcome(a0) } };
const _: () = { fn uses<'this>(a0: &'this mut run::Run) -> model::Layout { run::Run::current(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> run::Overlay { run::Run::overlay(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> run::Overlay { run::Run::best_overlay(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> std::string::String { run::Run::narration(a0) } };
const _: () = { fn uses<'this>(a0: &'this run::Run) -> std::vec::Vec<run::Sample> { run::Run::curves(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Unpin>() {} has::<run::Run>(); } };

// study::Configuration
const _: () = { fn uses(a: &mut study::Configuration) { if let study::Configuration { algorithm: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Configuration) { if let study::Configuration { settings: field, .. } = a { let _: *mut std::collections::BTreeMap<std::string::String, std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Configuration) { if let study::Configuration { label: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Configuration) { if let study::Configuration { limits: field, .. } = a { let _: *mut run::Limits = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Configuration) { if let study::Configuration { sweep: field, .. } = a { let _: *mut std::option::Option<study::Sweep> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Configuration) { if let study::Configuration { groups: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::convert::Into<std::string::String>) -> study::Configuration { study::Configuration::new(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Configuration>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Configuration>(); } };

// study::Measure
const _: () = { fn uses(a: &mut study::Measure) { if let study::Measure::Gap { .. } = a {} } };
const _: () = { fn uses() -> study::Measure { study::Measure::Gap } };
const _: () = { fn uses(a: &mut study::Measure) { if let study::Measure::Height { .. } = a {} } };
const _: () = { fn uses() -> study::Measure { study::Measure::Height } };
const _: () = { fn uses(a: &mut study::Measure) { if let study::Measure::ShelfHeight { .. } = a {} } };
const _: () = { fn uses() -> study::Measure { study::Measure::ShelfHeight } };
const _: () = { fn uses(a0: study::Measure) -> &'static str { study::Measure::label(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<study::Measure>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Measure>(); } };

// study::Source
const _: () = { fn uses(a: &mut study::Source) { if let study::Source::File { 0: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::string::String) -> study::Source { study::Source::File(a_0) } };
const _: () = { fn uses(a: &mut study::Source) { if let study::Source::Example { 0: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a_0: std::string::String) -> study::Source { study::Source::Example(a_0) } };
const _: () = { fn uses(a: &mut study::Source) { if let study::Source::Generator { name: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Source) { if let study::Source::Generator { settings: field, .. } = a { let _: *mut std::collections::BTreeMap<std::string::String, std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Source) { if let study::Source::Generator { count: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a_name: std::string::String, a_settings: std::collections::BTreeMap<std::string::String, std::string::String>, a_count: u32) -> study::Source { study::Source::Generator { name: a_name, settings: a_settings, count: a_count } } };
const _: () = { fn uses(a0: impl std::convert::Into<std::string::String>, a1: u32) -> study::Source { study::Source::generated(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Source>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Source>(); } };

// study::Study
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { name: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { instances: field, .. } = a { let _: *mut std::vec::Vec<study::Source> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { rules: field, .. } = a { let _: *mut study::StudyRules = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { configurations: field, .. } = a { let _: *mut std::vec::Vec<study::Configuration> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { seeds: field, .. } = a { let _: *mut std::option::Option<u32> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { arrivals: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { limits: field, .. } = a { let _: *mut run::Limits = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Study) { if let study::Study { measure: field, .. } = a { let _: *mut study::Measure = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::iter::IntoIterator<Item = study::Source>, a1: impl std::iter::IntoIterator<Item = study::Configuration>) -> study::Study { study::Study::new(a0, a1) } };
const _: () = { fn uses(a0: &[u8]) -> std::result::Result<study::Study, model::Refusal> { study::Study::read(a0) } };
const _: () = { fn uses<'this>(a0: &'this study::Study) -> std::string::String { study::Study::write(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Study>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Study>(); } };

// study::StudyRules
const _: () = { fn uses(a: &mut study::StudyRules) { if let study::StudyRules { width: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyRules) { if let study::StudyRules { kerf: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyRules) { if let study::StudyRules { margin: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyRules) { if let study::StudyRules { rotate: field, .. } = a { let _: *mut std::option::Option<bool> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyRules) { if let study::StudyRules { angles: field, .. } = a { let _: *mut std::option::Option<model::Angles> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyRules) { if let study::StudyRules { guillotine: field, .. } = a { let _: *mut std::option::Option<bool> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<study::StudyRules>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::StudyRules>(); } };

// study::Sweep
const _: () = { fn uses(a: &mut study::Sweep) { if let study::Sweep { key: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Sweep) { if let study::Sweep { values: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a0: impl std::convert::Into<std::string::String>, a1: impl std::iter::IntoIterator<Item = impl std::convert::Into<std::string::String>>) -> study::Sweep { study::Sweep::new(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<study::Sweep>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Sweep>(); } };

// study::Entry
const _: () = { fn uses(a: &mut study::Entry) { if let study::Entry { label: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Entry) { if let study::Entry { config: field, .. } = a { let _: *mut run::Config = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq>() {} has::<study::Entry>(); } };

// study::Plan
const _: () = { fn uses(a: &mut study::Plan) { if let study::Plan { .. } = a {} } };
const _: () = { fn uses(a0: &study::Study, a1: impl std::ops::FnMut(&str) -> std::result::Result<std::vec::Vec<model::Instance>, model::Refusal>) -> std::result::Result<study::Plan, model::Refusal> { study::Plan::new(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan) -> u32 { study::Plan::trial_count(a0) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan, a1: usize) -> &'this model::Instance { study::Plan::instance(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan) -> &'this [study::Entry] { study::Plan::entries(a0) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan) -> std::vec::Vec<study::View> { study::Plan::views(a0) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan, a1: u32) -> std::option::Option<study::Trial> { study::Plan::trial(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan) -> impl std::iter::Iterator<Item = study::Trial> { study::Plan::trials(a0) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan, a1: u32, a2: std::num::NonZeroU32) -> u32 { study::Plan::shard_of(a0, a1, a2) } };
const _: &str = study::Plan::CSV_HEADER;
const _: () = { fn uses<'this>(a0: &'this study::Plan, a1: &study::Record) -> std::option::Option<std::string::String> { study::Plan::csv_row(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan, a1: &[study::Record]) -> std::string::String { study::Plan::csv(a0, a1) } };
const _: () = { fn uses<'this>(a0: &'this study::Plan, a1: &[u8]) -> std::result::Result<std::vec::Vec<study::Record>, model::Refusal> { study::Plan::read_csv(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq>() {} has::<study::Plan>(); } };

// study::PRESETS
const _: () = { fn uses() -> &'static &'static [study::StudyPreset] { &study::PRESETS } };

// study::StudyPreset
const _: () = { fn uses(a: &mut study::StudyPreset) { if let study::StudyPreset { name: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyPreset) { if let study::StudyPreset { title: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::StudyPreset) { if let study::StudyPreset { citation: field, .. } = a { let _: *mut &'static str = &raw mut *field; } } };
const _: () = { fn uses(a0: &str) -> std::result::Result<&'static study::StudyPreset, model::Refusal> { study::StudyPreset::find(a0) } };
const _: () = { fn uses<'this>(a0: &'this study::StudyPreset) -> study::Study { study::StudyPreset::study(a0) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug>() {} has::<study::StudyPreset>(); } };

// study::Comparison
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { pair: field, .. } = a { let _: *mut [usize; 2] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { counts: field, .. } = a { let _: *mut [u32; 3] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { counts_by_collection: field, .. } = a { let _: *mut std::vec::Vec<(std::string::String, [u32; 3])> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { student: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { least_significant_difference: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { wilcoxon: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { holm: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Comparison) { if let study::Comparison { better: field, .. } = a { let _: *mut std::option::Option<usize> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Comparison>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Comparison>(); } };

// study::Report
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { view: field, .. } = a { let _: *mut study::View = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { measure: field, .. } = a { let _: *mut study::Measure = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { runs: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { planned_runs: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { instances: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { observations: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { standings: field, .. } = a { let _: *mut std::vec::Vec<study::Standing> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { anova: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { least_significant_difference: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { wins_test: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { friedman: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { comparisons: field, .. } = a { let _: *mut std::vec::Vec<study::Comparison> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { sweeps: field, .. } = a { let _: *mut std::vec::Vec<study::SweepCurve> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { wins_by_variation: field, .. } = a { let _: *mut std::vec::Vec<study::WinsUpTo> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { variation_threshold: field, .. } = a { let _: *mut std::option::Option<f64> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Report) { if let study::Report { conclusion: field, .. } = a { let _: *mut std::vec::Vec<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a0: &study::Plan, a1: &[study::Record], a2: &study::View) -> study::Report { study::Report::new(a0, a1, a2) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Report>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Report>(); } };

// study::Standing
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { entry: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { label: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { spread: field, .. } = a { let _: *mut study::BoxPlot = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { mean_rank: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { wins: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { seconds: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { by_arrival: field, .. } = a { let _: *mut std::vec::Vec<(std::string::String, f64)> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Standing) { if let study::Standing { arrival_anova: field, .. } = a { let _: *mut std::option::Option<study::Test> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Standing>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Standing>(); } };

// study::SweepCurve
const _: () = { fn uses(a: &mut study::SweepCurve) { if let study::SweepCurve { label: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::SweepCurve) { if let study::SweepCurve { key: field, .. } = a { let _: *mut std::string::String = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::SweepCurve) { if let study::SweepCurve { points: field, .. } = a { let _: *mut std::vec::Vec<(std::string::String, usize)> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::SweepCurve>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::SweepCurve>(); } };

// study::View
const _: () = { fn uses(a: &mut study::View) { if let study::View { group: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::View) { if let study::View { arrival: field, .. } = a { let _: *mut std::option::Option<std::string::String> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::ser::Serialize>() {} has::<study::View>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::View>(); } };

// study::WinsUpTo
const _: () = { fn uses(a: &mut study::WinsUpTo) { if let study::WinsUpTo { variation: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::WinsUpTo) { if let study::WinsUpTo { wins: field, .. } = a { let _: *mut std::vec::Vec<u32> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::WinsUpTo>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::WinsUpTo>(); } };

// study::BoxPlot
const _: () = { fn uses(a: &mut study::BoxPlot) { if let study::BoxPlot { mean: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::BoxPlot) { if let study::BoxPlot { deviation: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::BoxPlot) { if let study::BoxPlot { quartiles: field, .. } = a { let _: *mut [f64; 3] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::BoxPlot) { if let study::BoxPlot { whiskers: field, .. } = a { let _: *mut [f64; 2] = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::BoxPlot) { if let study::BoxPlot { outliers: field, .. } = a { let _: *mut std::vec::Vec<f64> = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::BoxPlot>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::BoxPlot>(); } };

// study::Test
const _: () = { fn uses(a: &mut study::Test) { if let study::Test { statistic: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Test) { if let study::Test { p: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Test>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Test>(); } };

// study::Record
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { trial: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { fingerprint: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { height: field, .. } = a { let _: *mut model::Length = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { shelf_height: field, .. } = a { let _: *mut std::option::Option<model::Length> = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { steps: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { evaluations: field, .. } = a { let _: *mut u64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { seconds: field, .. } = a { let _: *mut f64 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Record) { if let study::Record { stop: field, .. } = a { let _: *mut run::Stop = &raw mut *field; } } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Record>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Record>(); } };

// study::Trial
const _: () = { fn uses(a: &mut study::Trial) { if let study::Trial { number: field, .. } = a { let _: *mut u32 = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Trial) { if let study::Trial { instance: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Trial) { if let study::Trial { entry: field, .. } = a { let _: *mut usize = &raw mut *field; } } };
const _: () = { fn uses(a: &mut study::Trial) { if let study::Trial { config: field, .. } = a { let _: *mut run::Config = &raw mut *field; } } };
const _: () = { fn uses<'this>(a0: &'this study::Trial, a1: &run::Outcome) -> study::Record { study::Trial::record(a0, a1) } };
const _: () = { fn uses() { fn has<T: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::ser::Serialize>() {} has::<study::Trial>(); } };
const _: () = { fn uses<'de>() { fn has<'de, T: serde::de::Deserialize<'de>>() {} has::<study::Trial>(); } };
