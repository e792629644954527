import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver";
import { run } from "../../../src/index.js";
import { binPath } from "../../support/command.js";
import { at, edited, startLanguageServer } from "../../support/language-client.js";

const casesOf = (...pairs) => JSON.stringify(pairs.map(([input, output]) => ({ input, output })));
const SQUARES = casesOf(["3", "9\n"], ["4", "16\n"], ["12", "144\n"], ["25", "625\n"]);

describe("hints and the code lens", () => {
  test("they show the first case's values, the size and the cases passed", async () => {
    const server = await startLanguageServer({ files: { "p #1.cases.json": SQUARES } });
    const program = server.open("p #1.fyn", '\ufeff"😀"$\r\n.RI\r\nd*\r\n');
    expect(await program.hints("1:0-9:0")).toEqual(['1:2 →"3"', "1:3 →3", "2:1 →3", "2:2 →9"]);
    expect(await program.lenses()).toEqual(["14 bytes, 4/4 cases passed", "Shorten"]);
    program.change("d+", at("2:0-2:2"));
    expect(await program.hints("2:2-2:2")).toEqual(["2:2 →6"]);
    expect(await program.lenses()).toEqual(["14 bytes, 0/4 cases passed"]);
  });

  test("without cases nothing runs, and @'s numbers still show", async () => {
    const server = await startLanguageServer();
    const program = server.open("p.at", "+\r\nၜ1\r\n");
    expect(await program.hints()).toEqual(["1:1 92"]);
    expect(await program.lenses()).toEqual(["6 bytes"]);
    server.notify("workspace/didChangeConfiguration", { settings: { literalHints: false } });
    expect(await program.hints()).toEqual([]);
  });

  test("a changed case file refreshes them, and a broken one is named in the lens", async () => {
    const refreshSupport = true;
    const server = await startLanguageServer({
      capabilities: { workspace: { codeLens: { refreshSupport }, inlayHint: { refreshSupport } } },
    });
    const program = server.open("p.fyn", ".RId*");
    const path = join(server.folder, "p.cases.json");
    const lensAfter = async (change) => {
      const before = server.heard("workspace/codeLens/refresh").length;
      change();
      await expect.poll(() => server.heard("workspace/codeLens/refresh").length).toBeGreaterThan(before);
      return (await program.lenses())[0];
    };
    expect(await program.lenses()).toEqual(["5 bytes"]);
    expect(await lensAfter(() => writeFileSync(path, Buffer.from(`\ufeff${SQUARES}`, "utf16le")))).toBe(
      "5 bytes, 4/4 cases passed",
    );
    expect(server.heard("workspace/inlayHint/refresh")).not.toEqual([]);
    expect(await lensAfter(() => writeFileSync(path, '[{"input": "3"'))).toMatch(
      /^5 bytes, cannot read p.cases.json: .*JSON/,
    );
    expect(await program.hints()).toEqual([]);
    expect(await lensAfter(() => writeFileSync(path, "3 -> 9\n$(bug)"))).toContain("$\u200b(bug)");
    expect(await lensAfter(() => rmSync(path))).toBe("5 bytes");
    expect(await lensAfter(() => mkdirSync(path))).toBe(
      "5 bytes, cannot read p.cases.json: it is not a file",
    );
    expect([await program.diagnostics(), server.heard("window/showMessage")]).toEqual([[], []]);
  });

  test("a program that is opened gets no shell and no files", async () => {
    const server = await startLanguageServer({
      files: { "p.cases.json": casesOf(["", '"text"\n']), "a.txt": "text" },
    });
    const [made, read] = ["made", "a.txt"].map((name) => join(server.folder, name));
    for (const program of [server.open("p.at", `\${touch '${made}'}`), server.open("p.fyn", `"${read}":r`)]) {
      await program.hints();
      expect((await program.lenses())[0]).toMatch(/0\/1 case passed$/);
      expect((await program.execute("test")).details).toMatch(/--allow/);
    }
    expect(existsSync(made)).toBe(false);
  });
});

describe("hard programs", () => {
  test("an endless one is stopped, while help goes on", async () => {
    const server = await startLanguageServer({ files: { "p.cases.json": casesOf(["", ""]) } });
    const program = server.open("p.at", "¤0");
    expect(await program.hover("0:0")).toMatch(/^¤ /);
    const order = [];
    await Promise.all([
      program.lenses().then(([lens]) => order.push(lens)),
      program.hover("0:0").then(() => order.push("help")),
    ]);
    expect(order).toEqual(["help", "3 bytes, 0/1 case passed, 1 stopped early"]);
  });

  test("a request ends when it is cancelled or the document changes", async () => {
    const server = await startLanguageServer({
      files: { "p.cases.json": casesOf(...Array(9).fill(["", "3\n"])) },
    });
    const program = server.open("p.at", "¤0");
    const source = new CancellationTokenSource();
    const [cancelled, outdated] = [program.ask("codeLens", {}, source.token), program.ask("codeLens")].map(
      (answer) => answer.catch(({ code }) => code),
    );
    await program.hover("0:0");
    source.cancel();
    expect(await cancelled).toBe(LSPErrorCodes.RequestCancelled);
    program.change("+12");
    expect(await outdated).toBe(LSPErrorCodes.ContentModified);
    expect((await program.lenses())[0]).toBe("3 bytes, 9/9 cases passed");
  });

  test("a huge one is answered, and does not hold up a small one", async () => {
    const server = await startLanguageServer();
    const small = server.open("small.fyn", "1d");
    await small.diagnostics();
    const order = [];
    const tokens = server.open("huge.fyn", "1 2+".repeat(100_000)).ask("semanticTokens/full");
    await Promise.all([
      tokens.then(() => order.push("huge")),
      small.hover("0:1").then(() => order.push("small")),
    ]);
    expect(order).toEqual(["small", "huge"]);
    expect((await tokens).data).toHaveLength(5 * 200_000);
  });
});

