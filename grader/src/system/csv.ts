import { stringify } from "csv-stringify/sync";

/** Excel reads UTF-8 only after a byte-order mark. */
export function csvText(
  rows: readonly (readonly string[])[],
  { delimiter = ",", bom = true, quoted = false } = {},
): string {
  const quoting = { quoted, quoted_empty: quoted || undefined, quoted_match: /[\n\r;\t]/ };
  return stringify([...rows], { delimiter, bom, record_delimiter: "windows", ...quoting });
}

/**
 * An apostrophe stops a spreadsheet from running a cell as a formula. Where Excel expects semicolons,
 * a cell also starts after each of those, and after a line break.
 */
export function neverFormula(cell: string): string {
  if (/^-?[\d.,]*$/.test(cell)) return cell;
  return cell.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
