import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const chromiumPath =
  process.env.CHROMIUM_PATH ??
  onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");

export const pythonPath = onPath("python3");

export const neovimPath = process.env.NEOVIM_PATH ?? onPath("nvim");

/** The util-linux program that runs a command in a pseudo-terminal; other systems' takes other flags. */
export const scriptPath = process.platform === "linux" ? onPath("script") : undefined;
