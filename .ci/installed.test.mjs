// Runs in a folder where the archive is installed, under the Node that is being checked, so it uses Node's own runner.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { catalog, golf, LANGUAGE_IDS, run } from "pentaglot";
import { nodeCapabilities } from "pentaglot/node";

const DROP_INS = { at: "atlang", dotat: "dotatrun", fynyl: "fynyl", jagl: "jagli" };

const cases = LANGUAGE_IDS.flatMap((language) => {
  const folder = `node_modules/pentaglot/examples/${language}`;
  const [extension] = catalog[language].extensions;
  const files = readdirSync(folder).filter((file) => file.endsWith(extension));
  assert.notEqual(files.length, 0);
  return files.map((file) => {
    const path = `${folder}/${file}`;
    const [{ stdin = "", stdout }] = JSON.parse(readFileSync(path.replace(extension, ".cases.json"), "utf8"));
    return { language, path, code: readFileSync(path, "utf8").replace(/\n$/, ""), stdin, stdout };
  });
});

const runaways = [
  { language: "at", code: "¤0", limits: { timeMs: 200 }, flag: "--timeout=0.2", message: /time limit/ },
  {
    language: "jagl",
    code: "{1000r}50000*xP",
    limits: { memoryMb: 32 },
    flag: "--max-memory=32",
    message: /memory limit of 32 MB/,
  },
];

function command(name, args, input = "") {
  return spawnSync(`node_modules/.bin/${name}`, args, { input, encoding: "utf8", timeout: 60_000 });
}

function batch(jobs) {
  const lines = jobs.map(({ language, code, stdin, limits }) =>
    JSON.stringify({ language, code, stdin, limits }),
  );
  const { stdout, stderr, status } = command("pentaglot", ["batch"], lines.join("\n"));
  assert.deepEqual({ stderr, status }, { stderr: "", status: 0 });
  const answers = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.equal(answers.length, jobs.length);
  return answers;
}

/** Sends messages to `lsp` or `dap`, and gives the first that comes back and is wanted. */
async function converse(server, messages, isWanted) {
  const child = spawn("node_modules/.bin/pentaglot", [server], {
    stdio: ["pipe", "pipe", "inherit"],
    timeout: 60_000,
  });
  for (const json of messages.map((message) => JSON.stringify(message))) {
    child.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  }
  let heard = "";
  for await (const text of child.stdout.setEncoding("utf8")) {
    heard += text;
    const wanted = heard.split(/Content-Length: \d+\r\n\r\n/).find(isWanted);
    if (wanted?.endsWith("}")) {
      child.kill();
      return JSON.parse(wanted);
    }
  }
  assert.fail(`${server} ended after: ${heard}`);
}

test("the commands start this version of Node", () => {
  const { stdout } = spawnSync("node", ["--version"], { encoding: "utf8" });
  assert.equal(stdout.trim(), process.version);
  assert.ok(`${process.version}.`.startsWith(`v${process.argv[2]}.`));
});

test("the command runs the examples", () => {
  for (const { path, stdin, stdout } of cases)
    assert.equal(command("pentaglot", [path], stdin).stdout, stdout, path);
});

test("the drop-ins run them", () => {
  for (const { language, path, stdin, stdout } of cases.filter(({ language }) => language in DROP_INS)) {
    assert.equal(command(DROP_INS[language], [path, "--manual"], stdin).stdout, stdout, path);
  }
});

test("the library runs them", () => {
  for (const { language, path, code, stdin, stdout } of cases) {
    assert.equal(run(code, { language, stdin }).stdout, stdout, path);
  }
  const capabilities = nodeCapabilities({ shell: true });
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is how @ runs a shell command.
  assert.equal(run("${exit 3}", { language: "at", capabilities }).stdout, "3\n");
});

test("a batch runs them", () => {
  assert.deepEqual(
    batch(cases).map(({ stdout }) => stdout),
    cases.map(({ stdout }) => stdout),
  );
});

test("the tools work", () => {
  const { path, stdin } = cases.find(({ path }) => path.endsWith("primes.fyn"));
  const casesPath = path.replace(".fyn", ".cases.json");
  for (const args of [
    ["check", path],
    ["explain", path, "--input", stdin],
    ["trace", "-l", "fynyl", "-e", "1 2+"],
    ["test", path, "--cases", casesPath],
    ["doc", "-l", "fynyl", "sum"],
  ]) {
    assert.equal(command("pentaglot", args).status, 0, args[0]);
  }
  assert.equal(command("pentaglot", ["repl", "fynyl"], "1 2+\n").stdout, "stack: 3\n");
});

test("the language server runs a program in its worker", async () => {
  const { path, code } = cases.find(({ path }) => path.endsWith("hello.fyn"));
  const textDocument = {
    uri: pathToFileURL(resolve(path)).href,
    languageId: "fynyl",
    version: 1,
    text: code,
  };
  const messages = [
    { id: 1, method: "initialize", params: { processId: null, capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
    { id: 2, method: "textDocument/codeLens", params: { textDocument } },
  ].map((message) => ({ jsonrpc: "2.0", ...message }));
  const { result } = await converse("lsp", messages, (json) => json.includes('"id":2'));
  assert.equal(result[0].command.title, `${Buffer.byteLength(code)} bytes, 1/1 case passed`);
});

test("the debug adapter runs a program", async () => {
  const { path, stdout } = cases.find(({ path }) => path.endsWith("hello.fyn"));
  const messages = ["initialize", "launch", "configurationDone"].map((command, index) => ({
    seq: index + 1,
    type: "request",
    command,
    arguments: { program: path },
  }));
  const { body } = await converse("dap", messages, (json) => json.includes('"event":"output"'));
  assert.equal(body.output, stdout);
});

test("golf shortens a program, in the command's threads and in the library's", async () => {
  const squares = [3, 4, 12].map((n) => ({ stdin: `${n}`, stdout: `${n * n}\n` }));
  const args = ["golf", "-l", "algebraic", "-e", "n * n", "--cases", "-", "--time=10", "--json"];
  const found = JSON.parse(command("pentaglot", args, JSON.stringify(squares)).stdout);
  const shortened = await golf("n * n", squares, { language: "algebraic", jobs: 2, timeMs: 10_000 });
  for (const { code, bytes } of [found, shortened]) {
    assert.equal(run(code, { language: "algebraic", stdin: "25" }).stdout, "625\n");
    assert.ok(bytes <= 3, code);
  }
});

test("the limits hold in the command, the library and a batch", () => {
  for (const { language, code, limits, flag, message } of runaways) {
    const { stderr, status } = command("pentaglot", ["-l", language, "-e", code, flag]);
    assert.match(stderr, message);
    assert.equal(status, 124);
    assert.match(run(code, { language, limits }).stderr, message);
    assert.match(batch([{ language, code, limits }])[0].stderr, message);
  }
});

test("garbage does not count against the memory limit", () => {
  const job = { language: "jagl", code: "{500000rD}200*1P", limits: { memoryMb: 32 } };
  assert.equal(command("pentaglot", ["-l", "jagl", "-e", job.code, "--max-memory=32"]).stdout, "1");
  assert.equal(run(job.code, job).stdout, "1");
  assert.equal(batch([job])[0].stdout, "1");
});

test("the library can be required wherever Node can require an ES module", () => {
  const required = () => createRequire(import.meta.url)("pentaglot");
  if (process.features.require_module) assert.equal(required().run, run);
  else assert.throws(required, { code: "ERR_REQUIRE_ESM" });
});
