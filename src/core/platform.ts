// The engine uses a few of Node's modules where they exist. It imports none, so that it also loads in a browser.

interface Builtins {
  "node:fs": typeof import("node:fs");
  "node:v8": typeof import("node:v8");
  "node:vm": typeof import("node:vm");
}

type Loader = (name: string) => unknown;

let load: Loader | undefined = globalThis.process?.getBuiltinModule;

/** Node before 20.16 has no `process.getBuiltinModule`, so its entry points pass their `require`. */
export function provideBuiltins(require: Loader): void {
  load ??= require;
}

/** One of Node's modules, loaded at its first use; undefined in a browser. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return load?.(name) as Builtins[Name] | undefined;
}
