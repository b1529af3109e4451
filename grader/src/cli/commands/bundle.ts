import { Argument, type Command } from "commander";
import { total } from "../../model/points.js";
import { print } from "../../terminal/text.js";
import { shownPath, userPath } from "../invocation.js";
import { exerciseOption, seedOption } from "../options.js";
import { allOption, allowOption, type SelectionOptions, withSelection } from "../selection.js";

const DEFAULTS = {
  classroom50: { out: "typegrade-classroom50", hidden: false },
  gradescope: { out: "typegrade-gradescope.zip", hidden: true },
};

interface BundleOptions extends SelectionOptions {
  out?: string;
  hidden?: boolean;
  seed?: number;
}

export function addBundleCommand(program: Command): void {
  program
    .command("bundle")
    .description("write the autograder to give to Classroom 50 or Gradescope")
    .addArgument(new Argument("<platform>").choices(Object.keys(DEFAULTS)))
    .addOption(exerciseOption())
    .addOption(allOption())
    .option("--out <path>", `(default: ${DEFAULTS.classroom50.out}/ or ${DEFAULTS.gradescope.out})`)
    .option(
      "--hidden",
      "include the hidden tests (the default for Gradescope); Classroom 50 makes them public",
    )
    .option("--no-hidden", "leave the hidden tests out (the default for Classroom 50)")
    .addOption(seedOption())
    .addOption(allowOption())
    .action(bundle);
}

async function bundle(
  platform: keyof typeof DEFAULTS,
  options: BundleOptions,
  command: Command,
): Promise<void> {
  const { out, hidden } = { ...DEFAULTS[platform], ...options };
  const target = userPath(out);
  await withSelection(target, options, command, async (selection, changes) => {
    const { writeClassroom50, writeGradescope } = await import("../../publish/write-bundle.js");
    const say = await import("../../wording/autograde.js");
    const [write, written] =
      platform === "gradescope"
        ? [writeGradescope, say.gradescopeWritten]
        : [writeClassroom50, say.classroom50Written];

    const course = { ...selection.course, seed: options.seed ?? selection.course.seed };
    await write(target, { ...selection, course }, hidden);
    const checks = selection.exercises
      .flatMap((each) => each.checks)
      .filter((check) => hidden || !check.hidden);
    const hasHidden = checks.some((check) => check.hidden);
    print([...changes, ...written(shownPath(target), total(checks, "points"), hasHidden)]);
  });
}
