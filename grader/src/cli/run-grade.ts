import { join } from "node:path";
import type { Command } from "commander";
import { selectExercises } from "../course/read-course.js";
import { markClass } from "../marking/mark-class.js";
import { withMarker } from "../marking/open-marker.js";
import { showProgress } from "../reports/terminal/progress.js";
import { OUT_FOLDERS, prepareOutFolder, protectInputs } from "../result/out-folder.js";
import type { Results, Shard } from "../result/result.js";
import { checksumOf, hashOfClass, inClassOrder, shareOf } from "../result/shard.js";
import { withRoster } from "../roster/match.js";
import { findSubmissions } from "../submission/find-submissions.js";
import { summary } from "../wording/teacher.js";
import { chosenRoster, handOver } from "./hand-over.js";
import type { OutOptions } from "./out-options.js";
import { chooseCourse, commandLine, userPath } from "./surroundings.js";

interface GradeOptions extends OutOptions {
  exercise: string[];
  jobs: number;
  seed?: number;
  shard?: Shard;
}

export async function runGrade(typedPaths: string[], options: GradeOptions, command: Command): Promise<void> {
  const { shard, jobs } = options;
  const paths = typedPaths.map(userPath);
  const out = userPath(options.out);
  const course = chooseCourse(command, paths);
  const exercises = selectExercises(course, options.exercise);
  const run = {
    course,
    exercises,
    seed: options.seed ?? course.seed,
    jobs,
    store: join(out, OUT_FOLDERS.store),
  };
  protectInputs(out, options.roster === undefined ? paths : [...paths, userPath(options.roster)]);
  let unchanged = 0;

  const results = await withMarker(course.root, async (marker): Promise<Results> => {
    // Whatever can be refused is refused before the marking begins.
    const loaded = exercises.map((name) => marker.exercise(name));
    const roster = await chosenRoster(options, { title: course.title, exercises: loaded });
    const everyone = inClassOrder(await findSubmissions(paths, loaded));
    prepareOutFolder(out);

    const found = shard ? shareOf(everyone, shard) : everyone;
    const part = shard && { ...shard, classHash: await hashOfClass(everyone), classSize: everyone.length };
    const advance = showProgress("Marked", found.length);
    const onMarked = (_result: unknown, isUnchanged: boolean): void => {
      unchanged += Number(isUnchanged);
      advance();
    };
    const marked = await markClass(found, { ...run, onMarked }, marker);
    if (part) return { ...marked, shard: { ...part, checksum: checksumOf(marked.submissions), roster } };
    return roster ? withRoster(marked, roster) : marked;
  });

  handOver(results, options, [
    ...(unchanged > 0 ? [summary.unchanged(unchanged, results.submissions.length)] : []),
    ...(shard ? [summary.part(shard.index, shard.count, commandLine("merge", "<part...>"))] : []),
  ]);
}
