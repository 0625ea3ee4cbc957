//! Each shape as the canvas draws it, made once for all its copies and frames.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::{Arc, Weak};

use strippack::model::Shape;
use strippack_view::outline::{LabelRoom, contours, path_data};
use wasm_bindgen::JsValue;
use web_sys::Path2d;

/// A canvas has only single precision, so more detail than this, across one shape, would not show.
const MOST_PIXELS_ACROSS: f64 = 200_000.0;

pub struct Paths {
    /// Keeps the shape's address from being given to another.
    shape: Weak<Shape>,
    /// The paths' units for one of the job's.
    pub scale: f64,
    pub body: Path2d,
    pub marks: Option<Path2d>,
    room: Rc<OnceCell<LabelRoom>>,
}

thread_local! {
    static KNOWN: RefCell<BTreeMap<*const Shape, Rc<Paths>>> = RefCell::default();
}

impl Paths {
    /// With enough detail for `scale` pixels a unit. They are made anew only when that has doubled or fallen far.
    pub fn of(shape: &Arc<Shape>, scale: f64) -> Result<Rc<Self>, JsValue> {
        let scale = scale.min(MOST_PIXELS_ACROSS / shape.area().sqrt());
        let known = KNOWN.with_borrow(|known| known.get(&Arc::as_ptr(shape)).cloned());
        if let Some(known) = known.as_ref().filter(|known| (0.2..=1.0).contains(&(scale / known.scale))) {
            return Ok(Rc::clone(known));
        }
        let (scale, marks) = (2.0 * scale, shape.marks());
        let paths = Rc::new(Self {
            shape: Arc::downgrade(shape),
            scale,
            body: Path2d::new_with_path_string(&path_data(contours(shape), scale))?,
            marks: (!marks.is_empty())
                .then(|| Path2d::new_with_path_string(&path_data(marks, scale)))
                .transpose()?,
            room: known.map(|known| Rc::clone(&known.room)).unwrap_or_default(),
        });
        KNOWN.with_borrow_mut(|known| known.insert(Arc::as_ptr(shape), Rc::clone(&paths)));
        Ok(paths)
    }

    pub fn label_room(&self, shape: &Shape) -> &LabelRoom {
        self.room.get_or_init(|| LabelRoom::of(shape))
    }

    /// Lets go of the shapes that no job has any more.
    pub fn forget_unused() {
        KNOWN.with_borrow_mut(|known| known.retain(|_, paths| paths.shape.strong_count() > 0));
    }
}
