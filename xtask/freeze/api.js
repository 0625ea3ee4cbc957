// Prints a Rust program that uses every documented item of the engine as it is now: node xtask/freeze/api.js
//
// Whatever still compiles that program is compatible. So the compiler is the check, and only this script, which
// runs once for a release, depends on rustdoc's unstable JSON (written for format 57, of Rust 1.95).

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { Syntax, angled, untag } from "./syntax.js";

/** The compiler's own traits, which a stable program cannot name. */
const UNSTABLE_TRAITS = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

function document() {
  const words = "rustdoc -p strippack --lib -- -Zunstable-options --output-format json".split(" ");
  execFileSync("cargo", words, { env: { ...process.env, RUSTC_BOOTSTRAP: "strippack" }, stdio: ["ignore", 2, 2] });
  return JSON.parse(readFileSync(join(process.env.CARGO_TARGET_DIR ?? "target", "doc/strippack.json"), "utf8"));
}

const crate = document();
const itemsOf = (ids) => ids.map((id) => crate.index[id]).filter(Boolean);
const isOpen = (item) => item.attrs.includes("non_exhaustive");

/** Every path by which each item can be reached. */
const publicPaths = new Map();
function visit(module, prefix) {
  for (const entry of itemsOf(module.inner.module.items)) {
    const reexport = entry.inner.use;
    if (reexport?.is_glob) throw new Error(`cannot follow ${reexport.source}::*`);
    const item = reexport ? crate.index[reexport.id] : entry;
    const path = prefix + (reexport ?? entry).name;
    if (!item) throw new Error(`cannot follow ${path} into another crate`);
    if (item.inner.module) visit(item, `${path}::`);
    else publicPaths.set(item.id, [...(publicPaths.get(item.id) ?? []), path]);
  }
}
visit(crate.index[crate.root], "");
const syntax = new Syntax(crate, publicPaths);

/** One line that compiles only if `body` does. */
function use({ generics = [], inputs = [], output, body, isConst = false }) {
  const lifetimesFirst = generics.toSorted((a, b) => b.startsWith("'") - a.startsWith("'"));
  const signature = `${angled(lifetimesFirst)}(${inputs.join(", ")})${output ? ` -> ${output}` : ""}`;
  return `const _: () = { ${isConst ? "const " : ""}fn uses${signature} { ${body} } };`;
}

/** Calls a function from one with the same signature. */
function call(path, { sig, generics, header }, scope = syntax, outerGenerics = []) {
  const declared = [...outerGenerics, ...scope.parameters(generics)];
  // What a method returns borrows from `self`. A free function has to say so.
  const [firstName, firstType] = sig.inputs[0] ?? [];
  const borrowsSelf = firstName === "self" && firstType.borrowed_ref;
  const selfScope = borrowsSelf ? scope.with({ elided: firstType.borrowed_ref.lifetime ?? "'this" }) : scope;
  if (selfScope.elided === "'this") declared.push("'this");
  return use({
    generics: declared,
    inputs: sig.inputs.map(([, type], index) => `a${index}: ${(index === 0 ? selfScope : scope).type(type)}`),
    output: sig.output && selfScope.type(sig.output),
    body: `${path}(${sig.inputs.map((_, index) => `a${index}`).join(", ")})`,
    isConst: header.is_const,
  });
}

