/** An answer's text, by path. */
export type Sources = Readonly<Record<string, string>>;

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
  /** Present if they are the same word for word, or if one is the other with more added. */
  wordForWord?: "same" | "padded";
  lines: [SharedLines, SharedLines];
  /** The second answer's files, if it is from an earlier class. */
  earlierSources?: Sources;
}

/** A lead for the teacher. It has no effect on any mark. */
export interface Lookalike {
  /** Positions in the results' submissions. Those of earlier classes follow on after the last. */
  students: [number, number];
  /** Present if the second is from an earlier class, and so is not among the submissions. */
  earlierName?: string;
  /** True if it calls for the teacher's attention. */
  isStrong: boolean;
  matches: Match[];
}
