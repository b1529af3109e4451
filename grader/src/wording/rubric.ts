import { LAYERS, type Layer } from "../model/course.js";
import { nearest } from "../model/nearest.js";
import { listed } from "./phrases.js";

export const NO_RUBRIC = "It has no rubric. Write: export default defineExercise({ … }).";

export function notAnOption(name: string, options: readonly string[]): string {
  const guess = nearest(name, options);
  return `"${name}" is not an option. ${guess ? `Did you mean ${guess}?` : `The options are ${listed(options)}.`}`;
}

export const NO_TITLE = 'It has no title. Add one: title: "…".';
export const BAD_TIME_LIMIT = "timeLimit must be a number of seconds above 0.";
export const BAD_EXPORTS_OPTIONAL = "exportsOptional must be true or false, with no quotes.";

export const BAD_WEIGHTS = "weights must give points to layers, such as { structure: 40, behaviour: 60 }.";
export const notALayer = (name: string): string => `weights has "${name}". The layers are ${listed(LAYERS)}.`;
export const badWeight = (layer: string): string => `The weight of ${layer} must be a whole number.`;
export const weightWithoutChecks = (layer: string): string =>
  `${layer} has a weight and no checks. Add checks, or remove the weight.`;

export const worthNothing = (weight: number, layer: Layer, title: string): string =>
  `With ${weight} points for ${layer}, "${title}" would be worth 0. Raise its worth or the layer's weight.`;

export const tooFewPoints = (weight: number, layer: Layer, checks: number, folder: string): string =>
  `${folder} has ${checks} ${layer} checks, and ${weight} points cannot give each a quarter of a point. Raise the weight of ${layer}, or make it 0.`;

export const noWeightLeft = (folder: string, layers: readonly Layer[]): string =>
  `${folder} has only ${listed(layers)} checks, and "weights" gives those no points. Raise a weight, or give that exercise weights of its own.`;

export const BAD_ENTRY =
  'entry must be a TypeScript or JavaScript file inside the exercise\'s folder, written with /, such as "src/main.ts".';
export const entryBelongsToCourse = (entry: string): string =>
  `entry cannot be "${entry}": that place belongs to the course. Use another, such as "src/main.ts".`;
export const BAD_KEPT_IN =
  'keptIn must be a folder inside a submission, written with / and none at either end, such as "labs/lab2", or "." for its top.';
export const BAD_GIVEN =
  'given must be a list of files inside the exercise\'s folder, such as ["src/support.ts"].';
export const entryIsGiven = (entry: string): string =>
  `given lists the entry, so no answer would be read. Take "${entry}" off the list.`;
export const noGivenFile = (path: string): string =>
  `The given file ${path} does not exist. Put it back, or take it off the list.`;

export const notAList = (layer: Layer): string => `${layer} must be a list of checks in [square brackets].`;

export function notACheck(position: number, layer: Layer): string {
  const example = layer === "structure" ? 'theClass("Cat").implements("IPet")' : 'theTests("a title")';
  return `Item ${position} of ${layer} is not a ${layer} check. Write one like ${example}.`;
}

export const ownTestsInWrongLayer = (title: string): string =>
  `"${title}" runs the student's own tests. Move it to behaviour.`;

export function titleTwice(title: string, layer: Layer): string {
  const advice =
    layer === "behaviour"
      ? `Rename one. If two describes each hold a test of that name, put the describe's title first: "its describe > ${title}".`
      : "Rename one.";
  return `Two checks are called "${title}". ${advice}`;
}

export const noPublicFault = (title: string): string =>
  `"${title}" marks the student's own tests, and they have no public fault to try them on. Add theFault("a title").`;
export const NOTHING_ASKED =
  "It has no check that an empty file would fail. Add a structure, types or behaviour check.";

export const CHECK_WITHOUT_TITLE = 'A check has no title. Give it one in quotes, as in theTests("a title").';
export const nameNotText = (title: string): string =>
  `"${title}" has a name that is not text. Give each name in quotes, with commas between.`;
export const hintNotText = (title: string): string =>
  `"${title}" has a hint that is not text. Write .hint("a nudge", "the syntax").`;
export const badWorth = (title: string, points: number): string =>
  `"${title}" is worth ${points}. Give it a whole number of points, 1 or more.`;
export const needsUnknown = (title: string, needed: string): string =>
  `"${title}" needs "${needed}", which is not an earlier check. Check the title and the order.`;
export const needsHidden = (title: string, needed: string): string =>
  `"${title}" needs the hidden check "${needed}", which students cannot run. Remove that need.`;

export const unreadableType = (text: string): string =>
  `"${text}" is not a type that a rubric can ask for. Between < and >, write names, string, number, boolean, or arrays of those, as in "IStore<string, Customer[]>".`;

export const TYPE_GUARD_OPTIONS =
  "The options of isTypeGuardFor are orNarrower and writtenOut, each true or false, as in { orNarrower: true }.";
