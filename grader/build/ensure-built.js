// Plain JavaScript, because it runs before anything is built.
import { createRequire } from "node:module";

// This runs before every command in a checkout, and requiring Node's modules is quicker than importing them.
const require = createRequire(import.meta.url);
const { spawnSync } = require("node:child_process");
const { readdirSync, statSync } = require("node:fs");
const { join, sep } = require("node:path");
const { fileURLToPath } = require("node:url");

const grader = fileURLToPath(new URL("..", import.meta.url));
const builtAt = statSync(join(grader, "dist", "build.json"), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/**
 * @param {string} folder
 * @returns {boolean}
 */
function hasChanged(folder) {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = folder + sep + entry.name;
    return statSync(path).mtimeMs > builtAt || (entry.isDirectory() && hasChanged(path));
  });
}

if (["src", "build", "page"].some((name) => hasChanged(join(grader, name)))) {
  const script = join(grader, "build", "build.ts");
  const { status } = spawnSync(process.execPath, ["--import", "tsx", script], {
    cwd: grader,
    stdio: "inherit",
  });
  if (status !== 0) {
    console.error("The grader could not be built. Run `npx --yes pnpm@10 install` and try again.");
    process.exit(3);
  }
}
