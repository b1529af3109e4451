/** The first and last line of a stretch of source. */
export type LineRange = [first: number, last: number];

/** Where one answer has the shared code, by file. */
export type SharedLines = [path: string, ranges: LineRange[]][];

/** Two answers to one exercise that are alike. */
export interface Match {
  /** Its position in the course. */
  exercise: number;
  /** How much of their code both have, as a percentage. */
  likeness: number;
  lines: [SharedLines, SharedLines];
}

/** A lead for the teacher. It has no effect on any mark. */
export interface Lookalike {
  /** Positions in the results' submissions. */
  students: [number, number];
  matches: Match[];
}
