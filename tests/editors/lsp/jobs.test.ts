import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { serveJob } from "../../../src/editors/lsp/jobs/index.js";
import { DEFAULT_SETTINGS } from "../../../src/editors/lsp/settings.js";
import { catalog, LANGUAGE_IDS } from "../../../src/index.js";
import { at } from "../../support/language-client.js";

const ARGUMENTS = {
  findings: undefined,
  semanticTokens: undefined,
  size: undefined,
  hover: { position: at("0:3"), kind: "markdown" },
  completion: { position: at("0:99"), kind: "markdown", takesSnippets: true },
  nameAt: at("0:1"),
  formatting: { tabSize: 2, insertSpaces: true },
  literalHints: at("0:0-99:0"),
};

async function answersFor(languageId, text) {
  const snapshot = { uri: "untitled:1", languageId, text, settings: DEFAULT_SETTINGS };
  const answers = {};
  for (const [name, argument] of Object.entries(ARGUMENTS)) {
    await serveJob({ name, snapshot, argument }, (reply) => {
      if (reply.kind === "failed") throw new Error(`${name}: ${reply.reason}`);
      answers[name] = reply.result;
    });
  }
  return answers;
}

test.each(LANGUAGE_IDS)("half-typed %s gets answers, and the same places with CRLF", async (language) => {
  const example = readFileSync(`examples/${language}/primes${catalog[language].extensions[0]}`, "utf8");
  const offset = fc.nat(example.length);
  const typed = fc.constantFrom("", "😀", "\ud83d", "\n", '"', "{", ")", "\\", "\0", "\u00a0");
  const places = ({ findings, semanticTokens, literalHints, nameAt, size }) => [
    findings.map(({ diagnostic }) => diagnostic.range),
    semanticTokens,
    literalHints,
    nameAt,
    size,
  ];
  const property = fc.asyncProperty(offset, typed, offset, async (before, middle, after) => {
    const text = example.slice(0, before) + middle + example.slice(before + after);
    expect(places(await answersFor(language, text.replaceAll("\n", "\r\n")))).toEqual(
      places(await answersFor(language, text)),
    );
  });
  await fc.assert(property, { seed: 14, numRuns: 40 });
});

test.each(LANGUAGE_IDS)("%s that is empty or nested very deep gets answers", async (language) => {
  for (const text of ["", "(".repeat(5000), "{".repeat(5000), "0.p(".repeat(5000)]) {
    expect((await answersFor(language, text)).size).toBe(`${text.length} bytes`);
  }
});
