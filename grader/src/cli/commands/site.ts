import type { Command } from "commander";
import { print } from "../../terminal/text.js";
import { shownPath, userPath } from "../invocation.js";
import { exerciseOption } from "../options.js";
import { allOption, allowOption, type SelectionOptions, withSelection } from "../selection.js";
import { gradeCommand } from "./handout.js";

export function addSiteCommand(program: Command): void {
  program
    .command("site")
    .description("write the course as a web site, with nothing for students to install")
    .argument("<dir>", "a new or empty folder, or an earlier site")
    .addOption(exerciseOption("those that it has already, else those that the course counts"))
    .addOption(allOption())
    .addOption(allowOption())
    .action(site);
}

async function site(typed: string, options: SelectionOptions, command: Command): Promise<void> {
  const folder = userPath(typed);
  await withSelection(folder, options, command, async (selection, changes) => {
    const { writeSite } = await import("../../publish/site/write-site.js");
    const { siteWritten } = await import("../../wording/site.js");
    const { exercises, notes } = await writeSite(folder, selection);
    const grade = gradeCommand({ ...selection, exercises });
    print(siteWritten(shownPath(folder), exercises.length, [...changes, ...notes], grade));
  });
}
