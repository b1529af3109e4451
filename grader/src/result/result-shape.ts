import { FORMAT_VERSION, LAYERS, type Results, type SubmissionResult, total } from "./result.js";

// The format of result.ts, for files that come back from elsewhere. Fields that it does not name may be added.

/** Gives the path to what is wrong, or `undefined`. */
type Shape = (value: unknown) => string | undefined;

const is =
  (test: (value: unknown) => boolean): Shape =>
  (value) =>
    test(value) ? undefined : "";
const oneOf = (...allowed: unknown[]): Shape => is((value) => allowed.includes(value));
const optional =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined ? undefined : shape(value);
const text = is((value) => typeof value === "string");
const amount = is((value) => Number.isFinite(value) && (value as number) >= 0);
const whole = is((value) => Number.isInteger(value) && (value as number) >= 0);
const flag = oneOf(true, false);
const anything: Shape = () => undefined;

function fields(shapes: Record<string, Shape>, others = anything): Shape {
  return (value) => {
    if (typeof value !== "object" || value === null) return "";
    const keys = Object.keys(others === anything ? shapes : { ...shapes, ...value });
    for (const key of keys) {
      const shape = Object.hasOwn(shapes, key) ? (shapes[key] as Shape) : others;
      const problem = shape((value as Record<string, unknown>)[key]);
      if (problem !== undefined) return (Array.isArray(value) ? `[${key}]` : `.${key}`) + problem;
    }
    return undefined;
  };
}

function listOf(shape: Shape): Shape {
  const items = fields({}, shape);
  return (value) => (Array.isArray(value) ? items(value) : "");
}

const texts = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, optional(text)]));
const files = fields({}, text);
const location = optional(fields({ file: text, line: whole }));
const notices = listOf(fields({ message: text, location }));
const marks = { score: amount, maxScore: amount };
const naming = { id: text, folder: text, title: text };

const check = fields({
  ...{ id: text, title: text, hidden: flag, layer: oneOf(...LAYERS), location, ...marks },
  status: oneOf("passed", "failed", "skipped", "timeout"),
  test: optional(fields({ ...texts("title", "code"), location })),
  ...texts("message", "hint", "waitingOn", "expected", "received", "detail", "output"),
});
const exercise = fields({
  ...naming,
  ...marks,
  started: flag,
  checks: listOf(check),
  notices,
  sources: files,
});
const attribution = {
  id: text,
  identity: optional(fields(texts("name", "login", "canvasId", "moodleId"))),
  ...texts("studentName"),
};
const graded = fields({
  ...attribution,
  status: oneOf("graded"),
  ...marks,
  exercises: listOf(exercise),
  notices,
});
const ungraded = fields({ ...attribution, reason: text, maxScore: amount, exercises: listOf(oneOf()) });

const student = fields({
  name: text,
  row: optional(whole),
  ...texts("id", "login", "email", "canvasId", "moodleId", "repository", "group"),
});
const upload = fields({
  ...{ platform: oneOf("canvas", "moodle"), delimiter: oneOf(",", ";"), bom: flag, ...texts("maximum") },
  ...{ rows: listOf(listOf(text)), column: whole, locked: listOf(whole), labels: listOf(whole) },
});
const roster = optional(fields({ students: listOf(student), upload: optional(upload) }));

const head = fields({
  formatVersion: oneOf(FORMAT_VERSION),
  grader: fields({ version: text, hash: text }),
  course: fields({
    title: text,
    hash: text,
    exercises: listOf(fields({ ...naming, maxScore: amount, stub: files })),
  }),
  seed: whole,
  roster,
  shard: optional(
    fields({ index: whole, count: whole, classHash: text, classSize: whole, checksum: text, roster }),
  ),
  submissions: is(Array.isArray),
});

function demand(shape: Shape, value: unknown, path: string): void {
  const problem = shape(value);
  if (problem === undefined) return;
  throw new Error(`${(path + problem).replace(/^\./, "") || "formatVersion"} is missing or wrong`);
}

export function assertHead(value: unknown): asserts value is Omit<Results, "submissions"> {
  demand(head, value, "");
  const { index = 1, count = 1 } = (value as Results).shard ?? {};
  if (index < 1 || index > count) throw new Error(`there is no part ${index}/${count}`);
}

export function assertSubmission(value: unknown, path: string): asserts value is SubmissionResult {
  demand((value as SubmissionResult | null)?.status === "not-graded" ? ungraded : graded, value, path);
}

export function assertSums(submission: SubmissionResult, course: Results["course"]): void {
  if (submission.status !== "graded") return;
  const { exercises } = submission;
  const addsUp =
    submission.score === total(exercises, "score") &&
    submission.maxScore === total(course.exercises, "maxScore") &&
    exercises.map(({ id }) => id).join() === course.exercises.map(({ id }) => id).join() &&
    exercises.every(({ score, maxScore, checks }) => score === total(checks, "score") && score <= maxScore);
  if (!addsUp) throw new Error(`the marks of ${submission.id} do not add up`);
}
