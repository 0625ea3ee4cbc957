//! Small services of the browser, as signals and plain functions.

pub mod files;

use std::time::Duration;

use leptos::ev::EventDescriptor;
use leptos::html::ElementType;
use leptos::prelude::*;
use strippack_view::viewport::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlInputElement, MouseEvent, PointerEvent, ResizeObserver};

/// What a JavaScript error says.
pub fn describe(error: &JsValue) -> String {
    let message = error.dyn_ref::<js_sys::Error>().map(|error| error.message().into());
    message.or_else(|| error.as_string()).unwrap_or_else(|| "the browser gave no reason".to_owned())
}

/// Seconds since any fixed moment.
pub fn now() -> f64 {
    thread_local!(static STARTED: web_time::Instant = web_time::Instant::now());
    STARTED.with(|started| started.elapsed().as_secs_f64())
}

pub async fn sleep(seconds: f64) {
    let (alarm, rung) = futures_channel::oneshot::channel();
    set_timeout(move || drop(alarm), Duration::from_secs_f64(seconds));
    let _: Result<(), _> = rung.await;
}

pub fn random() -> u64 {
    getrandom::u64().unwrap_or_else(|_| js_sys::Math::random().to_bits())
}

/// Short enough to read out to a class.
pub fn fresh_seed() -> u64 {
    random() % 100_000
}

pub fn fresh_id() -> String {
    format!("{:016x}", random())
}

/// A click handler that ignores the second click of a double click, which would hit whatever has moved up.
pub fn once(press: impl Fn() + Copy) -> impl Fn(MouseEvent) + Copy {
    move |event| {
        if event.detail() <= 1 {
            press();
        }
    }
}

/// Keeps a value until the current component goes.
pub fn keep<T: 'static>(value: T) {
    StoredValue::new_local(value);
}

/// What the person has set in the system. The page provides it as a context.
#[derive(Clone, Copy)]
pub struct Preferences {
    pub dark: Signal<bool>,
    pub reduced_motion: Signal<bool>,
}

impl Preferences {
    pub fn watch() -> Self {
        Self {
            dark: media_query("(prefers-color-scheme: dark)"),
            reduced_motion: media_query("(prefers-reduced-motion: reduce)"),
        }
    }
}

/// Whether a media query holds, now and as it changes. Listens for as long as the page lives.
fn media_query(query: &str) -> Signal<bool> {
    let Ok(Some(list)) = window().match_media(query) else { return false.into() };
    let (holds, watched) = (RwSignal::new(list.matches()), list.clone());
    let listener = Closure::<dyn Fn()>::new(move || holds.set(watched.matches()));
    list.set_onchange(Some(listener.into_js_value().unchecked_ref()));
    holds.into()
}

struct Observation(
    ResizeObserver,
    #[expect(dead_code, reason = "kept alive for the observer")] Closure<dyn Fn()>,
);

impl Drop for Observation {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// An element's inner size in CSS pixels, now and as it changes.
pub fn size_of<E>(node: NodeRef<E>) -> Memo<Point>
where
    E: ElementType<Output: JsCast + Clone> + 'static,
{
    let size = RwSignal::new((0.0, 0.0));
    Effect::new(move || {
        let Some(element) = node.get().map(JsCast::unchecked_into::<Element>) else { return };
        let measured = element.clone();
        let measure =
            move || size.set((f64::from(measured.client_width()), f64::from(measured.client_height())));
        measure();
        let listener = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(&element);
        keep(Observation(observer, listener));
    });
    Memo::new(move |_| size.get())
}

/// Where a pointer is, from the top left corner of the element that listens.
pub fn pointer_at(event: &MouseEvent) -> Point {
    let Some(element) = event.current_target().and_then(|target| target.dyn_into::<Element>().ok()) else {
        return (0.0, 0.0);
    };
    pointer_in(&element, event)
}

/// In the element's own pixels, however much the page is magnified.
pub fn pointer_in(element: &Element, event: &MouseEvent) -> Point {
    let (bounds, scale) = (element.get_bounding_client_rect(), magnification(element));
    (
        (f64::from(event.client_x()) - bounds.left()) / scale,
        (f64::from(event.client_y()) - bounds.top()) / scale,
    )
}

/// For an element without a border. Rounded, since its own width is known only in whole pixels.
pub fn magnification(element: &Element) -> f64 {
    let ratio = element.get_bounding_client_rect().width() / f64::from(element.client_width());
    if ratio.is_finite() && ratio > 1.02 { ratio } else { 1.0 }
}

/// Listens on the window until the current component goes.
pub fn listen<E: EventDescriptor<EventType: JsCast> + 'static>(
    event: E,
    listener: impl Fn(E::EventType) + 'static,
) {
    let handle = window_event_listener(event, listener);
    on_cleanup(move || handle.remove());
}

/// Keeps a pointer's events coming when it leaves the element.
pub fn capture(event: &PointerEvent) {
    // Fails only for a pointer that has already gone.
    let _ = event_target::<Element>(event).set_pointer_capture(event.pointer_id());
}

/// Makes the field that is being typed in hand its text over, as it does when the person leaves it.
pub fn finish_typing() {
    if let Some(field) =
        document().active_element().and_then(|field| field.dyn_into::<HtmlInputElement>().ok())
    {
        let _ = field.blur();
    }
}

/// Whether the event happened in a text field, which has its own paste and undo.
pub fn is_typing(event: &Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| {
        target.matches("textarea, input[type=text], input[type=search]").unwrap_or(false)
    })
}

/// How many workers to keep busy. Each holds a copy of the program and of its work, so there is a limit.
pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).clamp(1, 8)
}
