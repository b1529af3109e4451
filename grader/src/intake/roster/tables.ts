import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { InputError, messageOf } from "../../model/errors.js";
import { decodeText } from "../../system/decode.js";
import { rosterProblems } from "../../wording/roster.js";
import type { Table } from "./layout.js";

const MOST_MEGABYTES = 20;
const DELIMITERS = [",", ";", "\t", "|"];
const WORKBOOK = /^(504b0304|d0cf11e0)/;
const BOM = /^(efbbbf|fffe|feff)/;
/** Cyrillic, Greek or Chinese read as Windows-1252. No Western word has so many such signs in a row. */
const MISREAD = /[\xa1-\xff\u0152-\u0192\u2013-\u2122]{4}/;

/** The file cut into cells with each delimiter that it might use. */
export function readTables(path: string): Table[] {
  const bytes = readBytes(path);
  const start = bytes.toString("hex", 0, 4);
  if (WORKBOOK.test(start)) throw new InputError(rosterProblems.workbook(path));
  const whole = decodeText(bytes);
  if (isBinary(whole)) throw new InputError(rosterProblems.notText(path));
  const misread = isUtf8(bytes) || bytes.includes(0) ? undefined : MISREAD.exec(whole);
  if (misread)
    throw new InputError(
      rosterProblems.otherEncoding(path, whole.slice(0, misread.index).split("\n").length),
    );

  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const bom = BOM.test(start);
  let failure: unknown;
  const tables = (declared?.[1] ? [declared[1]] : DELIMITERS).flatMap((delimiter) => {
    try {
      return [{ rows: cut(text, delimiter), delimiter, bom }];
    } catch (error) {
      failure ??= error;
      return [];
    }
  });
  // With a delimiter that is not the file's own, a broken file still parses, as one column.
  if (failure && tables.every(({ rows }) => rows.every((row) => row.length === 1)))
    throw new InputError(rosterProblems.unclosedQuote(path));
  return tables;
}

function isBinary(text: string): boolean {
  const start = text.slice(0, 2000);
  return start.replace(/[\P{Cc}\s]/gu, "").length > 2 + start.length / 50;
}

function cut(text: string, delimiter: string): string[][] {
  const options = { delimiter, record_delimiter: "\n", relax_column_count: true, relax_quotes: true };
  let rows: string[][] = parse(text, options);
  // Typed by hand, as in `7, "Park, Kim"`.
  if (rows.some((row) => row.some((cell) => /^ +"/.test(cell))))
    rows = parse(text, { ...options, ltrim: true });
  return rows.filter((row) => row.some((cell) => cell.trim() !== ""));
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error("it is a folder");
    if (stats.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
    return readFileSync(path);
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new InputError(
      rosterProblems.unreadable(path, isAbsent ? "there is no such file" : messageOf(error)),
    );
  }
}
