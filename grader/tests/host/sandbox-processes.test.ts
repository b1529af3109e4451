import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { readPs, usageOf } from "../../src/host/sandbox/usage.js";
import { Watchdog } from "../../src/host/sandbox/watchdog.js";
import { tempFolder } from "../support/files.js";
import { probeCourse } from "../support/probes.js";
import { BIN, plainEnvironment, typegrade } from "../support/run.js";

const PATIENTLY = { timeout: 120_000, interval: 50 };

/** The ids of the group's test processes that have worked for longer than starting takes. */
async function busyRunners(group) {
  const rows = execFileSync("ps", ["-A", "-ww", "-o", "pgid=", "-o", "pid=", "-o", "args="], {
    encoding: "utf8",
  });
  const ids = rows
    .split("\n")
    .map((row) => row.trim().split(/\s+/))
    .filter((row) => Number(row[0]) === group && row.includes("--eval"))
    .map((row) => Number(row[1]));
  const usages = await Promise.all(ids.map((id) => usageOf(id)));
  return ids.filter((_, index) => usages[index]?.cpuMs > 400);
}

/** Starts `grade` on two copies of the answer, and waits until one of them is at work. */
async function startGrading(answer, timeLimit, jobs) {
  const out = tempFolder();
  const course = probeCourse({ works: "expect(answer.work()).toBe(1);" }, { timeLimit });
  const source = `export function work() { ${answer} }`;
  const folder = tempFolder({ "a/01-pets/src/index.ts": source, "b/01-pets/src/index.ts": `${source}\n` });
  const args = ["grade", folder, "--course", course, "--out", out, "--jobs", jobs];
  const child = spawn(process.execPath, [BIN, ...args], {
    env: plainEnvironment(),
    detached: true,
    stdio: "ignore",
  });
  const ended = once(child, "exit");
  const runner = await vi.waitUntil(async () => (await busyRunners(child.pid))[0], PATIENTLY);
  return { child, ended, out, runner, args };
}

const countingTo = (turns) =>
  `let sum = 0; for (let i = 0; i < ${turns}; i++) sum = (sum * 3 + i) | 0; return sum === 0.5 ? 0 : 1;`;

/** Processors differ severalfold, so a sample is timed on this one. */
function turnsInASecond() {
  const sample = 3e7;
  const before = process.cpuUsage();
  new Function(countingTo(sample))();
  const { user, system } = process.cpuUsage(before);
  return Math.round((sample * 1e6) / (user + system));
}

/** About a second of work, whatever the clock does. */
const BUSY = countingTo(turnsInASecond());
const submissionsIn = (out) => JSON.parse(readFileSync(join(out, "results.json"), "utf8")).submissions;

/** How many processes of the group are still running. */
function living(group) {
  const rows = execFileSync("ps", ["-A", "-o", "pgid=", "-o", "stat="], { encoding: "utf8" }).split("\n");
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([id, state]) => Number(id) === group && state[0] !== "Z").length;
}

describe.skipIf(process.platform === "win32")("signals", () => {
  test("a worker that is killed costs neither of its submissions a mark", async () => {
    const { child, ended, out } = await startGrading(BUSY, 20, "2");
    const rows = execFileSync("ps", ["-A", "-o", "ppid=", "-o", "pid=", "-o", "args="], {
      encoding: "utf8",
    }).split("\n");
    const [, worker] = rows
      .map((row) => row.trim().split(/\s+/))
      .find((row) => Number(row[0]) === child.pid && row.join().includes("worker"));
    process.kill(Number(worker), "SIGKILL");
    expect((await ended)[0]).toBe(0);
    expect(
      JSON.parse(readFileSync(join(out, "results.json"), "utf8")).submissions.map(({ score }) => score),
    ).toEqual([100, 100]);
  });

  test("a test process that is killed is tried again; killed twice, the work has no mark until the next run", async () => {
    const { child, ended, out, runner, args } = await startGrading(BUSY, 20, "1");
    const killed = [runner];
    process.kill(runner, "SIGKILL");
    // The first submission's second try, and the second submission's first.
    while (killed.length < 3) {
      const isNew = (id) => !killed.includes(id);
      killed.push(await vi.waitUntil(async () => (await busyRunners(child.pid)).find(isNew), PATIENTLY));
      process.kill(killed.at(-1), "SIGKILL");
    }
    await ended;
    expect(submissionsIn(out)).toMatchObject([
      { status: "not-graded", graderFailed: true, reason: expect.stringContaining("ended by SIGKILL") },
      { score: 100 },
    ]);
    await typegrade(args);
    expect(submissionsIn(out).map(({ score }) => score)).toEqual([100, 100]);
  });

  test.concurrent.for([
    ["process", "1"],
    ["process", "2"],
    ["group", "1"],
    ["group", "2"],
  ])("Ctrl-C to the %s with --jobs %s leaves no process", async ([target, jobs], { expect }) => {
    // A regular expression, which the test process could not leave by itself.
    const { child, ended } = await startGrading('/^(a+)+$/.test("a".repeat(60) + "!");', 20, jobs);
    try {
      expect(living(child.pid)).toBeGreaterThan(1);
      process.kill(target === "group" ? -child.pid : child.pid, "SIGINT");
      expect((await ended)[0]).toBe(130);
      await vi.waitUntil(() => living(child.pid) === 0, { timeout: 20_000, interval: 100 });
    } finally {
      if (living(child.pid) > 0) process.kill(-child.pid, "SIGKILL");
    }
  });

  test.concurrent("a pause longer than every limit costs a right answer nothing", async ({ expect }) => {
    const { child, ended, out } = await startGrading(BUSY, 4, "1");
    process.kill(-child.pid, "SIGSTOP");
    // The grader goes on alone, and sees a test process that says nothing.
    await sleep(1000);
    process.kill(child.pid, "SIGCONT");
    await sleep(5000);
    process.kill(-child.pid, "SIGCONT");
    await ended;
    const { submissions } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    expect(submissions.map(({ score }) => score)).toEqual([100, 100]);
  });
});

describe("processor time from outside", () => {
  test("is read from the system", async () => {
    const { user, system } = process.cpuUsage();
    const usage = await usageOf(process.pid);
    expect(usage.cpuMs).toBeGreaterThan((user + system) / 1000 / 2);
    expect(usage.memoryMb).toBeGreaterThan(10);
  });

  test.skipIf(!existsSync("/bin/ps"))("is read from ps where there is no /proc", async () => {
    expect((await usageOf(process.pid, "darwin")).memoryMb).toBeGreaterThan(10);
    expect(readPs("  1:02.50  2048\n")).toEqual({ cpuMs: 62_500, memoryMb: 2 });
    expect(readPs("01:00:03 1024\n")).toEqual({ cpuMs: 3_603_000, memoryMb: 1 });
  });

  test.each([
    ["time", undefined],
    ["memory", { cpuMs: 0, memoryMb: 5000 }],
  ])("the watchdog ends a process for its %s, though it cannot time it", async (reason, usage) => {
    const child = { pid: 1, kill: vi.fn() };
    const watchdog = new Watchdog(
      child,
      () => 20,
      async () => usage,
    );
    await vi.waitUntil(() => watchdog.killedFor, PATIENTLY);
    watchdog.close();
    expect([watchdog.killedFor, child.kill.mock.calls]).toEqual([reason, [["SIGKILL"]]]);
  });
});
