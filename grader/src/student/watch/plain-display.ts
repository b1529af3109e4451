import type { Invocation } from "../../terminal/student-view.js";
import { print } from "../../terminal/text.js";
import type { Change, Display, WatchState } from "./watch-state.js";
import {
  askedHintLines,
  askedRunLines,
  keysLine,
  listLines,
  progressBar,
  statusLine,
  verdictLines,
} from "./watch-view.js";

/** For a pipe, a log or a dumb terminal: text is only ever added, and each verdict ends with the status line. */
export class PlainDisplay implements Display {
  readonly hasCursor = false;

  constructor(private readonly invocation: Invocation) {}

  show(state: WatchState, change: Change): void {
    if (change === "hint") print(askedHintLines(state, this.invocation));
    if (change === "run") print(["", ...askedRunLines(state, this.invocation)]);
    if (change === "list") print(["", ...listLines(state)]);
    if (change !== "verdict") return;
    const keys = process.stdin.readableEnded ? [] : [keysLine(state)];
    print(["", ...verdictLines(state, this.invocation), "", progressBar(state), ...keys, statusLine(state)]);
  }

  close(): void {}
}
