import { constants } from "node:os";
import { emitKeypressEvents, type Key } from "node:readline";
import { withMarker } from "../../host/marking/open-marker.js";
import type { Course, ExerciseName } from "../../model/course.js";
import { onExit } from "../../system/on-exit.js";
import type { Invocation } from "../../terminal/student-view.js";
import { print } from "../../terminal/text.js";
import * as say from "../../wording/loop.js";
import { PlainDisplay } from "./plain-display.js";
import { ScreenDisplay } from "./screen-display.js";
import { Session } from "./session.js";
import { type Display, exercisesToList } from "./watch-state.js";

const SCROLL_BY: Readonly<Record<string, number>> = {
  down: 1,
  j: 1,
  up: -1,
  k: -1,
  pagedown: 10,
  pageup: -10,
};

/** Runs until the student quits. A check may still be running then, so the caller ends the process. */
export async function watch(
  course: Course,
  named: ExerciseName | undefined,
  invocation: Invocation,
): Promise<void> {
  const exercises = exercisesToList(course, named);
  const isTerminal = process.stdout.isTTY && process.stdin.isTTY && process.env.TERM !== "dumb";
  const display = isTerminal ? new ScreenDisplay(invocation) : new PlainDisplay(invocation);
  onExit(() => display.close());
  display.show({ exercises, finished: new Set(), isChecking: true }, "status");

  try {
    const last = await withMarker(course.root, async (marker) => {
      const { CourseCopy } = await import("../course-copy.js");
      const session = new Session(new CourseCopy(course, marker, invocation), display, named);
      const quit = keysUntilQuit(session, display);
      await Promise.race([quit, session.start().then(() => quit)]);
      return session.state;
    });
    display.close();
    print([
      say.goodbye(say.doneSoFar(last.finished.size, last.exercises.length), invocation.command("watch")),
    ]);
  } finally {
    process.stdin.pause();
    display.close();
  }
}

/** The end of the input is no reason to stop, since there may never have been any. The end of the output is. */
function keysUntilQuit(session: Session, display: Display): Promise<void> {
  return new Promise((quit) => {
    process.stdout.on("error", () => quit());
    emitKeypressEvents(process.stdin);
    process.stdin.on("error", () => undefined);
    process.stdin.on("keypress", (_text: string, { name = "", ctrl }: Key) => {
      if (ctrl && name === "c") process.exit(128 + constants.signals.SIGINT);
      const lines = session.state.cursor === undefined ? SCROLL_BY[name] : undefined;
      if (name === (ctrl ? "d" : "q")) quit();
      else if (lines && display instanceof ScreenDisplay) display.scroll(lines);
      else if (!ctrl) session.press(name === "return" ? "enter" : name);
    });
  });
}
