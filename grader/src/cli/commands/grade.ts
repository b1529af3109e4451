import { type Command, InvalidArgumentError } from "commander";
import type { Shard } from "../../model/result.js";
import { AGAINST_OPTION } from "../../wording/lookalikes.js";
import { exerciseOption, jobsOption, seedOption } from "../options.js";
import { addOutOptions } from "../out-options.js";

export function addGradeCommand(program: Command): void {
  const command = program
    .command("grade")
    .description("mark one submission or a class")
    .argument("<path...>", "a submission or a class of them, as a folder or a zip")
    .addOption(exerciseOption());
  addOutOptions(command)
    .option("--against <path>", AGAINST_OPTION, (path: string, paths: string[] = []) => [...paths, path])
    .option("--shard <i/n>", "mark only part i of n, for merge to join", parseShard)
    .addOption(jobsOption())
    .addOption(seedOption())
    .action(async (paths, options) => (await import("../run-grade.js")).runGrade(paths, options, command));
}

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give i/n with i from 1 to n, such as 2/4.");
}
