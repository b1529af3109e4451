import { ts } from "ts-morph";

/** The nodes that say what an answer promises: those of its exports, outside bodies and private members. */
export function publicSurface(files: readonly ts.SourceFile[]): Set<ts.Node> {
  const statements = files.flatMap((file) => [...file.statements]);
  const reached = new Set(statements.filter(isExported));
  const surface = new Set<ts.Node>();

  function visit(node: ts.Node): void {
    if (isInside(node)) return;
    surface.add(node);
    // A base class or a type that is not exported is still part of the export that names it.
    if (ts.isIdentifier(node) && isReference(node)) {
      for (const statement of statements) if (namesOf(statement).includes(node.text)) reached.add(statement);
    }
    node.forEachChild(visit);
  }
  for (const statement of reached) visit(statement);
  return surface;
}

export function isPrivate(member: ts.Node): boolean {
  const name = ts.getNameOfDeclaration(member as ts.Declaration);
  const flags = ts.getCombinedModifierFlags(member as ts.Declaration);
  return Boolean(flags & ts.ModifierFlags.Private) || (name !== undefined && ts.isPrivateIdentifier(name));
}

function isInside(node: ts.Node): boolean {
  if (ts.isClassElement(node)) return isPrivate(node);
  const { body, initializer } = node.parent as { body?: ts.Node; initializer?: ts.Node };
  if (node === body) return !ts.isModuleBlock(node);
  return node === initializer && !ts.isFunctionLike(node) && !ts.isClassExpression(node);
}

function isReference({ parent }: ts.Identifier): boolean {
  return (
    ts.isTypeNode(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isCallExpression(parent)
  );
}

function isExported(statement: ts.Statement): boolean {
  if (ts.isExportDeclaration(statement) || ts.isExportAssignment(statement)) return true;
  const modifiers = ts.canHaveModifiers(statement) ? (ts.getModifiers(statement) ?? []) : [];
  return modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

function namesOf(statement: ts.Statement): (string | undefined)[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return [...declarations].map((each) => (each as { name?: ts.Node }).name?.getText());
}
