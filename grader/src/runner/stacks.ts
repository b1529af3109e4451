import { isFrameShown } from "./fault-secrecy.js";

/** As in Node, a stack begins where the error was made, and not in the constructors of its own classes. */
export function formatStack(error: Error, sites: readonly NodeJS.CallSite[]): string {
  const classes = classNamesOf(error);
  const first = sites.findIndex(
    (site) => !(site.isConstructor() && classes.includes(site.getFunctionName())),
  );
  const frames = sites.slice(Math.max(first, 0)).map((site) => `\n  at ${site}`);
  return `${error}${frames.filter(isFrameShown).join("")}`;
}

function classNamesOf(value: object): unknown[] {
  const prototype = Object.getPrototypeOf(value);
  return prototype ? [prototype.constructor?.name, ...classNamesOf(prototype)] : [];
}
