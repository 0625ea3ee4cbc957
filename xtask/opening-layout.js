// Has the built worker make the layout that a first visit shows: node xtask/opening-layout.js SITE

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";

const inSite = (name) => join(process.argv[2], name);

// The worker greets its page as it starts.
globalThis.postMessage = () => {};
const worker = runInThisContext(`${readFileSync(inSite("worker.js"), "utf8")}; wasm_bindgen`);
worker.initSync({ module: readFileSync(inSite("worker_bg.wasm")) });
writeFileSync(inSite("opening.bin"), worker.opening_layout());
// Its timer would keep Node waiting.
process.exit();
