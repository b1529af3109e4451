import { type JobModule, SOURCE_PREFIX } from "../model/runner-protocol.js";
import { seesAnswersGlobals, type TestSetup } from "../model/test-setup.js";
import { defineValue } from "./following.js";
import { commonGlobals, type GlobalMakers } from "./globals.js";
import { type Environment, type Namespace, platform, type Side } from "./platform.js";
import { shareFunctionOf } from "./shared-function.js";
import {
  isForTestsOnly,
  keepFromAnswers,
  OF_THE_PAGE,
  type PageGlobals,
  showAnswersGlobals,
} from "./shared-globals.js";
import { step } from "./step.js";

const OF_SES = ["Compartment", "harden", "lockdown"];

/**
 * Reading a global from a compartment is a hundred times slower than reading a variable. So a module
 * gets those that computations use as parameters, unless some code may replace them.
 */
const AS_PARAMETERS = new RegExp(
  `\\b(${[
    "Array|ArrayBuffer|BigInt|Boolean|Buffer|DataView|Date|JSON|Map|Math|Number|Object|Promise|Proxy|Reflect",
    "RegExp|Set|String|Symbol|WeakMap|WeakSet|(?:Range|Type)?Error|isFinite|isNaN|parseFloat|parseInt|structuredClone",
    "(?:Ui|I)nt(?:8|16|32)Array|Uint8ClampedArray|Float(?:32|64)Array|Big(?:Ui|I)nt64Array",
  ].join("|")})\\b`,
  "g",
);
const REPLACED_GLOBAL = /\b(?:globalThis|globals?|window|stubGlobal)[\s.,(["'`]+(\w+)/g;
const FAKE_DATE = /\b(useFakeTimers|setSystemTime|mockDate|timers\.enable)\b/;
const REPLACED_MATH = /\bMath(?:\.(?=\w+ = )|, *["'`])(\w+)/g;

function wordsIn(code: string, pattern: RegExp): string[] {
  return [...new Set(Array.from(code.matchAll(pattern), ([, word]) => word as string))];
}

/** Where code runs. Packages serve both sides, so they have the answer's rights, and globals of their own. */
export type Home = Side | "packages" | "dom";

/**
 * Tests and answer each have their own globals, so the answer cannot change what the tests use. What the
 * tests stub or add, the answer sees.
 */
export class Compartments {
  /** Set once the simulated page is open. Its globals come after all others. */
  page: PageGlobals | undefined;
  readonly #homes = new Map<Home, Compartment>();
  readonly #replaced: Set<string>;
  /** The tests' globals as the runner made them. */
  readonly #untouched = new Map<string, unknown>();
  /** The getters of the tests' globals that are made on first use. */
  readonly #unread = new Map<string, () => unknown>();
  readonly #makersFor: (home: Home) => GlobalMakers;

  constructor(environment: Environment, modules: readonly JobModule[], setup: TestSetup) {
    const code = modules.map((module) => module.code).join("\n");
    this.#replaced = new Set(wordsIn(code, REPLACED_GLOBAL));
    if (FAKE_DATE.test(code)) this.#replaced.add("Date");
    const common = commonGlobals(wordsIn(code, REPLACED_MATH));
    this.#makersFor = (home) => {
      const side = home === "tests" ? home : "answer";
      const makers = { ...common[side], ...environment.globalsFor(side) };
      if (setup.environment === "dom" && home !== "dom") for (const name of OF_THE_PAGE) delete makers[name];
      return makers;
    };

    const [tests, answer] = [this.globalsOf("tests"), this.globalsOf("answer")];
    if (seesAnswersGlobals(setup)) {
      const view = showAnswersGlobals(tests, answer, () => this.page, setup.scripts.length > 0);
      this.offerToTests({ globalThis: view, global: view });
    }
  }

  globalsOf(home: Home): Namespace {
    return this.#compartment(home).globalThis;
  }

  /** What code on that side has as `globalThis`, whatever it has assigned to that name. */
  globalThisOf(side: Side): Namespace {
    return side === "tests" ? (this.#untouched.get("globalThis") as Namespace) : this.globalsOf(side);
  }

  /** Globals that the tests have and the answer does not see. */
  offerToTests(values: Namespace): void {
    for (const [name, value] of Object.entries(values)) {
      defineValue(this.globalsOf("tests"), name, value);
      this.#untouched.set(name, value);
      if (typeof value === "function") keepFromAnswers(value);
    }
  }

  /** The same for those that are made on first use. */
  offerLazily(makers: GlobalMakers): void {
    const globals = this.globalsOf("tests");
    for (const [name, make] of Object.entries(makers)) {
      const set = (value: unknown): void => defineValue(globals, name, value);
      const get = (): unknown => {
        this.#untouched.set(name, make());
        set(this.#untouched.get(name));
        return globals[name];
      };
      Object.defineProperty(globals, name, { get, set, configurable: true });
      this.#unread.set(name, get);
    }
  }

  /** For text that has not been compiled. It has the answer's rights, whoever asks. */
  evaluateAsAnswer(script: string): unknown {
    return this.#compartment("answer").evaluate(script, { __rejectSomeDirectEvalExpressions__: false });
  }

  /** Gives the function that a compiled module is. `locals` are names that this module alone can use. */
  evaluate(home: Home, path: string, code: string, locals: Namespace): unknown {
    const globals = this.globalsOf(home);
    const fixed = wordsIn(code, AS_PARAMETERS).filter((name) => !this.#replaced.has(name));
    const names = [...Object.keys(locals), ...fixed];
    const script = `(function (${names}) { return ${code} })\n//# sourceURL=${SOURCE_PREFIX}${encodeURI(path)}`;
    try {
      const bind = this.#compartment(home).evaluate(script, { __rejectSomeDirectEvalExpressions__: false });
      return bind(...Object.values(locals), ...fixed.map((name) => globals[name]));
    } catch (error) {
      if (error instanceof SyntaxError) {
        const at = platform.findSyntaxError(`"use strict";${script}`) ?? { line: 1, column: 1 };
        step.syntaxError ??= { name: error.name, message: error.message, frames: [{ file: path, ...at }] };
      }
      throw error;
    }
  }

  #compartment(home: Home): Compartment {
    let compartment = this.#homes.get(home);
    if (compartment) return compartment;
    compartment = new Compartment();
    this.#homes.set(home, compartment);
    const globals = compartment.globalThis;
    for (const name of OF_SES) delete globals[name];
    globals.global = globals;
    if (home === "answer") shareFunctionOf(globals);
    if (home === "tests") {
      for (const name of Object.getOwnPropertyNames(globals)) this.#untouched.set(name, globals[name]);
      this.offerLazily(this.#makersFor(home));
    } else this.#followTests(home);
    return compartment;
  }

  #isStubbed(name: string): boolean {
    const property = Object.getOwnPropertyDescriptor(this.globalsOf("tests"), name);
    if (!property || isForTestsOnly(name, property.value)) return false;
    return property.get
      ? property.get !== this.#unread.get(name)
      : property.value !== this.#untouched.get(name);
  }

  /** They are inherited, so that they can follow the tests', and so that what the answer assigns comes first. */
  #followTests(home: Home): void {
    const globals = this.globalsOf(home);
    const makers = this.#makersFor(home);
    const made = new Map<string, unknown>();
    for (const name of [...Object.keys(makers), ...this.#replaced]) {
      if (!Object.getOwnPropertyDescriptor(globals, name)?.configurable) continue;
      if (!Object.hasOwn(makers, name)) made.set(name, globals[name]);
      delete globals[name];
    }
    const isOffered = (name: string): boolean => made.has(name) || Object.hasOwn(makers, name);
    const page = (): PageGlobals | undefined => (home === "dom" ? undefined : this.page);

    const inherited = new Proxy(Object.create(Object.prototype), {
      has: (target, name) =>
        name in target ||
        (typeof name === "string" &&
          (isOffered(name) || this.#isStubbed(name) || Boolean(page()?.has(name)))),
      get: (target, name, receiver) => {
        if (typeof name !== "string") return undefined;
        if (this.#isStubbed(name)) return this.#stubFor(name, globals);
        if (!isOffered(name))
          return name in target ? Reflect.get(target, name, receiver) : page()?.get(name, globals);
        if (!made.has(name)) made.set(name, makers[name]?.());
        return made.get(name);
      },
      set: (target, name, value, receiver) =>
        page()?.takes(name, value) || Reflect.set(target, name, value, receiver),
    });
    Object.setPrototypeOf(globals, inherited);
  }

  /** A test that sets `window = globalThis` must not hand its own globals over. */
  #stubFor(name: string, globals: Namespace): unknown {
    const tests = this.globalsOf("tests");
    const stub = tests[name];
    return stub === tests || stub === this.globalThisOf("tests") ? globals : stub;
  }
}
