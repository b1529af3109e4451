import { join } from "node:path";
import type { Command } from "commander";
import { findCourseRoot, readCourse } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { print } from "../../terminal/text.js";
import * as say from "../../wording/adopt.js";
import { makeItCount } from "../../wording/new-exercise.js";
import { EXIT } from "../exit-codes.js";
import { commandLine, courseWords, shownPath, userPath } from "../invocation.js";
import { rootToWriteIn } from "./new.js";
import { reportCases } from "./verify.js";

export function addAdoptCommand(program: Command): void {
  program
    .command("adopt")
    .description("make an exercise from an assignment that you already have, with no test edited")
    .argument("<starter>", "the project that students start from")
    .requiredOption("--solution <project>", "the same project, with your answer in it")
    .option("--id <id>", "the exercise's id (default: from the starter's name)")
    .action(adoptAssignment);
}

async function adoptAssignment(
  starter: string,
  options: { solution: string; id?: string },
  command: Command,
): Promise<void> {
  const root = rootToWriteIn(command);
  // A course that cannot be read is reported before anything is added to it.
  if (findCourseRoot(root) === root) readCourse(root);
  await withMarker(root, async (marker) => {
    const { adopt } = await import("../../author/adopt/adopt.js");
    const { adoptView } = await import("../../author/adopt/adopt-view.js");
    const adoption = await adopt({
      root,
      id: options.id,
      starter: userPath(starter),
      solution: userPath(options.solution),
      onSlow: (timeLimit) => print([say.tryingLonger(timeLimit)]),
    });
    const { id, folder } = adoption.name;
    const pathIn = (parent: string): string => shownPath(join(root, parent, folder));
    print([say.wrote(pathIn("exercises"), pathIn("solutions")), ...adoptView(adoption), ""]);

    const course = readCourse(root);
    const run = {
      course,
      exercises: [adoption.name],
      jobs: 1,
      seed: course.seed,
      showProgress: () => () => undefined,
    };
    if (!(await reportCases(run, marker))) {
      process.exitCode = EXIT.checksFailed;
      return;
    }
    const selection = course.exercises.length > 1 ? ["--exercise", id] : [];
    print([
      ...(course.counted.some((each) => each.id === id) ? [] : [makeItCount(id)]),
      "",
      say.nextStep(commandLine("grade", "submissions", ...selection, ...courseWords(root))),
    ]);
  });
}
