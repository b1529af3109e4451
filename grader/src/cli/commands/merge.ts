import type { Command } from "commander";
import { addOutOptions } from "../out-options.js";

export function addMergeCommand(program: Command): void {
  const command = program
    .command("merge")
    .description("join the parts of grade --shard into one set of results and reports")
    .argument("<part...>", "a part's folder or results.json, or a folder of parts");
  addOutOptions(command).action(async (paths, options) =>
    (await import("../run-merge.js")).runMerge(paths, options),
  );
}
