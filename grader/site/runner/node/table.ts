import { inspection } from "./libraries.cjs";

const PLAIN_VALUES = "Values";

function cellOf(value: unknown): string {
  return inspection.inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Number.POSITIVE_INFINITY });
}

/** What `console.table` prints. */
export function tableOf(data: object, only?: string[]): string {
  const entries = data instanceof Map || data instanceof Set ? [...data].entries() : Object.entries(data);
  const records = [...entries].map(([index, value]) => ({
    index: String(index),
    fields: Object(value) === value ? value : { [PLAIN_VALUES]: value },
  }));
  const columns = only ?? [...new Set(records.flatMap(({ fields }) => Object.keys(fields)))];
  const heading = ["(index)", ...columns];
  const rows = records.map(({ index, fields }) => [
    index,
    ...columns.map((column) => (column in fields ? cellOf(fields[column]) : "")),
  ]);

  const widths = heading.map((_, at) => Math.max(...[heading, ...rows].map((row) => row[at]?.length ?? 0)));
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const line = (cells: string[]): string =>
    `│ ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" │ ")} │`;
  return [
    rule("┌", "┬", "┐"),
    line(heading),
    rule("├", "┼", "┤"),
    ...rows.map(line),
    rule("└", "┴", "┘"),
  ].join("\n");
}
