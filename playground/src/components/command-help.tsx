import type { CommandHelp, LanguageId } from "pentaglot";
import type { VNode } from "preact";
import { useNumbers } from "../hooks/use-numbers.js";
import { Drawn, NumberScope } from "./drawn.js";

/** The code that a command's help shows. */
export function codeIn({ symbol, overloads }: CommandHelp): string[] {
  return [symbol, ...overloads.map(({ example }) => example.code)];
}

export function CommandDetails({ command }: { command: CommandHelp }): VNode {
  const { symbol, name, overloads, difference } = command;
  return (
    <span class="command-help">
      <code class="symbol">
        <Drawn text={symbol} />
      </code>
      <span class="meanings">
        <strong>{name}</strong>
        {overloads.map(({ operands, summary, example }) => (
          <span key={example.code + summary}>
            {operands.length > 0 && <em>{operands.join(", ")}: </em>}
            {summary}
            <code class="example">
              <Drawn text={example.expression ?? example.code} /> → {example.output}
            </code>
          </span>
        ))}
        {difference && <em>{`Under --original, ${symbol} ${difference}.`}</em>}
      </span>
    </span>
  );
}

export function CommandTooltip({ command, language }: { command: CommandHelp; language: LanguageId }): VNode {
  return (
    <NumberScope.Provider value={useNumbers(language, codeIn(command))}>
      <CommandDetails command={command} />
    </NumberScope.Provider>
  );
}
