import type { Hint } from "../report/hints.js";
import { colour, inert, wrapped } from "../terminal/text.js";
import * as say from "../wording/loop.js";

/** Earlier steps stay, dimmed. `again` says how to get the next one. */
export function hintLines({ steps, total }: Hint, again: string, lesson: string): string[] {
  return [
    ...steps.flatMap((step, index) => {
      const label = say.hintLabel(index + 1, total);
      const [first = "", ...rest] = wrapped(inert(step), " ".repeat(label.length));
      const paint = index === steps.length - 1 ? colour.yellow : colour.dim;
      return [label + first.trimStart(), ...rest].map(paint);
    }),
    ...wrapped(steps.length < total ? again : say.lastHint(lesson)),
  ];
}
