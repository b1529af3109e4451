import { format } from "@vitest/pretty-format";
import { callWithDone } from "../attempt.js";
import type { Work } from "../tree.js";

// `test.each` and `describe.each`, with the titles that Jest gives.

export type Declare = (title: unknown, work?: Work, timeoutMs?: number) => void;
/** Node's `util.format`. */
export type Printf = (text: string, value: unknown) => string;

const PLACEHOLDER = /%[sdifjoOp#$%]/g;

export function withEach(declare: Declare, printf: Printf, takesDone: boolean): Declare {
  const each =
    (table: unknown[], ...cells: unknown[]): Declare =>
    (title, work, timeoutMs) => {
      const rows = "raw" in table ? rowsOfTemplate(String(table[0]), cells) : table;
      if (rows.length === 0) throw new Error("each was given an empty table.");
      const areLists = rows.every(Array.isArray);
      const pattern = typeof title === "function" ? title.name : String(title);
      const hasNames = !areLists && rows.every(isObject) && !/%[sdifjoOp]/.test(pattern.replaceAll("%%", ""));
      for (const [index, row] of rows.entries()) {
        const values = areLists ? (row as unknown[]) : [row];
        const filled = hasNames ? withNames(pattern, row, index) : withValues(pattern, values, index, printf);
        function withRow(this: unknown): unknown {
          return takesDone ? callWithDone(work as Work, this, values) : work?.apply(this, values);
        }
        declare(filled, work && withRow, timeoutMs);
      }
    };
  return Object.assign(declare, { each });
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function rowsOfTemplate(head: string, cells: unknown[]): object[] {
  const names = head.replace(/\s/g, "").split("|");
  return Array.from({ length: cells.length / names.length }, (_empty, row) =>
    Object.fromEntries(names.map((name, column) => [name, cells[row * names.length + column]])),
  );
}

function pretty(value: unknown): string {
  return format(value, { maxDepth: 1, min: true });
}

function withValues(pattern: string, values: unknown[], index: number, printf: Printf): string {
  const left = [...values];
  return pattern.replace(PLACEHOLDER, (placeholder) => {
    if (placeholder === "%%") return "%";
    if (placeholder === "%#" || placeholder === "%$") return String(index + Number(placeholder === "%$"));
    if (left.length === 0) return placeholder;
    const value = left.shift();
    if (placeholder === "%p") return pretty(value);
    // Getting `printf` ready takes longer than most tests do.
    const isPlain =
      placeholder === "%s" ? typeof value === "string" : Number.isSafeInteger(value) && !Object.is(value, -0);
    return isPlain ? String(value) : printf(placeholder, value);
  });
}

function withNames(pattern: string, row: unknown, index: number): string {
  return pattern.replace(/\$#|\$(\w+(?:\.\w+)*)/g, (placeholder, path: string | undefined) => {
    if (!path) return String(index);
    const names = path.split(".");
    if (!Object.hasOwn(row as object, names[0] as string)) return placeholder;
    const value = names.reduce((holder, name) => Object(holder)[name], row);
    return Object(value) === value ? pretty(value) : String(value);
  });
}
