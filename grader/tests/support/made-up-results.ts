// Results made without marking anything, for tests of what is made from them.

export function check(title, more = {}) {
  const status = more.status ?? "failed";
  const maxScore = more.maxScore ?? 10;
  const score = status === "passed" ? maxScore : 0;
  return {
    id: `behaviour/${title}`,
    title,
    hidden: false,
    layer: "behaviour",
    status,
    score,
    maxScore,
    ...more,
  };
}

const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);

export function work(id, checks, sources = {}, more = {}) {
  const marks = { score: sum(checks, "score"), maxScore: sum(checks, "maxScore") };
  return {
    id,
    folder: `01-${id}`,
    title: id,
    ...marks,
    started: true,
    checks,
    notices: [],
    sources,
    ...more,
  };
}

export function student(id, exercises, more = {}) {
  const marks = { score: sum(exercises, "score"), maxScore: sum(exercises, "maxScore") };
  return { id, status: "graded", hash: "0123456789abcdef", ...marks, exercises, notices: [], ...more };
}

export function ungraded(id, reason, more = {}) {
  return { id, status: "not-graded", reason, maxScore: 100, exercises: [], ...more };
}

/** The course is whatever the students' work names. `stubs` are by exercise. */
export function resultsOf(submissions, { stubs = {}, ...more } = {}) {
  const all = submissions.flatMap(({ exercises }) => exercises);
  const exercises = [...new Map(all.map((each) => [each.id, each])).values()].map(
    ({ id, folder, title, maxScore }) => ({ id, folder, title, maxScore, stub: stubs[id] ?? {} }),
  );
  return {
    formatVersion: 1,
    grader: { version: "0.0.0", hash: "fedcba9876543210" },
    course: { title: "A made-up course", hash: "00112233aabbccdd", exercises },
    seed: 1,
    submissions,
    ...more,
  };
}
