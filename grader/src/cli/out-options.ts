import type { Command } from "commander";

/** What `grade` and `merge` have in common. */
export interface OutOptions {
  out: string;
  roster?: string;
  column?: string;
  showHidden?: true;
}

export function addOutOptions(command: Command): Command {
  return command
    .option("--out <dir>", "where the results go", "results")
    .option("--roster <csv>", "who is in the class; a platform's own file is filled in to upload")
    .option("--column <name>", "the column of the platform's gradebook that gets the marks")
    .option("--show-hidden", "let feedback pages show the values in hidden checks");
}
