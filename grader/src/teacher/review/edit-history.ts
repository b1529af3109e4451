import type { DecisionRow } from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import { refusals } from "../../wording/review.js";
import type { Edit } from "../decisions/write-decisions.js";
import { rowsWithKeys } from "./plan-edit.js";

interface Done {
  added: readonly DecisionRow[];
  removed: readonly DecisionRow[];
}

/** What this run of `review` has done to decisions.csv. */
export class EditHistory {
  readonly #done: Done[] = [];
  /** The rows that were made here and not removed here, by key. */
  readonly #made = new Map<string, DecisionRow>();

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  record(done: Done, isUndo: boolean): void {
    if (isUndo) this.#done.pop();
    else this.#done.push(done);
    for (const { key } of done.removed) this.#made.delete(key);
    for (const row of done.added) this.#made.set(row.key, row);
  }

  /** A change whose rows have been edited elsewhere is the teacher's now, and is passed over. */
  planUndo(rows: readonly DecisionRow[]): Edit {
    const last = this.#done.at(-1);
    if (!last) throw new InputError(refusals.nothingToUndo);
    try {
      return {
        remove: rowsWithKeys(
          last.added.map(({ key }) => key),
          rows,
        ),
        add: last.removed,
      };
    } catch (error) {
      this.#done.pop();
      throw error;
    }
  }

  /** A spreadsheet that had the file open before these were made drops them when it saves. */
  lostFrom(rows: readonly DecisionRow[]): DecisionRow[] {
    const present = new Set(rows.map(({ key }) => key));
    return [...this.#made.values()].filter(({ key }) => !present.has(key));
  }

  letGo(rows: readonly DecisionRow[]): void {
    for (const { key } of rows) this.#made.delete(key);
  }
}
