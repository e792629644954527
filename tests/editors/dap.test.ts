import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { launch, startDebugger } from "../support/debug-client.js";

const START = "configurationDone";
const ENTRY = { stopOnEntry: true };

test("steps in, over, out and back", async () => {
  const { go, scope, frames, printed, program } = await launch("p.fyn", "3r m{d*} 7\n", ENTRY);
  expect(await go(START)).toBe("entry 1:1");
  expect(await scope("Stack")).toEqual([]);
  expect([await go("next"), await go("next"), await go("next")]).toEqual([
    "step 1:1",
    "step 1:2",
    "step 1:4",
  ]);
  expect(await scope("Stack")).toEqual(["0: (1 4 9)"]);
  expect([await go("stepBack"), await go("stepIn")]).toEqual(["step 1:2", "step 1:6"]);
  expect(await scope("Stack")).toEqual(["0: 1", "1: 1"]);
  expect(await frames()).toMatchObject([
    { name: "d  → 1", column: 6, endColumn: 7, source: { name: "p.fyn", path: program } },
    { name: "m", column: 4 },
  ]);
  expect([await go("stepOut"), await go("stepOut")]).toEqual(["step 1:4", "exit 0"]);
  expect(printed()).toBe("(1 4 9)\n7\n");
});

test("stops at a column in both directions, and prints nothing twice", async () => {
  const { go, scope, setBreakpoints, printed, events } = await launch("p.agl", "3r{dP}/ 9P");
  const [{ id, ...placed }] = await setBreakpoints({ line: 1, column: 5 });
  expect(placed).toEqual({ verified: true, line: 1, column: 5, endLine: 1, endColumn: 6 });
  expect([await go(START), await go("continue"), printed()]).toEqual([
    "breakpoint 1:5",
    "breakpoint 1:5",
    "01",
  ]);
  expect(events("stopped")[0].hitBreakpointIds).toEqual([id]);
  expect([await go("reverseContinue"), await scope("Output")]).toEqual(["breakpoint 1:5", ['so far: "0"']]);
  expect([await go("reverseContinue"), await go("stepBack")]).toEqual(["entry 1:1", "step 1:1"]);
  await setBreakpoints();
  expect([await go("continue"), printed()]).toEqual(["exit 0", "0129"]);
});

test("a line's breakpoint stops once a call, and shows calls and variables", async () => {
  const code = "k = 5\n\nF(n) = n & n * F(n - 1) | 1\nF(x)";
  const { go, scope, setBreakpoints, frames, request, printed } = await launch("p.alg", code, { stdin: "1" });
  expect(await setBreakpoints({ line: 2 }, { line: 9 })).toMatchObject([
    { verified: true, line: 3 },
    { verified: false },
  ]);
  expect([await go(START), await go("continue")]).toEqual(["breakpoint 3:8", "breakpoint 3:8"]);
  expect(await scope("Calls")).toEqual(["F(n): n = 1", "F(n): n = 0"]);
  expect(await scope("Globals")).toEqual(["k: 5", "x: 1"]);
  expect((await frames()).map(({ line, column }) => `${line}:${column}`)).toEqual(["3:8", "3:16", "4:1"]);
  expect((await request("evaluate", { expression: "n" })).result).toBe("0");
  expect([await go("continue"), printed()]).toEqual(["exit 0", "1\n"]);
});

test.each([
  [{}, 1],
  [{ linesStartAt1: false, columnsStartAt1: false }, 0],
])("columns are UTF-16 units past a byte-order mark, CRLF and an emoji: %j", async (client, first) => {
  const code = '\ufeff#!/usr/bin/env fynyl\r\n"😀"\r\n"😀😀" 12 0/\r\n';
  const { go, setBreakpoints, request, program } = await launch("p", code, {}, client);
  const line = first + 2;
  const { breakpoints } = await request("breakpointLocations", { source: { path: program }, line });
  expect(breakpoints.map(({ column }) => column - first)).toEqual([0, 7, 10, 11]);
  expect(await setBreakpoints({ line, column: first + 8 })).toMatchObject([{ line, column: first + 7 }]);
  expect(await go(START)).toBe(`breakpoint ${line}:${first + 7}`);
  expect(await go("continue")).toBe(`exception ${line}:${first + 11}`);
});

test("an error stops at its place, and the run can go back from it", async () => {
  const { go, scope, request, printed } = await launch("p.fyn", '1O "ab" 1+');
  expect(await go(START)).toBe("exception 1:10");
  expect((await request("exceptionInfo", { threadId: 1 })).description).toContain("cannot add a string");
  expect(await scope("Stack")).toEqual(['0: "ab"', "1: 1"]);
  expect([await go("stepBack"), await go("next"), await go("next")]).toEqual([
    "step 1:9",
    "exception 1:10",
    "exit 1",
  ]);
  expect(printed("stderr").match(/^p\.fyn:1:10: cannot add/gm)).toHaveLength(1);
});

test("a header and a footer have no steps, but may have the error", async () => {
  const { go, frames, request } = await launch("p.fyn", "2*", { header: "4", footer: "1+\n0/", ...ENTRY });
  expect([await go(START), await go("next"), await go("next")]).toEqual([
    "entry 1:1",
    "step 1:1",
    "step 1:2",
  ]);
  expect(await go("next")).toBe("exception 2:2");
  const [{ source }] = await frames();
  expect([source.name, await request("source", source)]).toEqual(["<footer>", { content: "1+\n0/" }]);
});

