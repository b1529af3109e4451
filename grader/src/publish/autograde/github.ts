import { openFailures } from "../../model/exercise-result.js";
import { inert, print } from "../../terminal/text.js";
import * as say from "../../wording/autograde.js";
import { explanation, forStudents, logLines } from "./feedback.js";
import { codeBlock, markdownFeedback } from "./markdown.js";
import { pointsAnnotations, reporterOutputs } from "./reporter-outputs.js";
import type { Marked, Service } from "./service.js";
import { addToSummary, annotation, setOutputs, withCommandsOff } from "./workflow-commands.js";

/** GitHub shows no more errors than this for a step. */
const MOST_ANNOTATIONS = 10;

/** GitHub Actions, with the outputs that GitHub Classroom's reporter reads. */
export const github: Service = {
  isHere: () => process.env.GITHUB_ACTIONS === "true",
  folders: { submission: ".", out: "." },
  keepsSecrets: false,
  files: [],

  report(marked, { announcesPoints }) {
    const { result } = marked;
    print(actionsLog(marked));
    if (announcesPoints) print(pointsAnnotations(result));
    addToSummary(markdownFeedback(marked));
    setOutputs({ score: result.score, "max-score": result.maxScore, ...reporterOutputs(result) });
  },

  reportFailure: (reason) => announceNoMark(say.NOT_A_MARK, reason),
};

/** On the run's page, both as an annotation and at the top of its summary. */
export function announceNoMark(meaning: string, reason: string): void {
  print([annotation("error", { title: say.NOT_MARKED }, reason)]);
  addToSummary(`## ${say.NOT_MARKED}\n\n${meaning}\n\n${codeBlock(inert(reason))}\n`);
}

/** The feedback, and an annotation at the student's line for each of the first failures. */
export function actionsLog(marked: Marked): string[] {
  const failures = forStudents(marked.result)
    .exercises.filter(({ started }) => started)
    .flatMap((exercise) => openFailures(exercise).map((check) => ({ exercise, check })))
    .sort((a, b) => Number(a.check.hidden) - Number(b.check.hidden));
  const annotations = failures.slice(0, MOST_ANNOTATIONS).map(({ exercise, check }) => {
    const { location } = check;
    const place = location && {
      file: marked.pathTo(exercise, location.file),
      line: location.line,
      col: location.column,
    };
    const title = say.testName(exercise.id, { ...check, title: check.heading ?? check.title });
    const message = explanation({ ...check, location: undefined }, exercise, marked);
    return annotation("error", { ...place, title }, message);
  });
  return [...withCommandsOff(logLines(marked)), ...annotations];
}
