import { cellText, numberIn, squashed } from "../../intake/roster/cells.js";
import { readTime } from "../../intake/roster/times.js";

// A worksheet is written in the teacher's language, so outside English only its shape gives it away. In order, it has:
// the identifier, name and identity, status, three dates, group, markers, grade, maximum or scale, workflow state,
// whether the grade can be changed, when the work changed, online text, when the grade changed, and comments.

/** Each is -1 if the worksheet lacks it. */
export interface Columns {
  identifier: number;
  name: number;
  id: number;
  login: number;
  email: number;
  status: number;
  due: number;
  group: number;
  grade: number;
  maximum: number;
  scale: number;
  changeable: number;
  workChanged: number;
  gradeChanged: number;
}

type Rows = readonly string[][];

/** `Participant 5521`, `Teilnehmer/in5521`. */
const PARTICIPANT = /^(\p{L}\D+?) ?(\d+)$/u;
/** `Last modified (grade)`. */
const QUALIFIED = /\S ?[(（].+[)）]$/;
const BLANK = /^-?$/;
const STATUS =
  /^(status|statut|estado|estat|stato|stan|stav|stare|tila|allapot|durum|статус|状态|狀態|ステータス|상태)$/;

export function columnsOf(rows: Rows): Columns | undefined {
  return byEnglishHeadings(rows) ?? byShape(rows);
}

function byEnglishHeadings([header = [], ...body]: Rows): Columns | undefined {
  const headings = header.map(squashed);
  const at = (heading: string): number => headings.indexOf(heading);
  const hasParticipants = /^participant ?\d+$/i.test(cellText(body[0]?.[at("identifier")]));
  const isWorksheet = at("lastmodifiedgrade") >= 0 || (hasParticipants && at("grade") >= 0);
  if (at("identifier") < 0 || !isWorksheet) return undefined;
  return {
    identifier: at("identifier"),
    name: at("fullname"),
    id: at("idnumber"),
    login: at("username"),
    email: emailColumn(header, body),
    status: at("status"),
    due: at("duedate"),
    group: at("group"),
    grade: at("grade"),
    maximum: at("maximumgrade"),
    scale: at("scale"),
    changeable: at("gradecanbechanged"),
    workChanged: at("lastmodifiedsubmission"),
    gradeChanged: at("lastmodifiedgrade"),
  };
}

function byShape([header = [], ...body]: Rows): Columns | undefined {
  const prefixOf = (row: readonly string[] = []) => PARTICIPANT.exec(cellText(row[0]))?.[1];
  const prefix = prefixOf(body[0]);
  const hasParticipants =
    prefix && prefixOf(header) !== prefix && body.every((row) => prefixOf(row) === prefix);
  const marking = hasParticipants && markingColumns(header, body);
  if (!marking) return undefined;
  return { identifier: 0, id: -1, login: -1, ...studentColumns(header, body, marking.grade), ...marking };
}

/** Found from the right: two dates, and before them one maximum or scale for everyone, just after the grade. */
function markingColumns(header: readonly string[], body: Rows) {
  const columns = [...header.keys()];
  const dates = columns.filter((column) => QUALIFIED.test(cellText(header[column])));
  const [workChanged, gradeChanged] = dates.slice(-2);
  if (workChanged === undefined || gradeChanged === undefined) return undefined;

  const isMark = (cell: string): boolean => BLANK.test(cell) || numberIn(cell) !== undefined;
  const isMaximum = (column: number): boolean => {
    const [maximum, other] = new Set(cellsOf(body, column).map((cell) => numberIn(cell) ?? 0));
    return Boolean(maximum) && other === undefined && cellsOf(body, column - 1).every(isMark);
  };
  // A scale's steps stand in one cell, a line each.
  const isScale = (column: number): boolean =>
    new Set(cellsOf(body, column)).size === 1 && /\S\n\S/.test(body[0]?.[column] ?? "");
  const beforeDates = columns.slice(2, workChanged);
  const maximum = beforeDates.findLast(isMaximum) ?? -1;
  const scale = maximum < 0 ? (beforeDates.findLast(isScale) ?? -1) : -1;
  const grade = Math.max(maximum, scale) - 1;
  return grade < 0
    ? undefined
    : { grade, maximum, scale, changeable: workChanged - 1, workChanged, gradeChanged };
}

/** Found from the left, up to the grade. */
function studentColumns(header: readonly string[], body: Rows, grade: number) {
  const email = emailColumn(header, body);
  const titledStatus = header.findIndex((heading) => STATUS.test(squashed(heading).normalize("NFC")));
  // Blind marking leaves the names out, and then the status comes second: the same words in many rows.
  const secondVaries = new Set(cellsOf(body, 1)).size > body.length / 2;
  const hasNames = grade > 2 && titledStatus !== 1 && email !== 1 && secondVaries;
  const status = titledStatus > 0 ? titledStatus : Math.max(email, hasNames ? 1 : 0) + 1;

  const afterStatus = [...header.keys()].slice(status + 1, grade);
  const isDates = (column: number): boolean => cellsOf(body, column).some((cell) => readTime(cell));
  const isGroups = (column: number): boolean =>
    !isDates(column) && cellsOf(body, column).some((cell) => !BLANK.test(cell));
  // The deadline is the second of the three dates.
  const due = afterStatus.length >= 3 && isDates(status + 2) ? status + 2 : -1;
  return { name: hasNames ? 1 : -1, email, status, due, group: afterStatus.find(isGroups) ?? -1 };
}

function cellsOf(body: Rows, column: number): string[] {
  return body.map((row) => cellText(row[column]));
}

function emailColumn(header: readonly string[], body: Rows): number {
  const addressesIn = (column: number): string[] =>
    cellsOf(body, column).filter((cell) => /^\S+@\S+$/.test(cell));
  return header.findIndex((_heading, column) => addressesIn(column).length > body.length / 2);
}
