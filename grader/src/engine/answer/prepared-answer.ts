import type { ts } from "ts-morph";
import type { Exercise } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import type { Notice } from "../../model/notice.js";
import type { TextFiles } from "../../model/text-files.js";
import type { Unread } from "./parse-limits.js";

/** The files that decide one exercise's mark: the entry, what it imports, and the given files. */
export interface PreparedAnswer {
  exercise: Exercise;
  /** The entry comes first. None of them changes a type outside this answer. */
  files: ReadonlyMap<string, ts.SourceFile>;
  /** The same files with their harmless global declarations, if there are any. They need a program of their own. */
  withGlobals: ReadonlyMap<string, ts.SourceFile> | undefined;
  /** Files that nothing imports. They are looked at only to explain a missing name. */
  spare: TextFiles;
  /** Statements that were left out for their depth. */
  unread: readonly Unread[];
  /** By path: the syntax errors that cost only the tests which load that file. */
  broken: ReadonlyMap<string, Failure>;
  /** Files that only hidden tests import. No check of the code as a whole looks at them. */
  forHiddenTests: ReadonlySet<string>;
  /** Names that count as exported only because the exercise has `exportsOptional`. */
  implicitExports: readonly string[];
  notices: Notice[];
}
