import { ts } from "ts-morph";
import { resolveImport } from "../../model/resolve-import.js";

type Files = ReadonlyMap<string, ts.SourceFile>;

/** The names declared at the top of this file that it does not export. */
export function unexportedNames(path: string, files: Files): string[] {
  const exported = exportedNames(path, files);
  const statements = (files.get(path)?.statements ?? []).filter(
    (each) => !hasModifier(each, "DeclareKeyword"),
  );
  return [...new Set(statements.flatMap(declaredNames))].filter((name) => !exported.has(name));
}

/** The list goes on a line of its own at the end, so every other line keeps its number. */
export function withExportList(text: string, names: readonly string[]): string {
  return `${text}\n;export { ${names.join(", ")} };\n`;
}

export function declaredNames(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(boundNames);
  const { name } = statement as ts.DeclarationStatement;
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

function boundNames(node: ts.VariableDeclaration | ts.ArrayBindingElement): string[] {
  if (ts.isOmittedExpression(node)) return [];
  return ts.isIdentifier(node.name) ? [node.name.text] : [...node.name.elements].flatMap(boundNames);
}

function exportedNames(start: string, files: Files): Set<string> {
  const names = new Set<string>();
  const reached = new Set([start]);
  for (const path of reached) {
    for (const statement of files.get(path)?.statements ?? []) {
      if (hasModifier(statement, "ExportKeyword") && !hasModifier(statement, "DefaultKeyword"))
        for (const name of declaredNames(statement)) names.add(name);
      if (!ts.isExportDeclaration(statement)) continue;
      const { exportClause: clause, moduleSpecifier: from } = statement;
      if (clause)
        for (const { name } of ts.isNamedExports(clause) ? clause.elements : [clause]) names.add(name.text);
      else if (from && ts.isStringLiteral(from))
        reached.add(resolveImport(path, from.text, [...files.keys()]) ?? start);
    }
  }
  return names;
}

export function hasModifier(
  statement: ts.Statement,
  keyword: "ExportKeyword" | "DefaultKeyword" | "DeclareKeyword",
): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind[keyword]) ?? false;
}
