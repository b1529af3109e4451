// Every function's `constructor` is the answer's `Function`, as the language has it. Whoever calls that,
// the code that it makes runs with the answer's globals, and those are the least that any code has.

let answersOwn: FunctionConstructor | undefined;

function makeFunction(...texts: string[]): unknown {
  return answersOwn?.(...texts);
}

export const SharedFunction: unknown = Object.defineProperties(makeFunction, {
  name: { value: "Function" },
  prototype: { value: Function.prototype },
});

/** For a new test file. */
export function shareFunctionOf(answersGlobals: Record<string, unknown>): void {
  answersOwn = answersGlobals.Function as FunctionConstructor;
  answersGlobals.Function = SharedFunction;
}
