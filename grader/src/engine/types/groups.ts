import { ts } from "ts-morph";
import { type Exercise, isHiddenFile } from "../../model/course.js";
import type { CourseError } from "../../model/errors.js";
import { resolveImport } from "../../model/resolve-import.js";
import { syntaxErrors } from "../compiler/internals.js";
import { blanked, descendants, locationAt, parse } from "../compiler/source-files.js";
import { courseMistake } from "../course-mistake.js";

const MARKER = /^\/\/\s*check:\s*(.+?)\s*$/;
export const POSITIVE_ASSERTIONS: readonly string[] = ["expectType", "expectAssignable"];

/** The assertions after one `// check:` comment. */
export interface TypeGroup {
  title: string;
  hidden: boolean;
  path: string;
  /** The test file with all that this group does not use blanked out, so that groups cannot fail each other. */
  file: ts.SourceFile;
  /** The entry's exports that it imports. */
  uses: string[];
}

export function readGroups(exercise: Exercise, path: string, text: string): TypeGroup[] {
  const whole = parse(exercise.folder, path, text);
  const mistake = (position: number, problem: string): CourseError =>
    courseMistake(exercise, `${path}:${locationAt(whole, position).line}`, problem);
  const [error] = syntaxErrors(whole);
  if (error)
    throw mistake(
      error.start,
      `Fix this syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
    );

  const shared: ts.Statement[] = [];
  const sections: { title: string; statements: ts.Statement[] }[] = [];
  for (const statement of whole.statements) {
    const title = markerBefore(statement, text);
    if (title) sections.push({ title, statements: [] });
    (sections.at(-1)?.statements ?? shared).push(statement);
  }
  const stray = shared.find(ts.isExpressionStatement);
  if (stray)
    throw mistake(
      stray.getStart(),
      "This assertion belongs to no check. Put a `// check: <title>` comment above it.",
    );

  return sections.map(({ title, statements }, index) => {
    const names = namesUsed(statements, shared);
    if (!POSITIVE_ASSERTIONS.some((name) => names.has(name))) {
      throw mistake(
        statements[0]?.getStart() ?? 0,
        `"${title}" could pass on an answer that has nothing in it. Add an expectType or expectAssignable.`,
      );
    }
    const unused = whole.statements
      .filter((each) => !statements.includes(each))
      .flatMap((each) => {
        return shared.includes(each) ? unusedParts(each, names) : [each];
      });
    const file = parse(exercise.folder, `${path}.${index}.ts`, blanked(text, unused));
    return { title, hidden: isHiddenFile(path), path, file, uses: entryImports(file, path, exercise.entry) };
  });
}

function markerBefore(statement: ts.Statement, text: string): string | undefined {
  const comments = ts.getLeadingCommentRanges(text, statement.pos) ?? [];
  return comments.map(({ pos, end }) => MARKER.exec(text.slice(pos, end))?.[1]).findLast(Boolean);
}

/** Every name in the group, and in the shared declarations that those names lead to. */
function namesUsed(statements: readonly ts.Statement[], shared: readonly ts.Statement[]): Set<string> {
  const namesIn = (node: ts.Node): string[] => descendants(node, ts.isIdentifier).map(({ text }) => text);
  const names = new Set(statements.flatMap(namesIn));
  for (const name of names) {
    const declarations = shared.filter((statement) => declaredBy(statement).includes(name));
    for (const inner of declarations.flatMap(namesIn)) names.add(inner);
  }
  return names;
}

function declaredBy(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) =>
      (ts.isIdentifier(name) ? [name] : descendants(name, ts.isIdentifier)).map(({ text }) => text),
    );
  }
  const { name } = statement as ts.DeclarationStatement;
  return name ? [name.text] : [];
}

function unusedParts(statement: ts.Statement, names: ReadonlySet<string>): ts.ReadonlyTextRange[] {
  if (!ts.isImportDeclaration(statement))
    return declaredBy(statement).some((name) => names.has(name)) ? [] : [statement];
  return descendants(statement, ts.isImportSpecifier).flatMap((specifier, index, all) => {
    // Up to the next specifier or the closing brace, to take the comma too.
    const end = all[index + 1]?.pos ?? specifier.parent.end - 1;
    return names.has(specifier.name.text) ? [] : [{ pos: specifier.pos, end }];
  });
}

function entryImports(file: ts.SourceFile, path: string, entry: string): string[] {
  return file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => resolveImport(path, (moduleSpecifier as ts.StringLiteral).text, [entry]))
    .flatMap((statement) => descendants(statement, ts.isImportSpecifier))
    .map(({ propertyName, name }) => (propertyName ?? name).text);
}
