import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { readLocal, writeLocal } from "../storage/local.js";

const THEME_KEY = "pentaglot.theme";

/** Follows the system until the visitor chooses. */
export function ThemeSwitch(): VNode {
  const [chosen, setChosen] = useState(readLocal(THEME_KEY));
  useLayoutEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
  }, [chosen]);

  function toggle(): void {
    const isDark = chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const next = isDark ? "light" : "dark";
    writeLocal(THEME_KEY, next);
    setChosen(next);
  }

  return (
    <button
      type="button"
      class="icon"
      aria-label="Switch between light and dark"
      title="Light or dark"
      onClick={toggle}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13Z" fill="currentColor" />
      </svg>
    </button>
  );
}
