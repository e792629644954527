import { describe, expect, test } from "vitest";
import { at, edited, spell, startLanguageServer } from "../../support/language-client.js";

const MARKDOWN = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
  },
};

const places = (found) => found.map(({ range }) => spell(range));

describe("findings", () => {
  test("they follow the typing, and go when the document is closed", async () => {
    const server = await startLanguageServer();
    const program = server.open("p.fyn", "1 2+}\n");
    expect(await program.diagnostics()).toMatchObject([
      { severity: 2, source: "pentaglot", range: at("0:4-0:5") },
    ]);
    program.change("", at("0:4-0:5"));
    expect(await program.diagnostics()).toEqual([]);
    program.change("}", at("0:0-0:0"));
    expect(places(await program.diagnostics())).toEqual(["0:0-0:1"]);
    program.close();
    await expect.poll(() => program.published().at(-1).diagnostics).toEqual([]);
  });

  test("their places count UTF-16 units, after a byte-order mark and CRLF", async () => {
    const server = await startLanguageServer();
    expect(server.initialized.capabilities.positionEncoding).toBe("utf-16");
    for (const [text, place] of [
      ['"😀"\r\n\r\n"😀😀"}\r\n', "2:6-2:7"],
      ['\ufeff"😀"}', "0:5-0:6"],
      ["#!/usr/bin/env fynyl\r\n1}", "1:1-1:2"],
    ]) {
      expect(places(await server.open(`${place}.fyn`, text).diagnostics())).toEqual([place]);
    }
  });

  test("a fix is a code action at its finding", async () => {
    const server = await startLanguageServer();
    const text = '"😀"P\r\n5r m {d*}\r\n';
    const program = server.open("p.fyn", text);
    const [{ range }] = await program.diagnostics();
    const actionsAt = (range, only) =>
      program.ask("codeAction", { range, context: { diagnostics: [], only } });
    const [action] = await actionsAt(range);
    expect(action.kind).toBe("quickfix");
    expect(edited(text, action.edit.changes[program.uri])).toBe('"😀"P\r\n5r m{d*}\r\n');
    expect(await actionsAt(at("0:0-0:0"))).toEqual([]);
    expect(await actionsAt(range, ["refactor"])).toEqual([]);
  });
});

test("the language comes from the client, the extension, the #! line or the syntax", async () => {
  const server = await startLanguageServer();
  const languageOf = async (...args) =>
    (await server.request("pentaglot/describe", { uri: server.open(...args).uri }))?.language;
  expect(await languageOf("a.fyn", "1", "jagl")).toBe("jagl");
  expect(await languageOf("untitled:Untitled-1", "1", "algebraic")).toBe("algebraic");
  expect(await languageOf("b #1?.AGL", "1", "plaintext")).toBe("jagl");
  expect(await languageOf("script", "#!/usr/bin/env -S pentaglot -l fynyl\n1", "sh")).toBe("fynyl");
  expect(await languageOf("c.@", "0.p(hi)\n")).toBe("dotat");
  expect(await languageOf("d.@", "+12\n")).toBe("at");
  const foreign = server.open("notes.txt", "}", "text");
  expect([await foreign.diagnostics(), await foreign.hover("0:0"), await foreign.lenses()]).toEqual([
    [],
    undefined,
    undefined,
  ]);
});

describe("hover", () => {
  test("it helps with a command, a name and one of @'s numbers", async () => {
    const server = await startLanguageServer();
    const program = server.open("p.fyn", '1\r\n"😀"d+');
    expect(await program.ask("hover", { position: at("1:4") })).toMatchObject({
      contents: { kind: "plaintext", value: expect.stringMatching(/^d duplicate\n\n- /) },
      range: at("1:4-1:5"),
    });
    expect(await program.hover("0:1")).toBeUndefined();
    expect(await server.open("p.alg", "F(n) = n\nF(2)").hover("1:0")).toBe("function F");
    expect(await server.open("p.at", "ၜ").hover("0:0")).toBe("the number 92");
  });

  test("a name cannot write Markdown", async () => {
    const server = await startLanguageServer({ capabilities: MARKDOWN });
    const program = server.open("p.dotat", "0.d(`![x]<b>).a(x).e(x).`![x]<b>(1)");
    expect(await program.hover("0:5")).toBe("method `` `![x]<b> ``");
    expect(await server.open("p.fyn", "1 2*").hover("0:3")).toMatch(/^`\*` multiply/);
  });
});

test("semantic tokens are in UTF-16 units, a line each", async () => {
  const server = await startLanguageServer();
  const { tokenTypes } = server.initialized.capabilities.semanticTokensProvider.legend;
  const program = server.open("p.fyn", '"😀\r\nb"12 {d}\r\n');
  const decoded = ({ data }) =>
    data.flatMap((_, index) =>
      index % 5 ? [] : `${data.slice(index, index + 3)} ${tokenTypes[data[index + 3]]}`,
    );
  expect(decoded(await program.ask("semanticTokens/full"))).toEqual([
    "0,0,3 string",
    "1,0,2 string",
    "0,2,2 number",
    "0,3,1 operator",
    "0,1,1 function",
    "0,1,1 operator",
  ]);
  expect(decoded(await program.ask("semanticTokens/range", { range: at("1:6-1:7") }))).toEqual([
    "1,6,1 function",
  ]);
});

