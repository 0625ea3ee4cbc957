// Runs Ruff on the Python scripts. Its WebAssembly build spares a machine that only tests the need for Python.

import { readFileSync } from "node:fs";

import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";

const ruff = new Workspace({ "line-length": 120, lint: { select: ["E", "F", "B", "UP", "SIM"] } }, PositionEncoding.Utf16);
for (const file of process.argv.slice(2)) {
  for (const { start_location: at, code, message } of ruff.check(readFileSync(file, "utf8"))) {
    console.error(`${file}:${at.row}: ${code} ${message}`);
    process.exitCode = 1;
  }
}
