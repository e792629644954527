// Maps and filters that test or read each character take 10% to 20% less time with these than with calls.

import type { Shortcut } from "../../../stack/compile/shortcuts.js";
import type { CharacterClass } from "../values/text.js";

export function isInClass(ranges: CharacterClass): Shortcut {
  return (code) => {
    const tests = ranges.map(([low, high]) => `(${code} >= ${low} && ${code} <= ${high})`);
    return { value: `(${tests.join(" || ")} ? 1 : 0)` };
  };
}

export const valueOfDigit: Shortcut = (code) => ({
  value: `${code} - 48`,
  when: `${code} >= 48 && ${code} <= 57`,
});
