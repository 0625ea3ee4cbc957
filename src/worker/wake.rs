//! Returns to the event loop between slices of work, so that a pause is heard.

use wasm_bindgen::prelude::*;
use web_sys::MessageChannel;

/// Calls [`crate::on_wake`] later. Setting it again replaces the call that is pending.
pub struct Alarm {
    /// A timer waits at least 4 ms, and far longer in a hidden tab. A message does not.
    channel: MessageChannel,
    callback: Closure<dyn Fn()>,
    timer: Option<i32>,
    message_pending: bool,
}

impl Default for Alarm {
    fn default() -> Self {
        let (channel, callback) =
            (MessageChannel::new().unwrap_throw(), Closure::<dyn Fn()>::new(crate::on_wake));
        channel.port1().set_onmessage(Some(callback.as_ref().unchecked_ref()));
        Self { channel, callback, timer: None, message_pending: false }
    }
}

impl Alarm {
    pub fn set(&mut self, seconds: f64) {
        if self.message_pending {
            return;
        }
        let scope = crate::scope();
        if let Some(timer) = self.timer.take() {
            scope.clear_timeout_with_handle(timer);
        }
        if seconds > 0.0 {
            let (callback, delay) =
                (self.callback.as_ref().unchecked_ref(), (1000.0 * seconds).ceil() as i32);
            self.timer = scope.set_timeout_with_callback_and_timeout_and_arguments_0(callback, delay).ok();
        } else {
            self.message_pending = self.channel.port2().post_message(&JsValue::NULL).is_ok();
        }
    }

    pub fn has_rung(&mut self) {
        (self.timer, self.message_pending) = (None, false);
    }
}
