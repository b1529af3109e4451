import { couldBeWork, type DownloadLayout } from "../intake/members/member.js";
import { type Folder, type Item, isFolder } from "../intake/tree/tree.js";
import { Unmarkable } from "../model/submission.js";
import { listedBriefly } from "../wording/phrases.js";
import type { LearningPlatform } from "./learning-platform.js";

const say = {
  id: "files with no owner",
  perhapsAmongThem: {
    message: "Their work may be among the files with no owner.",
    doubt: {
      id: "google-classroom-no-owner",
      heading: "Not matched, since the files do not tell whose they are",
      nextStep: "Download each student's work into a folder that is named after them.",
    },
  },
  noOwner: (names: readonly string[]): string =>
    `Google Classroom puts everyone's files in one Drive folder, and these do not tell whose they are: ${listedBriefly(names)}. Have each student hand in one zip that is named with their login or id, or download each student's work into a folder of their own.`,
};

/** `Lab 1-20261006T100000Z-001`. */
const DRIVE_ZIP = /-\d{8}T\d{6}Z(-\d+){1,2}$/;
/** What Drive adds to a name that is taken: `index(1).ts`. */
const NUMBER = / ?\(\d+\)(?=(\.\w+)+$)/;

const OF_ONE_PROJECT = /^(src|exercises|package\.json|tsconfig\.json)$/i;

/** Files with names of their own are students, as in any folder. Those that share a name get one row, with the reason. */
const recogniseDownload: DownloadLayout = async (folderName, items) => {
  const [only, other] = items;
  if (!DRIVE_ZIP.test(folderName)) return undefined;
  const files = only && !other && isFolder(only) ? only.list() : items;
  const plainName = ({ name }: Item): string => name.replace(NUMBER, "");
  const taken = new Set(files.filter((file) => couldBeWork(file) && NUMBER.test(file.name)).map(plainName));
  const nameless = files.filter((file) => taken.has(plainName(file)));
  // A student's own project can come from Drive too.
  if (nameless.length < 2 || files.some(({ name }) => OF_ONE_PROJECT.test(name))) return undefined;

  const unmarkable: Folder = {
    kind: "folder",
    name: say.id,
    list() {
      throw new Unmarkable(say.noOwner(nameless.map(({ name }) => name)));
    },
  };
  return {
    members: [{ id: say.id, parts: [unmarkable] }],
    rest: files.filter((file) => !taken.has(plainName(file))),
  };
};

export const googleClassroom: LearningPlatform = {
  id: "google-classroom",
  recogniseDownload,
  explainAbsence: () => () => say.perhapsAmongThem,
};
