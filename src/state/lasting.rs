//! State that only deferred code knows of. It is made on first use, so the first view carries none of it.

use std::cell::OnceCell;
use std::thread::LocalKey;

use leptos::prelude::*;

/// The signals and effects that `make` makes last as long as the page, whichever view has asked first.
pub fn lasting<T: Copy>(home: &'static LocalKey<OnceCell<T>>, make: impl FnOnce() -> T) -> T {
    let make_unowned = || {
        let owner = Owner::default();
        let made = owner.with(|| untrack(make));
        std::mem::forget(owner);
        made
    };
    home.with(|cell| *cell.get_or_init(make_unowned))
}
