import fs from "node:fs";
import { protect } from "../lockdown.js";
import { confined, countWrite } from "./scratch.js";

// The real `fs`, behind checks on each path and descriptor. Node's permission model is a second wall.

type Argument = "path" | "descriptor" | "file" | "data";
type Operation = (...values: unknown[]) => unknown;

/** What the leading arguments of each operation are. A "file" is a path or a descriptor. */
const OPERATIONS: Record<string, Argument[]> = {
  access: ["path"],
  appendFile: ["file", "data"],
  close: ["descriptor"],
  copyFile: ["path", "path"],
  exists: ["path"],
  fstat: ["descriptor"],
  fsync: ["descriptor"],
  lstat: ["path"],
  mkdir: ["path"],
  mkdtemp: ["path"],
  open: ["path"],
  read: ["descriptor"],
  readdir: ["path"],
  readFile: ["file"],
  realpath: ["path"],
  rename: ["path", "path"],
  rm: ["path"],
  rmdir: ["path"],
  stat: ["path"],
  unlink: ["path"],
  write: ["descriptor", "data"],
  writeFile: ["file", "data"],
};

const opened = new Set<unknown>();

function checked(value: unknown, kind: Argument | undefined): unknown {
  if (kind === "data") countWrite(value);
  if (kind === "path" || (kind === "file" && typeof value !== "number")) return confined(value);
  if ((kind === "descriptor" || kind === "file") && !opened.has(value)) {
    throw Object.assign(new Error("EBADF: bad file descriptor"), { code: "EBADF" });
  }
  return value;
}

function synchronous(name: string, kinds: readonly Argument[]): Operation {
  return (...values) => {
    const result = Reflect.get(
      fs,
      `${name}Sync`,
    )(...values.map((value, index) => checked(value, kinds[index])));
    if (name === "open") opened.add(result);
    if (name === "close") opened.delete(values[0]);
    return result;
  };
}

/** Asynchronous forms do their work on a later turn, in the order asked, so every run is alike. */
function promised(operation: Operation): (...values: unknown[]) => Promise<unknown> {
  return (...values) => new Promise((resolve) => setImmediate(resolve)).then(() => operation(...values));
}

function withCallback(operation: Operation): Operation {
  return (...values) => {
    const callback = values.pop();
    if (typeof callback !== "function") throw new TypeError('The "cb" argument must be of type function.');
    promised(operation)(...values).then(
      (result) => callback(null, result),
      (error) => callback(error),
    );
  };
}

export function createFs(): { promises: object } {
  for (const shared of [fs.Stats, fs.Dirent]) protect(shared);
  const promises = { constants: { ...fs.constants } };
  const module = { promises, constants: promises.constants };
  for (const [name, kinds] of Object.entries(OPERATIONS)) {
    const operation = synchronous(name, kinds);
    Object.assign(module, { [`${name}Sync`]: operation, [name]: withCallback(operation) });
    Object.assign(promises, { [name]: promised(operation) });
  }
  return module;
}