/** Uses the members of a type's own `impl` blocks, and asks for each trait that it has. */
function* implementations(ids, path) {
  const blocks = itemsOf(ids).map((item) => item.inner.impl);
  const traitsByType = new Map();
  for (const block of blocks.filter((each) => !each.blanket_impl && !each.is_negative)) {
    const generics = syntax.parameters(block.generics);
    const scope = syntax.with({ self: syntax.type(block.for) });
    const members = itemsOf(block.items);
    if (!block.trait) {
      for (const { name, inner } of members) {
        if (inner.function) yield call(`${path}::${name}`, inner.function, scope, generics);
        else yield `const _: ${scope.type(inner.assoc_const.type)} = ${path}::${name};`;
      }
      continue;
    }
    const trait = scope.path(block.trait);
    if (UNSTABLE_TRAITS.includes(trait.split("::").at(-1))) continue;
    // Blocks with the same type and generics share a line.
    const key = `${generics} ${scope.self}`;
    if (!traitsByType.has(key)) traitsByType.set(key, { generics, type: scope.self, traits: [] });
    traitsByType.get(key).traits.push(trait);
    for (const { name, inner } of members.filter((member) => member.inner.assoc_type)) {
      const inputs = [`a: *mut <${scope.self} as ${trait}>::${name}`];
      yield use({ generics, inputs, output: `*mut ${scope.type(inner.assoc_type.type)}`, body: "a" });
    }
  }
  for (const { generics, type, traits } of traitsByType.values()) {
    yield use({ generics, body: `fn has${angled([...generics, `T: ${traits.join(" + ")}`])}() {} has::<${type}>();` });
  }
}

/** The public fields of a struct or a variant, and how it is written with a variable for each. */
function shapeOf(path, kind) {
  const { tag, body } = untag(kind);
  if (!body) return { fields: [], literal: path, isAllPublic: true };
  const ids = tag === "tuple" ? body : body.fields;
  const fields = itemsOf(ids).map(({ name, inner }) => ({ name, variable: `a_${name}`, type: syntax.type(inner.struct_field) }));
  const literal =
    tag === "tuple"
      ? `${path}(${fields.map((field) => field.variable).join(", ")})`
      : `${path} { ${fields.map((field) => `${field.name}: ${field.variable}`).join(", ")} }`;
  return { fields, literal, isAllPublic: fields.length === ids.length && !body.has_stripped_fields };
}

/** Reads each field of a struct or a variant, and builds it if a user can. */
function* structure(item, path, kind, { type, generics }) {
  const { fields, literal, isAllPublic } = shapeOf(path, kind);
  const inputs = [`a: &mut ${type}`];
  if (fields.length === 0) yield use({ generics, inputs, body: `if let ${path} { .. } = a {}` });
  for (const field of fields) {
    // A pointer, unlike a reference, is not coerced to another type's.
    const body = `if let ${path} { ${field.name}: field, .. } = a { let _: *mut ${field.type} = &raw mut *field; }`;
    yield use({ generics, inputs, body });
  }
  if (isAllPublic && !isOpen(item)) {
    yield use({ generics, inputs: fields.map((field) => `${field.variable}: ${field.type}`), output: type, body: literal });
  }
}

function* definition(item, path) {
  const { tag, body } = untag(item.inner);
  const generics = body.generics ? syntax.parameters(body.generics) : [];
  const type = path + angled(body.generics?.params.map((parameter) => parameter.name) ?? []);
  switch (tag) {
    case "function":
      yield call(path, body);
      break;
    case "constant":
      yield `const _: ${syntax.type(body.type)} = ${path};`;
      break;
    case "static":
      yield use({ output: `&'static ${syntax.with({ elided: "'static" }).type(body.type)}`, body: `&${path}` });
      break;
    case "type_alias":
      yield use({ generics, inputs: [`a: *mut ${type}`], output: `*mut ${syntax.type(body.type)}`, body: "a" });
      break;
    case "struct":
      yield* structure(item, path, body.kind, { type, generics });
      break;
    case "enum": {
      const variants = itemsOf(body.variants);
      for (const variant of variants) {
        yield* structure(variant, `${path}::${variant.name}`, variant.inner.variant.kind, { type, generics });
      }
      if (!isOpen(item) && !body.has_stripped_variants) {
        const patterns = variants.map((variant) => `${path}::${variant.name} { .. }`);
        yield use({ generics, inputs: [`a: ${type}`], body: `match a { ${patterns.join(" | ")} => {} }` });
      }
      break;
    }
    default:
      throw new Error(`cannot use the ${tag} ${path}`);
  }
  yield* implementations(body.impls ?? [], path);
}

const lines = [];
for (const [id, paths] of publicPaths) {
  for (const path of paths) lines.push("", `// ${path}`, ...new Set(definition(crate.index[id], path)));
}
console.log(["// Written by xtask/freeze/api.js.", "use strippack::*;", ...lines].join("\n"));
