import { isCodeFile } from "../../model/code-files.js";
import { isCompanionFile } from "../../model/data-files.js";
import type { EarlierWork } from "../../model/earlier-work.js";
import type { Results } from "../../model/result.js";
import { allFingerprintsOf, fingerprintsOf } from "./fingerprints.js";
import type { Sources } from "./lookalike.js";
import { type OwnLines, ownLines } from "./own-lines.js";

/** What is searched for look-alikes. */
export type Searched = Pick<Results, "course" | "submissions"> & { earlier?: readonly EarlierWork[] };

/** One answer, without what its author was given. */
export interface ComparedAnswer extends OwnLines {
  /** As in `Lookalike.students`. */
  student: number;
  sources: Sources;
  fingerprints: Uint32Array;
}

/** The started answers to one exercise: this class's, then those of earlier classes. */
export function answersTo(
  exercise: number,
  { course, submissions, earlier = [] }: Searched,
): ComparedAnswer[] {
  const { id, stub } = course.exercises[exercise] as Results["course"]["exercises"][number];
  const handedIn = submissions.map(({ exercises }) => exercises.find((each) => each.id === id));
  const notStarted = handedIn.flatMap((work) => (work && !work.started ? [work.sources] : []));
  const stubs = [stub, ...olderStubsAmong(notStarted)];
  const givenFingerprints = new Set(stubs.flatMap((each) => [...allFingerprintsOf(each)]));
  const givenLines = new Set(stubs.flatMap((each) => [...ownLines(each).lines]));

  const everyone = [
    ...handedIn.map((work) => (work?.started ? work.sources : undefined)),
    ...earlier.map(({ answers }) => (Object.hasOwn(answers, id) ? answers[id] : undefined)),
  ];
  return everyone.flatMap((files, student) => {
    if (!files) return [];
    const hasTypeScript = Object.keys(files).some((path) => path.endsWith(".ts"));
    const isSource = (path: string): boolean =>
      !isCompanionFile(path) || (isCodeFile(path) && (!hasTypeScript || Object.hasOwn(stub, path)));
    const sources = Object.fromEntries(Object.entries(files).filter(([path]) => isSource(path)));
    const fingerprints = Uint32Array.from(fingerprintsOf(sources)).filter(
      (hash) => !givenFingerprints.has(hash),
    );
    return [{ student, sources, fingerprints, ...ownLines(sources, givenLines) }];
  });
}

/** What two students handed in alike, and did not start, is a stub that the course once had. */
function olderStubsAmong(notStarted: readonly Sources[]): Sources[] {
  const seen = new Set<string>();
  const stubs = new Map<string, Sources>();
  for (const sources of notStarted) {
    const text = JSON.stringify(sources);
    if (seen.has(text)) stubs.set(text, sources);
    seen.add(text);
  }
  return [...stubs.values()];
}
