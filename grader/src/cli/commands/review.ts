import type { Command } from "commander";
import { wholeNumber } from "../options.js";

export function addReviewCommand(program: Command): void {
  program
    .command("review")
    .description("open the report as a local page on which marks can be changed")
    .argument("[results]", "the --out folder of grade or merge", "results")
    .option("--decisions <csv>", "where the decisions are (default: where the last run read them)")
    .option(
      "--show-hidden",
      "let feedback pages show the values in hidden checks (default: as in the last run)",
    )
    .option("--port <n>", "the port to listen on (default: any that is free)", wholeNumber(0))
    .option("--no-open", "only print the address, and start no browser")
    .action(async (path, options) => (await import("../run-review.js")).runReview(path, options));
}
