import { joinPath } from "../model/paths.js";
import { listed } from "./phrases.js";

type Places = readonly { folder: string; entry: string; keptIn: string | undefined }[];

const SHOWN = 5;
const UNPACK_IT = "Unpack it yourself and mark the folder, or ask for an ordinary zip.";
const SOURCE_ONLY =
  "Take out what is not the answer, such as node_modules or build output, and hand it in again.";

function some(names: readonly string[]): string {
  const more = names.length - SHOWN;
  return listed(more > 0 ? [...names.slice(0, SHOWN), `${more} more`] : names);
}

function sized(bytes: number): string {
  if (bytes < 1024 ** 2) return `${Math.ceil(bytes / 1024)} KB`;
  const [unit, name] = bytes < 1024 ** 3 ? [1024 ** 2, "MB"] : [1024 ** 3, "GB"];
  return `${Math.ceil((bytes / unit) * 10) / 10} ${name}`;
}

const kindOfArchive = (name: string): string => (/\.zip$/i.test(name) ? "a zip" : "an archive");

const numbered = (count: number): string => count.toLocaleString("en-GB");

export const lookedFor = (places: Places): string =>
  `Looked for ${some(places.map(({ folder, keptIn, entry }) => joinPath(keptIn ?? folder, entry)))}: at the top, under exercises/, and inside folders and zips. Looked for loose source files too.`;

export const noSuchPath = (path: string, places: Places): string =>
  `There is no folder or zip at ${path}\nGive a submission, or a folder or zip of them. ${lookedFor(places)}`;

export const noSubmission = (path: string, detail: string): string =>
  `There is no submission in ${path}\n${detail}`;

export function nothingFound(names: readonly string[], places: Places): string {
  const isEntry = (name: string): boolean => /^(text\.html|link\.html|onlinetext(\.html)?)$/i.test(name);
  if (names.length > 0 && names.every(isEntry))
    return `It is a text or link entry, with no file. Open it on the platform, or ask for the files. ${lookedFor(places)}`;
  return `No exercise was found in it. ${lookedFor(places)}${names.length > 0 ? ` It holds ${some(names)}.` : ""}`;
}

export const unclearFiles = (paths: readonly string[], places: Places): string =>
  `Nothing tells which exercise ${some(paths)} answers. Name the file after its exercise, or mark one exercise with --exercise. ${lookedFor(places)}`;

export const twoCandidates = (wanted: string, paths: readonly string[]): string =>
  `There is more than one candidate for ${wanted}, and they differ: ${some(paths)}. If they are one student's, keep only the one that counts. If they are by different students, give each to grade as a path of its own.`;

export const sameNameTwice = (path: string): string =>
  `There is more than one file called ${path}, and they differ. Remove all but the one that should be marked.`;

export const takenAs = (path: string, entry: string, folder: string): string =>
  `${path} is not in an exercise's folder, and was marked as ${entry} of ${folder}.`;

export const overlooked = (entry: string, paths: readonly string[]): string =>
  `${entry} is missing or untouched, and the checks start there. If the answer is in ${some(paths)}, put it in that file and mark it again.`;

export const markedAsJavaScript = (wanted: string, path: string): string =>
  `${wanted} is missing, so ${path} was marked in its place. It is JavaScript, and has no types to check.`;

export const linkNotFollowed = (path: string): string =>
  `${path} is a symbolic link, and links are never followed. Put the real file or folder there.`;

export const entryOutside = (path: string): string =>
  `The zip's entry ${path} points outside the zip, and was left out.`;

export const spareLeftOut = (path: string): string =>
  `${path} is too large or cannot be read. Nothing imports it, so it was left out.`;

export const leftOut = (reason: string): string => `Every answer was found without this: ${reason}`;

export const unreadable = (name: string, cause: string): string =>
  `${name} cannot be read (${cause}). Check that it is still there, and its permissions.`;

export const notAFile = (path: string): string =>
  `${path} is not an ordinary file that can be read. Put a text file in its place.`;

export const fileTooLarge = (path: string, size: number, limit: number): string =>
  `${path} is too large: ${sized(size)}, and the limit for a source file is ${sized(limit)}. Take out whatever was pasted or generated into it.`;

export const sourceTooLarge = (path: string, limit: number): string =>
  `With ${path}, the source is too large: the limit for one exercise is ${sized(limit)}. ${SOURCE_ONLY}`;

export const tooManyFiles = (path: string, limit: number): string =>
  `There are too many .ts files in ${path || "it"}: the limit for one exercise is ${limit}. ${SOURCE_ONLY}`;

export const tooManyItems = (limit: number): string =>
  `It holds too many files and folders: the limit is ${numbered(limit)}. ${SOURCE_ONLY}`;

export const tooManyPlaces = (limit: number): string =>
  `Too many of its folders hold source: the limit is ${limit}. ${SOURCE_ONLY}`;

export const tooManyLooseFiles = (limit: number): string =>
  `It has too many loose .ts files: the limit is ${limit}. Put the answer in its exercise's folder.`;

export const foldersTooDeep = (path: string, limit: number): string =>
  `Folders are nested too deeply in ${path}: the limit is ${limit} levels. Move the work nearer the top.`;

