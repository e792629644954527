import { visibleLines } from "../core/preview.js";
import { normalizeText, withoutShebang } from "../core/source.js";
import { catalog, type LanguageId } from "../languages/catalog.js";
import type { Explanation } from "./explain.js";
import { hexDump } from "./hex-dump.js";
import { fenced, inlineCode } from "./markdown.js";
import { countOf } from "./size.js";

export interface AnswerOptions {
  language: LanguageId;
  original?: boolean;
  /** A playground permalink. */
  link?: string;
}

/** A post drops or changes control characters, tabs among them, and hides other invisible ones. */
function codeSections(source: string): string[] {
  const shown = visibleLines(source);
  if (shown === source) return [fenced(source)];
  return [
    fenced(shown),
    "Invisible characters are shown above as pictures or code points. `xxd -r` turns this dump into the exact program:",
    fenced(hexDump(new TextEncoder().encode(source))),
  ];
}

/** A complete answer for Code Golf Stack Exchange, in Markdown. */
export function formatAnswer(code: string, explanation: Explanation, options: AnswerOptions): string {
  const { name, homepage } = catalog[options.language];
  const mode = options.original ? ` ${inlineCode("--original")}` : "";
  const link = options.link?.replace(
    /[\s()<>\\]/g,
    (unsafe) => `%${unsafe.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  const sections = [
    `# [${name}](${homepage})${mode}, ${countOf(explanation.bytes, "byte")}`,
    ...codeSections(withoutShebang(normalizeText(code))),
    link && `[Try it in the Pentaglot playground](${link})`,
    explanation.text && `## Explanation\n\n${fenced(explanation.text.trimEnd())}`,
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
