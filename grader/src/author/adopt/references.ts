import { ts } from "ts-morph";
import { descendants, locationAt, parse } from "../../engine/compiler/source-files.js";
import { isCodeFile } from "../../model/code-files.js";

export interface Import {
  specifier: string;
  line: number;
}

/** What one file asks for. */
export interface References {
  /** Without imports of types alone, which never run. */
  imports: Import[];
  typeImports: Import[];
  /** Every other text in quotes, since it may name a file. */
  texts: string[];
  hasJsx: boolean;
  declaresTests: boolean;
}

const LOADS_A_MODULE = /^(require|import|(jest|vi)\.(mock|doMock|requireActual|importActual))$/;
const DECLARES_TESTS = /^[xf]?(describe|it|test|suite|specify|context)\b(?!\.(test|exec)$)/;
const SCRIPT_TAG = /<script\b[^>]*\bsrc=["']([^"':]+)["']/gi;

export function referencesIn(path: string, text: string): References {
  if (!isCodeFile(path))
    return { imports: [], typeImports: [], texts: [], hasJsx: false, declaresTests: false };
  const file = parse("adopted", path, text);
  const literals = descendants(file, ts.isStringLiteralLike);
  const asImport = (node: ts.StringLiteralLike): Import => ({
    specifier: node.text,
    line: locationAt(file, node.getStart()).line,
  });
  const specifiers = literals.filter(isSpecifier);
  const templates = descendants(file, ts.isTemplateExpression).flatMap(({ head, templateSpans }) => [
    head,
    ...templateSpans.map(({ literal }) => literal),
  ]);
  return {
    imports: specifiers.filter((node) => !isOfTypesAlone(node)).map(asImport),
    typeImports: specifiers.filter(isOfTypesAlone).map(asImport),
    texts: [...literals.filter((node) => !isSpecifier(node)), ...templates].map((node) => node.text),
    hasJsx: descendants(file, isJsx).length > 0,
    declaresTests: descendants(file, ts.isCallExpression).some(
      (call) => call.arguments.length > 0 && DECLARES_TESTS.test(call.expression.getText()),
    ),
  };
}

/** The `src` of each of a page's scripts that is not on the web. */
export function scriptsInPage(html: string): string[] {
  return [...html.replace(/<!--[\s\S]*?-->/g, "").matchAll(SCRIPT_TAG)].map((match) => match[1] as string);
}

function isSpecifier(node: ts.StringLiteralLike): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent))
    return parent.arguments[0] === node && LOADS_A_MODULE.test(parent.expression.getText());
  return (
    ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent)
  );
}

function isOfTypesAlone({ parent }: ts.StringLiteralLike): boolean {
  if (ts.isExportDeclaration(parent)) return parent.isTypeOnly;
  return ts.isImportDeclaration(parent) && parent.importClause?.isTypeOnly === true;
}

function isJsx(node: ts.Node): node is ts.JsxOpeningLikeElement | ts.JsxFragment {
  return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
}
