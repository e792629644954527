import { catalog, visible } from "pentaglot";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { examplesOf } from "../examples.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";

const LABEL_LENGTH = 24;
const MOVING_KEY = /^(?:Arrow\w+|Page\w+|Home|End|\S)$/u;

/** On Windows and Linux these keys choose the next option at once, which would load it. So they open the list. */
function openInstead(event: KeyboardEvent, menu: HTMLSelectElement): void {
  if (event.ctrlKey || event.metaKey || event.altKey || !MOVING_KEY.test(event.key)) return;
  if (!menu.showPicker || (CSS.supports("selector(:open)") && menu.matches(":open"))) return;
  event.preventDefault();
  menu.showPicker();
}

export function ExamplesMenu({ control }: { control: WorkspaceControl }): VNode {
  const { workspace, earlier } = control;
  const { language, original } = workspace;
  const examples = useMemo(() => examplesOf(language), [language]);

  function openChoice(menu: HTMLSelectElement): void {
    const [group, index] = menu.value.split(":");
    menu.value = "";
    if (group === "example") {
      const example = examples[Number(index)];
      control.open(example.workspace, false, `Opened ${example.title.replace(/(?<!!)$/, ".")}`);
    } else if (group === "own") control.open(earlier[Number(index)], true, "Opened your earlier work.");
    else if (group === "blank") {
      control.open({ language, original, code: "", stdin: "", cases: [] }, false, "Opened a blank program.");
    } else if (confirm("Delete your earlier work? Each language's current draft stays."))
      control.deleteEarlier();
  }

  return (
    <select
      aria-label="Examples"
      value=""
      onKeyDown={(event) => openInstead(event, event.currentTarget)}
      onChange={(event) => openChoice(event.currentTarget)}
    >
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
              {`${catalog[own.language].name}: ${visible(own.code.slice(0, LABEL_LENGTH).replaceAll("\n", " ")) || "(no code)"}`}
            </option>
          ))}
          <option value="delete">Delete earlier work…</option>
        </optgroup>
      )}
    </select>
  );
}
