import type {
  CheckResult,
  ExerciseResult,
  Location,
  Notice,
  Results,
  SubmissionResult,
} from "../../result/result.js";
import * as say from "../../wording/feedback.js";
import { shortened } from "../../wording/phrases.js";
import { type Content, html, type Markup } from "./markup.js";

// What the report and the feedback pages have in common. It runs in the browser too.

const VALUE_LIMIT = 4000;

export function displayName({ studentName, identity, id }: SubmissionResult): string {
  return studentName || identity?.name || identity?.login || id;
}

/** As the compiler counts lines, so that locations agree. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/);
}

export function isRootCause({ status }: CheckResult): boolean {
  return status === "failed" || status === "timeout";
}

/** An answer whose names are all wrong counts as not started, and yet its failures are worth reading. */
export function wasAttempted({ id, started, sources }: ExerciseResult, course: Results["course"]): boolean {
  if (started) return true;
  const bare = (text: string): string => text.replace(/\s/g, "");
  const untouched = [
    "",
    ...Object.values(course.exercises.find((each) => each.id === id)?.stub ?? {}).map(bare),
  ];
  return Object.values(sources).some((text) => !untouched.includes(bare(text)));
}

/** Rounded down, so that only full marks read 100. */
export function percent(score: number, maxScore: number): number {
  return maxScore > 0 ? Math.floor((100 * score) / maxScore) : 0;
}

export function bar(part: number, whole: number): Markup {
  return html`<svg class="bar" aria-hidden="true"><rect width="${percent(part, whole)}%" height="100%"/></svg>`;
}

export function outOf(score: number, maxScore: number): Markup {
  return html`<span class="mark"><b>${score}</b> / ${maxScore}</span>`;
}

export function tag(text: string, tone: "plain" | "warn" | "bad" = "plain"): Markup {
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

export function evidenceView({ test, expected, received, detail, output }: Partial<CheckResult>): Content {
  const testText = [test?.title, test?.code].filter(Boolean).join("\n");
  const rows = Object.entries({ test: testText, expected, received, detail, output: output?.trimEnd() }).map(
    ([kind, value]) =>
      value && html`<dt>${say.LABELS[kind]}</dt><dd class="${kind}">${shortened(value, VALUE_LIMIT)}</dd>`,
  );
  return rows.some(Boolean) && html`<dl class="evidence">${rows}</dl>`;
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

export function failureView(check: CheckResult, waiting: readonly CheckResult[], excerpt?: Content): Markup {
  const lostBy = (each: CheckResult): number => each.maxScore - each.score;
  const waitingPoints = waiting.reduce((sum, each) => sum + lostBy(each), 0);
  return html`<div class="failure">
<div class="failure-head"><h3>${check.title}${check.hidden && tag(say.HIDDEN)}${
    check.status === "timeout" && tag(say.TIMED_OUT, "warn")
  }</h3><span class="lost">${say.pointsLost(lostBy(check))}</span></div>
${check.message && html`<p>${shortened(check.message, VALUE_LIMIT)}</p>`}${excerpt}${evidenceView(check)}
${check.hint && html`<p class="hint"><b>${say.HINT}</b> ${check.hint}</p>`}
${
  waiting.length > 0 &&
  html`<p class="waiting">${say.waiting(waiting.length, waitingPoints)} ${waiting.map(({ title }) => title).join(" · ")}</p>`
}</div>`;
}

export function codeLine(number: number, code: Content, kind = ""): Markup {
  return html`<div class="line ${kind}"><span class="number" aria-hidden="true">${number}</span><code>${code}</code></div>`;
}
