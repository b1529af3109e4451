import { ts } from "ts-morph";
import type { Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import * as say from "../../wording/compiler.js";
import * as habits from "../../wording/habits.js";
import { shortened } from "../../wording/phrases.js";
import { declaredNames } from "../answer/implicit-exports.js";
import { syntaxErrors } from "../compiler/internals.js";
import { descendants, locationAt, locationOf, nodeAt } from "../compiler/source-files.js";
import { typeNameFor, valueNamesFor } from "./foreign-names.js";

const MERGE_CONFLICT = 1185;
const DECLARED_TWICE = [2300, 2323, 2393, 2395, 2451];
const UNKNOWN_NAME = [2304, 2552, 2584, 2693, 2749];
const NO_SUCH_MEMBER = 2339;
const NEEDS_THIS = 2663;
const MAY_BE_STATIC = 2662;
const NOT_INITIALISED = 1155;
const ONLY_A_TYPE = 2693;
const FENCE = "```";
const DETAIL_LIMIT = 1000;

/** Code that is pasted with its Markdown fences parses, as one long template string. That is a syntax error too. */
export function syntaxErrorsOf(file: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  const start = file.text.search(/\S/);
  if (!file.text.startsWith(FENCE, start)) return syntaxErrors(file);
  return [
    {
      file,
      start,
      length: FENCE.length,
      code: 0,
      category: ts.DiagnosticCategory.Error,
      messageText: say.CODE_FENCE,
    },
  ];
}

/** What can be said before any mend is tried. */
export function explainSyntaxErrors(errors: readonly ts.DiagnosticWithLocation[]): Failure | undefined {
  const conflict = errors.find(({ code }) => code === MERGE_CONFLICT);
  const error = conflict ?? errors[0];
  if (!error) return undefined;
  const { file, start, code } = error;
  const location = placeOfError(error);
  if (conflict) return { heading: say.MERGE_CONFLICT, message: say.MERGE_MARKERS, location };
  const heading = say.CANNOT_BE_READ;
  if (startsBodyInInterface(file, start)) return { heading, message: habits.BODY_IN_INTERFACE, location };
  const isUnclosed = start >= file.text.trimEnd().length && textOf(error).includes("'}'");
  const advice = isUnclosed ? say.UNCLOSED_BRACE : (say.PLAIN_SYNTAX_ERRORS[code] ?? say.LOOK_AT_THE_LINE);
  return { heading, message: say.syntaxError(advice), location, detail: compilerDetail(textOf(error)) };
}

/** An error at the end of the file is shown on its last line of code. */
function placeOfError({ file, start, length }: ts.DiagnosticWithLocation): Location {
  const position = Math.min(start, file.text.trimEnd().length);
  const column = file.getLineAndCharacterOfPosition(position).character + 1;
  return { ...locationAt(file, position), column, length: Math.max(1, length) };
}

function startsBodyInInterface(file: ts.SourceFile, position: number): boolean {
  const before = file.text.slice(0, position).trimEnd().length;
  return (
    file.text[position] === "{" && descendants(file, ts.isMethodSignature).some(({ end }) => end === before)
  );
}

export function explainTypeError(error: ts.DiagnosticWithLocation): Failure {
  const node = nodeAt(error.file, error.start);
  const location = placeOfError(error);
  const repeated = DECLARED_TWICE.includes(error.code)
    ? explainRepeated(node.getText(), error.file)
    : undefined;
  if (repeated) return repeated;
  // The compiler's own guess ("Did you mean…?") would only mislead beside a known habit.
  const habit = habitAt(node, error.code);
  if (habit) return { message: habit, location };
  const message = say.PLAIN_ERRORS[error.code] ?? say.TYPE_ERROR;
  return { message, location, detail: compilerDetail(textOf(error)) };
}

/** For a name that the top of this file declares more than once. */
export function explainRepeated(name: string, file: ts.SourceFile): Failure | undefined {
  const declaring = (wanted: string): ts.Statement[] => {
    const all = file.statements.filter((statement) => declaredNames(statement).includes(wanted));
    return all.filter((statement) => !ts.isFunctionDeclaration(statement) || statement.body);
  };
  const [first, second] = declaring(name);
  if (!first || !second) return undefined;
  const isCopy = first.getText() === second.getText();
  const lines = [locationOf(first).line, locationOf(second).line] as const;
  return {
    message: (isCopy ? say.pastedTwice : say.declaredTwice)(name, ...lines),
    location: locationOf(second),
  };
}

function habitAt(node: ts.Node, code: number): string | undefined {
  if (node.kind === ts.SyntaxKind.PublicKeyword && ts.isSourceFile(node.parent.parent))
    return habits.PUBLIC_AT_TOP;
  if (!ts.isIdentifier(node)) return undefined;
  const { text, parent } = node;
  // Every class has a static `name` and `length`, which the compiler offers before the student's own.
  const isInherited = code === MAY_BE_STATIC && ["name", "length"].includes(text);
  if (code === NEEDS_THIS || isInherited) return habits.needsThis(text);
  if (code === NOT_INITIALISED && /^using /.test(parent.parent.getText())) return habits.NO_USING;
  const isInstanceTest =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  if (code === ONLY_A_TYPE && isInstanceTest) return habits.instanceOfInterface(text);
  if (code === ONLY_A_TYPE && ts.isNewExpression(parent)) return habits.newInterface(text);
  if (code === NO_SUCH_MEMBER && isThisOfAnInnerObject(parent)) return habits.THIS_IN_OBJECT;
  if (!UNKNOWN_NAME.includes(code)) return undefined;
  const [meant] = ts.isTypeReferenceNode(parent) ? [typeNameFor(text)] : valueNamesFor(text);
  return meant ? habits.foreignName(text, meant) : habits.browserName(text);
}

/** `this.name` in a method of an object that a class's own method makes. */
function isThisOfAnInnerObject(access: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(access) || access.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return false;
  const owner = ts.findAncestor(
    access,
    (node) => ts.isFunctionLike(node) && !ts.isArrowFunction(node),
  )?.parent;
  return (
    owner !== undefined &&
    ts.isObjectLiteralExpression(owner) &&
    ts.findAncestor(owner, ts.isClassLike) !== undefined
  );
}

export function textOf(error: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(error.messageText, "\n");
}

/** The compiler's own words, without the made-up folder that it knows the files by. */
export function compilerDetail(text: string): string {
  return shortened(text.replace(/\/course\/[^/]+\//g, ""), DETAIL_LIMIT);
}
