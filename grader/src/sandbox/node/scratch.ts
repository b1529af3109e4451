import { mkdirSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { refusal } from "../errors.js";
import { LIMITS } from "../protocol.js";

/** The grader starts the process in the one folder that it may write to. */
const root = process.cwd();
let folders = 0;
let folder = root;
let bytesWritten = 0;

export function enterFreshFolder(): void {
  folder = join(root, String(++folders));
  bytesWritten = 0;
  mkdirSync(folder);
  process.chdir(folder);
}

/** Both the working folder and the temporary folder of the current test file. */
export function scratchFolder(): string {
  return folder;
}

/** The path as text, if it lies in the scratch folder. */
export function confined(path: unknown): string {
  const text = path instanceof URL ? fileURLToPath(path) : Buffer.isBuffer(path) ? path.toString() : path;
  if (typeof text !== "string")
    throw new TypeError(`The "path" argument must be of type string. Received ${typeof path}`);
  const inside = relative(folder, resolve(folder, text));
  if (inside.split(sep)[0] === ".." || isAbsolute(inside))
    throw refusal(`reaches for ${text}, outside its own folder`);
  return text;
}

export function countWrite(data: unknown): void {
  bytesWritten += typeof data === "string" ? data.length : ArrayBuffer.isView(data) ? data.byteLength : 0;
  if (bytesWritten > LIMITS.diskBytes) throw refusal(`writes more than ${LIMITS.diskBytes / 1024 / 1024} MB`);
}
