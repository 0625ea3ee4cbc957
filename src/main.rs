//! The Strip Packer page. It draws and steers; the engine works in the workers.

mod browser;
mod deferred;
mod draw;
mod library;
mod pages;
mod shell;
mod state;
mod storage;
mod widgets;
mod wire;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(shell::Shell);
    if let Some(splash) = leptos::prelude::document().get_element_by_id("loading") {
        splash.remove();
    }
    deferred::preload();
}
