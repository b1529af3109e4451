import { AsymmetricMatcher, equals, iterableEquality, typeEquality } from "@vitest/expect";

export type Tester = (a: unknown, b: unknown) => boolean | undefined;

/** In Jasmine, classes and undefined properties count, and errors are equal if their messages are. */
export function areEqual(a: unknown, b: unknown, testers: readonly Tester[] = []): boolean {
  return equals(a, b, [...testers, haveOneMessage, iterableEquality, haveOneClass], true);
}

function haveOneMessage(a: unknown, b: unknown): boolean | undefined {
  return a instanceof Error && b instanceof Error ? a.message === b.message : undefined;
}

function haveOneClass(a: unknown, b: unknown): boolean | undefined {
  return Object(a).constructor && Object(b).constructor ? typeEquality(a, b) : undefined;
}

export function contains(holder: unknown, item: unknown, testers: readonly Tester[] = []): boolean {
  if (typeof holder === "string") return holder.includes(item as string);
  return Array.from(Object(holder ?? [])).some((each) => areEqual(each, item, testers));
}

export function isOfType(value: unknown, type: unknown): boolean {
  if (type === Object) return typeof value === "object" && value !== null;
  const { prototype } = type as { prototype: object };
  return (
    value !== undefined && value !== null && Object.prototype.isPrototypeOf.call(prototype, Object(value))
  );
}

export function sizeOf(value: unknown): number {
  return Object(value).size ?? Object(value).length ?? Object.keys(value as object).length;
}

class Fitting extends AsymmetricMatcher<unknown> {
  constructor(
    private readonly name: string,
    readonly asymmetricMatch: (value: unknown) => boolean,
  ) {
    super(undefined);
  }

  toString(): string {
    return `<jasmine.${this.name}>`;
  }

  override toAsymmetricMatcher(): string {
    return this.toString();
  }
}

const isList = Array.isArray;

/** For each, whether `value` fits what the test has given. */
const FITS: Record<string, (value: unknown, given: never) => boolean> = {
  any: isOfType,
  anything: (value) => value !== undefined && value !== null,
  truthy: (value) => Boolean(value),
  falsy: (value) => !value,
  empty: (value) => value !== undefined && value !== null && sizeOf(value) === 0,
  notEmpty: (value) => value !== undefined && value !== null && sizeOf(value) > 0,
  is: (value, given) => value === given,
  stringContaining: (value, part: string) => typeof value === "string" && value.includes(part),
  stringMatching: (value, pattern: string) => new RegExp(pattern).test(value as string),
  arrayContaining: (value, items: unknown[]) => isList(value) && items.every((item) => contains(value, item)),
  arrayWithExactContents: (value, items: unknown[]) =>
    isList(value) && value.length === items.length && items.every((item) => contains(value, item)),
  objectContaining: (value, sample: object) =>
    typeof value === "object" &&
    Object.entries(sample).every(
      ([name, wanted]) => name in Object(value) && areEqual(Object(value)[name], wanted),
    ),
};

export const ASYMMETRIC_MATCHERS = Object.fromEntries(
  Object.entries(FITS).map(([name, fits]) => [
    name,
    (given: never) => new Fitting(name, (value) => fits(value, given)),
  ]),
);
