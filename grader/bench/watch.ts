import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { WATCHING } from "../src/wording/loop.js";
import { medianOf, TYPEGRADE } from "./measure.js";

/** Nobody saves twice without typing in between. */
const TYPING_MS = 400;
/** Not timed: a tool that has been open for a while is past them. */
const FIRST_SAVES = 2;
const LONGEST_MS = 300_000;

/** A program that checks again on each save. */
export interface Watcher {
  name: string;
  args: string[];
  cwd: string;
  /** Part of the last line of each verdict. */
  closingLine: string;
}

export function typegradeWatcher(course: string, exercise: string): Watcher {
  return {
    name: "typegrade watch",
    args: [TYPEGRADE, "watch", exercise],
    cwd: course,
    closingLine: WATCHING,
  };
}

/** The median time from writing the file to the last line of the verdict. Each save is a different answer. */
export async function saveToVerdict(watcher: Watcher, file: string, saves: number): Promise<number> {
  const { name, args, cwd, closingLine } = watcher;
  const answer = readFileSync(file, "utf8");
  const child = spawn(process.execPath, args, {
    cwd,
    stdio: ["pipe", "pipe", "inherit"],
    timeout: LONGEST_MS,
  });
  const closed = once(child, "close");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function verdict(): Promise<void> {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (line.value.includes(closingLine)) return;
    throw new Error(`${name} ended early.`);
  }

  let attempts = 0;
  async function save(): Promise<number> {
    await pause(TYPING_MS);
    const start = performance.now();
    writeFileSync(file, `${answer}\nfunction attempt() { return ${++attempts}; }\n`);
    await verdict();
    return (performance.now() - start) / 1000;
  }

  try {
    await verdict();
    await medianOf(FIRST_SAVES, save);
    return await medianOf(saves, save);
  } finally {
    child.kill();
    await closed;
    writeFileSync(file, answer);
  }
}
