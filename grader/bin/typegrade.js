#!/usr/bin/env node
// An old Node must be able to read this file, or it could not be told to upgrade.
// So it has no `import` statement, no top-level `await` and no `?.`.

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

// Node 21 ended before 20.19 came out, and lacks much of what that has.
if (major >= 22 || (major === 20 && minor >= 19)) {
  start();
} else {
  const but = major === 21 ? " (but not 21)" : "";
  console.error(`typegrade needs Node 20.19 or later${but}, and this is ${process.version}.`);
  console.error("Install a newer one from https://nodejs.org and try again.");
  process.exit(2);
}

async function start() {
  // Importing one of Node's modules loads all that it can lead to, and requiring it does not.
  const { createRequire } = await import("node:module");
  const load = createRequire(import.meta.url);

  // Only a checkout has the build scripts, and only there can the source be newer than the build.
  const freshness = new URL("../build/ensure-built.js", import.meta.url);
  if (load("node:fs").existsSync(freshness)) await import(freshness.href);

  load("../dist/cli.cjs");
}
