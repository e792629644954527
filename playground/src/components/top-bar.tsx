import { catalog, LANGUAGE_IDS, type LanguageId, visible } from "pentaglot";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { examplesOf } from "../examples.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import type { Notify } from "./notice.js";
import { Share } from "./share.js";
import { ThemeSwitch } from "./theme-switch.js";

const LABEL_LENGTH = 24;

export function TopBar({ control, notify }: { control: WorkspaceControl; notify: Notify }): VNode {
  const { workspace, earlier } = control;
  const { language } = workspace;
  const examples = useMemo(() => examplesOf(language), [language]);

  function openChoice(menu: HTMLSelectElement): void {
    const [group, index] = menu.value.split(":");
    menu.value = "";
    if (group === "example") control.open(examples[Number(index)].workspace, false);
    else if (group === "own") control.open(earlier[Number(index)], true);
    else if (group === "blank")
      control.open({ language, original: workspace.original, code: "", stdin: "", cases: [] }, false);
    else if (confirm("Delete your earlier work? Each language's current draft stays."))
      control.deleteEarlier();
  }

  return (
    <header class="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width="24" height="24" /> Pentaglot
      </h1>
      <div class="choices">
        <select
          class="language"
          aria-label="Language"
          value={language}
          onChange={(event) => control.switchTo(event.currentTarget.value as LanguageId)}
        >
          {LANGUAGE_IDS.map((id) => (
            <option key={id} value={id}>
              {catalog[id].name}
            </option>
          ))}
        </select>
        <select aria-label="Examples" value="" onChange={(event) => openChoice(event.currentTarget)}>
          <option value="" disabled>
            Examples…
          </option>
          <option value="blank">Blank program</option>
          {examples.map(({ title }, index) => (
            <option key={title} value={`example:${index}`}>
              {title}
            </option>
          ))}
          {earlier.length > 0 && (
            <optgroup label="Your earlier work">
              {earlier.map((own, index) => (
                <option key={index} value={`own:${index}`}>
                  {`${catalog[own.language].name}: ${visible(own.code.slice(0, LABEL_LENGTH).replaceAll("\n", " "))}`}
                </option>
              ))}
              <option value="delete">Delete earlier work…</option>
            </optgroup>
          )}
        </select>
        <label title="Follow the author's interpreter where it conflicts with the manual">
          <input
            type="checkbox"
            checked={workspace.original}
            onChange={(event) => control.edit({ original: event.currentTarget.checked })}
          />
          <code>--original</code>
        </label>
      </div>
      <div class="sharing">
        <Share workspace={workspace} notify={notify} />
        <ThemeSwitch />
      </div>
    </header>
  );
}
