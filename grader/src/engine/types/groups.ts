import { ts } from "ts-morph";
import { type Exercise, isHiddenFile } from "../../model/course.js";
import type { CourseError } from "../../model/errors.js";
import { isRelative, resolveImport } from "../../model/resolve-import.js";
import * as say from "../../wording/course.js";
import { syntaxErrors } from "../compiler/internals.js";
import { blanked, descendants, isJson, locationAt, parse } from "../compiler/source-files.js";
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
  uses: StudentImport[];
}

/** A name that a test imports from the student's code. */
export interface StudentImport {
  name: string;
  /** As the test writes it, if that is not the entry. */
  specifier: string | undefined;
}

export function readGroups(exercise: Exercise, path: string, text: string): TypeGroup[] {
  const whole = parse(exercise.folder, path, text);
  const mistake = (position: number, problem: string): CourseError =>
    courseMistake(exercise, `${path}:${locationAt(whole, position).line}`, problem);
  const [error] = syntaxErrors(whole);
  if (error)
    throw mistake(error.start, say.syntaxError(ts.flattenDiagnosticMessageText(error.messageText, " ")));

  const shared: ts.Statement[] = [];
  const sections: { title: string; statements: ts.Statement[] }[] = [];
  for (const statement of whole.statements) {
    const title = markerBefore(statement, text);
    if (title) sections.push({ title, statements: [] });
    (sections.at(-1)?.statements ?? shared).push(statement);
  }
  const stray = shared.find(ts.isExpressionStatement);
  if (stray) throw mistake(stray.getStart(), say.STRAY_ASSERTION);

  return sections.map(({ title, statements }, index) => {
    const names = namesUsed(statements, shared);
    if (!POSITIVE_ASSERTIONS.some((name) => names.has(name))) {
      throw mistake(statements[0]?.getStart() ?? 0, say.noPositiveAssertion(title));
    }
    const unused = whole.statements
      .filter((each) => !statements.includes(each))
      .flatMap((each) => (shared.includes(each) ? unusedParts(each, names) : [each]));
    const file = parse(exercise.folder, `${path}.${index}.ts`, blanked(text, unused));
    return { title, hidden: isHiddenFile(path), path, file, uses: studentImports(file, path, exercise) };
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
  const imported = statement.importClause && descendants(statement.importClause, ts.isIdentifier);
  // The file that it names may not be written yet, which is no concern of this group.
  if (imported && !imported.some(({ text }) => names.has(text))) return [statement];
  return descendants(statement, ts.isImportSpecifier).flatMap((specifier, index, all) => {
    // Up to the next specifier or the closing brace, to take the comma too.
    const end = all[index + 1]?.pos ?? specifier.parent.end - 1;
    return names.has(specifier.name.text) ? [] : [{ pos: specifier.pos, end }];
  });
}

function studentImports(file: ts.SourceFile, path: string, exercise: Exercise): StudentImport[] {
  const coursesFiles = [...exercise.testFiles.keys(), ...exercise.given.keys()];
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const { text } = statement.moduleSpecifier as ts.StringLiteral;
    if (!isRelative(text) || isJson(text) || resolveImport(path, text, coursesFiles)) return [];
    const specifier = resolveImport(path, text, [exercise.entry]) ? undefined : text;
    return descendants(statement, ts.isImportSpecifier).map(({ propertyName, name }) => ({
      name: (propertyName ?? name).text,
      specifier,
    }));
  });
}
