import type { Namespace } from "../platform.js";

type Accessors = Record<string, [get: () => unknown, set: (value: unknown) => void]>;

const READ_ONLY = /^Cannot (?:assign to read only|add|create|set|delete) property '?([^' ,]*)/;
/** Assigning over one of these works in Node. Here it throws, and must not seem to have worked. */
const isBuiltInMember = (name: string): boolean =>
  [Array.prototype, RegExp.prototype].some(
    (prototype) => typeof Object.getOwnPropertyDescriptor(prototype, name)?.value === "function",
  );

/** What plain JavaScript and classic scripts call; see sloppy-mode.ts and script-form.ts in engine/behaviour. */
export function scriptHelpers(globals: Namespace, locals: Namespace): object {
  return {
    globals,
    globalsWith(name: string): Namespace {
      if (name in globals) return globals;
      throw new ReferenceError(`${name} is not defined`);
    },
    earlier(name: string): unknown {
      if (Object.hasOwn(locals, name)) return locals[name];
      return name in globals ? globals[name] : undefined;
    },
    declareGlobals(accessors: Accessors): void {
      for (const [name, [get, set]] of Object.entries(accessors))
        Reflect.defineProperty(globals, name, { get, set, enumerable: true, configurable: true });
    },
    unlessReadOnly(error: unknown): void {
      const [, name] = (error instanceof TypeError && READ_ONLY.exec(error.message)) || [];
      if (name === undefined || isBuiltInMember(name) || !isCallersOwn(error as Error, new Error()))
        throw error;
    },
  };
}

/** Whether the helper's caller threw it, and not something that it called. `here` was made in the helper. */
function isCallersOwn(error: Error, here: Error): boolean {
  const framesOf = ({ stack = "" }: Error): string[] => stack.split("\n  at ").slice(1);
  const belowThrower = framesOf(error).slice(1);
  const belowCaller = framesOf(here).slice(2);
  return belowCaller.every((frame, index) => frame === belowThrower[index]);
}
