//! Bytes into the page and out of it.

use std::time::Duration;

use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::*;
use strippack::model::{Fault, Refusal};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlIFrameElement, Response, Url};

use super::describe;

const PRINT_FRAME: &str = "print-frame";
/// Long enough for any download to have started.
const URL_LIFE: Duration = Duration::from_secs(60);

/// Waits for an `ArrayBuffer`.
pub async fn bytes_of(buffer: Promise) -> Result<Vec<u8>, Refusal> {
    let buffer = JsFuture::from(buffer).await.map_err(|error| Fault::new(describe(&error)))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// A file of the site, by the parts of its path.
pub async fn fetch(path: &[&str]) -> Result<Vec<u8>, Refusal> {
    let address: Vec<String> = path.iter().map(|part| js_sys::encode_uri_component(part).into()).collect();
    let failed = |cause: String| Fault::new(format!("{} could not be fetched: {cause}", path.join("/")));
    let response = JsFuture::from(window().fetch_with_str(&address.join("/"))).await;
    let response: Response = response.map_err(|error| failed(describe(&error)))?.unchecked_into();
    if !response.ok() {
        return Err(failed(format!("the host answered {}", response.status())).into());
    }
    bytes_of(response.array_buffer().map_err(|error| failed(describe(&error)))?).await
}

pub fn download(bytes: &[u8], mime: &str, name: &str) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(mime);
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)?;
    let (url, anchor) = (Url::create_object_url_with_blob(&blob)?, document().create_element("a")?);
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || drop(Url::revoke_object_url(&url)), URL_LIFE);
    Ok(())
}

/// Opens the print dialog on a document of its own. A frame, unlike a new tab, is not taken for a pop-up.
pub fn print(html: &str) -> Result<(), JsValue> {
    if let Some(last) = document().get_element_by_id(PRINT_FRAME) {
        last.remove();
    }
    let frame: HtmlIFrameElement = document().create_element("iframe")?.unchecked_into();
    frame.set_id(PRINT_FRAME);
    frame.set_class_name("unseen");
    frame.set_title("Cutting sheet");
    frame.set_tab_index(-1);
    frame.set_attribute("sandbox", "allow-same-origin allow-modals")?;
    frame.set_srcdoc(html);
    let loaded = frame.clone();
    frame.set_onload(Some(
        Closure::once_into_js(move || drop(loaded.content_window().map(|sheet| sheet.print())))
            .unchecked_ref(),
    ));
    document().body().ok_or("the page has no body")?.append_child(&frame).map(drop)
}
