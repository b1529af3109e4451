import { posix } from "node:path";
import { reachAmong } from "../../engine/answer/imports.js";
import { withoutCodeExtension } from "../../model/code-files.js";
import { type ExerciseName, editableFiles } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import { type ExercisePlace, Unmarkable } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import { type KnownExercises, namesDeclaredIn } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { below, type Item, isSameName } from "../tree/tree.js";
import { isNamedIn, readCompanions } from "./companions.js";
import type { Candidate } from "./in-place.js";
import { asProject, hasPlaceIn } from "./loose-project.js";
import { isCompanion, isOwnTestName, isProjectSource, marksOwnTests } from "./recognise.js";
import { withoutRename } from "./renamed.js";
import { undoRenames } from "./renames.js";
import { inOrder, isSourceName, readSourceFiles, type Sources } from "./sources.js";

/** Source files that lie together outside any exercise's folder. */
export interface LooseFiles {
  path: string;
  items: readonly Item[];
  /** The exercise that the name of a folder around them speaks of. */
  hint: ExerciseName | undefined;
}

/** A loose file that could be the entry of an exercise. */
export interface Claim {
  exercise: ExerciseName | undefined;
  /** 2 if it is named as an entry would be, 1 if it declares a name that is asked for, else 0. */
  strength: number;
  path: string;
  /** Throws `Unmarkable` if it imports a file that could not be read. */
  asAnswerTo(exercise: ExercisePlace): Candidate;
}

export async function claimsIn(
  { path, items, hint }: LooseFiles,
  known: KnownExercises,
): Promise<Pick<Sources, "unread" | "notices"> & { claims: Claim[] }> {
  if (items.filter((item) => !isCompanion(item)).length > LIMITS.looseFiles)
    throw new Unmarkable(say.tooManyLooseFiles(LIMITS.looseFiles));
  const isSource = (file: string): boolean => isSourceName(file) || isProjectSource(file, known);
  const sources = await readSourceFiles(items, "", path, isSource);
  const { texts, unread } = sources;
  const handedInAs = undoRenames(sources);
  const companions = await looseCompanions(sources, path, known);
  const paths = [...texts.keys(), ...unread.keys()];
  const reachedFrom = reachAmong(paths, texts);
  const declared = new Map([...texts].map(([file, text]) => [file, namesDeclaredIn(text)]));

  const claims = paths
    .filter((file) => !file.includes("/") && !file.endsWith(".d.ts") && !isOwnTestName(withoutRename(file)))
    .sort()
    .map((file) => {
      const reached = reachedFrom(file);
      const names = new Set([...reached].flatMap((each) => declared.get(each) ?? []));
      const plain = withoutRename(file);
      const spokenOf = known.spokenOf(withoutCodeExtension(plain)) ?? onlyEntryNamed(plain, known);
      const exercise = chooseExercise(known.askingFor(names), spokenOf ?? hint, known);
      const wanted = exercise ? known.namesOf(exercise) : [];
      const marked = known.asMarked(exercise);
      const isEntry = marked ? hasFileNamed(marked, plain) : isSameName(plain, "index.ts");
      const isNamed = isEntry || (spokenOf !== undefined && spokenOf === exercise);
      const strength = isNamed ? 2 : Number(wanted.some((name) => declared.get(file)?.includes(name)));
      const shown = below(path, handedInAs.get(file) ?? file);

      function asAnswerTo(place: ExercisePlace): Candidate {
        const { entry, folder, project } = place;
        if (project) return asProject({ file, path, sources, companions, reachedFrom }, place, project);
        const files = new Map<string, string>();
        for (const each of reached) {
          if (unread.has(each)) throw new Unmarkable(unread.get(each));
          if (each !== file) files.set(posix.join(posix.dirname(entry), each), texts.get(each) as string);
        }
        for (const [each, text] of marksOwnTests(place) ? ownTests(file, place, texts) : []) {
          files.set(posix.join(posix.dirname(entry), each), text);
        }
        files.set(entry, texts.get(file) as string);
        for (const [each, text] of companions.texts) files.set(posix.join(posix.dirname(entry), each), text);
        const notices: Notice[] = [
          { message: say.takenAs(shown, entry, folder), routine: true },
          ...companions.notices,
        ];
        return { path: shown, files: inOrder(files), notices };
      }
      return { exercise, strength, path: shown, asAnswerTo, file, reached };
    });

  // A file that an equal or stronger claim imports is a part of that answer, and no rival to it.
  const isPart = (claim: (typeof claims)[number]): boolean =>
    claims.some(
      (other) =>
        other.exercise === claim.exercise &&
        other.strength >= claim.strength &&
        other.reached.has(claim.file) &&
        !claim.reached.has(other.file),
    );
  const isPossible = ({ file, exercise }: (typeof claims)[number]): boolean =>
    hasPlaceIn(file, path, known.asMarked(exercise));
  return {
    claims: claims.filter((claim) => isPossible(claim) && !isPart(claim)),
    unread,
    notices: sources.notices,
  };
}

/** Much else can lie among loose files, so data counts only if the source or a stub names it. */
function looseCompanions(
  { others, texts }: Sources,
  path: string,
  known: KnownExercises,
): ReturnType<typeof readCompanions> {
  const stubs = known.marked.flatMap((exercise) => [...known.stubOf(exercise)].flat());
  const code = [...texts.values(), ...stubs].join("\n");
  const named = [...others].slice(0, LIMITS.exerciseFiles).filter(([each]) => isNamedIn(code, each));
  return readCompanions(named, texts, path);
}

/** The test files that lead to this answer or to a given file, with what they import. Others test other work. */
function ownTests(answer: string, { entry, given }: ExercisePlace, texts: TextFiles): Map<string, string> {
  const tested = [answer, ...[...given.keys()].map((path) => posix.relative(posix.dirname(entry), path))];
  const reachedFrom = reachAmong([...new Set([...texts.keys(), ...tested])], texts);
  const found = new Map<string, string>();
  for (const test of [...texts.keys()].filter((path) => isOwnTestName(withoutRename(path)))) {
    const reached = reachedFrom(test);
    for (const path of tested.some((each) => reached.has(each)) ? reached : []) {
      const text = texts.get(path);
      const name =
        isOwnTestName(withoutRename(path)) && !texts.has(withoutRename(path)) ? withoutRename(path) : path;
      if (text !== undefined) found.set(name, text);
    }
  }
  return found;
}

/** What a file declares says more than what it is called; a name settles a tie. */
function chooseExercise(
  askingFor: readonly ExerciseName[],
  named: ExerciseName | undefined,
  known: KnownExercises,
): ExerciseName | undefined {
  if (named && (askingFor.length === 0 || askingFor.includes(named))) return named;
  if (askingFor.length === 0) return known.marked.length === 1 ? known.marked[0] : undefined;
  const marked = askingFor.filter((each) => known.asMarked(each));
  return marked.length > 1 ? undefined : (marked[0] ?? askingFor[0]);
}

function onlyEntryNamed(name: string, { marked }: KnownExercises): ExerciseName | undefined {
  const found = marked.filter((exercise) => name !== "index.ts" && hasFileNamed(exercise, name));
  return found.length === 1 ? found[0] : undefined;
}

function hasFileNamed(exercise: ExercisePlace, name: string): boolean {
  return editableFiles(exercise).some((path) => isSameName(posix.basename(path), name));
}
