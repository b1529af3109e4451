import { ts } from "ts-morph";
import { specifiersIn } from "../../engine/answer/imports.js";
import { descendants, locationAt, parse } from "../../engine/compiler/source-files.js";
import { isCodeFile, isDeclarationFile, isJavaScriptFile } from "../../model/code-files.js";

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
  /** What it calls or makes, as it is written: `cy.visit`, `new Worker`. */
  calls: Import[];
  hasJsx: boolean;
  declaresTests: boolean;
  /** True if one of its own statements does, which no library's does. */
  declaresTestsAtTop: boolean;
}

const LOADS_A_MODULE = /^(require|import|(jest|vi)\.(mock|doMock|requireActual|importActual))$/;
const DECLARES_TESTS =
  /^[xf]?(describe|it|test|suite|specify|context)(\.(skip|only|each|for|todo|failing|concurrent|sequential|describe|skipIf|runIf))*($|[(`<])/;
const SCRIPT_TAG = /<script\b[^>]*\bsrc=["']([^"':]+)["']/gi;

export function referencesIn(path: string, text: string): References {
  if (!isCodeFile(path))
    return {
      imports: [],
      typeImports: [],
      texts: [],
      calls: [],
      hasJsx: false,
      declaresTests: false,
      declaresTestsAtTop: false,
    };
  const file = parse("adopted", path, text);
  const literals = descendants(file, ts.isStringLiteralLike);
  const asImport = (node: ts.StringLiteralLike): Import => ({
    specifier: node.text,
    line: locationAt(file, node.getStart()).line,
  });
  const declarations = descendants(file, ts.isCallExpression).filter(
    (call) => call.arguments.length > 0 && DECLARES_TESTS.test(call.expression.getText()),
  );
  const specifiers = literals.filter(isSpecifier);
  const kept = specifiersThatRun(path, text);
  const runs = (node: ts.StringLiteralLike): boolean =>
    ts.isCallExpression(node.parent) || (kept?.includes(node.text) ?? true);
  const templates = descendants(file, ts.isTemplateExpression).flatMap(({ head, templateSpans }) => [
    head,
    ...templateSpans.map(({ literal }) => literal),
  ]);
  return {
    imports: specifiers.filter(runs).map(asImport),
    typeImports: specifiers.filter((node) => !runs(node)).map(asImport),
    texts: [...literals.filter((node) => !isSpecifier(node)), ...templates].map((node) => node.text),
    hasJsx: descendants(file, isJsx).length > 0,
    calls: descendants(file, ts.isCallOrNewExpression).flatMap((call) => {
      const callee = plainNameOf(call.expression);
      const specifier = ts.isNewExpression(call) ? `new ${callee}` : callee;
      return specifier ? [{ specifier, line: locationAt(file, call.getStart()).line }] : [];
    }),
    declaresTests: declarations.length > 0,
    declaresTestsAtTop: declarations.some(
      (call) => ts.isSourceFile(call.parent.parent) && call.arguments.some(ts.isFunctionLike),
    ),
  };
}

/** The `src` of each of a page's scripts that is not on the web. */
export function scriptsInPage(html: string): string[] {
  return [...html.replace(/<!--[\s\S]*?-->/g, "").matchAll(SCRIPT_TAG)].map((match) => match[1] as string);
}

/** `a` or `a.b`, and nothing of any longer expression. */
function plainNameOf(node: ts.Expression): string | undefined {
  const isPlain = ts.isIdentifier(ts.isPropertyAccessExpression(node) ? node.expression : node);
  return isPlain ? node.getText() : undefined;
}

function isSpecifier(node: ts.StringLiteralLike): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent))
    return parent.arguments[0] === node && LOADS_A_MODULE.test(parent.expression.getText());
  return (
    ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent)
  );
}

/** TypeScript drops an import whose names are used only as types. Nothing if all are kept, as in JavaScript. */
function specifiersThatRun(path: string, text: string): string[] | undefined {
  if (isJavaScriptFile(path)) return undefined;
  if (isDeclarationFile(path)) return [];
  const compilerOptions = {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
    jsx: ts.JsxEmit.Preserve,
  };
  return specifiersIn(ts.transpileModule(text, { fileName: path, compilerOptions }).outputText);
}

function isJsx(node: ts.Node): node is ts.JsxOpeningLikeElement | ts.JsxFragment {
  return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
}
