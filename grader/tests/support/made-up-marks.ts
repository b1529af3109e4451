/** Results without any marking. Each mark is an id, and may have an identity, a score or a reason. */
export function madeUpResults(marks, exerciseCount = 1) {
  const exercises = Array.from({ length: exerciseCount }, (_each, at) => ({
    id: `e${at + 1}`,
    folder: `${String(at + 1).padStart(2, "0")}-e${at + 1}`,
    title: "Made up",
    maxScore: 100,
  }));
  const maxScore = 100 * exerciseCount;
  const submissions = marks.map(({ score = 100, ...mark }) => {
    if (mark.reason) return { ...mark, status: "not-graded", maxScore, exercises: [] };
    const marked = exercises.map((each) => ({
      ...each,
      score,
      started: true,
      checks: [],
      notices: [],
      sources: { "index.ts": "made up" },
    }));
    return {
      ...mark,
      status: "graded",
      score: score * exerciseCount,
      maxScore,
      exercises: marked,
      notices: [],
    };
  });
  return { grader: { hash: "made-up" }, course: { title: "Made up", exercises }, submissions };
}
