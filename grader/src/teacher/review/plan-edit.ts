import { type DecisionCells, type DecisionRow, WHOLE_CLASS } from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import { groupedBy } from "../../model/grouped.js";
import type { Results } from "../../model/result.js";
import type { Change, Target } from "../../report/review-protocol.js";
import { refusals } from "../../wording/review.js";
import type { Decided } from "../decisions/apply-decisions.js";
import type { Subject, Whom } from "../decisions/decision.js";
import { subjectFinder } from "../decisions/find-subject.js";
import { assignmentFinder, waysToName, whomFinder } from "../decisions/find-whom.js";
import { reachNamer } from "../decisions/reach.js";
import { valuesIn } from "../decisions/row-values.js";
import type { Edit, NewRow } from "../decisions/write-decisions.js";

/** A second row with one of these would contradict the first, so it takes its place. */
const ONE_OF_EACH = ["Set", "Due", "Submission"] as const;

/** The rows that a change on the page comes to. Throws an InputError if any could not be followed. */
export function planEdit({ add, remove = [] }: Change, decided: Decided, rows: readonly DecisionRow[]): Edit {
  const removed = rowsWithKeys(remove, rows);
  if (!add) return { remove: removed, add: [] };

  const { results } = decided;
  const { cells } = add;
  const subject = subjectFinder(results)(cells);
  valuesIn({ line: 0, key: "", cells, strays: [] }, subject, results.deadline);
  const named = add.targets.flatMap(namer(results, cells));
  const kept = rows.filter((row) => !removed.includes(row));
  const replaced = rivalsOf(
    cells,
    subject,
    named.map(({ whom }) => whom),
    decided,
    kept,
  );
  return {
    remove: [...removed, ...replaced],
    add: [
      ...replaced.flatMap((row) => whatRemains(row, cells)),
      ...named.map(({ name }) => ({ cells: { ...cells, Student: name }, strays: [] })),
    ],
  };
}

export function rowsWithKeys(keys: readonly string[], rows: readonly DecisionRow[]): DecisionRow[] {
  const byKey = new Map(rows.map((row) => [row.key, row]));
  return keys.map((key) => {
    const row = byKey.get(key);
    if (!row) throw new InputError(refusals.rowChanged);
    return row;
  });
}

/** Writes a target in a way that reads back as just those people. A student's own name outlasts a submission's id. */
function namer(
  results: Results,
  { Submission: given }: DecisionCells,
): (target: Target) => { name: string; whom: Whom }[] {
  const { submissions, roster } = results;
  const students = roster?.students ?? [];
  const owners = groupedBy(students.keys(), (position) => students[position]?.submission);
  const findWhom = whomFinder(given ? { ...results, submissions: [] } : results);
  const reachOf = reachNamer(results);

  function nameOf(whom: Whom): { name: string; whom: Whom } | undefined {
    const student = students[whom.student ?? -1];
    const ways = [...(student ? waysToName(student) : []), whom.submission ?? student?.submission ?? ""];
    const name = ways.find((way) => orNothing(() => reachOf(findWhom(way))) === reachOf(whom));
    if (name !== undefined && given) assignmentFinder(students, submissions)(name, given);
    return name === undefined ? undefined : { name, whom };
  }

  function namesOf({ entry, student }: Target): ReturnType<typeof nameOf>[] {
    if (student !== undefined) return [nameOf({ student })];
    if (entry === undefined) return [given ? undefined : { name: WHOLE_CLASS, whom: {} }];
    const submission = submissions[entry]?.id;
    if (submission === undefined) return [nameOf({ student: entry - submissions.length })];
    const members = owners.get(submission) ?? [];
    const asOne = members.length === 1 ? undefined : nameOf({ submission });
    return asOne || members.length === 0 ? [asOne] : members.map((member) => nameOf({ student: member }));
  }

  return (target) =>
    namesOf(target).map((named) => {
      if (!named) throw new InputError(refusals.cannotName);
      return named;
    });
}

function rivalsOf(
  cells: DecisionCells,
  subject: Subject,
  people: readonly Whom[],
  { results, whomByLine }: Decided,
  rows: readonly DecisionRow[],
): DecisionRow[] {
  const reachOf = reachNamer(results);
  const findSubject = subjectFinder(results);
  const reaches = new Set(people.map(reachOf));
  return rows.filter((row) => {
    const whom = whomByLine.get(row.line);
    if (!whom || !reaches.has(reachOf(whom))) return false;
    if (!ONE_OF_EACH.some((column) => cells[column] && row.cells[column])) return false;
    const other = orNothing(() => findSubject(row.cells));
    return other !== undefined && other.exercise === subject.exercise && other.check === subject.check;
  });
}

/** A row that is replaced keeps whatever else it decided. */
function whatRemains({ cells, strays }: DecisionRow, replacing: DecisionCells): NewRow[] {
  const rest = { ...cells };
  for (const column of ONE_OF_EACH) if (replacing[column]) delete rest[column];
  const decidesMore = [rest.Set, rest.Add, rest.Due, rest.Submission, rest.Comment].some(Boolean);
  return decidesMore || strays.length > 0 ? [{ cells: rest, strays }] : [];
}

function orNothing<Value>(find: () => Value): Value | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
