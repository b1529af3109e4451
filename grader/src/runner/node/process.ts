import { leftover, now } from "../clock.js";
import { describeError, refusal, refusingTheRest } from "../errors.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import { step } from "../step.js";
import { WORKING_FOLDER } from "./disk.js";

const LISTENING = ["on", "once", "off", "addListener", "removeListener", "removeAllListeners"];

function hrtime([seconds, nanoseconds]: [number, number] = [0, 0]): [number, number] {
  const passed = Math.round(now() * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(passed / 1e9), passed % 1e9];
}

/** A `process` that tells nothing of the machine, and whose listeners never fire. */
export function createProcess(env: object, stdout: object, stderr: object): object {
  const harmless = {
    env,
    stdout,
    stderr,
    ...Object.fromEntries(LISTENING.map((name) => [name, () => offered])),
    argv: ["node", "typegrade"],
    execArgv: [],
    platform: "linux",
    arch: "x64",
    version: process.version,
    versions: { node: process.versions.node },
    pid: 1,
    exitCode: undefined,
    cwd: () => WORKING_FOLDER,
    uptime: () => now() / 1000,
    ...(!areFaultsSecret && { memoryUsage: () => process.memoryUsage() }),
    hrtime: Object.assign((since?: [number, number]) => hrtime(since), {
      bigint: () => BigInt(Math.round(now() * 1e6)),
    }),
    nextTick: (callback: () => void, ...values: unknown[]) => process.nextTick(callback, ...values),
    emitWarning: (warning: unknown) => step.print(`Warning: ${warning}\n`),
    exit: () => {
      const error = refusal("calls process.exit");
      if (!leftover()) step.forbidden = describeError(error);
      throw error;
    },
  };
  const offered: object = refusingTheRest(
    harmless,
    () => process,
    (member) => `process.${member}`,
  );
  return offered;
}
