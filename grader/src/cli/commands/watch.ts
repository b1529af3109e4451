import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { installEditorPackages } from "../editor-packages.js";
import { EXIT } from "../exit-codes.js";
import { chooseCourse, invocationOf } from "../invocation.js";

export function addWatchCommand(program: Command): void {
  program
    .command("watch")
    .description("work through the course, with a check each time you save")
    .argument("[exercise]", "an id, folder or number (default: the first that is unfinished)")
    .action(async (typed: string | undefined, _options: object, command: Command) => {
      const course = chooseCourse(command);
      const [named] = typed === undefined ? [] : selectExercises(course, [typed]);
      installEditorPackages(course.root);
      const { watch } = await import("../../student/watch/watch.js");
      await watch(course, named, invocationOf(course));
      process.exit(EXIT.ok);
    });
}
