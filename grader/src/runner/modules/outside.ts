import { CHAI_STYLES, COMPILERS, type Library } from "../../model/built-in-packages.js";
import { randomFrom } from "../../model/random.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import type { Namespace, Side } from "../platform.js";
import { keepFromAnswers } from "../shared-globals.js";
import type { TestFile } from "../test-file.js";
import {
  createLocalChannel,
  keepingReplacements,
  loadingBundle,
  refusingOnlyCalls,
  runBundle,
} from "./bundles.js";
import { fromCommonJs, fromNamespace, type Imported } from "./module.js";
import { unavailable } from "./namespaces.js";
import { assetStandIn, COMPILER_STAND_IN } from "./stand-ins.js";

/** With one of these, an answer could change what an assertion does. */
const TEST_TOOL =
  /^@testing-library\/|(^|[/@-])(jest|vitest|chai|sinon|jasmine|expect|should|fast-check|enzyme)($|[/.-])/;
/** What packages such as Testing Library look for. They get these as variables, which the answer cannot reach. */
const FOR_PACKAGES = ["expect", "jest", "vi", "beforeAll", "beforeEach", "afterEach", "afterAll"];
const EXTENDED_BY_PACKAGES = ["chai", "sinon", "vitest", "@jest/globals"];

type Chai = Namespace & { expect(value: unknown): unknown; should(): unknown };

/** All that one test file's code can import besides files: Node's modules, libraries and the course's packages. */
export class Outside {
  /** What the simulated page adds for the tests, by specifier. */
  readonly standIns = new Map<string, () => unknown>();
  readonly #libraries = new Map<Library, unknown>();
  readonly #views = new Map<unknown, object>();
  #packages: Record<string, () => unknown> | undefined;

  /** `ofFramework` gives a package of the test framework's own. */
  constructor(
    private readonly file: TestFile,
    private readonly ofFramework: (specifier: string, from: string) => Imported | undefined,
  ) {}

  load(specifier: string, side: Side, from: string): Imported {
    return (
      (side === "tests" ? (this.ofFramework(specifier, from) ?? this.#forTests(specifier)) : undefined) ??
      this.#builtIn(specifier, side) ??
      assetStandIn(specifier) ??
      this.#package(specifier, side) ??
      fromNamespace(unavailable(specifier))
    );
  }

  /** Each test file has its own copy, so what a plugin adds goes no further. */
  library(name: "chai" | "sinon"): unknown {
    const code = this.file.exercise.libraries?.[name];
    if (code && !this.#libraries.has(name)) {
      const require = (specifier: string): unknown => this.#builtIn(specifier, "tests")?.required;
      const library = runBundle(this.file, "tests", name, code, { require }) as Namespace;
      keepFromAnswers(library, ...Object.values(library));
      this.#libraries.set(name, library);
    }
    return this.#libraries.get(name);
  }

  /** What `value.should` is compiled to. */
  should(value: unknown): unknown {
    const own = (value as Namespace).should;
    const chai = this.#libraries.get("chai") as Chai | undefined;
    return chai ? chai.expect(value) : own;
  }

  #forTests(specifier: string): Imported | undefined {
    if (areFaultsSecret) return undefined;
    const { job, compartments } = this.file;
    if (specifier === "typegrade/testing")
      return fromNamespace({ seededRandom: (label: string) => randomFrom(`${job.seed}:${label}`) });
    if (specifier === "file-system") return this.#builtIn("fs", "tests");
    if (COMPILERS.includes(specifier)) return fromCommonJs(COMPILER_STAND_IN);
    if (CHAI_STYLES.includes(specifier)) {
      const [, style = ""] = /-(\w+)/.exec(specifier) ?? [];
      const chai = this.library("chai") as Chai;
      compartments.offerToTests({ [style]: style === "should" ? chai.should() : chai[style] });
      return fromCommonJs({});
    }
    const isLibrary = specifier === "chai" || specifier === "sinon";
    const exports = isLibrary ? this.library(specifier) : this.standIns.get(specifier)?.();
    return exports ? fromCommonJs(exports) : undefined;
  }

  #builtIn(specifier: string, side: Side): Imported | undefined {
    const { environment, compartments, setup } = this.file;
    const namespace = environment.builtInModule(specifier, side, compartments.globalsOf(side));
    if (!namespace) return undefined;
    // Jest compiles an import to `require`, so there a spy on the module is seen through its named imports.
    return setup.framework === "jest"
      ? fromCommonJs(namespace.default)
      : { namespace, required: namespace.default };
  }

  #package(specifier: string, side: Side): Imported | undefined {
    const { packages } = this.file.setup;
    if (!packages?.specifiers.includes(specifier)) return undefined;
    if (side === "answer" && TEST_TOOL.test(specifier)) return undefined;
    this.#packages ??= this.#runPackages(packages.code);
    const exports = loadingBundle(() => this.#packages?.[specifier]?.());
    return fromCommonJs(side === "answer" ? this.#answersViewOf(exports) : exports);
  }

  #runPackages(code: string): Record<string, () => unknown> {
    const tests = this.file.compartments.globalsOf("tests");
    const offered = FOR_PACKAGES.map((name) => [name, Object.hasOwn(tests, name) ? tests[name] : undefined]);
    const require = (specifier: string): unknown =>
      EXTENDED_BY_PACKAGES.includes(specifier)
        ? this.load(specifier, "tests", this.file.suite.path).required
        : refusingOnlyCalls(this.#builtIn(specifier, "answer")?.required ?? unavailable(specifier));
    const process = Object.create(require("node:process") as object, { binding: { value: () => ({}) } });
    const locals = { ...Object.fromEntries(offered), require, process, MessageChannel: createLocalChannel() };
    return runBundle(this.file, "packages", "packages", code, locals) as Record<string, () => unknown>;
  }

  /** Both sides have one copy of a package, as React needs. A function that the answer replaces stays with the answer. */
  #answersViewOf(exports: unknown): unknown {
    if (Object(exports) !== exports) return exports;
    const view = this.#views.get(exports) ?? keepingReplacements(exports as Namespace);
    this.#views.set(exports, view);
    return view;
  }
}
