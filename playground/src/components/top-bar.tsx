import { catalog, LANGUAGE_IDS, type LanguageId } from "pentaglot";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { analyst } from "../engine/client.js";
import { KEYS } from "../guides.js";
import { useAnalyst } from "../hooks/use-analyst.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { ExamplesMenu } from "./examples-menu.js";
import { GuideView } from "./guide-view.js";
import { Modal } from "./modal.js";
import type { Notify } from "./notice.js";
import { Share } from "./share.js";
import { ThemeSwitch } from "./theme-switch.js";

interface TopBarProps {
  control: WorkspaceControl;
  notify: Notify;
  isTutorialOpen: boolean;
  onTutorial(): void;
}

export function TopBar({ control, notify, isTutorialOpen, onTutorial }: TopBarProps): VNode {
  const { workspace } = control;
  const { language } = workspace;
  const [areKeysOpen, setKeysOpen] = useState(false);
  const withOriginal = useAnalyst(() => analyst.call((engine) => engine.languagesWithOriginal()), []);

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
        <ExamplesMenu control={control} />
        <button type="button" aria-expanded={isTutorialOpen} onClick={onTutorial}>
          Tutorial
        </button>
        {withOriginal?.includes(language) && (
          <label title="Follow the author's interpreter where it conflicts with the manual">
            <input
              type="checkbox"
              checked={workspace.original}
              onChange={(event) => control.edit({ original: event.currentTarget.checked })}
            />
            <code>--original</code>
          </label>
        )}
      </div>
      <div class="sharing">
        <Share workspace={workspace} notify={notify} />
        <button type="button" class="icon" onClick={() => setKeysOpen(true)}>
          Keys
        </button>
        <ThemeSwitch />
      </div>
      {areKeysOpen && (
        <Modal title="Keys" onClose={() => setKeysOpen(false)}>
          <GuideView guide={KEYS} />
        </Modal>
      )}
    </header>
  );
}