export const zipsTooDeep = (path: string, limit: number): string =>
  `Zips are nested too deeply in ${path}: the limit is ${limit}, one inside another. Ask for one zip of the folder.`;

export const tooManyZips = (limit: number): string =>
  `It holds too many zips: the limit is ${limit}. Ask for one zip of the folder.`;

export const zipTooLarge = (name: string, size: number, limit: number): string =>
  `${name} is too large: ${sized(size)}, and the limit for ${kindOfArchive(name)} is ${sized(limit)}. ${SOURCE_ONLY}`;

export const tooManyEntries = (name: string, limit: number): string =>
  `${name} holds too many files: the limit for ${kindOfArchive(name)} is ${numbered(limit)}. ${SOURCE_ONLY}`;

export const unpacksTooLarge = (name: string, size: number, limit: number): string =>
  `${name} is too large once unpacked: ${sized(size)}, and the limit is ${sized(limit)}. ${SOURCE_ONLY}`;

export const packedTooTightly = (name: string, size: number, ratio: number): string =>
  `${name} would unpack to ${sized(size)}, past the limit of ${ratio} times its own size. Do not unpack it: ask for a zip of the source alone.`;

export const unsupportedArchive = (name: string): string =>
  `${name} is an unsupported kind of archive: only .zip, .tar and .tar.gz are read. ${UNPACK_IT}`;

export const notReallyZip = (name: string): string =>
  `${name} is named as a zip, but is another, unsupported kind of archive. ${UNPACK_IT}`;

export const unsupportedMethod = (name: string, method: number): string =>
  `${name} is packed by an unsupported method (number ${method}). ${UNPACK_IT}`;

export const encrypted = (name: string): string => `${name} is encrypted. Ask for a zip with no password.`;

export const damagedZip = (name: string): string =>
  `${name} is damaged, cut short or not a zip. Download it again, or ask for a new copy.`;

export const damagedEntry = (name: string, path: string): string =>
  `${name} is damaged: ${path} in it does not match its checksum. Download it again, or ask for a new copy.`;

export const otherVersionScores = (
  path: string,
  folder: string,
  other: number,
  own: number,
  most: number,
): string =>
  `${path} is another version of the answer to ${folder}, and would score ${other}/${most}. The version that counts scored ${own}/${most}.`;

export const versionsNotMarked = (paths: readonly string[], folder: string): string =>
  `There is more than one version of the answer to ${folder}. Not marked: ${some(paths)}.`;

export const damagedTar = (name: string): string =>
  `${name} is damaged, cut short or not a tar archive. Download it again, or ask for a new copy.`;

export const markedElsewhere = (folder: string, path: string): string =>
  `${folder} is untouched or missing in its usual place, so the copy in ${path} was marked. Move that work to the usual place, or take the copy out if it should not count.`;

export const notSearched = (reason: string): string => `This was not searched for work: ${reason}`;

const PASTE_THE_CODE = "Paste the code into a code editor, and save it from there.";
const DOWNLOAD_IT = "Put the file itself there.";
const NOT_SOURCE = {
  empty: "is empty. If there was work in it, save it and hand it in again.",
  webPage: `is a saved web page, and not source code. ${PASTE_THE_CODE}`,
  pdf: `is a PDF, and not source code. ${PASTE_THE_CODE}`,
  document: `is a word-processor document, and not plain text. ${PASTE_THE_CODE}`,
  archive: `is an archive or a packed document, and not source code. ${DOWNLOAD_IT}`,
  picture: `is a picture, and not source code. ${DOWNLOAD_IT}`,
  lfsPointer:
    "is a Git LFS pointer, which only stands for the file. Run git lfs pull in the clone to fetch it.",
  failedDownload: `holds a web server's error message, and not source code. ${DOWNLOAD_IT}`,
  binary: `is not text, and may be damaged. ${DOWNLOAD_IT}`,
};

export type NotSource = keyof typeof NOT_SOURCE;

export const notSource = (path: string, kind: NotSource): string => `${path} ${NOT_SOURCE[kind]}`;

const ofClone = (path: string): string => (path ? ` of ${path}` : "");

export const onBranch = (name: string, clone: string): string =>
  `The work on the git branch ${name}${ofClone(clone)}`;

export const onlyOnBranches = (places: readonly string[]): string =>
  `${places[0]} is not checked out, and the branch that is holds no exercise. Switch to that branch, and mark it again.`;

export const branchesNotRead = (names: readonly string[], clone: string): string =>
  `The git ${names.length > 1 ? "branches" : "branch"} ${some(names)}${ofClone(clone)} could not be searched for work. If the work is there, switch to that branch and mark it again.`;

export const historyNotRead = (clone: string): string =>
  `The git history${ofClone(clone)} could not be read. If the work is on another branch, switch to it and mark it again.`;

export const emptySubmodule = (path: string): string =>
  `${path} is a git submodule, a repository of its own, and its files are not here. If the work is in it, fetch it or ask for the files.`;

export const dataLeftOut = (
  paths: readonly string[],
  limits: { dataFileBytes: number; dataBytes: number; dataFiles: number },
): string =>
  `Left out, as too large or unreadable: ${some(paths)}. Data beside an answer may have ${sized(limits.dataFileBytes)} in a file, and ${sized(limits.dataBytes)} and ${limits.dataFiles} files in all.`;
