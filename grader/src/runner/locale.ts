// Code that names no locale gets this one. The environment cannot be relied on to set it: Windows ignores LC_ALL.

const LOCALE = "en-US";

type Method = (this: unknown, ...values: unknown[]) => unknown;

/** Each method that takes a locale, and which of its arguments that is. */
const METHODS: readonly [prototype: object, names: string[], position: number][] = [
  [Number.prototype, ["toLocaleString"], 0],
  [BigInt.prototype, ["toLocaleString"], 0],
  [Date.prototype, ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"], 0],
  [String.prototype, ["toLocaleLowerCase", "toLocaleUpperCase"], 0],
  [String.prototype, ["localeCompare"], 1],
];

function orFixed(locales: unknown): unknown {
  const isUnnamed =
    locales === undefined || locales === "default" || (Array.isArray(locales) && locales.length === 0);
  return isUnnamed ? LOCALE : locales;
}

function replaceMethod(prototype: object, name: string, wrap: (original: Method) => Method): void {
  const original = Reflect.get(prototype, name) as Method;
  const value = Object.defineProperties(wrap(original), {
    name: { value: name },
    length: { value: original.length },
  });
  Object.defineProperty(prototype, name, { value });
}

/** Call it while the built-ins can still be changed. */
export function fixLocaleOfMethods(): void {
  for (const [prototype, names, position] of METHODS) {
    for (const name of names) {
      replaceMethod(
        prototype,
        name,
        (original) =>
          function (first, second, third) {
            return position === 0
              ? original.call(this, orFixed(first), second)
              : original.call(this, first, orFixed(second), third);
          },
      );
    }
  }
  // These end with the time zone's name, in the machine's language.
  for (const name of ["toString", "toTimeString"]) {
    replaceMethod(
      Date.prototype,
      name,
      (original) =>
        function () {
          return String(original.call(this)).replace(/\(.*\)$/, "(Coordinated Universal Time)");
        },
    );
  }
}

/** Call it before `Intl` is frozen. */
export function fixLocaleOfIntl(): void {
  for (const name of Object.getOwnPropertyNames(Intl)) {
    const original = Reflect.get(Intl, name);
    if (!original.supportedLocalesOf) continue;
    const fixed: unknown = new Proxy(original, {
      apply: (target, _self, [locales, options]) => target(orFixed(locales), options),
      construct: (target, [locales, options], made) =>
        Reflect.construct(target, [orFixed(locales), options], made),
    });
    original.prototype.constructor = fixed;
    Reflect.set(Intl, name, fixed);
  }
}
