import { readFileSync, statSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { InputError, messageOf } from "../../model/errors.js";
import { asLockedFile } from "../../system/locked-file.js";
import { rosterProblems, type TableProblems, whyUnreadable } from "../../wording/roster.js";
import { decodeSheet } from "./code-pages.js";
import type { Table } from "./layout.js";

const MOST_MEGABYTES = 20;
const DELIMITERS = [",", ";", "\t", "|"];
const WORKBOOK = /^(504b0304|d0cf11e0)/;
const BOM = /^(efbbbf|fffe|feff)/;
const MARKDOWN_FENCE = /^(`{3,}|~{3,}) ?[\w-]*$/;
/** `|---|---|`, under the header of a Markdown table. */
const MARKDOWN_RULE = /^[\s:|]*---[\s:|-]*$/;

interface Row {
  cells: string[];
  line: number;
}

/** The file cut into cells with each delimiter that it might use. */
export function readTables(path: string, problems: TableProblems = rosterProblems): Table[] {
  const bytes = readBytes(path, problems);
  const start = bytes.toString("hex", 0, 4);
  if (WORKBOOK.test(start)) throw new InputError(problems.workbook(path));
  const { text: whole, misreadLine } = decodeSheet(bytes);
  if (isBinary(whole)) throw new InputError(problems.notText(path));
  if (misreadLine) throw new InputError(problems.otherEncoding(path, misreadLine));

  const { tables, isBroken } = tablesIn(whole, BOM.test(start));
  if (isBroken) throw new InputError(problems.unclosedQuote(path));
  return tables;
}

export function tablesIn(whole: string, bom = false): { tables: Table[]; isBroken: boolean } {
  const declared = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const delimiters = declared?.[1] ? [declared[1]] : DELIMITERS;
  const tables = delimiters.flatMap((delimiter) => {
    try {
      const rows = withoutMarkdown(cut(text, delimiter));
      return [{ rows: rows.map(({ cells }) => cells), lines: rows.map(({ line }) => line), delimiter, bom }];
    } catch {
      return [];
    }
  });
  // With a delimiter that is not the file's own, a broken file still parses, as one column.
  const isOneColumn = tables.every(({ rows }) => rows.every((row) => row.length === 1));
  return { tables, isBroken: tables.length < delimiters.length && isOneColumn };
}

function isBinary(text: string): boolean {
  const start = text.slice(0, 2000);
  return start.replace(/[\P{Cc}\s]/gu, "").length > 2 + start.length / 50;
}

function cut(text: string, delimiter: string): Row[] {
  const options = { delimiter, record_delimiter: "\n", relax_column_count: true, relax_quotes: true };
  let rows: string[][] = parse(text, options);
  // Typed by hand, as in `7, "Park, Kim"`.
  if (rows.some((row) => row.some((cell) => /^ +"/.test(cell))))
    rows = parse(text, { ...options, ltrim: true });
  return rows
    .map((cells, index) => ({ cells, line: index + 1 }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ""));
}

/** A table that was copied from a chat or a README comes in a fence, and often with remarks around that. */
function withoutMarkdown(rows: readonly Row[]): Row[] {
  const inside: Row[] = [];
  const all: Row[] = [];
  let fences = 0;
  for (const row of rows) {
    const text = row.cells.join("").trim();
    if (MARKDOWN_FENCE.test(text)) fences += 1;
    else if (!MARKDOWN_RULE.test(text)) {
      all.push(row);
      if (fences % 2 === 1) inside.push(row);
    }
  }
  return fences > 1 && inside.length > 0 ? inside : all;
}

function readBytes(path: string, problems: TableProblems): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error(whyUnreadable.folder);
    if (stats.size > MOST_MEGABYTES * 2 ** 20) throw new Error(whyUnreadable.tooLarge(MOST_MEGABYTES));
    return readFileSync(path);
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    const why = isAbsent ? whyUnreadable.absent : messageOf(error);
    throw asLockedFile(error, path) ?? new InputError(problems.unreadable(path, why));
  }
}
