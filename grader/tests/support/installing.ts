import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, tempFolder } from "./files.js";
import { git, PATH, succeeding } from "./platforms.js";
import { FOR_INSTALLING, run } from "./run.js";

// These install packages, so they need the network or a warm cache.

/** The project as a fresh clone would have it, with any changes that are not yet committed. */
export async function sourceCopy() {
  const copy = tempFolder();
  const { stdout } = await git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const path of stdout.split("\0").filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, path), join(copy, path));
  }
  return copy;
}

export async function commitAll(folder, ...settings) {
  await git(folder, "init", "--quiet");
  await git(folder, ...settings, "add", "--all");
  await git(folder, "commit", "--quiet", "--message", "Start");
}

/** Installs with npm in an empty folder, and gives a way to run the command there. */
export async function installed(specifier) {
  const cwd = tempFolder({ "package.json": "{}" });
  const options = { cwd, env: { PATH } };
  await succeeding(
    run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", specifier], {
      cwd,
      env: { PATH, ...FOR_INSTALLING },
    }),
  );
  const typegrade = (...args) => succeeding(run(join(cwd, "node_modules/.bin/typegrade"), args, options));
  return { cwd, typegrade };
}
