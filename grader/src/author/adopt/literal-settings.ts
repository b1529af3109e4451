import { ts } from "ts-morph";
import { syntaxErrors } from "../../engine/compiler/internals.js";
import { descendants, parse } from "../../engine/compiler/source-files.js";
import { textOf } from "../../engine/diagnostics/explain-diagnostic.js";
import { isCodeFile } from "../../model/code-files.js";
import type { Problem } from "./try-tests.js";

export type Settings = Record<string, unknown>;

/**
 * What a file of settings writes out, by name and at any depth. The file is read and never run, so a value that it
 * computes is missed. JSON with comments is read too.
 */
export function literalSettings(text = ""): Settings {
  const code = text.replace(/^(\s|\/\/.*|\/\*[\s\S]*?\*\/)*(?=\{)/, "export default ");
  const file = ts.createSourceFile("settings.ts", code, ts.ScriptTarget.Latest);
  const entries = descendants(file, ts.isPropertyAssignment).flatMap(entryOf);
  // The first of a name wins.
  return Object.fromEntries(entries.reverse());
}

/** The first mistake in a file of settings. JSON may have comments and commas to spare. */
export function mistakeInSettings(path: string, text: string): Problem | undefined {
  const error = isCodeFile(path)
    ? syntaxErrors(parse("adopted", path, text))[0]
    : ts.parseConfigFileTextToJson(path, text).error;
  if (!error) return undefined;
  const line = text.slice(0, error.start ?? 0).split("\n").length;
  return { message: textOf(error), location: { file: path, line } };
}

export function textsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === "string");
}

export function settingsIn(value: unknown): Settings {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Settings) : {};
}

function entryOf({ name, initializer }: ts.PropertyAssignment): [string, unknown][] {
  return ts.isIdentifier(name) || ts.isStringLiteral(name) ? [[name.text, literalOf(initializer)]] : [];
}

function literalOf(node: ts.Expression): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(literalOf);
  if (ts.isObjectLiteralExpression(node))
    return Object.fromEntries(node.properties.filter(ts.isPropertyAssignment).flatMap(entryOf));
  // As in path.resolve(__dirname, "./src").
  if (ts.isCallExpression(node))
    return descendants(node, ts.isStringLiteralLike)
      .map(({ text }) => text)
      .join("/");
  return undefined;
}
