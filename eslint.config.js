import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "library/", "test-results/"] },
  js.configs.recommended,
  { files: ["public/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  {
    files: ["public/workers/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, ...globals.worker, wasm_bindgen: "readonly" } },
  },
  // These run in Node, and hand functions to the page.
  { ignores: ["public/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
