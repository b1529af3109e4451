import type { Command } from "commander";
import type { Choices } from "../../publish/autograde/autograde.js";
import { PACKAGE_ROOT } from "../../system/installation.js";
import { isInside } from "../../system/paths.js";
import { chooseCourse, invocationOf, userFolder, userPath } from "../invocation.js";
import { exerciseOption, seedOption } from "../options.js";

interface AutogradeOptions extends Choices {
  platform?: string;
  out?: string;
  points?: true;
}

export function addAutogradeCommand(program: Command): void {
  program
    .command("autograde")
    .description("mark a checkout and report to the platform that runs it")
    .argument("[path]", "the student's work (default: where the platform puts it)")
    .option(
      "--platform <name>",
      "github-classroom, classroom50, junit or gradescope (default: the one found)",
    )
    .addOption(exerciseOption())
    .option("--hidden", "run the course's hidden checks too; whoever controls this run can read them")
    .option("--no-hidden", "run the public checks only (the default, but on Gradescope)")
    .option("--out <dir>", "where result files go (default: where the platform looks)")
    .option("--points", "on GitHub, announce the points, so that the reporter action is not needed")
    .addOption(seedOption())
    .action(autogradeCommand);
}

async function autogradeCommand(
  path: string | undefined,
  options: AutogradeOptions,
  command: Command,
): Promise<void> {
  const { chooseService } = await import("../../publish/autograde/services.js");
  const { autograde } = await import("../../publish/autograde/autograde.js");
  const platform = chooseService(options.platform, userFolder());
  const submission = userPath(path ?? platform.folders.submission);
  const out = userPath(options.out ?? platform.folders.out);
  // Whoever could change a grader that lies in the checkout gains nothing by changing its rubrics.
  const untrusted = isInside(PACKAGE_ROOT, submission) ? [] : [submission];
  const run = { submission, out, announcesPoints: options.points };
  await autograde(platform, run, options, () => {
    const course = chooseCourse(command, untrusted);
    return { course, invocation: invocationOf(course) };
  });
}
