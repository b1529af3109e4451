import type { Notice } from "../../model/notice.js";
import { type HandedIn, NothingFound, type Submission, Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import { UNCLEAR_FILES } from "../../wording/intake-doubts.js";
import type { KnownExercises } from "../known-exercises.js";
import { type Folder, isFolder } from "../tree/tree.js";
import { type Claims, claimsAmong } from "./claims.js";
import type { Findings } from "./findings.js";
import { notSourceNotices } from "./not-source.js";
import { overlooked } from "./overlooked.js";
import { type Reading, readAnswer } from "./read-answer.js";
import { search } from "./search.js";
import { unreadNotice } from "./sources.js";

const NOTICES_IN_A_REASON = 3;

/** Reads whatever one student handed in, however it is laid out. */
export async function readWork(id: string, top: Folder, known: KnownExercises): Promise<Submission> {
  return workAmong(await search(top, known), id, top, known);
}

export async function workAmong(
  findings: Findings,
  id: string,
  top: Folder,
  known: KnownExercises,
): Promise<Submission> {
  const claims = await claimsAmong(findings, known);
  const readings: Reading[] = [];
  for (const exercise of known.marked) readings.push(await readAnswer(exercise, findings, claims, known));

  const answers = new Map<string, HandedIn>();
  for (const { exercise, answer } of readings)
    if (answer) answers.set(exercise.folder, { files: answer.files });
  const isIncomplete = answers.size < known.marked.length;
  // What is missing may be in there, and a 0 would be a guess.
  if (isIncomplete && findings.closed.length > 0) throw new Unmarkable(findings.closed[0]);
  if (answers.size === 0) expectCourseWork(findings, claims, top, known);

  const unclear = isIncomplete ? unclearFiles(claims) : [];
  const notices = [
    ...findings.notices,
    ...readings.flatMap((reading) => noticesAbout(reading, readings, findings, known)),
    ...(unclear.length > 0
      ? [{ message: say.unclearFiles(unclear, known.marked), doubt: UNCLEAR_FILES }]
      : []),
    ...findings.closed.map((reason) => unreadNotice(say.leftOut(reason))),
  ];
  return {
    id,
    answers,
    notices: withoutRepeats(notices),
    otherVersions: readings.flatMap(({ versions }) => versions),
    unsearched: withoutRepeats(findings.closedAside.map((reason) => unreadNotice(say.notSearched(reason)))),
  };
}

/** Work on other exercises earns a 0 for these. Anything else gets no mark. */
function expectCourseWork(findings: Findings, claims: Claims, top: Folder, { marked }: KnownExercises): void {
  if (findings.isCourseWork || claims.loose.some(({ exercise }) => exercise)) return;
  const unclear = unclearFiles(claims);
  if (unclear.length > 0) throw new NothingFound(say.unclearFiles(unclear, marked));
  const notices = findings.notices.slice(0, NOTICES_IN_A_REASON).map(({ message }) => message);
  throw new NothingFound([say.nothingFound(namesIn(top), marked), ...notices].join(" "));
}

function unclearFiles({ loose }: Claims): string[] {
  return loose.filter(({ exercise, isAside }) => !exercise && !isAside).map(({ path }) => path);
}

function noticesAbout(
  { exercise, answer, versions }: Reading,
  all: readonly Reading[],
  findings: Findings,
  known: KnownExercises,
): Notice[] {
  // Beside real work, a document is a report or a screenshot, unless it is named after this exercise.
  const hasWork = all.some((each) => each.answer && !known.isUntouched(each.answer.files, each.exercise));
  const documents = findings.documents.filter((path) => {
    const named = known.spokenOf(path.split("/").slice(-2).join("/"));
    return named ? named === exercise : !hasWork;
  });
  return [
    ...(answer?.notices ?? []),
    ...(answer ? notSourceNotices(answer.files, exercise, known.stubOf(exercise)) : []),
    ...overlooked(answer, { versions, documents }, exercise, known),
  ];
}

function withoutRepeats(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}

/** What it holds instead, looking through wrapper folders. */
function namesIn(folder: Folder): string[] {
  const items = folder.list();
  const [only] = items;
  return only && items.length === 1 && isFolder(only) ? namesIn(only) : items.map(({ name }) => name);
}
