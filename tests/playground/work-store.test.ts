import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { afterEdit, shownInField } from "../../playground/src/editor/field-text.js";
import { WorkStore } from "../../playground/src/storage/work-store.js";

const example = (language, code = "example") => ({ language, original: false, code, stdin: "", cases: [] });
const codesOf = (work) => work.map(({ code }) => code);

function storageArea() {
  const items = new Map();
  return {
    isFull: false,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (this.isFull) throw new Error("quota exceeded");
      items.set(key, value);
    },
  };
}

/** Opens tabs of one browser. They have no session storage, so only what they share is tested. */
function browser() {
  const storage = storageArea();
  vi.stubGlobal("localStorage", storage);
  vi.stubGlobal("sessionStorage", undefined);
  return { storage, newTab: () => new WorkStore(example) };
}

afterEach(() => vi.unstubAllGlobals());

test("tabs that type in turn keep one version each", () => {
  const { newTab } = browser();
  const [first, second] = [newTab(), newTab()];
  for (let turn = 1; turn <= 30; turn++) {
    first.edit({ code: `a${turn}` });
    second.edit({ code: `b${turn}` });
  }
  first.sync();
  expect([codesOf(first.earlier), codesOf(second.earlier)]).toEqual([["b30"], ["a30"]]);
});

test("typing through the text of earlier work leaves it there", () => {
  const tab = browser().newTab();
  tab.edit({ code: "12" });
  tab.open(example("fynyl", ""), false);
  for (const code of ["1", "12", "123"]) tab.edit({ code });
  expect(codesOf(tab.earlier)).toEqual(["12"]);
});

test("earlier work stays until it is deleted", () => {
  const tab = browser().newTab();
  for (let count = 0; count < 50; count++) {
    tab.edit({ code: `${count}` });
    tab.open(example("fynyl"), false);
  }
  expect(tab.earlier).toHaveLength(50);
  tab.deleteEarlier();
  expect(tab.earlier).toEqual([]);
});

test("work that did not fit is stored once there is room", () => {
  const { storage, newTab } = browser();
  const [tab, other] = [newTab(), newTab()];
  storage.isFull = true;
  tab.edit({ code: "mine" });
  tab.open(example("fynyl"), false);
  expect(tab.isSaved).toBe(false);
  storage.isFull = false;
  other.edit({ code: "other" });
  tab.sync();
  expect([tab.isSaved, codesOf(newTab().earlier)]).toEqual([true, ["mine"]]);
});

test("whatever three tabs do, the last text typed in each can be found later", () => {
  const action = fc.tuple(fc.nat(2), fc.constantFrom("type", "type", "example", "at", "fynyl"));
  const property = fc.property(fc.array(action, { maxLength: 30, size: "max" }), (actions) => {
    const { storage, newTab } = browser();
    const tabs = [newTab(), newTab(), newTab()];
    const lastTyped = new Map();
    for (const [turn, [index, name]] of actions.entries()) {
      const tab = tabs[index];
      const place = `${index} ${tab.shown.language}`;
      if (name === "type") {
        tab.edit({ code: `text ${turn}` });
        lastTyped.set(place, `text ${turn}`);
      } else if (name === "example") {
        tab.open(example(tab.shown.language), false);
        if (lastTyped.has(place)) lastTyped.set(`replaced at ${turn}`, lastTyped.get(place));
      } else tab.switchTo(name);
      for (const other of tabs) other.sync();
    }
    for (const code of lastTyped.values()) expect(storage.getItem("pentaglot.v2")).toContain(`"${code}"`);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

describe("state of version 1", () => {
  // As the pages of that version stored them: add to these, never change them.
  const released =
    '{"language":"jagl","drafts":[{"language":"at","original":false,"code":"{Hello, World!}","stdin":"","cases":[{"stdin":"","stdout":"Hello, World!\\n"}],"edited":false},{"language":"jagl","original":true,"code":"TiP","stdin":"żółw 😀\\n","cases":[{"stdin":"3","stdout":"9\\n"}],"edited":true}],"replaced":[{"language":"at","original":false,"code":"*ၤň","stdin":"3","cases":[]}]}';
  const ofOneTab =
    '{"language":"jagl","drafts":[{"language":"at","original":false,"code":"{Hello, World!}","stdin":"","cases":[{"stdin":"","stdout":"Hello, World!\\n"}],"edited":false},{"language":"jagl","original":true,"code":"Tid*\\nP","stdin":"żółw 😀\\n","cases":[{"stdin":"3","stdout":"9\\n"}],"edited":true}],"replaced":[]}';
  const { drafts, replaced } = JSON.parse(released);

  function upgradedBrowser() {
    const { storage, newTab } = browser();
    storage.setItem("pentaglot.v1", released);
    return { storage, newTab };
  }

  test("opens whole, and outlasts new work", () => {
    const { storage, newTab } = upgradedBrowser();
    const tab = newTab();
    expect([tab.shown, tab.earlier]).toEqual([drafts[1], replaced]);
    tab.switchTo("at");
    expect(tab.shown).toEqual(drafts[0]);
    tab.open(example("jagl"), false);
    expect(newTab().earlier).toEqual([drafts[1], ...replaced]);
    expect(storage.getItem("pentaglot.v1")).toBe(released);
  });

  test("a tab that is reloaded into the new version keeps its own work", () => {
    const { newTab } = upgradedBrowser();
    vi.stubGlobal("sessionStorage", storageArea());
    sessionStorage.setItem("pentaglot.v1", ofOneTab);
    const tab = newTab();
    expect([tab.shown, tab.earlier]).toEqual([JSON.parse(ofOneTab).drafts[1], [drafts[1], ...replaced]]);
    tab.edit({ header: "1" });
    expect(newTab().shown).toMatchObject({ code: "Tid*\nP", header: "1" });
  });

  test("an old tab that goes on typing loses nothing, and overwrites nothing", () => {
    const { storage, newTab } = upgradedBrowser();
    const tab = newTab();
    for (let turn = 1; turn <= 5; turn++) {
      tab.edit({ header: `new ${turn}` });
      storage.setItem("pentaglot.v1", released.replace("TiP", `old ${turn}`));
    }
    const later = newTab();
    expect(later.shown).toEqual({ ...drafts[1], header: "new 5" });
    expect(codesOf(later.earlier)).toEqual(["old 5", "*ၤň"]);
  });

  test("its earlier work can be deleted, and its drafts stay", () => {
    const { storage, newTab } = upgradedBrowser();
    newTab().deleteEarlier();
    const later = newTab();
    expect([later.shown, later.earlier]).toEqual([drafts[1], []]);
    expect(storage.getItem("pentaglot.v1")).not.toContain("*ၤň");
  });
});

test("an edit of a field changes just that part of its text", () => {
  const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });
  const old = textOf("\r", "␍", "\n", "a");
  const property = fc.property(old, old, old, textOf("a", "\n"), (head, removed, tail, typed) => {
    const shown = shownInField(head + typed + tail);
    const edited = afterEdit(head + removed + tail, shown, head.length, head.length + typed.length);
    expect(edited).toBe(head + typed + tail);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
