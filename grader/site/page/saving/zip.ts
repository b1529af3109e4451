import { strToU8, type UnzipFileInfo, unzipSync, zipSync } from "fflate";
import { LIMITS } from "../../../src/intake/limits.js";
import type { Exercise } from "../../../src/model/course.js";
import { InputError } from "../../../src/model/errors.js";
import type { TextFiles } from "../../../src/model/text-files.js";
import { decodeText } from "../../../src/system/decode.js";
import * as say from "../../../src/wording/site-page.js";
import { mayBeOwnFile } from "../own-files.js";

/** Folders that hold copies of an exercise, and never a student's work. */
const NOT_WORK = /(^|\/)(\.[^/]+|__MACOSX|node_modules|solutions)\//;
const KB = 1024;

/** Laid out as a handout is, from each exercise's files by its folder. */
export function writeZip(work: ReadonlyMap<string, TextFiles>): Blob {
  const entries = [...work].flatMap(([folder, files]) =>
    [...files].map(([path, text]) => [`exercises/${folder}/${path}`, strToU8(text)]),
  );
  return new Blob([zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>], {
    type: "application/zip",
  });
}

/** A file of the zip that belongs to an exercise. */
interface Member {
  entry: UnzipFileInfo;
  /** The exercise's folder, as the zip has it. */
  place: string;
  path: string;
}

/** Each exercise's own files, by its folder. The zip may have been unpacked and packed again, inside other folders. */
export async function readZip(file: File, exercises: readonly Exercise[]): Promise<Map<string, TextFiles>> {
  if (file.size > LIMITS.zipBytes) throw new InputError(say.tooLarge(file.name, LIMITS.zipBytes / KB));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const entries: UnzipFileInfo[] = [];
  // This only lists them. Nothing is unpacked until its size is known.
  unzip(file, bytes, (entry) => {
    entries.push(entry);
    return false;
  });

  const found = exercises
    .map((exercise) => ({ folder: exercise.folder, members: membersOf(exercise, entries) }))
    .filter(({ members }) => members.length > 0);
  const [{ folder, entry }] = exercises as [Exercise];
  if (found.length === 0) throw new InputError(say.noWorkInZip(file.name, `exercises/${folder}/${entry}`));

  const wanted = new Set(found.flatMap(({ members }) => members.map((member) => member.entry.name)));
  const contents = unzip(file, bytes, ({ name }) => wanted.has(name));
  const textOf = (member: Member): string => decodeText(contents[member.entry.name] as Uint8Array);
  return new Map(
    found.map((each) => [each.folder, new Map(each.members.map((member) => [member.path, textOf(member)]))]),
  );
}

function unzip(
  file: File,
  bytes: Uint8Array,
  filter: (entry: UnzipFileInfo) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    throw new InputError(say.notAZip(file.name));
  }
}

function membersOf(exercise: Exercise, entries: readonly UnzipFileInfo[]): Member[] {
  const members = entries.flatMap((entry) => asMember(entry, exercise) ?? []);
  const [first, second] = new Set(members.map(({ place }) => place));
  if (first && second) throw new InputError(say.twoCopies(first, second));
  if (members.length > LIMITS.exerciseFiles)
    throw new InputError(say.tooManyFiles(exercise.folder, LIMITS.exerciseFiles));

  const large = members.find(({ entry }) => entry.originalSize > LIMITS.fileBytes);
  if (large) throw new InputError(say.tooLarge(large.entry.name, LIMITS.fileBytes / KB));
  if (members.reduce((sum, { entry }) => sum + entry.originalSize, 0) > LIMITS.exerciseBytes)
    throw new InputError(say.tooLarge(exercise.folder, LIMITS.exerciseBytes / KB));
  return members;
}

/** An exercise is known by its id, since an update may have given it another number. */
function asMember(entry: UnzipFileInfo, exercise: Exercise): Member | undefined {
  const whole = entry.name.replaceAll("\\", "/").replace(/^\.\//, "").normalize();
  const names = whole.split("/");
  if (NOT_WORK.test(whole) || names.length > LIMITS.folderDepth) return undefined;
  for (const [index, name] of names.entries()) {
    const isItsFolder = name === exercise.folder || name.replace(/^\d+-/, "") === exercise.id;
    const path = isItsFolder ? names.slice(index + 1).join("/") : "";
    if (isItsFolder && mayBeOwnFile(path, exercise))
      return { entry, place: names.slice(0, index + 1).join("/"), path };
  }
  return undefined;
}
