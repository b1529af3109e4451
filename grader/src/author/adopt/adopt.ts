import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { totalWeight } from "../../host/course/points.js";
import { readSettings } from "../../host/course/read-settings.js";
import { sumOf } from "../../model/apportion.js";
import type { ExerciseName } from "../../model/course.js";
import { InputError } from "../../model/errors.js";
import { isInside } from "../../system/paths.js";
import * as say from "../../wording/adopt.js";
import { keepStub } from "../keep-stubs.js";
import { addExercise, freeName, refuseInstalledPackage } from "../new/new-exercise.js";
import { Assignment } from "./assignment.js";
import { bundleFor } from "./bundle.js";
import { type Choice, chooseChecks, fullTitleOf, repeatingFiles } from "./choose-checks.js";
import { exerciseFiles, lessonFiles, optionsOf, placeOfSuite, solutionFiles } from "./exercise-files.js";
import { idOf, titleOf } from "./naming.js";
import { type Plan, planOf, untestedChanges } from "./plan.js";
import { ProjectSettings } from "./project-settings.js";
import { rubricText } from "./rubric-text.js";
import { TeachersProject } from "./teachers-project.js";
import { type Trials, tryAssignment } from "./try-assignment.js";
import type { Problem } from "./try-tests.js";

export interface AdoptRequest {
  root: string;
  starter: string;
  solution: string;
  id: string | undefined;
  /** Called before the tests are run again with more seconds for each, which can take minutes. */
  onSlow(timeLimit: number): void;
}

export interface Adoption extends Choice {
  name: ExerciseName;
  plan: Plan;
  trials: Trials;
  /** By path: the files of tests that were left out whole. */
  unusedSuites: Map<string, Problem>;
  untestedChanges: string[];
  /** Dependencies of the starter that answers cannot import. */
  unbundled: string[];
  /** Files of tests that the solution has in another form. */
  differingSuites: string[];
  mistakesInSettings: Problem[];
}

/** Writes an exercise for an assignment, or nothing. The engine must have its host. */
export async function adopt(request: AdoptRequest): Promise<Adoption> {
  const { root, starter, solution } = request;
  const projects = [new TeachersProject(starter, solution), new TeachersProject(solution, starter)] as const;
  refuseInstalledPackage(root);
  refuseToWriteIn(projects, root);
  const settings = new ProjectSettings(projects);
  try {
    return await writeExercise(new Assignment(...projects), settings, request);
  } catch (error) {
    // A setting that was missed may be why nothing works.
    const mistakes = [...settings.mistakes.values()].map(say.mistakeInSettings);
    if (!(error instanceof InputError) || mistakes.length === 0) throw error;
    throw new InputError(say.withUnreadSettings(error.message, mistakes));
  }
}

async function writeExercise(
  assignment: Assignment,
  settings: ProjectSettings,
  { root, id, onSlow }: AdoptRequest,
): Promise<Adoption> {
  const name = freeName(root, id ?? idOf(assignment, settings));
  const title = titleOf(assignment, name.id);

  const read = planOf(assignment, settings);
  const bundle = bundleFor(read, assignment, root);
  const firstPlan = { ...read, packages: bundle.packages };
  const solution = solutionFiles(firstPlan, assignment);
  const draft = new Map([...exerciseFiles(firstPlan, assignment), ...bundle.files]);
  const trials = await tryAssignment(
    root,
    { title, ...optionsOf(firstPlan, assignment) },
    draft,
    solution,
    onSlow,
  );

  const unusedSuites = suitesThatCannotCount(trials);
  const isUsed = (path: string): boolean => !unusedSuites.has(path);
  const plan = {
    ...firstPlan,
    suites: firstPlan.suites.filter((path) => isUsed(placeOfSuite(path, assignment))),
  };
  const tests = trials.ofSolution.tests.filter(({ file }) => isUsed(file));
  const choice = chooseChecks(tests, [trials.ofStarter.tests, trials.ofEmptyFiles.tests]);
  refuseIfNothingCounts(choice, plan, unusedSuites, trials);

  const options = optionsOf(plan, assignment);
  const testCount = sumOf(choice.checks.map((check) => check.testCount));
  const definition = {
    title,
    ...options,
    tests: {
      ...options.tests,
      leftOut: [...new Set([...choice.leftOut, ...choice.untitled].map(fullTitleOf))],
    },
    ...(trials.timeLimit && { timeLimit: trials.timeLimit }),
    // Every test must be worth a whole point.
    ...(testCount > totalWeight(readSettings(root).weights) && { weights: { behaviour: testCount } }),
  };
  const rubric = rubricText(definition, choice.checks, trials.proposals);
  const exercise = [
    ...lessonFiles(assignment, title, plan),
    ...exerciseFiles(plan, assignment),
    ...bundle.files,
  ];
  addExercise(root, name, { exercise: [...exercise, ["exercise.ts", rubric]], solution });
  keepStub(root, name.folder, trials.stub);
  return {
    ...choice,
    name,
    plan,
    trials,
    unusedSuites,
    unbundled: bundle.unbundled,
    mistakesInSettings: [...settings.mistakes.values()],
    untestedChanges: untestedChanges(assignment, plan),
    differingSuites: plan.suites.filter((path) => assignment.starter.has(path) && assignment.isChanged(path)),
  };
}

function refuseToWriteIn(projects: readonly TeachersProject[], root: string): void {
  const real = existsSync(root) ? realpathSync(root) : root;
  const places = ["exercises", "solutions", ".stubs"].map((name) => join(real, name));
  const around = projects.find(({ folder }) => places.some((place) => isInside(place, realpathSync(folder))));
  if (around) throw new InputError(say.courseInsideProject(around.folder));
}

function suitesThatCannotCount({ ofSolution }: Trials): Map<string, Problem> {
  const repeats = { message: say.REPEATS_PUBLIC_TITLES, location: undefined };
  return new Map([
    ...ofSolution.unloaded,
    ...repeatingFiles(ofSolution.tests).map((path) => [path, repeats] as const),
  ]);
}

function refuseIfNothingCounts(
  { checks, leftOut }: Choice,
  { obstacles }: Plan,
  unused: Map<string, Problem>,
  { ofStarter }: Trials,
): void {
  if (checks.some(({ isFree }) => !isFree)) return;
  const reasons = [
    ...obstacles.map(say.obstacle),
    ...[...unused].map(([path, problem]) => say.failure(path, problem)),
    ...leftOut.map((test) => say.failure(fullTitleOf(test), test.problem)),
  ];
  if (checks.length > 0) throw new InputError(say.starterPassesAll(reasons));
  const seemSwapped = ofStarter.tests.some(({ problem }) => !problem);
  throw new InputError(
    [say.nothingCanRun(reasons), ...(seemSwapped ? [say.CHECK_THE_ORDER] : [])].join("\n"),
  );
}
