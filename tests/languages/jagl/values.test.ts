import fc from "fast-check";
import { expect, test } from "vitest";
import { List } from "../../../src/languages/jagl/values/list.js";

test("lists that share a buffer never change each other", () => {
  const change = fc.tuple(fc.nat(3), fc.nat(), fc.nat(), fc.nat(2));
  const staysAsMade = fc.property(fc.array(change, { minLength: 20, maxLength: 60 }), (changes) => {
    const first = Array.from({ length: 30 }, (_, index) => index % 3);
    const made = [[new List([...first]), first]];
    for (const [kind, back, pick, item] of changes) {
      const [list, items] = made.at(-1 - (back % Math.min(3, made.length)));
      const [other, otherItems] = made[pick % made.length];
      const end = Math.max(0, items.length - (pick % 2));
      const start = Math.min(item, end);
      if (kind === 0) made.push([list.append(item), [...items, item]]);
      else if (kind === 1) made.push([list.prepend(item), [item, ...items]]);
      else if (kind === 2) made.push([list.slice(start, end), items.slice(start, end)]);
      else if (items.length < 500) made.push([other.concat(list), [...otherItems, ...items]]);
    }
    expect(made.map(([list]) => list.toArray().join())).toEqual(made.map(([, items]) => items.join()));
  });
  fc.assert(staysAsMade, { seed: 1, numRuns: 300 });
});
