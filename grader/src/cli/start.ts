import "node:child_process";
import "node:crypto";
import "node:fs/promises";
import "node:readline";
import "node:tty";
import { join } from "node:path";
import { CachedBundle } from "../system/code-cache.js";
import { buildInfo, DIST } from "../system/installation.js";
import { tuneV8 } from "../system/tune-v8.js";
import { EXIT } from "./exit-codes.js";

// Runs main.ts through V8's code cache. Node's own modules have one too, which holds only until a flag is
// set, so those that every command needs are imported above.

tuneV8();

// Each command runs other functions, and so has a cache of its own.
const [command = "any"] = /^[a-z]{1,12}$/.exec(process.argv[2] ?? "") ?? [];
const cacheName = `${command}-command-${buildInfo().hash}`;
const commands = new CachedBundle(join(DIST, "commands.cjs"), [cacheName]);
process.on("exit", (code) => {
  if (code === EXIT.ok || code === EXIT.checksFailed) commands.cacheAs(cacheName);
});
commands.run();
