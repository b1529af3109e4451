import { type Command, InvalidArgumentError } from "commander";
import { OPTIONS, optionProblems } from "../wording/lateness.js";

/** What `grade` and `merge` have in common. */
export interface OutOptions {
  out: string;
  roster?: string;
  column?: string;
  decisions?: string;
  due?: string;
  latePenalty?: number;
  lateCap?: number;
  showHidden?: true;
}

export function addOutOptions(command: Command): Command {
  return command
    .option("--out <dir>", "where the results go", "results")
    .option("--roster <csv>", "who is in the class; a platform's own file is filled in to upload")
    .option("--column <name>", "the column of the platform's gradebook that gets the marks")
    .option("--decisions <csv>", "your own marks, comments and extensions (default: <out>/decisions.csv)")
    .option("--due <time>", OPTIONS.due)
    .option("--late-penalty <percent>", OPTIONS.penalty, percentage)
    .option("--late-cap <percent>", OPTIONS.cap, percentage)
    .option("--show-hidden", "let feedback pages show the values in hidden checks");
}

function percentage(text: string): number {
  const [, number] = /^(\d+([.,]\d+)?) ?%?$/.exec(text.trim()) ?? [];
  const value = Number(number?.replace(",", "."));
  if (value <= 100) return value;
  throw new InvalidArgumentError(optionProblems.percentage);
}
