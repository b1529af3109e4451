#!/usr/bin/env node
import { existsSync } from "node:fs";
import { createRequire } from "node:module";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`typegrade needs Node 20.19 or later, and this is ${process.version}.`);
  console.error("Install a newer one from https://nodejs.org and try again.");
  process.exit(2);
}

// Only a checkout has the build scripts, and only there can the source be newer than the build.
const freshness = new URL("../build/ensure-built.js", import.meta.url);
if (existsSync(freshness)) await import(freshness.href);

createRequire(import.meta.url)("../dist/cli.cjs");
