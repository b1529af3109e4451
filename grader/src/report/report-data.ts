import type { CheckResult } from "../model/check-result.js";
import type { ExerciseResult } from "../model/exercise-result.js";
import type { Location } from "../model/location.js";
import { displayName } from "../model/mark-rows.js";
import type { Notice } from "../model/notice.js";
import type { Results, SubmissionResult } from "../model/result.js";
import { splitLines } from "../model/source-lines.js";
import type { Lookalike } from "./lookalikes/lookalike.js";
import { wasAttempted } from "./parts.js";

/** What the report's script reads. Lines of source and failures recur across a class, so each is stored once. */
export interface ReportData {
  exercises: { id: string; folder: string; title: string; maxScore: number }[];
  students: Student[];
  lookalikes: Lookalike[];
  lines: string[];
  failures: CheckResult[];
}

export interface Student {
  id: string;
  name: string;
  /** Other names and numbers that they go by. */
  aliases: string[];
  /** The grader's. Absent if the work was not graded. */
  score?: number;
  maxScore: number;
  notices: Notice[];
  /** In the course's order. */
  work: (Work | null)[];
}

export interface Work
  extends Pick<ExerciseResult, "score" | "maxScore" | "started" | "notices" | "withheld"> {
  /** The checks not passed, as positions in `failures`. */
  lost: [failure: number, location?: Location][];
  /** Each file's text, as positions in `lines`. */
  files: [path: string, lines: number[]][];
}

class Pool<Item> {
  readonly items: Item[] = [];
  private readonly positions = new Map<string, number>();

  add(key: string, item: Item): number {
    let position = this.positions.get(key);
    if (position === undefined) {
      position = this.items.push(item) - 1;
      this.positions.set(key, position);
    }
    return position;
  }
}

export function reportData({ course, submissions }: Results, lookalikes: Lookalike[]): ReportData {
  const lines = new Pool<string>();
  const failures = new Pool<CheckResult>();

  function lost({ location, ...check }: CheckResult): Work["lost"][number] {
    const position = failures.add(JSON.stringify(check), check);
    return location ? [position, location] : [position];
  }

  function work(result: ExerciseResult): Work {
    const { score, maxScore, started, notices, withheld, checks, sources } = result;
    return {
      score,
      maxScore,
      started,
      notices,
      withheld,
      lost: wasAttempted(result, course) ? checks.filter(({ status }) => status !== "passed").map(lost) : [],
      files: Object.entries(sources).map(([path, text]) => [
        path,
        splitLines(text).map((line) => lines.add(line, line)),
      ]),
    };
  }

  function student(submission: SubmissionResult): Student {
    const { id, identity = {}, maxScore } = submission;
    const name = displayName(submission);
    const aliases = [...new Set([id, identity.name ?? "", identity.login ?? ""])].filter(
      (each) => each && each !== name,
    );
    const known = { id, name, aliases, maxScore };
    if (submission.status !== "graded") return { ...known, notices: [], work: [] };
    const inOrder = course.exercises.map((exercise) =>
      submission.exercises.find((each) => each.id === exercise.id),
    );
    const { score, notices } = submission;
    return { ...known, score, notices, work: inOrder.map((each) => (each ? work(each) : null)) };
  }

  return {
    exercises: course.exercises.map(({ stub: _stub, ...exercise }) => exercise),
    students: submissions.map(student),
    lookalikes,
    lines: lines.items,
    failures: failures.items,
  };
}
