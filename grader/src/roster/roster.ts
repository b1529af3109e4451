export interface Student {
  /** Never empty: a login or an id stands in for a name that the roster lacks. */
  name: string;
  /** The school's own number or label. */
  id?: string;
  login?: string;
  email?: string;
  canvasId?: string;
  moodleId?: string;
  /** The repository or group that the roster gives them. Several students may share one. */
  repository?: string;
  group?: string;
  /** Their place in the upload sheet's `rows`. */
  row?: number;
  /** Set by matching: the id of their submission, if it is certain. */
  submission?: string;
  /** Set by matching: the submissions that may be theirs, if it is not. */
  candidates?: string[];
}

/** A platform's own file, to be handed back with one column filled in. */
export interface UploadSheet {
  platform: "canvas" | "moodle";
  /** The header comes first. */
  rows: string[][];
  column: number;
  /** The platform's maximum as it is written there, if the file gives one. */
  maximum?: string;
  /** Rows whose mark is not ours to change: excused, not assigned or locked. */
  locked: number[];
  /** Columns that the platform only shows and does not read back. */
  labels: number[];
  delimiter: string;
  bom: boolean;
}

export interface Roster {
  students: Student[];
  upload?: UploadSheet;
}

/** One way of cutting a file into cells. */
export interface Table {
  rows: string[][];
  delimiter: string;
  bom: boolean;
}

/** What it takes to pick the Canvas column. */
export interface ColumnChoice {
  /** From `--column`. */
  typed: string | undefined;
  /** What is being marked. A column with exactly one of these titles needs no flag. */
  titles: readonly string[];
}

/** A kind of roster, recognised in a table. */
export interface Layout {
  headerRow: number;
  /** The best fit wins. */
  fit: number;
  read(choice: ColumnChoice): Roster;
}

/** The fit of a platform's own file, which beats any count of familiar headings. */
export const PLATFORM_FIT = 1000;

/** How many rows may stand above the header. */
export const HEADER_DEPTH = 20;
