import { ts } from "ts-morph";
import { isJavaScriptFile } from "../../model/code-files.js";
import type { Location } from "../../model/location.js";
import { markAsModule } from "./internals.js";

// The compiler sees no disk. Each exercise's files are at /course/<folder>/<path>.
const COURSE_FILE = /^\/course\/([^/]+)\/(.*)$/s;

let isParsing = false;

/** Always as a module and with no triple-slash references, so a file reaches only what it imports. */
export function parse(folder: string, path: string, text: string): ts.SourceFile {
  const options: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.ES2022,
    setExternalModuleIndicator: markAsModule,
  };
  resetParser();
  isParsing = true;
  const name = `/course/${folder}/${path}`;
  const file = isJson(path)
    ? ts.createSourceFile(name, text, ts.ScriptTarget.JSON, true, ts.ScriptKind.JSON)
    : ts.createSourceFile(name, text, options, true, scriptKindOf(path));
  isParsing = false;
  return Object.assign(file, {
    referencedFiles: [],
    typeReferenceDirectives: [],
    libReferenceDirectives: [],
    hasNoDefaultLib: false,
  });
}

function scriptKindOf(path: string): ts.ScriptKind {
  if (isJavaScriptFile(path)) return ts.ScriptKind.JSX;
  return /\.tsx$/i.test(path) ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
}

export function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}

/** The parser forgets a file only on reaching its end. One that was cut short would spoil the next. */
export function resetParser(): void {
  if (isParsing) ts.createSourceFile("empty.ts", "", ts.ScriptTarget.ES2022);
  isParsing = false;
}

/** Nothing for the language's and Node's own declarations. */
export function placeOf(file: ts.SourceFile): { folder: string; path: string } | undefined {
  const [, folder, path] = COURSE_FILE.exec(file.fileName) ?? [];
  return folder && path ? { folder, path } : undefined;
}

export function isBuiltIn(node: ts.Node): boolean {
  return !node.getSourceFile().fileName.startsWith("/course/");
}

export function locationAt(file: ts.SourceFile, position: number): Location {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: placeOf(file)?.path ?? file.fileName, line: line + 1, column: character + 1 };
}

/** A declaration is located at its name, past any comment or decorator. A whole file has nothing to point at. */
export function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  const target = ts.getNameOfDeclaration(node as ts.Declaration) ?? node;
  const start = target.getStart();
  const location = locationAt(file, start);
  if (node === file) return { file: location.file, line: location.line };
  const end = Math.min(target.end, file.getLineEndOfPosition(start));
  return end > start ? { ...location, length: end - start } : location;
}

/** The text with these nodes turned to spaces, so that every position stays the same. */
export function blanked(text: string, ranges: readonly ts.ReadonlyTextRange[]): string {
  let result = "";
  for (const { pos, end } of [...ranges].sort((a, b) => a.pos - b.pos)) {
    const start = Math.max(pos, result.length);
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[^\r\n]/g, " ");
  }
  return result + text.slice(result.length);
}

/** Every node below `root` that passes `test`, in source order. */
export function descendants<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

/** The innermost node that holds `position`. */
export function nodeAt(root: ts.Node, position: number): ts.Node {
  const child = root.forEachChild((node) =>
    node.getStart() <= position && position < node.end ? node : undefined,
  );
  return child ? nodeAt(child, position) : root;
}
