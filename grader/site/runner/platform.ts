import { realNow } from "../../src/runner/fault-secrecy.js";
import { NODE } from "../../src/runner/node/platform.js";
import type { Platform } from "../../src/runner/platform.js";
import { nextTurn } from "./turns.js";

// The lockdown takes these away.
const RealFunction = Function;
// biome-ignore lint/security/noGlobalEval: it is given only a script that does not compile.
const evaluate = eval;
const report = reportError.bind(globalThis);
const listen = addEventListener.bind(globalThis);
const closeWorker = close.bind(globalThis);

export let isFindingSyntaxError = false;

/** A browser tells the place of a syntax error only to those who listen for errors. */
function findSyntaxError(script: string): { line: number; column: number } | undefined {
  if (compiles(script)) return undefined;
  let place: { line: number; column: number } | undefined;
  const keepPlace = ({ lineno, colno }: ErrorEvent): void => {
    place = { line: lineno, column: colno };
  };
  try {
    evaluate(script);
  } catch (error) {
    listen("error", keepPlace, { once: true });
    isFindingSyntaxError = true;
    report(error);
    isFindingSyntaxError = false;
  }
  return place;
}

function compiles(script: string): boolean {
  try {
    return Boolean(RealFunction(script));
  } catch {
    return false;
  }
}

/** Code finds the same around it as in Node, built on the stand-ins in `node/`. Only the worker's own part differs. */
export function browserPlatform(port: MessagePort): Platform {
  let hasEnded = false;
  return {
    ...NODE,
    send(message) {
      if (!hasEnded) port.postMessage(message);
    },
    // A worker runs on to the end of its task, and the code may catch this. Nothing that it does then is heard.
    end() {
      hasEnded = true;
      closeWorker();
      throw new Error("The runner has ended.");
    },
    // A worker can read neither its processor time nor its memory.
    cpuMs: realNow,
    memoryMb: () => 0,
    nextTurn,
    findSyntaxError,
  };
}
