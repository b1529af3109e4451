import { ts } from "ts-morph";
import * as say from "../wording/compiler.js";
import { shortened } from "../wording/phrases.js";
import type { Failure } from "./failure.js";

const MERGE_CONFLICT = 1185;
const DETAIL_LIMIT = 1000;

export function explainSyntaxError(error: ts.DiagnosticWithLocation): Failure {
  return {
    message: error.code === MERGE_CONFLICT ? say.MERGE_MARKERS : say.SYNTAX_ERROR,
    detail: detailOf(error),
  };
}

export function explainTypeError(error: ts.Diagnostic): Failure {
  return { message: say.PLAIN_ERRORS[error.code] ?? say.TYPE_ERROR, detail: detailOf(error) };
}

function detailOf(error: ts.Diagnostic): string {
  return compilerDetail(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
}

/** The compiler's own words, without the made-up folder that it knows the files by. */
export function compilerDetail(text: string): string {
  return shortened(text.replace(/\/course\/[^/]+\//g, ""), DETAIL_LIMIT);
}
