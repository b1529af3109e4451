import { isCodeFile, withoutCodeExtension } from "../../model/code-files.js";
import type { Exercise } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import { isSameButForSpacing, isUntouchedProject } from "../../model/project-files.js";
import { fileAt, isAliased, isRelative } from "../../model/resolve-import.js";
import type { HandedIn } from "../../model/submission.js";
import * as say from "../../wording/project.js";
import { specifiersIn } from "./imports.js";
import type { PreparedAnswer } from "./prepared-answer.js";

const MOCKED = /\.(?:mock|doMock)\(\s*["']([^"']+)["']/g;
const OF_NODE =
  /^(node:|(assert|async_hooks|buffer|child_process|cluster|console|constants|crypto|dgram|dns|events|fs|http[s2]?|module|net|os|path|perf_hooks|process|punycode|querystring|readline|stream|string_decoder|timers|tls|tty|url|util|v8|vm|worker_threads|zlib)(\/|$))/;

/** For an answer to a project that lost points: why it may have passed in the student's own copy. */
export function projectDoubts(
  exercise: Exercise,
  handedIn: HandedIn | undefined,
  answer?: PreparedAnswer,
): Notice[] {
  if (!exercise.project) return [];
  const ofCode = answer ? [...unlistedPackages(answer), ...renamedFiles(answer, handedIn)] : [];
  return [...changedGiven(exercise, handedIn), ...ofCode];
}

/** A file that students write is gone, and one of their own lies unused. Intake tells of it if no other has work in it. */
function renamedFiles(
  { exercise: { project }, spare }: PreparedAnswer,
  handedIn: HandedIn | undefined,
): Notice[] {
  if (!project || !handedIn || isUntouchedProject(project, handedIn.files)) return [];
  const unused = [...spare.keys()].filter((path) => isCodeFile(path) && !Object.hasOwn(project.stub, path));
  const paths = [...handedIn.files.keys()];
  return project.editable
    .filter((path) => unused.length > 0 && isCodeFile(path) && !fileAt(path, paths))
    .map((path) => ({ message: say.perhapsRenamed(path, unused), doubt: say.FILE_RENAMED }));
}

/** Nothing in a starter marks a file as given, so a student may well have put some of their work in one. */
function changedGiven(exercise: Exercise, handedIn: HandedIn | undefined): Notice[] {
  return [...exercise.given]
    .filter(([path, text]) => !isSameButForSpacing(handedIn?.files.get(path) ?? text, text))
    .map(([path]) => ({ message: say.givenWasChanged(path), doubt: say.GIVEN_CHANGED }));
}

function unlistedPackages({ exercise, files }: PreparedAnswer): Notice[] {
  const { packages, aliases } = exercise.setup;
  const isMocked = (specifier: string): boolean =>
    [...exercise.testFiles].some(
      ([path, text]) =>
        withoutCodeExtension(path).endsWith(`__mocks__/${specifier}`) ||
        [...text.matchAll(MOCKED)].some(([, name]) => name === specifier),
    );
  const isAvailable = (specifier: string): boolean =>
    isRelative(specifier) ||
    OF_NODE.test(specifier) ||
    packages?.specifiers.includes(specifier) ||
    isAliased(specifier, aliases);
  const fromCourse = [...exercise.given.values(), ...Object.values(exercise.project?.stub ?? {})].flatMap(
    specifiersIn,
  );
  const imported = new Set([...files.values()].flatMap(({ text }) => specifiersIn(text)));
  return [...imported]
    .filter((specifier) => !isAvailable(specifier) && !isMocked(specifier) && !fromCourse.includes(specifier))
    .map((specifier) => ({ message: say.unlistedPackage(specifier), doubt: say.UNLISTED_PACKAGE }));
}
