import { catalog, LANGUAGE_IDS } from "../src/index.js";
import { getGolfing } from "../src/languages/golfing.js";

/** The golfing page with each language's alphabet made anew, between its two markers. */
export function withFreshAlphabets(page: string): string {
  const lists = LANGUAGE_IDS.flatMap((id) => {
    const { stacks, expressions } = getGolfing(id);
    const parts = (stacks ?? expressions)?.alphabet;
    return parts ? [`**${catalog[id].name}**\n\n${parts.map((part) => `- ${part}\n`).join("")}`] : [];
  });
  return page.replace(/(<!-- alphabets -->)[\s\S]*(<!-- \/alphabets -->)/, (_, open: string, close: string) =>
    [`${open}\n`, ...lists, close].join("\n"),
  );
}
