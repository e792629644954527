import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { appendToTail, EMPTY_TAIL } from "../../playground/src/output-tail.js";
import { decodeLink, encodeLink } from "../../playground/src/storage/permalink.js";
import {
  parseSavedState,
  STORAGE_KEY,
  VERSION_1_KEY,
  withOpened,
} from "../../playground/src/storage/saved-state.js";

const workspace = {
  language: "at",
  original: true,
  code: "¤ōč",
  stdin: "ż😀\n",
  cases: [{ stdin: "a", stdout: "a" }],
};
const linkOf = (text) => `v1.${deflateSync(text).toString("base64url")}`;

describe("permalinks", () => {
  // Links that users have shared must keep opening: add to these, never change them.
  const version1 =
    "v1.eJyrVspJzEsvTUxPVbJSSixR0lHKL8pMz8xLzFGyKikqTdVRSs5PAckdWnK090ivko5ScUlKZp6SldLRPR_mz2iIyVPSUUpOLE4tVrKKroZLJkIU5peWgDm1sbUA540lxw";

  test("a version 1 link opens whole", async () => {
    expect(await decodeLink(version1)).toEqual(workspace);
  });

  test("a version 1 link from the released page opens whole", async () => {
    const link =
      "v1.eJyrVspJzEsvTUxPVbJSykpMz1HSUcovykzPzEvMUbIqKSpN1VFKzk8ByYZkpmjF5AUAFRSXpGTmAUWO7jm8-WhTucKH-TMaYvKAEsmJxanFSlbR1XAlxhDl-aUlQI4lUFFtbC0AVCEotA";
    expect(await decodeLink(link)).toStrictEqual({
      language: "jagl",
      original: true,
      code: "Tid*\nP",
      stdin: "żółw 😀\n",
      cases: [{ stdin: "3", stdout: "9\n" }],
    });
  });

  test("a version 2 link opens whole, and is what the page makes", async () => {
    const link =
      "v2.eJxVzcEKwjAQhOF3-Y-yB0UR3Mfwqh6WJq2BmECSgqX03aW9qLeZ-Q4zEy0Now0epZ_SFBFyCUNIFtHeYvVCl93qbodQmwsJ5YjQWfUVvc1_a20ujw3lwiJfOv3S4XxPCMle23EeC4J_h4bu12BdQ1sZ_fIQnt6cLyh6RehzblvLLB9yTjsK";
    const work = {
      language: "fynyl",
      original: false,
      header: ":R",
      code: "d*",
      footer: "o",
      stdin: "3",
      cases: [
        { stdin: "3", stdout: "9" },
        { stdin: "4", stdout: "16\n", name: "four", exit: 0, exact: true },
      ],
    };
    expect(await decodeLink(link)).toStrictEqual(work);
    const made = await encodeLink(work);
    expect([made.slice(0, 3), await decodeLink(made)]).toEqual(["v2.", work]);
  });

  test("a link makes the round trip", async () => {
    const odd = { ...workspace, code: '</script>"\u2028\ud800\0' };
    expect(await decodeLink(await encodeLink(odd))).toEqual(odd);
  });

  test.each([
    ["cut short", version1.slice(0, -3), "damaged"],
    ["changed", `${version1.slice(0, 40)}AA${version1.slice(42)}`, "damaged"],
    ["not a link", "section-2", "damaged"],
    ["of the wrong shape", linkOf(JSON.stringify({ ...workspace, language: "constructor" })), "damaged"],
    ["with a header that is no text", linkOf(JSON.stringify({ ...workspace, header: 1 })), "damaged"],
    ["newer", "v3.abc", "newer"],
    ["long", `v1.${"A".repeat(200_000)}`, "too large"],
    ["huge once unpacked", linkOf(" ".repeat(20_000_000)), "too large"],
  ])("one that is %s is refused", async (_, fragment, message) => {
    await expect(decodeLink(fragment)).rejects.toThrow(message);
  });

  test("work too large to open is not given a link", async () => {
    await expect(encodeLink({ ...workspace, code: " ".repeat(2_000_000) })).rejects.toThrow("too large");
  });
});

describe("saved state", () => {
  const version1 =
    '{"language":"jagl","drafts":[{"language":"jagl","original":false,"code":"1P","stdin":"x","cases":[{"stdin":"","stdout":"1"}],"edited":true}],"replaced":[{"language":"at","original":true,"code":"ħ","stdin":"","cases":[]}]}';

  test("version 1 opens whole", () => {
    expect(VERSION_1_KEY).toBe("pentaglot.v1");
    expect(parseSavedState(version1)).toEqual(JSON.parse(version1));
  });

  test("version 2 opens whole", () => {
    const version2 =
      '{"language":"fynyl","drafts":[{"language":"fynyl","original":false,"code":"d*","stdin":"3","cases":[{"stdin":"4","stdout":"16\\n","name":"four","exit":0,"exact":true}],"header":":R","footer":"o","edited":true}],"replaced":[{"language":"at","original":true,"code":"ň","stdin":"","cases":[],"header":"^"}]}';
    expect(STORAGE_KEY).toBe("pentaglot.v2");
    expect(parseSavedState(version2)).toStrictEqual(JSON.parse(version2));
  });

  test.each(["{", "null", '{"drafts":[1,{"language":"at"}]}'])("%j gives a fresh start", (text) => {
    expect(parseSavedState(text)).toEqual({ language: "fynyl", drafts: [], replaced: [] });
  });

  test("the visitor's work outlasts several links", () => {
    const open = (state, code) => withOpened(state, { ...workspace, language: "jagl", code }, false);
    const { drafts, replaced } = open(open(parseSavedState(version1), "first"), "second");
    expect([drafts.map(({ code }) => code), replaced.map(({ code }) => code)]).toEqual([
      ["second"],
      ["1P", "ħ"],
    ]);
  });
});

test("only the end of a long output is kept", () => {
  expect(appendToTail(EMPTY_TAIL, "\na\n")).toEqual({ text: "\na\n", dropped: 0 });
  expect(appendToTail(EMPTY_TAIL, "1\n".repeat(3000))).toEqual({ text: "1\n".repeat(2000), dropped: 2000 });
  expect(appendToTail({ text: "a", dropped: 5 }, "b".repeat(50_000))).toEqual({
    text: "b".repeat(50_000),
    dropped: 6,
  });
});
