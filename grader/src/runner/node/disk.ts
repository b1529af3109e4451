import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Memfs from "memfs";
import { type JobDataFile, LIMITS } from "../../model/runner-protocol.js";
import { refusal } from "../errors.js";
import { sharedOnce } from "../freeze.js";
import { stop, uncharged } from "../limits.js";

// Each test file has a disk of its own, in memory. So no mark depends on the machine's.

const TOP = "/sandbox";
export const WORKING_FOLDER = `${TOP}/exercise`;
export const TEMPORARY_FOLDER = `${TOP}/tmp`;

const DISK_BYTES = LIMITS.diskMb * 1024 * 1024;
const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;
const MACHINE = { cwd: () => WORKING_FOLDER, platform: "linux", env: {}, emitWarning: () => undefined };

/** The bundle runs a required module only here, so tests without files do not pay for it. */
const memfs = (): typeof Memfs => require("memfs");

export const fileClasses = sharedOnce(() => ({ Stats: memfs().fs.Stats, Dirent: memfs().fs.Dirent }));
export const fsConstants = sharedOnce(() => ({ ...memfs().fs.constants }));

let data: Record<string, JobDataFile> = {};
let disk: Memfs.Volume | undefined;
let suffixes = 0;

export function useFreshDisk(files: Record<string, JobDataFile>): void {
  data = files;
  disk = undefined;
  suffixes = 0;
}

/** Never hand it out: code that had it could change what the tests see. */
export function volume(): Memfs.Volume {
  disk ??= uncharged(() => {
    const shared = Object.entries(data).filter(([, { forTestsOnly }]) => !forTestsOnly);
    const files = Object.fromEntries(shared.map(([path, { text }]) => [path, text]));
    const folders = { src: null, tests: null, hidden: null, [TEMPORARY_FOLDER]: null };
    return memfs().Volume.fromJSON({ ...folders, ...files }, WORKING_FOLDER, { process: MACHINE });
  });
  return disk;
}

/** The text of a data file that is kept off the disk. */
export function testsOnlyFile(path: unknown): string | undefined {
  if (typeof path !== "string" && !(path instanceof URL)) return undefined;
  const file = data[posix.relative(WORKING_FOLDER, posix.resolve(pathText(path)))];
  return file?.forTestsOnly ? file.text : undefined;
}

/** Six characters for the name of a temporary folder. */
export function nextSuffix(): string {
  return String(++suffixes).padStart(6, "0");
}

export function pathText(path: unknown): string {
  if (path instanceof URL) return fileURLToPath(path, { windows: false });
  if (typeof path === "string" || Buffer.isBuffer(path)) return String(path);
  const error = new TypeError(`The "path" argument must be of type string. Received ${typeof path}`);
  throw Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
}

/** The path as text, if the disk can have it. A refusal says more than "no such file" would. */
export function pathOnDisk(path: unknown): string {
  const text = pathText(path);
  if (!`${posix.resolve(text)}/`.startsWith(`${TOP}/`))
    throw refusal(`reaches for ${text}, outside its own folder`);
  const isTooLong =
    text.length > LONGEST_PATH || text.split("/").some((name) => Buffer.byteLength(name) > LONGEST_NAME);
  if (isTooLong) {
    const error = new Error(`ENAMETOOLONG: name too long, open '${text}'`);
    throw Object.assign(error, { code: "ENAMETOOLONG", errno: -36, path: text });
  }
  return text;
}

/** For a length or a position, before the file is made that long. */
export function checkSize(bytes: unknown): void {
  if (Number(bytes) > DISK_BYTES) stop("disk");
}

/** Ends the test if the disk is over its limits. A file that is removed while it is open still takes room. */
export function checkRoom(): void {
  const { inodes, fds } = volume()._core;
  const open = Object.values(fds);
  const files = new Set([...Object.values(inodes), ...open.map(({ node }) => node)]);
  let bytes = 0;
  for (const file of files) bytes += file.getSize();
  if (bytes > DISK_BYTES || files.size + open.length > LIMITS.files + Object.keys(data).length) stop("disk");
}
