// Runs in a folder where the archive is installed, under the Node that is being checked, so it uses Node's own runner.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { catalog, LANGUAGE_IDS, run } from "pentaglot";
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
