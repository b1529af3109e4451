import { posix } from "node:path";
import { isCodeFile, isDeclarationFile, withoutCodeExtension } from "../../model/code-files.js";
import { COURSE_ONLY, type Project } from "../../model/course.js";
import { PACKAGES_FILE } from "../../model/package-bundle.js";
import { isEditable, isSameButForSpacing, isToolSetting, liesAmongTests } from "../../model/project-files.js";
import type { ExercisePlace } from "../../model/submission.js";
import { below, type Folder, type Item, isFolder, isSameName, itemsAt } from "../tree/tree.js";
import { readSourceFiles, type Sources } from "./sources.js";

// A student's copy of a teacher's own starter holds much besides the answer: tests, settings and built files.

const BUILT = /^(dist|build|out|coverage|bower_components)(\/|$)/i;

/** True if code that students write lies in its place below `folder`. A page is no sign: downloads have one too. */
export function holdsProject(folder: Folder, project: Project): boolean {
  // `bank.js` may have grown into `bank/index.js`.
  const homes = project.editable.flatMap((path) => [posix.dirname(path), withoutCodeExtension(path)]);
  return [...new Set(homes)].some((home) =>
    itemsAt(folder, home)
      .filter(isFolder)
      .flatMap((each) => each.list())
      .some(
        (item) =>
          !isFolder(item) && isCodeFile(item.name) && isEditable(posix.join(home, item.name), project),
      ),
  );
}

/** What tells a second copy of the starter from a folder that merely has an `index.js` too. */
export function holdsWholeProject(folder: Folder, project: Project): boolean {
  const hasSigns = ["package.json", ...project.testPaths].some((path) => itemsAt(folder, path).length > 0);
  return hasSigns && holdsProject(folder, project);
}

/** True of a folder at a project's top that the starter has too, or that a tool makes. */
export function isProjectFolder(name: string, { editable, testPaths }: Project): boolean {
  const paths = [...editable, ...testPaths];
  return BUILT.test(name) || liesAmongTests(`${name}/`) || paths.some((path) => liesIn(path, name));
}

/** The code at the top, in the folders that students work in, and in any other folder that this code names. */
export async function readProjectSources(
  top: Folder,
  shownAs: string,
  { given }: ExercisePlace,
  project: Project,
): Promise<Sources> {
  const expected = [...project.editable, ...given.keys()];
  const isExpected = (path: string): boolean =>
    isEditable(`${path}/index.js`, project) ||
    expected.some((each) => isSameName(each, path) || liesIn(each, path));
  const items = pruned(top.list(), "", (path) => isExpected(path) || couldBeStudents(path, project));
  const isSource = (path: string): boolean => isCodeFile(path) || isEditable(path, project);

  let wanted = items.filter((item) => !isFolder(item) || isExpected(item.name));
  for (;;) {
    const sources = await readSourceFiles(wanted, "", shownAs, isSource);
    const words = new Set([...sources.texts.values()].flatMap(namesInPaths));
    const named = items.filter((item) => !wanted.includes(item) && words.has(item.name.toLowerCase()));
    if (named.length === 0) return withoutTwins(sources, project);
    wanted = [...wanted, ...named];
  }
}

/** A folder's path ends in a slash here. */
function couldBeStudents(path: string, { testPaths }: Project): boolean {
  const isOfCourse =
    COURSE_ONLY.test(path) || path === PACKAGES_FILE || testPaths.some((each) => isSameName(each, path));
  return !isOfCourse && !BUILT.test(path) && !liesAmongTests(path) && !isToolSetting(path);
}

function liesIn(path: string, folder: string): boolean {
  return path.toLowerCase().startsWith(folder.toLowerCase().replace(/\/?$/, "/"));
}

function pruned(items: readonly Item[], path: string, isKept: (path: string) => boolean): Item[] {
  return items.flatMap((item): Item[] => {
    const own = below(path, item.name);
    if (!isFolder(item)) return isKept(own) ? [item] : [];
    return isKept(`${own}/`) ? [{ ...item, list: () => pruned(item.list(), own, isKept) }] : [];
  });
}

/** In lower case: each word that stands between quotes or slashes, as `lib` does in `"./lib/money"`. */
function namesInPaths(code: string): string[] {
  return code.toLowerCase().match(/(?<=["'`/])[^"'`/\n]{1,100}(?=["'`/])/g) ?? [];
}

/**
 * Of `bank.ts` and `bank.js`, one was most likely compiled from the other. The one that the starter has counts, or
 * else the TypeScript. But if the starter's is untouched, any work is in the other.
 */
function withoutTwins(sources: Sources, { editable, stub }: Project): Sources {
  const rankOf = (path: string): number => {
    if (!editable.includes(path)) return Number(/\.tsx?$/.test(path));
    return isSameButForSpacing(sources.texts.get(path) ?? "", stub[path] ?? "") ? -1 : 2;
  };
  const code = [...sources.texts.keys()].filter(
    (path) => /\.[jt]sx?$/i.test(path) && !isDeclarationFile(path),
  );
  const outranked = code.filter((path) =>
    code.some(
      (other) => withoutCodeExtension(other) === withoutCodeExtension(path) && rankOf(other) > rankOf(path),
    ),
  );
  return { ...sources, texts: new Map([...sources.texts].filter(([path]) => !outranked.includes(path))) };
}
