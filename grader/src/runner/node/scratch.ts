import { closeSync, fstatSync, lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { LIMITS } from "../../model/runner-protocol.js";
import { refusal } from "../errors.js";
import { stop } from "../limits.js";

/** The grader starts the process in the one folder that it may write to. */
const root = process.cwd();
let folders = 0;
/** All that the current test file can reach. Its working folder lies one deeper, so `..` is harmless. */
let bounds = "";
/** At least what is on the disk. Only when this passes a limit is the disk itself measured. */
let estimate = { bytes: 0, files: 0 };
/** A folder that nothing has touched is as good as new. */
let isUntouched = false;
let suffixes = 0;

/** The descriptors that the current test file has opened. */
export const opened = new Set<unknown>();

export function enterFreshFolder(): void {
  if (isUntouched) return;
  isUntouched = true;
  suffixes = 0;
  const previous = bounds;
  bounds = join(root, String(++folders));
  mkdirSync(scratchFolder(), { recursive: true });
  process.chdir(scratchFolder());
  for (const descriptor of opened) closeSync(descriptor as number);
  opened.clear();
  try {
    if (estimate.files > 0) rmSync(previous, { recursive: true, force: true });
  } catch {
    // The grader removes what is left when the process ends.
  }
  estimate = { bytes: 0, files: 0 };
}

/** Both the working folder and the temporary folder of the current test file. */
export function scratchFolder(): string {
  return join(bounds, "src");
}

/** Six characters for the name of a temporary folder. */
export function nextSuffix(): string {
  return String(++suffixes).padStart(6, "0");
}

/** The path as text. */
export function pathText(path: unknown): string {
  const text = path instanceof URL ? fileURLToPath(path) : Buffer.isBuffer(path) ? path.toString() : path;
  if (typeof text === "string") return text;
  const error = new TypeError(`The "path" argument must be of type string. Received ${typeof path}`);
  throw Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
}

export function isInside(path: string): boolean {
  const way = relative(bounds, resolve(scratchFolder(), path));
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The path as text, if it lies in the scratch folder. No links can be made there, so the text tells. */
export function confined(path: unknown): string {
  const text = pathText(path);
  isUntouched = false;
  if (!isInside(text)) throw refusal(`reaches for ${text}, outside its own folder`);
  return text;
}

/** Ends the test if this much more would not fit. Writing one file over and over adds nothing. */
export function makeRoom(bytes: number, files: number): void {
  const isOver = (): boolean =>
    estimate.bytes + bytes > LIMITS.diskMb * 1024 * 1024 || estimate.files + files > LIMITS.files;
  if (isOver()) estimate = measure();
  if (isOver()) stop("disk");
  estimate = { bytes: estimate.bytes + bytes, files: estimate.files + files };
}

function measure(): typeof estimate {
  const paths = [bounds];
  let bytes = 0;
  for (const path of paths) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) paths.push(...readdirSync(path).map((name) => join(path, name)));
    else bytes += stats?.size ?? 0;
  }
  // A file that is removed while it is open still takes room.
  const removed = [...opened].map((each) => fstatSync(each as number)).filter(({ nlink }) => nlink === 0);
  return { bytes: removed.reduce((sum, { size }) => sum + size, bytes), files: paths.length + opened.size };
}
