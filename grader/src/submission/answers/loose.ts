import { posix } from "node:path";
import type { ExerciseName } from "../../course/course.js";
import { isRelative, resolveImport } from "../../shared/resolve-import.js";
import * as say from "../../wording/intake.js";
import { type ExercisePlace, Unmarkable } from "../submission.js";
import { namesDeclaredIn, type Syllabus } from "../syllabus.js";
import { below, type Item, isSameName } from "../tree/tree.js";
import { reachedFrom, specifiersIn } from "./imports.js";
import type { Candidate } from "./in-place.js";
import { inOrder, readSourceFiles, type Sources } from "./sources.js";

/** What Canvas and browsers add to a name that has been used before. */
const RENAME = /(-\d+|-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}| ?\(\d+\))(?=\.ts$)/i;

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
  syllabus: Syllabus,
): Promise<Pick<Sources, "unread" | "notices"> & { claims: Claim[] }> {
  const sources = await readSourceFiles(items, "", path);
  const { texts, unread } = sources;
  const handedInAs = undoRenames(sources);
  const paths = [...texts.keys(), ...unread.keys()];
  const specifiers = new Map([...texts].map(([file, text]) => [file, specifiersIn(text)]));
  const declared = new Map([...texts].map(([file, text]) => [file, namesDeclaredIn(text)]));

  const claims = [...inOrder(texts).keys()]
    .filter((file) => !file.includes("/"))
    .map((file) => {
      const reached = reachedFrom(file, paths, (each) => specifiers.get(each) ?? []);
      const names = new Set([...reached].flatMap((each) => declared.get(each) ?? []));
      const plain = file.replace(RENAME, "");
      const spokenOf = syllabus.spokenOf(plain.slice(0, -3)) ?? onlyEntryNamed(plain, syllabus);
      const exercise = chooseExercise(syllabus.askingFor(names), spokenOf ?? hint, syllabus);
      const wanted = exercise ? syllabus.namesOf(exercise) : [];
      const isEntry = isSameName(plain, posix.basename(syllabus.asMarked(exercise)?.entry ?? "index.ts"));
      const isNamed = isEntry || (spokenOf !== undefined && spokenOf === exercise);
      const strength = isNamed ? 2 : Number(declared.get(file)?.some((name) => wanted.includes(name)));
      const shown = below(path, handedInAs.get(file) ?? file);

      function asAnswerTo({ entry }: ExercisePlace): Candidate {
        const files = new Map<string, string>();
        for (const each of reached) {
          if (unread.has(each)) throw new Unmarkable(unread.get(each));
          if (each !== file) files.set(posix.join(posix.dirname(entry), each), texts.get(each) as string);
        }
        files.set(entry, texts.get(file) as string);
        return { path: shown, files: inOrder(files), notices: [say.takenAs(shown, entry)] };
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
  return { claims: claims.filter((claim) => !isPart(claim)), unread, notices: sources.notices };
}

/** What a file declares says more than what it is called; a name settles a tie. */
function chooseExercise(
  askingFor: readonly ExerciseName[],
  named: ExerciseName | undefined,
  syllabus: Syllabus,
): ExerciseName | undefined {
  if (named && (askingFor.length === 0 || askingFor.includes(named))) return named;
  if (askingFor.length === 0) return syllabus.marked.length === 1 ? syllabus.marked[0] : undefined;
  const marked = askingFor.filter((each) => syllabus.asMarked(each));
  return marked.length > 1 ? undefined : (marked[0] ?? askingFor[0]);
}

function onlyEntryNamed(name: string, { marked }: Syllabus): ExerciseName | undefined {
  const found = marked.filter(({ entry }) => name !== "index.ts" && isSameName(posix.basename(entry), name));
  return found.length === 1 ? found[0] : undefined;
}

/** Gives `circle-1.ts` its old name back, if that is what another file imports. Returns the names handed in. */
function undoRenames({ texts, unread }: Sources): Map<string, string> {
  const handedInAs = new Map<string, string>();
  const imports = [...texts].flatMap(([from, text]) =>
    specifiersIn(text)
      .filter(isRelative)
      .map((specifier) => ({ from, specifier })),
  );
  const paths = [...texts.keys(), ...unread.keys()];
  const missing = imports.filter(({ from, specifier }) => !resolveImport(from, specifier, paths));
  for (const path of paths) {
    const plain = path.replace(RENAME, "");
    if (plain === path || !missing.some(({ from, specifier }) => resolveImport(from, specifier, [plain])))
      continue;
    const [text, rival] = [texts.get(path), handedInAs.get(plain)];
    if (text === undefined) unread.set(plain, unread.get(path) as string);
    else if (rival && texts.get(plain) !== text)
      unread.set(plain, say.twoCandidates(plain, [rival, path].sort()));
    else texts.set(plain, text);
    texts.delete(path);
    handedInAs.set(plain, path);
  }
  return handedInAs;
}
