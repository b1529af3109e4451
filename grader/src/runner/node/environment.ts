import { EventEmitter } from "node:events";
import { posix } from "node:path";
import { inspect } from "node:util";
import type { JobDataFile } from "../../model/runner-protocol.js";
import { refusingTheRest } from "../errors.js";
import { followTests } from "../following.js";
import type { Environment, Namespace, Side } from "../platform.js";
import { createConsole, createOutputs, forwardingTo } from "./console.js";
import { useFreshDisk, WORKING_FOLDER } from "./disk.js";
import { withTestsOnlyFiles } from "./fs.js";
import { nodeGlobals } from "./globals.js";
import { realModule, sharedModule } from "./modules.js";
import { createProcess } from "./process.js";

const { defaultMaxListeners } = EventEmitter;
const inspectOptions = { ...inspect.defaultOptions };

/** What Node offers, for one test file. What the answer prints goes through the tests' console, where they can spy on it. */
export class NodeEnvironment implements Environment {
  readonly variables = {};
  readonly #console = createConsole();
  readonly #processes: Record<Side, object>;
  readonly #modules = new Map<string, Record<Side, object>>();

  constructor(data: Record<string, JobDataFile>) {
    useFreshDisk(data);
    // Freezing does not reach these settings.
    EventEmitter.defaultMaxListeners = defaultMaxListeners;
    EventEmitter.captureRejections = false;
    Object.assign(inspect.defaultOptions, inspectOptions);

    const { stdout, stderr } = createOutputs();
    const tests = createProcess(this.variables, stdout, stderr);
    const answer = createProcess(this.variables, forwardingTo(stdout), forwardingTo(stderr));
    this.#processes = { tests, answer: followTests(answer, tests) };
  }

  globalsFor(side: Side): Record<string, () => unknown> {
    const console = side === "tests" ? this.#console : forwardingTo(this.#console);
    return {
      ...nodeGlobals(),
      console: () => console,
      process: () => this.#processes[side],
      crypto: () => this.#copiesOf("crypto")?.[side],
    };
  }

  moduleName(specifier: string): string {
    return specifier.replace(/^node:/, "");
  }

  /** A member that Node has and the runner leaves out is refused by name. */
  builtInModule(specifier: string, side: Side, globals: Namespace): Namespace | undefined {
    const name = this.moduleName(specifier);
    const refusing = <T extends object>(offered: T): T =>
      refusingTheRest(
        offered,
        () => realModule(name),
        (member) => `${member} from "${specifier}"`,
      );
    const namespaceOf = (members: unknown, whole: unknown): Namespace =>
      refusing(Object.freeze({ ...(members as object), default: whole }));

    if (name === "process" || name === "console") return namespaceOf(globals[name], globals[name]);
    if (name === "perf_hooks") {
      const members = { performance: globals.performance };
      return namespaceOf(members, refusing(members));
    }
    const shared = sharedModule(name);
    if (typeof shared === "function") return namespaceOf(shared, shared);
    const copies = this.#copiesOf(name);
    // As in vitest, a spy on the module is not seen through its named imports.
    return copies && namespaceOf(side === "tests" ? copies.tests : shared, refusing(copies[side]));
  }

  metaOf(path: string): { url: string; dirname: string; filename: string } {
    const filename = posix.join(WORKING_FOLDER, path);
    const url = `file://${filename.split("/").map(encodeURIComponent).join("/")}`;
    return { url, dirname: posix.dirname(filename), filename };
  }

  /** The module itself is frozen. The tests can spy on their copy, and the answer's follows it. */
  #copiesOf(name: string): Record<Side, object> | undefined {
    const shared = sharedModule(name);
    if (!shared) return undefined;
    const copies = this.#modules.get(name) ?? this.#copy(name, shared);
    this.#modules.set(name, copies);
    return copies;
  }

  #copy(name: string, shared: object): Record<Side, object> {
    const tests: Namespace = { ...shared, ...withTestsOnlyFiles(name) };
    const answer: Namespace = { ...shared };
    if (name === "fs") {
      const refusing = (promises: object | undefined): object =>
        refusingTheRest(
          promises as object,
          () => realModule("fs/promises"),
          (member) => `${member} from "fs/promises"`,
        );
      tests.promises = refusing(this.#copiesOf("fs/promises")?.tests);
      answer.promises = refusing(this.#copiesOf("fs/promises")?.answer);
    }
    return { tests, answer: followTests(answer, tests) };
  }
}
