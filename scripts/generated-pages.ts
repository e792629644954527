import { LANGUAGE_IDS } from "../src/index.js";
import { withFreshReference } from "./command-reference.js";
import { withFreshAlphabets } from "./golf-alphabet.js";
import { withFreshTranscripts } from "./transcripts.js";

/** The pages with generated parts, and how to bring each up to date. */
export const generatedPages: readonly (readonly [path: string, refresh: (page: string) => string])[] = [
  ...LANGUAGE_IDS.map(
    (id) => [`docs/languages/${id}.md`, (page: string) => withFreshReference(page, id)] as const,
  ),
  ...["README.md", "docs/usage.md", "docs/tools.md", "docs/cases.md", "docs/batch.md"].map(
    (path) => [path, withFreshTranscripts] as const,
  ),
  ["docs/golf.md", withFreshAlphabets],
];
