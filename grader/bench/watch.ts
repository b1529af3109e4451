import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { WATCHING } from "../src/wording/loop.js";
import { medianOf, TYPEGRADE } from "./measure.js";

const SAVES = 15;
/** Nobody saves twice without typing in between. */
const TYPING_MS = 1000;

/** The median time from writing the file to the last line of the verdict. Each save is a different answer. */
export async function saveToVerdict(course: string, exercise: string, file: string): Promise<number> {
  const answer = readFileSync(file, "utf8");
  const child = spawn(process.execPath, [TYPEGRADE, "watch", exercise], {
    cwd: course,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const verdict = async (): Promise<void> => {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (line.value.endsWith(WATCHING)) return;
    throw new Error("Watch mode ended early.");
  };

  await verdict();
  const seconds = await medianOf(SAVES, async (round) => {
    await pause(TYPING_MS);
    const start = performance.now();
    writeFileSync(file, `${answer}\nfunction attempt() { return ${round}; }\n`);
    await verdict();
    return (performance.now() - start) / 1000;
  });
  child.kill();
  await once(child, "close");
  return seconds;
}
