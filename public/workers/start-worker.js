// Starts the engine's worker. Its files have fixed names, so the page's build is passed on as a
// query, and no HTTP cache answers with an older one.

importScripts(`worker.js${location.search}`);

// A rejected promise would not reach the page; an error does.
wasm_bindgen({ module_or_path: `worker_bg.wasm${location.search}` }).catch(reportError);
