import { hasExtensionTools } from "./extension.js";
import { chromiumPath, neovimPath, pythonPath, scriptPath } from "./programs-on-path.js";

/** Says at the end, where it is seen, which tests could not run; in CI that is a failure. */
export default function setup() {
  const skipped = [
    !chromiumPath &&
      "The browser tests were SKIPPED: Chromium was not found. Install it or set CHROMIUM_PATH.",
    !scriptPath && "The terminal tests were SKIPPED: util-linux's `script` was not found.",
    !pythonPath && "The test of the example judge was SKIPPED: python3 was not found.",
    !neovimPath && "The Neovim tests were SKIPPED: `nvim` was not found. Install it or set NEOVIM_PATH.",
    !hasExtensionTools && "The VS Code tests were SKIPPED: `npm run vsix` installs their tools.",
  ].filter(Boolean);
  if (skipped.length > 0 && process.env.PENTAGLOT_REQUIRE_ALL_TESTS) throw new Error(skipped.join("\n"));
  return () => {
    for (const message of skipped) console.warn(message);
  };
}