test("a syntax error is reported, and nothing runs", async () => {
  const { go, events } = await launch("p.agl", "1P\n {", ENTRY);
  expect(await go(START)).toBe("exit 1");
  expect(events("output")).toMatchObject([
    { output: expect.stringContaining("never closed"), line: 2, column: 2 },
  ]);
});

test("without debugging it runs past breakpoints, with the launch's language and mode", async () => {
  const attributes = { noDebug: true, language: "jagl", original: true, ...ENTRY };
  const { go, setBreakpoints, printed } = await launch("p.txt", "3{dP]}w", attributes);
  await setBreakpoints({ line: 1 });
  expect([await go(START), printed()]).toEqual(["exit 0", "321"]);
});

test("an endless program can be paused, stepped back and left", async () => {
  const { go, request, status } = await launch("p.agl", "1{1}w", ENTRY);
  expect(await go(START)).toBe("entry 1:1");
  expect([await go("continue", "pause"), await go("stepBack")]).toEqual(["pause 1:3", "step 1:3"]);
  await request("continue", { threadId: 1 });
  await request("disconnect");
  expect(await status).toBe(0);
});

test("a breakpoint far into a run is found", async () => {
  const { go, scope, setBreakpoints } = await launch("p.agl", "20000r{[}/D1P");
  await setBreakpoints({ line: 1, column: 12 });
  expect([await go(START), await scope("Stack")]).toEqual(["breakpoint 1:12", ["0: 1"]]);
});

test("breakpoints may come before the launch, whose path may be relative", async () => {
  const folder = folderWith({ "p.at": "+1*23", "other.at": "1" });
  const { go, request, scope, events } = startDebugger(folder);
  await request("initialize", { adapterID: "pentaglot", pathFormat: "path" });
  const set = (name, column) =>
    request("setBreakpoints", { source: { path: join(folder, name) }, breakpoints: [{ line: 1, column }] });
  expect((await set("p.at", 3)).breakpoints).toMatchObject([{ verified: true, column: 3 }]);
  await set("other.at", 1);
  await request(START);
  await request("launch", { program: "p.at" });
  expect(await scope("Expression")).toContain("· *23: 6");
  expect(events("breakpoint").map(({ breakpoint }) => breakpoint.verified)).toEqual([true, false]);
  expect(await go("continue")).toBe("exit 0");
});

test("a wrong request gets a message, and the session goes on", async () => {
  const { request, stdin, status } = startDebugger(folderWith({ "p.txt": "1" }));
  await request("initialize");
  for (const [command, args, message] of [
    ["next", {}, "no program has been launched"],
    ["attach", {}, '"attach" is not supported'],
    ["launch", undefined, '"program" must name'],
    ["launch", { program: "{x}.fyn" }, /cannot read .*\{x\}\.fyn/],
    ["launch", { program: "p.txt" }, 'set "language"'],
    ["launch", { program: "p.txt", language: "c" }, 'unknown language "c"'],
    ["launch", { program: "p.txt", stdin: 3 }, '"stdin" must be a string'],
    ["launch", { program: "p.txt", limits: { time: 1 } }, 'unknown limit "time"'],
  ]) {
    await expect(request(command, args)).rejects.toThrow(message);
  }
  stdin.end();
  expect(await status).toBe(0);
});

test.each([
  ["p.alg", "F(n) = 2n\nF(3)", 1, 8],
  ["p.alg", "F(n) = 2n\nF(3)", 9, 9],
  ["p.fyn", "1r m{d*}", 5, 6],
  ["p.agl", "1r{d*}/P", 6, 7],
])("in %s %j a breakpoint at column %i stops once, at %i", async (name, code, column, moved) => {
  const { go, setBreakpoints } = await launch(name, code);
  expect(await setBreakpoints({ line: 1, column })).toMatchObject([{ verified: true, column: moved }]);
  expect([await go(START), await go("continue")]).toEqual([`breakpoint 1:${moved}`, "exit 0"]);
});

test("a run that outlasts its recording stops at the last step, and then runs on to its limit", async () => {
  const { go, scope, printed } = await launch("p.agl", "7P8 1{1}w", { limits: { timeMs: 300 } });
  expect([await go(START), await scope("Stack")]).toEqual(["pause 1:7", ["0: 8", "1: 1"]]);
  expect(printed("console")).toContain("The recording is full");
  expect([await go("continue"), await go("continue")]).toEqual([
    expect.stringMatching(/^exception/),
    "exit 124",
  ]);
  expect([printed(), printed("stderr")]).toEqual(["7", expect.stringContaining("time limit of 0.3 s")]);
});

test.each([
  ["p.alg", "F(n) = 1 + G(n - 1)\nG(n) = F(1 / n)\nF(2)", ["2:12", "1:12", "1:12", "3:1"]],
  ["p.fyn", "{1 0/}.&f 1r m{f}", ["1:5", "1:16", "1:14"]],
  ["p.agl", "1r{0/}/", ["1:5", "1:7"]],
  ["p.at", "+1*2/30", ["1:5", "1:3", "1:1"]],
])("an error in %s has the calls that never returned", async (name, code, places) => {
  const { go, frames } = await launch(name, code);
  expect(await go(START)).toBe(`exception ${places[0]}`);
  expect((await frames()).map(({ line, column }) => `${line}:${column}`)).toEqual(places);
});
