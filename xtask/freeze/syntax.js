// Writes the types of rustdoc's JSON as Rust source, by the names that a user of the crate would write.

/** The one key of a tagged value, and what it holds. */
export function untag(value) {
  if (typeof value === "string") return { tag: value };
  const [[tag, body]] = Object.entries(value);
  return { tag, body };
}

export const angled = (parts) => (parts.length > 0 ? `<${parts.join(", ")}>` : "");

export class Syntax {
  /**
   * `publicPaths` maps the crate's items to their paths. `self` stands for `Self`, and `elided` for a lifetime
   * that is left out.
   */
  constructor(crate, publicPaths, { self = "Self", elided = "'_" } = {}) {
    Object.assign(this, { crate, publicPaths, self, elided });
  }

  with(changes) {
    return new Syntax(this.crate, this.publicPaths, { self: this.self, elided: this.elided, ...changes });
  }

  type(type) {
    const { tag, body } = untag(type);
    switch (tag) {
      case "primitive":
        return body;
      case "generic":
        return body === "Self" ? this.self : body;
      case "resolved_path":
        return this.path(body);
      case "tuple":
        return `(${this.types(body)}${body.length === 1 ? "," : ""})`;
      case "slice":
        return `[${this.type(body)}]`;
      case "array":
        return `[${this.type(body.type)}; ${body.len}]`;
      case "borrowed_ref": {
        const lifetime = this.lifetime(body.lifetime);
        return `&${lifetime === "'_" ? "" : `${lifetime} `}${body.is_mutable ? "mut " : ""}${this.type(body.type)}`;
      }
      case "impl_trait":
        return `impl ${this.bounds(body)}`;
      case "dyn_trait": {
        const bounds = [...body.traits.map((each) => this.path(each.trait)), body.lifetime].filter(Boolean);
        return bounds.length > 1 ? `(dyn ${bounds.join(" + ")})` : `dyn ${bounds[0]}`;
      }
      case "function_pointer":
        return `fn${this.call(body.sig.inputs.map(([, input]) => input), body.sig.output)}`;
      default:
        throw new Error(`cannot write the type ${JSON.stringify(type)}`);
    }
  }

  types(types) {
    return types.map((type) => this.type(type)).join(", ");
  }

  lifetime(lifetime) {
    return lifetime && lifetime !== "'_" ? lifetime : this.elided;
  }

  /** The part of `fn(A) -> B` or `Fn(A) -> B` from the bracket on. It has elided lifetimes of its own. */
  call(inputs, output) {
    const inner = this.with({ elided: "'_" });
    return `(${inner.types(inputs)})${output ? ` -> ${inner.type(output)}` : ""}`;
  }

  path({ id, args }) {
    if (!args) return this.name(id);
    const { tag, body } = untag(args);
    if (tag === "parenthesized") return this.name(id) + this.call(body.inputs, body.output);
    const given = body.args.map((each) => (each.type ? this.type(each.type) : this.lifetime(each.lifetime)));
    const bound = body.constraints.map((each) => `${each.name} = ${this.type(each.binding.equality.type)}`);
    return this.name(id) + angled([...given, ...bound]);
  }

  name(id) {
    if (this.publicPaths.has(id)) return this.publicPaths.get(id)[0];
    const { crate_id: crateId, path } = this.crate.paths[id];
    if (crateId === 0) throw new Error(`${path.join("::")} is in a public signature, but has no public path`);
    // rustdoc tells where an item is defined. These crates export it from their first level of modules.
    const facade = { core: "std", alloc: "std", serde_core: "serde" }[path[0]] ?? path[0];
    return [facade, ...path.slice(1, -1).slice(0, 1), path.at(-1)].join("::");
  }

  bounds(bounds) {
    const write = ({ tag, body }) => {
      if (tag === "outlives") return this.lifetime(body);
      if (tag === "use") return `use<${body.map((each) => untag(each).body).join(", ")}>`;
      return (body.modifier === "maybe" ? "?" : "") + this.path(body.trait);
    };
    return bounds.map((bound) => write(untag(bound))).join(" + ");
  }

  /** The declarations of generic parameters. An `impl Trait` among the arguments declares itself. */
  parameters(generics) {
    const named = generics.params.filter(({ kind }) => !kind.type?.is_synthetic);
    const clauses = generics.where_predicates.map((clause) => clause.bound_predicate);
    return named.map(({ name, kind }) => {
      const elsewhere = clauses.filter((clause) => clause?.type.generic === name).flatMap((clause) => clause.bounds);
      const bounds = [...(kind.type?.bounds ?? []), ...elsewhere];
      return bounds.length > 0 ? `${name}: ${this.bounds(bounds)}` : name;
    });
  }
}
