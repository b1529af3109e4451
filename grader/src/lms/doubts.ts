import type { Doubt } from "../model/doubt.js";
import type { Results } from "../model/result.js";
import { matchingDoubts } from "../wording/matching.js";
import type { MarkOf } from "./upload.js";

/** All that the teacher should know of the roster, the matching, the platform's records and the upload file. */
export function platformDoubts({ roster }: Results, _markOf: MarkOf, _store?: string): Doubt[] {
  if (!roster) return [];
  return [
    ...roster.ambiguous.map((each) => ({ kind: matchingDoubts.ambiguous, message: "", ...each })),
    ...roster.unmatched.map((id) => ({ kind: matchingDoubts.unmatched, message: "", submissions: [id] })),
    ...roster.missing.map((name) => ({ kind: matchingDoubts.missing, message: "", students: [name] })),
  ];
}

/** What the platforms that the work came from want said whenever lateness costs marks. */
export function latenessDoubts(_results: Results): Doubt[] {
  return [];
}
