import type { Invocation } from "../../terminal/student-view.js";
import { colour } from "../../terminal/text.js";
import { rowsOf } from "../../terminal/width.js";
import * as say from "../../wording/loop.js";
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

// The terminal's own wrapping is off, so that a wide character can never push the keys off the screen.
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[?7h\x1b[?25h\x1b[?1049l";
const [HOME, CLEAR_LINE, CLEAR_BELOW] = ["\x1b[H", "\x1b[2K", "\x1b[J"];
const LIST_HEADING_ROWS = 2;

/** Takes the whole terminal. The bar and the keys stay in view, and what does not fit above them scrolls. */
export class ScreenDisplay implements Display {
  readonly hasCursor = true;
  #state: WatchState | undefined;
  #top = 0;
  #isClosed = false;

  constructor(private readonly invocation: Invocation) {
    process.stdin.setRawMode(true);
    process.stdout.write(ENTER);
    process.stdout.on("resize", () => this.#draw());
  }

  show(state: WatchState, change: Change): void {
    this.#state = state;
    if (change !== "status") this.#top = change === "hint" ? Number.POSITIVE_INFINITY : 0;
    this.#draw();
  }

  scroll(lines: number): void {
    this.#top += lines;
    this.#draw();
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    process.stdout.write(LEAVE);
    // After a hang-up there is no terminal left to restore.
    process.stdin.on("error", () => undefined).setRawMode(false);
  }

  #draw(): void {
    const state = this.#state;
    if (!state || this.#isClosed) return;
    const [columns, rows] = [process.stdout.columns || 80, process.stdout.rows || 24];
    const footer = [statusLine(state), progressBar(state, columns < 60 ? 12 : undefined), keysLine(state)];
    const room = Math.max(1, rows - footer.length - 1);
    const body = this.#body(state).flatMap((line) => rowsOf(line.replaceAll("\t", "  "), columns));

    if (state.cursor !== undefined) this.#top = state.cursor + LIST_HEADING_ROWS + 1 - room;
    this.#top = Math.max(0, Math.min(this.#top, body.length - room));
    const outOfView = body.length > room ? say.linesOutOfView(this.#top, body.length - room - this.#top) : "";
    const inView = body.slice(this.#top, this.#top + room);
    const lines = [...inView, colour.cyan(outOfView), ...footer].slice(-rows);
    process.stdout.write(HOME + lines.map((line) => CLEAR_LINE + line).join("\r\n") + CLEAR_BELOW);
  }

  #body(state: WatchState): string[] {
    if (state.cursor !== undefined) return [colour.bold(say.CHOOSE), "", ...listLines(state)];
    if (state.run) return askedRunLines(state, this.invocation);
    return [...verdictLines(state, this.invocation), ...askedHintLines(state, this.invocation)];
  }
}
