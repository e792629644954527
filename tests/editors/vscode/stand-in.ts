import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";

/** Anything of VS Code's that a test does not care about: it can be called, constructed and extended, and has any member. */
function anything(own = {}) {
  const members = new Map(Object.entries(own));
  function callable() {}
  return new Proxy(callable, {
    get(target, name) {
      if (name === "prototype") return target.prototype;
      if (name === Symbol.iterator) return function* () {};
      if (name === "then" || typeof name === "symbol") return undefined;
      if (!members.has(name)) members.set(name, anything());
      return members.get(name);
    },
    apply: () => anything(),
    construct: (target, args, made) =>
      made.prototype === target.prototype ? anything() : Reflect.construct(target, args, made),
  });
}

class EventEmitter {
  listeners = new Set();
  event = (listener) => {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  };
  fire(value) {
    for (const listener of this.listeners) listener(value);
  }
  dispose() {
    this.listeners.clear();
  }
}

/** As much of the `vscode` module as the desktop extension needs to start, with one open document. */
export function standInFor(document) {
  const registered = {};
  const keep = (name) => (_, value) => {
    registered[name] = value;
    return anything();
  };
  const vscode = anything({
    version: "1.91.1",
    EventEmitter,
    env: anything({ appName: "stand-in", language: "en" }),
    Uri: anything({ parse: () => document.uri, file: () => document.uri }),
    workspace: anything({
      textDocuments: [document],
      workspaceFolders: undefined,
      rootPath: undefined,
      getConfiguration: () => ({ get: (_, fallback) => fallback, footer: "1+" }),
      openTextDocument: async () => document,
    }),
    window: anything({ activeTextEditor: { document }, visibleTextEditors: [{ document }] }),
    languages: anything({ match: () => 10, registerCodeLensProvider: keep("lenses") }),
    debug: anything({
      registerDebugConfigurationProvider: keep("configurations"),
      registerDebugAdapterDescriptorFactory: keep("adapters"),
    }),
    DebugAdapterInlineImplementation: class {
      constructor(adapter) {
        this.adapter = adapter;
      }
    },
  });
  return { vscode, registered };
}

/** Loads an extension's bundle as VS Code does, with `vscode` among its modules. */
export function loadExtension(path, vscode) {
  const require = createRequire(path);
  const module = { exports: {} };
  const body = compileFunction(readFileSync(path, "utf8"), ["module", "exports", "require", "__filename"]);
  body(module, module.exports, (name) => (name === "vscode" ? vscode : require(name)), path);
  return module.exports;
}
