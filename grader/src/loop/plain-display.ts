import type { Surroundings } from "../reports/terminal/student-view.js";
import { print } from "../reports/terminal/text.js";
import type { Change, Display, WatchState } from "./watch-state.js";
import { askedHintLines, keysLine, listLines, progressBar, statusLine, verdictLines } from "./watch-view.js";

/** For a pipe, a log or a dumb terminal: text is only ever added, and each verdict ends with the status line. */
export class PlainDisplay implements Display {
  readonly hasCursor = false;

  constructor(private readonly surroundings: Surroundings) {}

  show(state: WatchState, change: Change): void {
    if (change === "hint") print(askedHintLines(state, this.surroundings));
    if (change === "list") print(["", ...listLines(state)]);
    if (change !== "verdict") return;
    const keys = process.stdin.readableEnded ? [] : [keysLine(state)];
    print([
      "",
      ...verdictLines(state, this.surroundings),
      "",
      progressBar(state),
      ...keys,
      statusLine(state),
    ]);
  }

  close(): void {}
}
