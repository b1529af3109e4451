import { cellText } from "../intake/roster/cells.js";
import type { ColumnChoice } from "../intake/roster/layout.js";
import { InputError } from "../model/errors.js";
import { rosterProblems } from "../wording/roster.js";

/** A gradebook's column that can take marks. */
export interface MarkColumn {
  index: number;
  heading: string;
  /** What else the teacher may call it: its title, its number. */
  aliases: string[];
}

/** The one that `--column` names, or else the only one, or the one with the title of what is being marked. */
export function chooseColumn<Column extends MarkColumn>(
  platformName: string,
  columns: readonly Column[],
  { typed, titles }: ColumnChoice,
): Column {
  const plain = (text: string): string => cellText(text).toLowerCase();
  const wanted = (typed === undefined ? titles : [typed]).map(plain);
  const named = columns.filter(({ heading, aliases }) =>
    [heading, ...aliases].some((name) => wanted.includes(plain(name))),
  );
  const [column, other] = typed === undefined && named.length === 0 ? columns : named;
  if (column && !other) return column;
  const headings = columns.map(({ heading }) => heading);
  throw new InputError(rosterProblems.whichColumn(platformName, headings, typed));
}

/** For a file that also serves as a plain roster: without `--column`, it gives the question in place of stopping the run. */
export function chooseColumnIfClear<Column extends MarkColumn>(
  platformName: string,
  columns: readonly Column[],
  choice: ColumnChoice,
): Column | string {
  try {
    return chooseColumn(platformName, columns, choice);
  } catch (error) {
    if (error instanceof InputError && choice.typed === undefined) return error.message;
    throw error;
  }
}
