import type { Command } from "commander";
import { selectExercises } from "../../host/course/read-course.js";
import { withMarker } from "../../host/marking/open-marker.js";
import { failureLines } from "../../terminal/failure.js";
import { placeNameFor } from "../../terminal/student-view.js";
import { print } from "../../terminal/text.js";
import { installEditorPackages } from "../editor-packages.js";
import { chooseCourse, invocationOf } from "../invocation.js";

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
  const invocation = invocationOf(course);
  installEditorPackages(course.root);

  await withMarker(course.root, async (marker) => {
    const [{ CourseCopy }, { nextHint }, { hintLines }, say] = await Promise.all([
      import("../../student/course-copy.js"),
      import("../../report/hints.js"),
      import("../../student/hint-view.js"),
      import("../../wording/loop.js"),
    ]);
    const copy = new CourseCopy(course, marker, invocation);
    const name = named ?? (await copy.firstUnfinished());
    const checked = name && (await copy.check(name));
    const found = checked && nextHint(checked, copy.progress);
    if (!name || !checked || !found) return print([say.noHintNeeded(name?.folder ?? course.title)]);
    const again = say.askAgain(invocation.command("hint", name.id));
    print([
      ...failureLines(
        { ...found.check, hint: undefined },
        0,
        placeNameFor(name, invocation),
        checked.result.sources,
      ),
      "",
      ...hintLines(found, again, invocation.pathTo(name.folder, "README.md")),
    ]);
  });
}
