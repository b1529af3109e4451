import type { CheckResult } from "../model/check-result.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import type { Location } from "../model/location.js";
import type { Notice } from "../model/notice.js";
import { rounded } from "../model/points.js";
import type { Results } from "../model/result.js";
import { type Content, html, type Markup } from "./markup.js";

// What the report and the feedback pages have in common. It runs in the browser too.

export function isRootCause({ status }: CheckResult): boolean {
  return status === "failed" || status === "timeout";
}

/** An answer whose names are all wrong counts as not started, and yet its failures are worth reading. */
export function wasAttempted(work: ExerciseResult, course: Results["course"]): boolean {
  return work.started || !isUntouched(work, course);
}

/** Each file is empty, or the stub's but for white space. */
export function isUntouched({ id, sources }: ExerciseResult, course: Results["course"]): boolean {
  const stub = Object.values(course.exercises.find((each) => each.id === id)?.stub ?? {});
  const bare = (text: string): string => text.replace(/\s/g, "");
  // Comparing lengths first spares most of a class the rest.
  const isGiven = (text: string, given: string): boolean =>
    text.length <= 2 * given.length && bare(text) === bare(given);
  return Object.values(sources).every(
    (text) => text.trim() === "" || stub.some((given) => isGiven(text, given)),
  );
}

/** Rounded down, so that only full marks read 100. */
export function percent(score: number, maxScore: number): number {
  return maxScore > 0 ? Math.floor(rounded(100 * score) / maxScore) : 0;
}

export function bar(part: number, whole: number): Markup {
  return html`<svg class="bar" aria-hidden="true"><rect width="${Math.max(0, percent(part, whole))}%" height="100%"/></svg>`;
}

export function outOf(score: number, maxScore: number): Markup {
  return html`<span class="mark"><b>${score}</b> / ${maxScore}</span>`;
}

export function tag(text: string, tone: "plain" | "good" | "warn" | "bad" = "plain"): Markup {
  return html` <span class="tag ${tone}">${text}</span>`;
}

export function exerciseName({ folder, title }: Pick<ExerciseResult, "folder" | "title">): Markup {
  return html`${folder} <span class="subtitle">${title}</span>`;
}

export function place({ file, line }: Location): string {
  return `${file}:${line}`;
}

export function noticeView({ message, location }: Notice): Markup {
  return html`<p class="notice">${location && html`<code>${place(location)}</code> `}${message}</p>`;
}

/** The checks that lost points, each with those that wait on it. */
export function byRootCause(checks: readonly CheckResult[]): [CheckResult, CheckResult[]][] {
  const roots = new Map<string, [CheckResult, CheckResult[]]>();
  for (const check of checks) if (isRootCause(check)) roots.set(check.id, [check, []]);
  for (const check of checks.filter(({ status }) => status === "skipped")) {
    const root = roots.get(check.waitingOn ?? "");
    if (root) root[1].push(check);
    else roots.set(check.id, [check, []]);
  }
  return [...roots.values()];
}

export function codeLine(number: number, code: Content, kind = ""): Markup {
  return html`<div class="line ${kind}"><span class="number" aria-hidden="true">${number}</span><code>${code}</code></div>`;
}
