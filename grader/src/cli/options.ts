import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option } from "commander";

/** Each job holds a compiler, so more cores than this add memory sooner than speed. */
const MOST_JOBS_BY_DEFAULT = 8;

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

export function seedOption(): Option {
  return new Option(
    "--seed <n>",
    "where hidden tests draw their values from (default: the course's)",
  ).argParser(wholeNumber(0));
}

export function jobsOption(): Option {
  return new Option("--jobs <n>", "how many to mark at once")
    .argParser(wholeNumber(1))
    .default(Math.min(availableParallelism(), MOST_JOBS_BY_DEFAULT));
}

export function exerciseOption(byDefault = "those that the course counts"): Option {
  return new Option("--exercise <id>", "only this exercise; may be repeated")
    .argParser((id: string, earlier: string[]) => [...earlier, id])
    .default([], byDefault);
}
