import { isCodeFile, isDeclarationFile, withoutCodeExtension } from "./code-files.js";
import type { Project } from "./course.js";
import type { TextFiles } from "./text-files.js";

const TEST_FOLDER = /(^|\/)(tests?|specs?|__(type)?tests__|__mocks__|__snapshots__|_*fixtures_*)\//i;
const TEST_NAME = /(^|[/._-])(test|spec)s?\.\w+$|[a-z](Test|Spec)s?\.\w+$|(^|\/)test[-_][^/]*$/;
const TOOL_SETTINGS = /(^|\/)(package(-lock)?\.json|[jt]sconfig[^/]*\.json|[^/]*\.(config|conf)\.\w+)$/;

/** True of a file that its name or folder marks as belonging to the tests. */
export function liesAmongTests(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}

export function isToolSetting(path: string): boolean {
  return TOOL_SETTINGS.test(path);
}

/** True of a file that students write, in any letter case. `bank.ts` or `bank/index.js` may stand for `bank.js`. */
export function isEditable(path: string, { editable }: Project): boolean {
  const key = keyOf(path);
  return editable.some((each) => [key, key.replace(/\/index\.js$/, ".js")].includes(keyOf(each)));
}

/** The one editable file whose path ends in `path`. */
export function editableNamed(path: string, { editable }: Project): string | undefined {
  const [found, other] = editable.filter((each) =>
    `/${each}`.toLowerCase().endsWith(`/${path}`.toLowerCase()),
  );
  return other ? undefined : found;
}

/** A teacher's own stub may hold any code, so only its text tells that no work has been done. */
export function isUntouchedProject(project: Project | undefined, files: TextFiles | undefined): boolean {
  if (!project || !files) return false;
  return [...files]
    .filter(([path]) => isEditable(path, project))
    .every(([path, text]) => isSameButForSpacing(text, project.stub[path] ?? ""));
}

export function isSameButForSpacing(a: string, b: string): boolean {
  return a.replace(/\s/g, "") === b.replace(/\s/g, "");
}

function keyOf(path: string): string {
  const isInterchangeable = isCodeFile(path) && !isDeclarationFile(path);
  return (isInterchangeable ? `${withoutCodeExtension(path)}.js` : path).normalize().toLowerCase();
}
