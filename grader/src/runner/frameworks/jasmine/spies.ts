import { propertyOf } from "../../following.js";
import type { Namespace } from "../../platform.js";
import type { Work } from "../tree.js";
import { areEqual } from "./equality.js";

export interface Call {
  object: unknown;
  args: unknown[];
  invocationOrder: number;
  returnValue?: unknown;
}

/** Kept apart from the spies, which the answer gets and could change. */
const CALLS = new WeakMap<object, Call[]>();
let callsMade = 0;

export function isSpy(value: unknown): boolean {
  return CALLS.has(value as object);
}

export function callsOf(spy: unknown): Call[] {
  const calls = CALLS.get(spy as object);
  if (!calls) throw new TypeError("The test expected a spy, and got something else.");
  return calls;
}

/** What follows `and`. */
function strategies(original: Work | undefined, use: (plan: Work | undefined) => unknown): Namespace {
  return {
    callThrough: () => use(original),
    callFake: (fake: Work) => use(fake),
    stub: () => use(undefined),
    returnValue: (value: unknown) => use(() => value),
    returnValues: (...values: unknown[]) => use(() => values.shift()),
    resolveTo: (value: unknown) => use(() => Promise.resolve(value)),
    rejectWith: (reason: unknown) => use(() => Promise.reject(reason)),
    throwError: (error: unknown) =>
      use(() => {
        throw typeof error === "string" ? new Error(error) : error;
      }),
  };
}

export function createSpy(name?: string | Work, given?: Work): Work {
  const original = typeof name === "function" ? name : given;
  const calls: Call[] = [];
  const plans: { args?: unknown[]; plan: Work | undefined }[] = [];

  function spy(this: unknown, ...args: unknown[]): unknown {
    const call: Call = { object: this, args, invocationOrder: callsMade++ };
    calls.push(call);
    const forThese = plans.findLast((each) => each.args && areEqual(args, each.args));
    const { plan } = forThese ?? plans.findLast((each) => !each.args) ?? {};
    call.returnValue =
      new.target && plan?.prototype ? Reflect.construct(plan, args) : plan?.apply(this, args);
    return call.returnValue;
  }
  const planning = (args?: unknown[]): Namespace =>
    strategies(original, (plan) => plans.push({ ...(args && { args }), plan }) && spy);

  CALLS.set(spy, calls);
  return Object.assign(spy, {
    and: { ...planning(), identity: typeof name === "string" ? name : "unknown" },
    withArgs: (...args: unknown[]) => ({ and: planning(args) }),
    calls: {
      any: () => calls.length > 0,
      count: () => calls.length,
      all: () => [...calls],
      allArgs: () => calls.map(({ args }) => args),
      argsFor: (index: number) => calls[index]?.args ?? [],
      thisFor: (index: number) => calls[index]?.object,
      first: () => calls[0],
      mostRecent: () => calls.at(-1),
      reset: () => void calls.splice(0),
    },
  });
}

/** The name may be left out. Methods and properties are lists of names, or objects with their values. */
export function createSpyObj(...values: unknown[]): object {
  const [methods = [], properties = []] = typeof values[0] === "string" ? values.slice(1) : values;
  const spiesFor = (members: unknown): [string, Work][] => {
    const entries = Array.isArray(members)
      ? members.map((name) => [name])
      : Object.entries(members as object);
    return entries.map(([name, value]) => [name, Object(createSpy(name)).and.returnValue(value)]);
  };
  const object = Object.fromEntries(spiesFor(methods));
  for (const [name, get] of spiesFor(properties))
    Object.defineProperty(object, name, { get, set: createSpy(name), enumerable: true });
  return object;
}

/** The spies that stand in for something, which is put back when their owner has ended. */
export class Spies {
  #placed: { owner: unknown; remove(): void }[] = [];

  constructor(private readonly currentOwner: () => unknown) {}

  onMethod(object: Namespace, name: string): Work {
    const original = object[name];
    if (original === undefined)
      throw new TypeError(`The test spies on .${name}, and .${name} is not a function.`);
    if (isSpy(original)) throw new Error(`${name} has already been spied upon.`);
    const spy = createSpy(name, original as Work);
    const isOwn = Object.hasOwn(object, name);
    object[name] = spy;
    this.#place(() => (isOwn ? Reflect.set(object, name, original) : Reflect.deleteProperty(object, name)));
    return spy;
  }

  onProperty(object: object, name: string, kind: "get" | "set"): Work {
    const own = Object.getOwnPropertyDescriptor(object, name);
    const property = propertyOf(object, name);
    if (!property?.[kind]) throw new TypeError(`The property ${name} has no ${kind}ter to spy on.`);
    const spy = createSpy(name, property[kind] as Work);
    Object.defineProperty(object, name, { ...property, [kind]: spy });
    this.#place(() =>
      own ? Object.defineProperty(object, name, own) : Reflect.deleteProperty(object, name),
    );
    return spy;
  }

  removeThoseOf(owner: unknown): void {
    for (const placed of this.#placed.toReversed()) if (placed.owner === owner) placed.remove();
    this.#placed = this.#placed.filter((placed) => placed.owner !== owner);
  }

  #place(remove: () => void): void {
    this.#placed.push({ owner: this.currentOwner(), remove });
  }
}
