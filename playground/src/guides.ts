import type { LanguageId } from "pentaglot";
import type { Guide } from "./guide.js";

const tutorials = import.meta.glob<Guide>("../../docs/tutorials/*.md", {
  query: "?guide",
  import: "default",
  eager: true,
});

export function tutorialOf(language: LanguageId): Guide {
  return tutorials[`../../docs/tutorials/${language}.md`];
}

export const [KEYS] = Object.values(
  import.meta.glob<Guide>("../../docs/playground.md", {
    query: "?guide=Keys",
    import: "default",
    eager: true,
  }),
);
