import { type ExerciseResult, openFailures } from "../../model/exercise-result.js";
import { inert } from "../../terminal/text.js";
import * as say from "../../wording/autograde.js";
import { NOT_STARTED } from "../../wording/student.js";
import { explanation, forStudents } from "./feedback.js";
import type { Marked } from "./service.js";

/** In characters. Well within a job summary's 1 MiB, and within the body of a release. */
const LENGTH_LIMIT = 60_000;

/** Feedback for a page on GitHub. Beyond a word in a heading, the student's text stands in code blocks. */
export function markdownFeedback(marked: Marked): string {
  const result = forStudents(marked.result);
  const table = [
    say.TABLE_HEADING,
    "|---|---:|---|",
    ...result.exercises.map(
      (each) => `| ${say.markdownText(each.folder)} | ${each.score}/${each.maxScore} | ${standing(each)} |`,
    ),
  ];
  const blocks = [
    `## ${say.markdownText(marked.title)}: ${result.score}/${result.maxScore}`,
    say.whatTheScoreIs(result),
    table.join("\n"),
  ];

  const details = [
    ...result.notices.map(({ message }) => codeBlock(inert(message))),
    ...result.exercises.flatMap((exercise) => detailsOf(exercise, marked)),
  ];
  let room = LENGTH_LIMIT - blocks.join("").length;
  const fitting = details.filter((block) => {
    room -= block.length + 2;
    return room > 0;
  });
  return `${[...blocks, ...fitting, ...(room > 0 ? [] : [say.MORE_AT_HOME])].join("\n\n")}\n`;
}

function standing({ started, checks, sources }: ExerciseResult): string {
  if (!started && Object.keys(sources).length === 0) return say.NO_ANSWER;
  const passed = checks.filter(({ status }) => status === "passed").length;
  return started ? say.checksPassed(passed, checks.length) : NOT_STARTED;
}

function detailsOf(exercise: ExerciseResult, marked: Marked): string[] {
  if (!exercise.started) return [];
  const blocks = [
    ...openFailures(exercise).map(({ heading, ...check }) => {
      const title = say.markdownText(heading ?? say.checkTitle(check));
      return `**✗ ${title}**\n\n${codeBlock(explanation(check, exercise, marked))}`;
    }),
    ...exercise.notices.map(({ message }) => codeBlock(inert(message))),
  ];
  return blocks.length > 0 ? [`### ${say.markdownText(exercise.folder)}`, ...blocks] : [];
}

/** Its fence is longer than any run of backticks inside, so the text cannot close it. */
export function codeBlock(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}