test("completion puts a symbol in place of a name, a search word or a number", async () => {
  const completed = async (server, name, text) => {
    const lines = text.split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    const { items } = await server.open(name, text).ask("completion", { position });
    return items.length > 0 ? edited(text, [items[0].textEdit]) : undefined;
  };
  const plain = await startLanguageServer();
  expect(await completed(plain, "a.fyn", '1\r\n"😀" duplic')).toBe('1\r\n"😀" d');
  expect(await completed(plain, "b.fyn", '"ab" length')).toBe('"ab" s');
  expect(await completed(plain, "c.fyn", "1000")).toBeUndefined();
  expect(await completed(plain, "d.at", "+1000")).toBe("+Ꮸ");
  expect(await completed(plain, "e.dotat", "2.multiply")).toBe("2.*()");
  expect(
    await completed(await startLanguageServer({ capabilities: MARKDOWN }), "e.dotat", "2.multiply"),
  ).toBe("2.*($0)");
});

describe("names", () => {
  test.each([
    [
      "p.alg",
      "F(n) = n * 2\r\nF(F(3))\r\n",
      "1:2",
      ["0:0-0:1"],
      ["1:0-1:1", "1:2-1:3"],
      "GO",
      "GO(n) = n * 2\r\nGO(GO(3))\r\n",
    ],
    [
      "p.dotat",
      "0.p(😀).d(f).a(x).e(x.+(x))\r\n.f(1)",
      "0:20",
      ["0:15-0:16"],
      ["0:20-0:21", "0:24-0:25"],
      "ab",
      "0.p(😀).d(f).a(ab).e(ab.+(ab))\r\n.f(1)",
    ],
    ["p.fyn", '"😀"&q\r\nq q+', "1:2", ["0:5-0:6"], ["1:0-1:1", "1:2-1:3"], "k", '"😀"&k\r\nk k+'],
  ])(
    "%s has definitions, references and renaming",
    async (name, text, place, definitions, uses, newName, renamed) => {
      const program = (await startLanguageServer()).open(name, text);
      const position = at(place);
      const references = async (includeDeclaration) =>
        places(await program.ask("references", { position, context: { includeDeclaration } }));
      expect(places(await program.ask("definition", { position }))).toEqual(definitions);
      expect(await references(false)).toEqual(uses);
      expect(await references(true)).toEqual([...definitions, ...uses]);
      expect(places(await program.ask("documentHighlight", { position }))).toEqual([...definitions, ...uses]);
      expect((await program.ask("prepareRename", { position })).range.start).toEqual(position);
      const { changes } = await program.ask("rename", { position, newName });
      expect(edited(text, changes[program.uri])).toBe(renamed);
    },
  );

  test("the header and the footer count, though they cannot be edited", async () => {
    const server = await startLanguageServer({
      initializationOptions: { header: "H(x) = x", footer: "F(3)" },
    });
    const text = "\ufeffG(n) = H(n)\r\nF(n) = G(n)\r\n";
    const program = server.open("p.alg", text);
    const rename = (place, newName) => program.ask("rename", { position: at(place), newName });
    expect(await program.hover("0:8")).toBe("function H");
    await expect(rename("1:0", "K")).rejects.toThrow("the header or the footer has this name too");
    await expect(rename("1:7", "H")).rejects.toThrow(/H/);
    expect(edited(text, (await rename("1:7", "K")).changes[program.uri])).toBe(text.replaceAll("G", "K"));
  });

  test("a renaming that would change the program is refused with its reason", async () => {
    const program = (await startLanguageServer()).open("p.alg", "F(n) = n\nG(n) = 1\nF(2)");
    await expect(program.ask("rename", { position: at("0:0"), newName: "G" })).rejects.toThrow(/G/);
    expect(await program.ask("prepareRename", { position: at("1:7") })).toBeNull();
  });
});

test("formatting keeps the line ends, and leaves a half-typed program alone", async () => {
  const server = await startLanguageServer();
  const formatted = async (name, text) =>
    edited(
      text,
      await server.open(name, text).ask("formatting", { options: { tabSize: 4, insertSpaces: true } }),
    );
  expect(await formatted("a.alg", "F(n)={\r\nn\r\nn*2\r\n}\r\nF(3)\r\n")).toBe(
    "F(n) = {\r\n    n\r\n    n * 2\r\n}\r\n\r\nF(3)\r\n",
  );
  expect(await formatted("b.alg", "F(n)=(n*")).toBe("F(n)=(n*");
});

describe("settings", () => {
  const WRAPPED = { header: "{", footer: "}!" };

  test("a minimal client gives them at the start, or pushes them", async () => {
    const server = await startLanguageServer({ initializationOptions: { header: "{", original: "yes" } });
    const program = server.open("p.fyn", "1}");
    expect(await program.diagnostics()).toEqual([]);
    server.notify("workspace/didChangeConfiguration", { settings: { pentaglot: WRAPPED } });
    await expect
      .poll(() => program.published().at(-1).diagnostics)
      .toMatchObject([{ range: at("0:2-0:2"), message: expect.stringMatching(/^<footer>:1:1: /) }]);
    expect(server.heard("workspace/configuration")).toEqual([]);
    expect(server.heard("client/registerCapability")).toEqual([]);
  });

  test("`original` is asked for each document, and picks the author's behaviour", async () => {
    const server = await startLanguageServer({
      capabilities: { workspace: { configuration: true } },
      answers: {
        "workspace/configuration": ({ items }) =>
          items.map(({ scopeUri }) => ({ original: scopeUri.includes("theirs") })),
      },
      files: { "ours.cases.txt": " -> 1", "theirs.cases.txt": " -> 1" },
    });
    const [ours, theirs] = ["ours.agl", "theirs.agl"].map((name) => server.open(name, "(7)lxP"));
    expect([(await ours.lenses())[0], (await theirs.lenses())[0]]).toEqual([
      "6 bytes, 1/1 case passed",
      "6 bytes, 0/1 case passed",
    ]);
  });
});
