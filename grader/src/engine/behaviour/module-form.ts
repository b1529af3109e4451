import { ts } from "ts-morph";
import { LOADER } from "../../model/runner-protocol.js";
import { declaredNames, hasModifier } from "../answer/implicit-exports.js";
import { declaresMockVariables, isFramework, isHoisted, requiresFramework } from "./hoisting.js";
import { ImportUses } from "./import-uses.js";
import { callLoader, declare, member, statement } from "./syntax.js";

// Turns an ES module into the body of a generator, which runner/modules/loader.ts runs. Declarations stay
// as they were written, so they keep the language's rules. An import becomes `yield "./file"`, and an
// export becomes a getter.

const { factory } = ts;

/** A module's statements, sorted into the order in which they run. */
class Parts {
  readonly getters = new Map<string, ts.Expression>();
  readonly frameworkImports: ts.Statement[] = [];
  /** `vi.mock` and `jest.mock` come before the imports that they change. */
  readonly mocks: ts.Statement[] = [];
  readonly imports: ts.Statement[] = [];
  readonly rest: ts.Statement[] = [];
  #reexports = 0;

  constructor(
    private readonly uses: ImportUses,
    private readonly mocksWithJest: boolean,
  ) {}

  add(node: ts.Statement): void {
    if (ts.isImportDeclaration(node)) this.#addImport(node);
    else if (ts.isExportDeclaration(node)) this.#addExportList(node);
    else if (ts.isExportAssignment(node)) this.#addDefault(node.expression, node);
    else if (hasModifier(node, "ExportKeyword")) this.#addExported(node);
    else if (requiresFramework(node)) this.frameworkImports.push(node);
    else if (isHoisted(node)) this.mocks.push(node);
    else this.rest.push(node);
  }

  get statements(): ts.Statement[] {
    const getters = [...this.getters].map(([name, value]) =>
      factory.createPropertyAssignment(
        factory.createStringLiteral(name),
        factory.createArrowFunction(undefined, undefined, [], undefined, undefined, this.uses.valueOf(value)),
      ),
    );
    const exports = statement(callLoader("addExports", factory.createObjectLiteralExpression(getters)));
    return [exports, ...this.frameworkImports, ...this.mocks, ...this.imports, ...this.rest];
  }

  #addImport({ importClause, moduleSpecifier }: ts.ImportDeclaration): void {
    const list = isFramework(moduleSpecifier) ? this.frameworkImports : this.imports;
    if (list === this.imports) this.#keepMockVariablesFirst();
    const { name, namedBindings } = importClause ?? {};
    const bind = (local: string, imported: string): void =>
      void list.push(declare(this.uses.add(local, imported), imports(moduleSpecifier)));
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];

    if (name) bind(name.text, "default");
    for (const each of named) bind(each.name.text, (each.propertyName ?? each.name).text);
    if (namedBindings && ts.isNamespaceImport(namedBindings))
      list.push(declare(namedBindings.name.text, imports(moduleSpecifier)));
    else if (!name && named.length === 0) list.push(statement(imports(moduleSpecifier)));
  }

  /** ts-jest leaves imports where they are, so a mock's factory can use a `mockName` that stands above them. */
  #keepMockVariablesFirst(): void {
    if (!this.mocksWithJest) return;
    for (const node of this.rest.filter(declaresMockVariables))
      this.imports.push(...this.rest.splice(this.rest.indexOf(node), 1));
  }

  #addExportList({ exportClause, moduleSpecifier }: ts.ExportDeclaration): void {
    const source = moduleSpecifier && factory.createIdentifier(`${LOADER}Source${++this.#reexports}`);
    if (source) this.imports.push(declare(source.text, imports(moduleSpecifier)));

    if (!exportClause) this.imports.push(statement(callLoader("exportAll", source as ts.Expression)));
    else if (ts.isNamespaceExport(exportClause))
      this.getters.set(exportClause.name.text, source as ts.Expression);
    else {
      for (const { name, propertyName = name } of exportClause.elements)
        this.getters.set(name.text, source ? member(source, propertyName.text) : propertyName);
    }
  }

  /** As a property called `default`, a function with no name of its own gets that one. */
  #addDefault(value: ts.Expression, node: ts.Node): void {
    const holder = `${LOADER}_default`;
    const object = factory.createObjectLiteralExpression([
      factory.createPropertyAssignment("default", value),
    ]);
    this.rest.push(ts.setTextRange(declare(holder, object), node));
    this.getters.set("default", member(factory.createIdentifier(holder), "default"));
  }

  #addExported(node: ts.Statement): void {
    const declaration = node as ts.FunctionDeclaration | ts.ClassDeclaration | ts.VariableStatement;
    const kept = ts.getModifiers(declaration)?.filter(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    const plain = factory.replaceModifiers(declaration, kept);
    const isDefault = hasModifier(node, "DefaultKeyword");
    if (isDefault && !ts.isVariableStatement(plain) && !plain.name) {
      this.#addDefault(asExpression(plain), node);
      return;
    }
    const locals = ts.isVariableStatement(plain)
      ? declaredNames(plain).map((name) => factory.createIdentifier(name))
      : [plain.name as ts.Identifier];
    for (const local of locals) this.getters.set(isDefault ? "default" : local.text, local);
    this.rest.push(plain);
  }
}

export function moduleForm(found: { hasTopLevelAwait: boolean }): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const uses = new ImportUses(context);
    return (file) => {
      found.hasTopLevelAwait = file.text.includes("await") && waits(file);
      const parts = new Parts(uses, file.text.includes("jest.mock"));
      for (const node of file.statements) parts.add(node);
      return factory.updateSourceFile(file, parts.statements);
    };
  };
}

function imports(specifier: ts.Expression): ts.Expression {
  return factory.createYieldExpression(undefined, factory.createStringLiteral(textOf(specifier)));
}

function textOf(specifier: ts.Expression): string {
  return ts.isStringLiteralLike(specifier) ? specifier.text : "";
}

function asExpression(node: ts.FunctionDeclaration | ts.ClassDeclaration): ts.Expression {
  if (ts.isClassDeclaration(node))
    return factory.createClassExpression(undefined, undefined, undefined, node.heritageClauses, node.members);
  const { asteriskToken, parameters, body = factory.createBlock([]) } = node;
  return factory.createFunctionExpression(
    ts.getModifiers(node),
    asteriskToken,
    undefined,
    undefined,
    parameters,
    undefined,
    body,
  );
}

function waits(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  const isAwait =
    ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier !== undefined);
  return isAwait || Boolean(node.forEachChild(waits));
}
