// Starts the Wasm. Trunk's own starter is an inline script, which the Content-Security-Policy forbids.

const { bindings, wasm } = document.currentScript?.dataset ?? {};
import(String(bindings)).then((page) => page.default({ module_or_path: wasm }));