test("Test reports each case, and a message holds no link of the user's", async () => {
  const cases = [
    { input: "3", output: "9\n" },
    { input: "4 [x](command:y)", output: "15\n" },
  ];
  const server = await startLanguageServer({ files: { "p.cases.json": JSON.stringify(cases) } });
  const report = await server.open("p.fyn", ".RId*").execute("test");
  expect(report.details).toMatch(/^pass case 1\nFAIL case 2.*15.*16/s);
  expect(server.heard("window/showMessage")).toEqual([
    {
      type: 2,
      message: 'p.fyn: 1/2 cases passed; on "4 [x]\u200b(command:y)", expected "15\\n" and printed "16\\n"',
    },
  ]);
  expect((await server.open("q.fyn", "1").execute("test")).summary).toMatch(/q\.cases\.json/);
  await expect(server.request("workspace/executeCommand", { command: "pentaglot.test" })).rejects.toThrow(
    /URI of an open document/,
  );
});

describe("Shorten", () => {
  const SHEBANG = "#!/usr/bin/env fynyl\r\n";
  const TEXT = `${SHEBANG}.R I\r\nd   *\r\n`;

  async function startShortening(shortenSeconds, cases = SQUARES) {
    const server = await startLanguageServer({
      files: { "p.cases.json": cases },
      capabilities: { window: { workDoneProgress: true } },
      initializationOptions: { shortenSeconds },
      answers: {
        "workspace/applyEdit": () => ({ applied: true }),
        "window/showMessageRequest": ({ actions }) => actions[0],
      },
    });
    return { server, messages: () => server.heard("window/showMessage").map(({ message }) => message) };
  }

  test("it replaces the program with a shorter one that passes", async () => {
    const { server, messages } = await startShortening(5);
    const program = server.open("p.fyn", TEXT);
    const [action] = await program.ask("codeAction", { range: at("1:0-1:0"), context: { diagnostics: [] } });
    await server.request("workspace/executeCommand", action.command);
    const [{ edit }] = server.heard("workspace/applyEdit");
    const text = edited(TEXT, edit.changes[program.uri]);
    expect(text).toMatch(new RegExp(`^${SHEBANG}.{1,5}\r\n$`));
    expect(run(text, { language: "fynyl", stdin: "25" }).stdout).toBe("625\n");
    expect(messages()).toEqual([
      expect.stringMatching(/^p.fyn: Shortened to \d bytes. It passes these cases, and is not proven/),
    ]);
  });

  test("it says why it cannot start", async () => {
    const { server, messages } = await startShortening(60);
    await server.open("p.fyn", ".RId+").execute("shorten");
    await server.open("q.fyn", "1").execute("shorten");
    expect(messages()).toEqual([
      expect.stringMatching(/fails 4 cases/),
      expect.stringMatching(/q\.cases\.json/),
    ]);
  });

  test.each(["request", "progress"])("cancelling its %s ends it, and offers the best so far", async (way) => {
    const { server } = await startShortening(1000, casesOf(["", '"a long text to print"\n']));
    const program = server.open("p.fyn", '"a long text to print"   d$');
    const source = new CancellationTokenSource();
    const answer = program.execute("shorten", source.token).catch(({ code }) => code);
    const progress = () => server.heard("$/progress").map(({ value }) => value);
    await expect.poll(() => progress().at(-1)?.message).toMatch(/bytes so far/);
    expect(progress()[0]).toMatchObject({ kind: "begin", cancellable: true });
    expect(await program.hover("0:25")).toMatch(/duplicate/);
    if (way === "request") source.cancel();
    else server.notify("window/workDoneProgress/cancel", server.heard("window/workDoneProgress/create")[0]);
    expect(await answer).toBe(LSPErrorCodes.RequestCancelled);
    await expect.poll(() => server.heard("workspace/applyEdit")).toHaveLength(1);
    expect(server.heard("window/showMessageRequest")).toHaveLength(1);
    expect(progress().at(-1)).toEqual({ kind: "end" });
  });
});

test("the server ends as the protocol asks, and with its client", async () => {
  const orderly = await startLanguageServer();
  await orderly.open("p.fyn", "1").diagnostics();
  await orderly.request("shutdown");
  orderly.notify("exit");
  expect(await orderly.status).toBe(0);
  const [abandoned, client] = [
    await startLanguageServer({ args: [binPath(), "lsp"] }),
    await startLanguageServer(),
  ];
  const orphan = await startLanguageServer({
    args: [binPath(), "lsp", `--clientProcessId=${client.child.pid}`],
  });
  abandoned.child.stdin.end();
  client.child.kill();
  expect([await abandoned.status, await orphan.status]).toEqual([1, 1]);
});
