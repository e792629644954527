import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { binPath, folderWith } from "../support/command.js";
import { neovimPath } from "../support/programs-on-path.js";

const [, SET_UP] = /```lua\n(.*?)```/s.exec(readFileSync("docs/editors.md", "utf8"));

/** Acts as a user would, and writes what Neovim shows. Its columns count bytes. */
const SESSION = `
local function await(what, look)
  local seen
  assert(vim.wait(45000, function() seen = look() return seen end, 20), "there was no " .. what)
  return seen
end

local function session()
  local shown = {}
  vim.cmd("edit p.fyn")
  local found = await("diagnostic", function() return vim.diagnostic.get(0)[1] end)
  shown.diagnostic = { line = found.lnum, column = found.col, message = found.message }

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  vim.cmd("normal x")
  await("end to the diagnostic", function() return #vim.diagnostic.get(0) == 0 end)

  vim.cmd("normal $K")
  local float = await("hover", function() return vim.api.nvim_list_wins()[2] end)
  shown.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, 1, false)[1]

  vim.cmd("edit! q.@")
  await("client", function() return vim.lsp.buf_get_clients(0)[1] end)
  vim.lsp.codelens.refresh()
  shown.lens = await("lens", function() return vim.lsp.codelens.get(vim.api.nvim_get_current_buf())[1] end).command.title
  return shown
end

io.stdout:write(vim.fn.json_encode(select(2, pcall(session))))
vim.cmd("qall!")
`;

test.skipIf(!neovimPath)("Neovim, set up as the docs say, shows diagnostics, hover and the lens", () => {
  const cwd = folderWith({
    "init.lua": SET_UP,
    "session.lua": SESSION,
    "p.fyn": '1\r\n"é😀"}d\r\n',
    "q.@": "0.p(hi)\n",
    "q.cases.json": '[{"output": "hi"}]',
  });
  symlinkSync(binPath(), join(cwd, "pentaglot"));
  const env = { HOME: cwd, PATH: [cwd, dirname(process.execPath), process.env.PATH].join(delimiter) };
  const args = ["--headless", "-n", "-u", "init.lua", "-c", "luafile session.lua"];
  const { stdout, stderr } = spawnSync(neovimPath, args, { cwd, env, encoding: "utf8", timeout: 110_000 });
  expect(JSON.parse(stdout || JSON.stringify(stderr))).toEqual({
    diagnostic: { line: 1, column: Buffer.byteLength('"é😀"'), message: expect.stringContaining("}") },
    hover: expect.stringMatching(/`?d`? duplicate/),
    lens: "7 bytes, 1/1 case passed",
  });
});
