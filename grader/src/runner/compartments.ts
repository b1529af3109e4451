import { type JobModule, SOURCE_PREFIX } from "../model/runner-protocol.js";
import { defineValue } from "./following.js";
import { commonGlobals, type GlobalMakers } from "./globals.js";
import { type Environment, type Namespace, platform, type Side } from "./platform.js";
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
const REPLACED_GLOBAL = /\b(?:globalThis|global|stubGlobal)[\s.,(["'`]+(\w+)/g;
const FAKE_DATE = /\b(useFakeTimers|setSystemTime)\b/;
const REPLACED_MATH = /\bMath(?:\.(?=\w+ = )|, *["'`])(\w+)/g;

function wordsIn(code: string, pattern: RegExp): string[] {
  return [...new Set(Array.from(code.matchAll(pattern), ([, word]) => word as string))];
}

/**
 * Tests and answer each have their own globals, so the answer cannot change what the tests use. What the
 * tests stub or add, the answer sees.
 */
export class Compartments {
  readonly #sides: Record<Side, Compartment> = { tests: new Compartment(), answer: new Compartment() };
  readonly #replaced: Set<string>;
  /** The tests' globals as the runner made them. */
  readonly #untouched = new Map<string, unknown>();

  constructor(environment: Environment, modules: readonly JobModule[]) {
    const code = modules.map((module) => module.code).join("\n");
    this.#replaced = new Set(wordsIn(code, REPLACED_GLOBAL));
    if (FAKE_DATE.test(code)) this.#replaced.add("Date");
    const common = commonGlobals(wordsIn(code, REPLACED_MATH));
    for (const side of ["tests", "answer"] as const) {
      const globals = this.globalsOf(side);
      for (const name of OF_SES) delete globals[name];
      globals.global = globals;
    }
    this.#fillTests({ ...common.tests, ...environment.globalsFor("tests") });
    this.#fillAnswer({ ...common.answer, ...environment.globalsFor("answer") });
  }

  globalsOf(side: Side): Namespace {
    return this.#sides[side].globalThis;
  }

  /** Gives the function that a compiled module is. `locals` are names that this module alone can use. */
  evaluate(side: Side, path: string, code: string, locals: Namespace): unknown {
    const globals = this.globalsOf(side);
    const fixed = wordsIn(code, AS_PARAMETERS).filter((name) => !this.#replaced.has(name));
    const names = [...Object.keys(locals), ...fixed];
    const script = `(function (${names}) { return ${code} })\n//# sourceURL=${SOURCE_PREFIX}${encodeURI(path)}`;
    try {
      const bind = this.#sides[side].evaluate(script, { __rejectSomeDirectEvalExpressions__: false });
      return bind(...Object.values(locals), ...fixed.map((name) => globals[name]));
    } catch (error) {
      if (error instanceof SyntaxError) {
        const at = platform.findSyntaxError(`"use strict";${script}`) ?? { line: 1, column: 1 };
        step.syntaxError ??= { name: error.name, message: error.message, frames: [{ file: path, ...at }] };
      }
      throw error;
    }
  }

  #fillTests(makers: GlobalMakers): void {
    const globals = this.globalsOf("tests");
    for (const name of Object.getOwnPropertyNames(globals)) this.#untouched.set(name, globals[name]);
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

  /** The getters of the tests' globals that are made on first use. */
  readonly #unread = new Map<string, () => unknown>();

  #isStubbed(name: string): boolean {
    const property = Object.getOwnPropertyDescriptor(this.globalsOf("tests"), name);
    if (!property) return false;
    return property.get
      ? property.get !== this.#unread.get(name)
      : property.value !== this.#untouched.get(name);
  }

  /** They are inherited, so that they can follow the tests', and so that what the answer assigns comes first. */
  #fillAnswer(makers: GlobalMakers): void {
    const globals = this.globalsOf("answer");
    const made = new Map<string, unknown>();
    for (const name of [...Object.keys(makers), ...this.#replaced]) {
      if (!Object.getOwnPropertyDescriptor(globals, name)?.configurable) continue;
      if (!Object.hasOwn(makers, name)) made.set(name, globals[name]);
      delete globals[name];
    }
    const isOffered = (name: string): boolean => made.has(name) || Object.hasOwn(makers, name);

    const inherited = new Proxy(Object.create(Object.prototype), {
      has: (target, name) =>
        name in target || (typeof name === "string" && (isOffered(name) || this.#isStubbed(name))),
      get: (target, name, receiver) => {
        if (typeof name !== "string") return undefined;
        if (this.#isStubbed(name)) return this.#stubFor(name);
        if (!isOffered(name)) return Reflect.get(target, name, receiver);
        if (!made.has(name)) made.set(name, makers[name]?.());
        return made.get(name);
      },
    });
    Object.setPrototypeOf(globals, inherited);
  }

  /** A test that sets `window = globalThis` must not hand its own globals over. */
  #stubFor(name: string): unknown {
    const stub = this.globalsOf("tests")[name];
    return stub === this.globalsOf("tests") ? this.globalsOf("answer") : stub;
  }
}
