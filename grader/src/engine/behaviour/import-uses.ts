import { ts } from "ts-morph";
import { LOADER } from "../../model/runner-protocol.js";
import { callLoader, loaderMember, member, whenPrinting } from "./syntax.js";

const { factory, SyntaxKind } = ts;

/**
 * Makes each use of an imported name read the module's export, so that it is live. The use of `area` becomes
 * `__typegrade_area.area`, which runner/added-names.ts turns back wherever a student could see it.
 */
export class ImportUses {
  /** The name in the other module, by the name in this one. */
  readonly #imported = new Map<string, string>();

  constructor(private readonly context: ts.TransformationContext) {
    const kinds = [
      SyntaxKind.Identifier,
      SyntaxKind.ShorthandPropertyAssignment,
      SyntaxKind.CallExpression,
      SyntaxKind.MetaProperty,
    ];
    whenPrinting(context, kinds, (node, hint) => this.#rewrite(node, hint));
  }

  /** Gives the variable that must hold the module. */
  add(local: string, imported: string): string {
    this.#imported.set(local, imported);
    return `${LOADER}_${local}`;
  }

  /** For an expression at the top level, where nothing can hide an import. */
  valueOf(node: ts.Expression): ts.Expression {
    if (!ts.isIdentifier(node)) return node;
    const imported = this.#imported.get(node.text);
    return imported === undefined
      ? node
      : member(factory.createIdentifier(`${LOADER}_${node.text}`), imported);
  }

  #isUse(node: ts.Node): node is ts.Identifier {
    return ts.isIdentifier(node) && this.#imported.has(node.text) && refersToImport(this.context, node);
  }

  #rewrite(node: ts.Node, hint: ts.EmitHint): ts.Node {
    if (ts.isCallExpression(node)) return this.#rewriteCall(node);
    if (ts.isMetaProperty(node) && node.keywordToken === SyntaxKind.ImportKeyword)
      return loaderMember("meta");
    if (ts.isShorthandPropertyAssignment(node) && this.#isUse(node.name))
      return factory.createPropertyAssignment(node.name.text, this.valueOf(node.name));
    return hint === ts.EmitHint.Expression && this.#isUse(node) ? this.valueOf(node) : node;
  }

  #rewriteCall(call: ts.CallExpression): ts.Node {
    const { expression: callee, arguments: values } = call;
    if (callee.kind === SyntaxKind.ImportKeyword) return callLoader("load", ...values);
    // vitest takes `vi.mock(import("./file"))` for `vi.mock("./file")`.
    const [first, ...others] = values;
    const isMock =
      ts.isPropertyAccessExpression(callee) && /^(mock|unmock|doMock|doUnmock)$/.test(callee.name.text);
    if (isMock && first && ts.isCallExpression(first) && first.expression.kind === SyntaxKind.ImportKeyword)
      return factory.updateCallExpression(call, callee, undefined, [...first.arguments, ...others]);
    if (!this.#isUse(callee)) return call;
    // So that the module is not the function's `this`.
    const detached = factory.createComma(factory.createNumericLiteral(0), this.valueOf(callee));
    return factory.updateCallExpression(call, ts.setTextRange(detached, callee), undefined, values);
  }
}

/** The compiler's own module transforms ask this, but it is not part of its public API. */
function refersToImport(context: ts.TransformationContext, name: ts.Identifier): boolean {
  type Resolver = { getReferencedImportDeclaration(name: ts.Identifier): unknown };
  const resolver = (context as unknown as { getEmitResolver(): Resolver }).getEmitResolver();
  return resolver.getReferencedImportDeclaration(name) !== undefined;
}
