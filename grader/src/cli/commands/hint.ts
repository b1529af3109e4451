import type { Command } from "commander";
import { selectExercises } from "../../course/read-course.js";
import { withMarker } from "../../marking/open-marker.js";
import { failureLines } from "../../reports/terminal/failure.js";
import { placeNameFor } from "../../reports/terminal/student-view.js";
import { print } from "../../reports/terminal/text.js";
import { chooseCourse, commandLine, surroundingsOf } from "../surroundings.js";

export function addHintCommand(program: Command): void {
  program
    .command("hint")
    .description("help with the check that is failing now, a step further each time")
    .argument("[exercise]", "an id, folder or number (default: the first that is unfinished)")
    .action(hint);
}

async function hint(typed: string | undefined, _options: object, command: Command): Promise<void> {
  const course = chooseCourse(command);
  const [named] = typed === undefined ? [] : selectExercises(course, [typed]);
  const surroundings = surroundingsOf(course);

  await withMarker(course.root, async (marker) => {
    const [{ Desk }, { nextHint }, { hintLines }, say] = await Promise.all([
      import("../../loop/desk.js"),
      import("../../loop/hints.js"),
      import("../../loop/hint-view.js"),
      import("../../wording/loop.js"),
    ]);
    const desk = new Desk(course, marker);
    const name = named ?? (await desk.firstUnfinished());
    const found = name && nextHint(await desk.check(name), desk.progress);
    if (!name || !found) return print([say.noHintNeeded(name?.folder ?? course.title)]);
    const again = say.askAgain(commandLine("hint", name.id));
    print([
      ...failureLines({ ...found.check, hint: undefined }, 0, placeNameFor(name, surroundings)),
      "",
      ...hintLines(found, again, surroundings.pathTo(name.folder, "README.md")),
    ]);
  });
}
