// Plain JavaScript, because it runs before anything is built.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const grader = fileURLToPath(new URL("..", import.meta.url));
const builtAt = statSync(join(grader, "dist", "build.json"), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @param {string} folder */
function hasChanged(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.some((name) => statSync(join(folder, name)).mtimeMs > builtAt);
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
