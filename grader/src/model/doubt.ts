import * as v from "valibot";
import { text } from "./fields.js";
import type { Location } from "./location.js";

export const DoubtKindSchema = v.object({
  /** Doubts with the same id are listed together. */
  id: text,
  /** A few words that fit every doubt of this kind. */
  heading: text,
  /** What the teacher can do about it. */
  nextStep: text,
});

export type DoubtKind = v.InferOutput<typeof DoubtKindSchema>;

/** Something that the teacher should look at before the marks go out. */
export interface Doubt {
  kind: DoubtKind;
  /** What was seen in this case. It need not name the submissions or students again. */
  message: string;
  /** By id. None, and no students, if it is about the whole class. */
  submissions?: string[];
  /** By their names on the roster. */
  students?: string[];
  /** By id. */
  exercise?: string;
  location?: Location;
  /** The row of decisions.csv that it is about, and what stands under `Student` there. */
  row?: { line: number; student: string };
}

/** A doubt as the teacher is shown it. */
export interface ListedDoubt extends Doubt {
  /** The names of those whom it is about, and the exercise. Empty if it is about the whole class. */
  who: string;
  /** Stays the same from run to run, for as long as the doubt and the work do. */
  key: string;
  /** The teacher has looked at it, or has set the mark in question. */
  isSettled: boolean;
}
