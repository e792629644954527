import { spawnSync } from "node:child_process";

function outputOf(command: string): string {
  const script = `pentaglot() { "$NODE" dist/cli/pentaglot.cjs "$@"; }; exec 2>&1; ${command}`;
  const { stdout } = spawnSync("sh", ["-c", script], {
    encoding: "utf8",
    env: { ...process.env, NODE: process.execPath },
  });
  return stdout === "" || stdout.endsWith("\n") ? stdout : `${stdout}\n`;
}

/** A page with the output under each `$ command` of its `console` blocks made anew, by the built command. */
export function withFreshTranscripts(page: string): string {
  return page.replace(/^(`{3,})console\n([\s\S]*?)^\1$/gm, (_, fence: string, block: string) => {
    // Output may start with a `$` too, as the help on that symbol does.
    const commands = block.split("\n").filter((line) => /^\$ \S/.test(line));
    return `${fence}console\n${commands.map((line) => `${line}\n${outputOf(line.slice(2))}`).join("")}${fence}`;
  });
}
