import type { CommandHelp } from "pentaglot";
import type { VNode } from "preact";
import { Drawn } from "./drawn.js";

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
