import type * as HappyDom from "happy-dom";
import { runBundle } from "../modules/bundles.js";
import { unavailable } from "../modules/namespaces.js";
import type { Scripts } from "../scripts.js";
import type { TestFile } from "../test-file.js";

export type Library = Pick<typeof HappyDom, "Window" | "PropertySymbol">;

/** The runner's own, frozen. Those that reach a network, a process or a disk are refused when they are used. */
const OF_NODE = ["buffer", "url", "util", "path"];

/** Runs happy-dom as a package runs: in a compartment, with nothing of Node's that an answer could not have. */
export function loadHappyDom(file: TestFile, scripts: Scripts): Library {
  const { compartments, environment, exercise } = file;
  const code = exercise.libraries?.dom;
  if (!code) throw new Error("The simulated page is not part of this copy of the grader.");

  /** For handlers such as `onclick="…"`. */
  class Script {
    constructor(private readonly text: string) {}
    runInContext(): unknown {
      return compartments.evaluateAsAnswer(this.text);
    }
  }
  // It only names most of these, and loading the real ones would take longer than the rest.
  const standIns: Record<string, object> = {
    vm: { Script, isContext: () => true },
    stream: {},
    "stream/web": {},
    crypto: {},
    perf_hooks: {},
  };
  function require(specifier: string): unknown {
    const name = environment.moduleName(specifier);
    if (!OF_NODE.includes(name)) return standIns[name] ?? unavailable(name);
    return { ...environment.builtInModule(name, "answer", compartments.globalsOf("dom")) };
  }
  const runScriptElement = (text: string): void => void scripts.runThoseIn(text);
  return runBundle(file, "dom", "happy-dom", code, { require, runScriptElement }) as Library;
}
