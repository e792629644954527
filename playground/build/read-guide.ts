import { lexer, type MarkedToken, type Token, type Tokens } from "marked";
import type { Block, Guide, Inline, Sample } from "../src/guide.js";

// A sample is a row of a table with the columns Program, Prints and Why, and Input if it needs any; or a fenced block
// followed by "This prints `1` ⏎ `2`." or "On input `3` this prints `1`.", where each code span is a line.

/** The docs are not part of the site, so a link keeps only its text. */
function inlineOf(tokens: readonly Token[]): Inline {
  return (tokens as MarkedToken[]).flatMap((token): Inline => {
    if (token.type === "codespan") return [{ tag: "code", text: token.text }];
    if (token.type === "em" || token.type === "strong") return [{ tag: token.type, text: token.text }];
    if ("tokens" in token && token.tokens) return inlineOf(token.tokens);
    if (token.type === "text" || token.type === "escape") return [token.text];
    throw new Error(`the playground cannot show ${JSON.stringify(token.raw)}`);
  });
}

function linesOf(text: Inline): string {
  return text.flatMap((piece) => (typeof piece === "string" ? [] : piece.text)).join("\n");
}

function tableOf({ header, rows }: Tokens.Table): Block {
  const titles = header.map(({ text }) => text);
  const cells = rows.map((row) => row.map(({ tokens }) => inlineOf(tokens)));
  if (titles[0] !== "Program") return { kind: "table", titles: titles.map((title) => [title]), rows: cells };
  const samples = cells.map((row): Sample => {
    const cell = (title: string): Inline => row[titles.indexOf(title)] ?? [];
    const [code, stdin, stdout] = ["Program", "Input", "Prints"].map((title) => linesOf(cell(title)));
    return { code, stdin, stdout, why: cell("Why") };
  });
  return { kind: "samples", samples };
}

function fencedSample(code: string, next: MarkedToken | undefined): Block {
  const caption = next?.type === "paragraph" ? inlineOf(next.tokens) : [];
  const verb = caption.findIndex((piece) => typeof piece === "string" && /this\sprints/i.test(piece));
  if (verb < 0) throw new Error(`no "this prints" follows the program ${JSON.stringify(code)}`);
  const [stdin, stdout] = [caption.slice(0, verb), caption.slice(verb)].map(linesOf);
  return { kind: "samples", samples: [{ code, stdin, stdout, why: [] }] };
}

function blockOf(token: MarkedToken, next: MarkedToken | undefined): Block {
  switch (token.type) {
    case "heading":
    case "paragraph":
      return { kind: token.type, text: inlineOf(token.tokens) };
    case "list":
      return { kind: "list", items: token.items.map(({ tokens }) => inlineOf(tokens)) };
    case "table":
      return tableOf(token);
    case "code":
      return fencedSample(token.text, next);
    default:
      throw new Error(`the playground cannot show ${JSON.stringify(token.raw)}`);
  }
}

/** What stands under a heading of a Markdown page, by default its title, up to the next heading of that rank. */
export function readGuide(markdown: string, heading?: string): Guide {
  const page = (lexer(markdown) as MarkedToken[]).filter(({ type }) => type !== "space");
  const headings = page.filter((token) => token.type === "heading");
  const first = headings.find(({ text }) => heading === undefined || text === heading);
  if (!first) throw new Error(`the page has no heading ${heading ?? "at all"}`);
  const end = headings.slice(headings.indexOf(first) + 1).find(({ depth }) => depth <= first.depth);
  const tokens = page.slice(page.indexOf(first) + 1, end && page.indexOf(end));
  return tokens.flatMap((token, index) =>
    tokens[index - 1]?.type === "code" ? [] : blockOf(token, tokens[index + 1]),
  );
}
