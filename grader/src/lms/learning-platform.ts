import type { DownloadLayout } from "../intake/members/member.js";
import type { PlatformColumn } from "../intake/roster/class-list.js";
import type { RosterRecogniser } from "../intake/roster/layout.js";
import type { Doubt, DoubtKind } from "../model/doubt.js";
import type { Identity } from "../model/identity.js";
import type { Notice } from "../model/notice.js";
import type { Student, UploadSheet } from "../model/roster.js";
import type { Verdict } from "./matching/evidence.js";

/**
 * All that the grader knows of one learning platform. A new one is a file that exports this, and a line in
 * `platforms.ts`. Only its download is needed: it leaves out whatever else the platform does not have.
 */
export interface LearningPlatform {
  /** As in `<id>-upload.csv`. */
  id: string;
  recogniseDownload: DownloadLayout;
  /** For a platform with a roster of its own form. */
  recogniseRoster?: RosterRecogniser;
  columnInOwnSheet?: PlatformColumn;

  /** The platform's own number for a person, which is in both its download and its roster. */
  accountOf?(person: Identity | Student): string | undefined;
  /** For downloads that the usual evidence would misread. Gives no verdict where that evidence will do. */
  ownersAmong?(students: readonly Student[]): (identity: Identity) => Verdict | undefined;
  /** Why a student may have no submission and yet have handed in. */
  explainAbsence?(work: readonly Work[]): (student: Student) => Notice | undefined;

  upload?: UploadFormat;
  /** The files of the feedback zip that answer one submission. */
  feedbackFiles?(work: Work): FeedbackFile[];

  /** What the platform's own records put in doubt. `marks` are the cells of the upload file, and `students` the whole roster. */
  doubts?(work: readonly Work[], marks: ReadonlyMap<Student, string>, students: readonly Student[]): Doubt[];
  /** Said whenever lateness costs marks. */
  latenessWarning?: Doubt;
}

/** A submission from the platform's download, and the students whose it certainly is. */
export interface Work {
  id: string;
  identity: Identity;
  owners: Student[];
}

export interface UploadFormat {
  /** The file that `--roster` must be given, in words. */
  sheetToGive: string;
  /** The columns that its importer needs, beside the one with the marks. */
  columnsNeeded(sheet: UploadSheet): number[];
  /** Whether the rows between the header and the first student go back too. */
  keepsHeadRows?: boolean;
  quotesEveryCell?: boolean;
  /** The cell that excuses a student, if the importer takes one. */
  excused?: string;
  /** What its export puts where there is no mark, if not a blank or a dash. */
  noMark?: RegExp;
  /** What to know when an upload replaces marks. */
  adviceOnReplacing?: string;
  /** For a platform that says when each mark was given, and skips a row that it has a newer mark for. */
  datedMarks?: {
    /** Such a mark may be the teacher's own judgement of this very work. */
    isNewerThanWork(student: Student): boolean;
    /** For a mark that has changed since an earlier upload file, which this sheet knows nothing of. */
    mayBeSkipped: DoubtKind;
  };
}

export interface FeedbackFile {
  /** Its path in the zip. */
  name: string;
  /** Whose page it holds, if it is one student's alone. */
  reader: Student | undefined;
  /** What the platform can show under the name that it will give the file. */
  form: "page" | "zipped page" | "text";
}
