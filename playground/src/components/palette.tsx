import { type CommandHelp, catalog } from "pentaglot";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { analyst } from "../engine/client.js";
import { useAnalyst } from "../hooks/use-analyst.js";
import { useNumbers } from "../hooks/use-numbers.js";
import type { Workspace } from "../workspace.js";
import { CommandDetails, codeIn } from "./command-help.js";
import { NumberScope } from "./drawn.js";
import { Modal } from "./modal.js";

interface PaletteProps {
  workspace: Workspace;
  onInsert(command: CommandHelp): void;
  onClose(): void;
}

export function Palette({ workspace: { language, original }, onInsert, onClose }: PaletteProps): VNode {
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState(0);
  const [refused, setRefused] = useState<CommandHelp>();
  const list = useRef<HTMLDivElement>(null);
  const search = (): Promise<CommandHelp[]> =>
    analyst.call((engine) => engine.findCommands(query, { language, original }));
  const found = useAnalyst(search, [query]);
  const numbers = useNumbers(language, found?.flatMap(codeIn) ?? []);
  useEffect(() => void list.current?.children[chosen]?.scrollIntoView({ block: "nearest" }), [chosen, found]);

  function insert(command: CommandHelp): void {
    if (command.insert === "") setRefused(command);
    else {
      list.current?.closest("dialog")?.close();
      onInsert(command);
    }
  }

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    if (!["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "ArrowDown") setChosen(Math.min(chosen + 1, (found?.length ?? 1) - 1));
    else if (event.key === "ArrowUp") setChosen(Math.max(chosen - 1, 0));
    else {
      // Asked anew, since the list on the screen may lag behind a fast typist.
      const command = (await search())[chosen];
      if (command) insert(command);
    }
  }

  return (
    <Modal title={`Commands of ${catalog[language].name}`} onClose={onClose}>
      <input
        type="text"
        role="combobox"
        aria-label="Search the commands"
        aria-expanded="true"
        aria-controls="palette-list"
        aria-activedescendant={`command-${chosen}`}
        placeholder="Search by symbol or by what it does; Enter inserts"
        autofocus
        autocomplete="off"
        value={query}
        onKeyDown={onKeyDown}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          setChosen(0);
          setRefused(undefined);
        }}
      />
      <p class="hint warn" role="status">
        {refused && `“${refused.name}” has no symbol: write it as its example does.`}
      </p>
      <div id="palette-list" class="palette-list" role="listbox" aria-label="Commands" ref={list}>
        {found?.map((command, index) => (
          <button
            type="button"
            role="option"
            key={command.symbol + command.name}
            id={`command-${index}`}
            tabIndex={-1}
            aria-selected={index === chosen}
            onClick={() => insert(command)}
          >
            <NumberScope.Provider value={numbers}>
              <CommandDetails command={command} />
            </NumberScope.Provider>
          </button>
        ))}
      </div>
      {found?.length === 0 && <p class="hint">No command matches.</p>}
    </Modal>
  );
}
