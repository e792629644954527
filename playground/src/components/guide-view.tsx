import type { VNode } from "preact";
import type { Block, Guide, Inline, Sample } from "../guide.js";
import { Drawn } from "./drawn.js";

function Text({ text }: { text: Inline }): VNode {
  return (
    <>
      {text.map((piece, index) =>
        typeof piece === "string" ? piece : <piece.tag key={index}>{piece.text}</piece.tag>,
      )}
    </>
  );
}

function SampleView({ sample, onLoad }: { sample: Sample; onLoad?(sample: Sample): void }): VNode {
  const { code, stdin, stdout, why } = sample;
  return (
    <li class="sample">
      <button type="button" title="Load this program" onClick={() => onLoad?.(sample)}>
        <code>
          <Drawn text={code} />
        </code>
      </button>
      <span class="hint">
        {stdin && "on "}
        {stdin && <code>{stdin}</code>} prints <code>{stdout.replaceAll("\n", " ⏎ ")}</code>
      </span>
      {why.length > 0 && (
        <span class="why">
          <Text text={why} />
        </span>
      )}
    </li>
  );
}

function textsIn(Tag: "li" | "th" | "td", texts: readonly Inline[]): VNode[] {
  return texts.map((text, index) => (
    <Tag key={index}>
      <Text text={text} />
    </Tag>
  ));
}

function BlockView({ block, onLoad }: { block: Block; onLoad?(sample: Sample): void }): VNode {
  switch (block.kind) {
    case "heading":
    case "paragraph": {
      const Tag = block.kind === "heading" ? "h3" : "p";
      return (
        <Tag>
          <Text text={block.text} />
        </Tag>
      );
    }
    case "list":
      return <ol class="steps">{textsIn("li", block.items)}</ol>;
    case "table":
      return (
        <table>
          <thead>
            <tr>{textsIn("th", block.titles)}</tr>
          </thead>
          <tbody>
            {block.rows.map((row, index) => (
              <tr key={index}>{textsIn("td", row)}</tr>
            ))}
          </tbody>
        </table>
      );
    case "samples":
      return (
        <ol>
          {block.samples.map((sample) => (
            <SampleView key={sample.code} {...{ sample, onLoad }} />
          ))}
        </ol>
      );
  }
}

/** A page of the docs. */
export function GuideView({ guide, onLoad }: { guide: Guide; onLoad?(sample: Sample): void }): VNode {
  return (
    <div class="guide">
      {guide.map((block, index) => (
        <BlockView key={index} {...{ block, onLoad }} />
      ))}
    </div>
  );
}
