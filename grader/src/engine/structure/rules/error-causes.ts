import { ts } from "ts-morph";
import { causes } from "../../../model/failure.js";
import { locationOf, nodeAt } from "../../compiler/source-files.js";
import { textOf } from "../../diagnostics/explain-diagnostic.js";
import type { Answer } from "../answer.js";
import { isLoose } from "./avoids-any.js";

/** A class or interface that does not fit its base, or that extends what it should implement. */
const CLASS_MISFIT = [2377, 2415, 2416, 2420, 2430, 2689, 2720, 17009];
/** A name that is not found, is declared twice, or has `public` for `export`. */
const ABOUT_A_NAME = [1044, 2300, 2304, 2305, 2323, 2393, 2395, 2451, 2459, 2552, 2724];
export const NOT_CALLABLE = [2349, 2571, 6234, 18046];
const IMPLICIT_ANY = [7005, 7006, 7008, 7010, 7013, 7019, 7020, 7031];
const ARITHMETIC = [2362, 2363];

/** The faults, each with a check of its own, that could have led to this compiler error. */
export function likelyCauses(error: ts.DiagnosticWithLocation, answer: Answer): string[] {
  const node = nodeAt(error.file, error.start);
  const text = textOf(error);
  const captured = (pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].flatMap(([, names = ""]) => names.split(", "));
  const isTaskName = (name: string): boolean => answer.taskNames.has(name);

  const members = captured(
    /(?:[Pp]roperty '|types returned by '|properties from type '[^']*': )([\w$]+(?:, [\w$]+)*)/g,
  );
  const types = captured(/(?:[Tt]ype|Class) '([\w$]+)'/g).filter(isTaskName);
  const holder = ts.findAncestor(node, (each) => ts.isClassLike(each) || ts.isInterfaceDeclaration(each));
  const misfits = [
    ...(CLASS_MISFIT.includes(error.code) && holder ? [nameOf(holder)] : []),
    ...captured(/[Tt]ype '([\w$]+)' is (?:not assignable|missing)/g).filter(isTaskName),
  ];
  const names = ABOUT_A_NAME.includes(error.code)
    ? [node.getText(), nameOf(node.parent)].filter(isTaskName)
    : [];
  const isAboutWrapper =
    /\b(String|Number|Function)'/.test(text) ||
    (ARITHMETIC.includes(error.code) && isLooseOperand(node, answer));

  return [
    ...(isAboutWrapper ? [causes.any] : []),
    ...(IMPLICIT_ANY.includes(error.code) ? anysAround(node) : []),
    ...[...members, ...(NOT_CALLABLE.includes(error.code) ? calledMember(node) : [])]
      .filter((member) => isTaskMember(member, answer))
      .map(causes.member),
    ...misfits.map(causes.misfit),
    ...names.flatMap((name) => [causes.export(name), causes.absent(name)]),
    ...types
      .filter((name) => "message" in answer.subject(name))
      .flatMap((name) => [causes.export(name), causes.absent(name)]),
  ];
}

/** The `any` of the declaration that lacks a type, as the check against `any` names it. */
function anysAround(node: ts.Node): string[] {
  const declaration = ts.findAncestor(
    node,
    (each) =>
      ts.isParameter(each) ||
      ts.isVariableDeclaration(each) ||
      ts.isClassElement(each) ||
      ts.isTypeElement(each) ||
      ts.isFunctionLike(each),
  );
  return declaration ? [causes.anyAt(locationOf(declaration))] : [];
}

function calledMember(node: ts.Node): string[] {
  const callee = ts.findAncestor(node, ts.isCallExpression)?.expression;
  return callee && ts.isPropertyAccessExpression(callee) ? [callee.name.text] : [];
}

function nameOf(node: ts.Node | undefined): string {
  return (node && ts.getNameOfDeclaration(node as ts.Declaration)?.getText()) ?? "";
}

/** One that the rubric asks for, or that the student put on an interface of the task. */
function isTaskMember(member: string, answer: Answer): boolean {
  return answer.demands.some(({ name, members, optionalMembers, isExact }) => {
    if (members?.includes(member) || optionalMembers?.includes(member)) return true;
    const symbol = isExact ? answer.exports.get(name) : undefined;
    return symbol && answer.checker.getDeclaredTypeOfSymbol(symbol).getProperty(member);
  });
}

function isLooseOperand(node: ts.Node, { checker }: Answer): boolean {
  const sum = ts.findAncestor(node, ts.isBinaryExpression);
  return (
    sum !== undefined &&
    [sum.left, sum.right].some((side) => isLoose(checker.getTypeAtLocation(side).getSymbol()))
  );
}
