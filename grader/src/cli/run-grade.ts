import { join } from "node:path";
import type { Command } from "commander";
import { selectExercises } from "../host/course/read-course.js";
import { withMarker } from "../host/marking/open-marker.js";
import { findSubmissions } from "../intake/find-submissions.js";
import { KnownExercises } from "../intake/known-exercises.js";
import { recogniseDownload } from "../lms/platforms.js";
import type { Results, Shard } from "../model/result.js";
import type { Roster } from "../model/roster.js";
import { readEarlierClasses } from "../teacher/earlier-classes.js";
import { markClass } from "../teacher/mark-class.js";
import { OUT_FOLDERS, prepareOutFolder, protectInputs } from "../teacher/results/out-folder.js";
import { checksumOf, hashOfClass, inClassOrder, shareOf } from "../teacher/results/shard.js";
import { showProgress } from "../terminal/progress.js";
import { summary } from "../wording/teacher.js";
import { chosenDeadline } from "./deadline-options.js";
import { refuseUnreadableDecisions } from "./decisions-option.js";
import { chosenRoster, tablesIn, writeAndSummarise } from "./finish-run.js";
import { chooseCourse, userPath } from "./invocation.js";
import type { OutOptions } from "./out-options.js";

interface GradeOptions extends OutOptions {
  exercise: string[];
  against?: string[];
  jobs: number;
  seed?: number;
  shard?: Shard;
}

export async function runGrade(typedPaths: string[], options: GradeOptions, command: Command): Promise<void> {
  const { shard, jobs } = options;
  const paths = typedPaths.map(userPath);
  const against = (options.against ?? []).map(userPath);
  const out = userPath(options.out);
  const course = chooseCourse(command, [...paths, ...against]);
  const exercises = selectExercises(course, options.exercise);
  const run = {
    course,
    exercises,
    seed: options.seed ?? course.seed,
    jobs,
    store: join(out, OUT_FOLDERS.store),
  };
  protectInputs(out, [...paths, ...against, ...tablesIn(options)]);
  const deadline = chosenDeadline(options);
  refuseUnreadableDecisions(options);
  let unchanged = 0;
  let roster: Roster | undefined;

  const results = await withMarker(course.root, async (marker): Promise<Results> => {
    // Whatever can be refused is refused before the marking begins.
    const loaded = exercises.map((name) => marker.exercise(name));
    roster = await chosenRoster(options, { title: course.title, exercises: loaded });
    const known = new KnownExercises(loaded, course.exercises);
    const everyone = inClassOrder(await findSubmissions(paths, known, recogniseDownload));
    const earlier = await readEarlierClasses(against, [...paths, out], known);
    prepareOutFolder(out);

    const found = shard ? shareOf(everyone, shard) : everyone;
    const part = shard && { ...shard, classHash: await hashOfClass(everyone), classSize: everyone.length };
    const advance = showProgress("Marked", found.length);
    const onMarked = (_result: unknown, isUnchanged: boolean): void => {
      unchanged += Number(isUnchanged);
      advance();
    };
    const marked = { ...(await markClass(found, { ...run, onMarked }, marker)), earlier, deadline };
    return part
      ? { ...marked, shard: { ...part, checksum: checksumOf(marked.submissions), roster } }
      : marked;
  });

  const remarks = [
    ...(unchanged > 0 ? [summary.unchanged(unchanged, results.submissions.length)] : []),
    ...(shard ? [summary.part(shard.index, shard.count)] : []),
  ];
  await writeAndSummarise(results, options, { roster, remarks });
}
