import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const SUB_PATH = "/some/where/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/**
 * A plain static host on loopback that serves `folder` under a sub-path.
 * `edits` maps a file's name to a function from its bytes to what is served, or to null for a 404.
 * `served` maps the name of each file that has been sent to its bytes.
 */
export async function startHost(folder) {
  const [edits, served] = [new Map(), new Map()];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://host").pathname);
    const name = path.slice(SUB_PATH.length) || "index.html";
    const stored = path.startsWith(SUB_PATH) ? await readFile(join(folder, name)).catch(() => null) : null;
    const body = edits.has(name) ? await edits.get(name)(stored) : stored;
    const headers = { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream", "Cache-Control": "no-store" };
    if (body !== null) served.set(name, body);
    response.writeHead(body === null ? 404 : 200, headers).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, edits, served, stop };
}
