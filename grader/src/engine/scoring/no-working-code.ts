import { ts } from "ts-morph";
import { isTestedByCourse } from "../../model/course.js";
import { causes, type Failure } from "../../model/failure.js";
import { NO_WORKING_CODE } from "../../wording/structure.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { descendants, isJson, locationOf } from "../compiler/source-files.js";
import { hasContent, unwrapped } from "../structure/named.js";
import type { Outcomes } from "./outcomes.js";

/**
 * A stub that throws "not written yet" passes a test that only expects some error. So an answer whose
 * bodies all do nothing, or only throw, earns no behaviour points, unless that is all the public tests ask.
 */
export function withoutPassesByAbsence(
  { exercise, files, forHiddenTests }: PreparedAnswer,
  outcomes: Outcomes,
): Outcomes {
  const tested = exercise.checks.filter(isTestedByCourse);
  const passed = tested.filter((check) => !outcomes.get(check));
  const publicFailure = tested.map((check) => !check.hidden && outcomes.get(check)).find(Boolean);
  if (passed.length === 0 || !publicFailure) return outcomes;

  const own = [...files]
    .filter(([path]) => !exercise.given.has(path) && !forHiddenTests.has(path) && !isJson(path))
    .map(([, file]) => file);
  const [firstBody] = own.flatMap((file) => descendants(file, hasBody));
  if (!firstBody || own.some(doesWork)) return outcomes;
  const failure: Failure = {
    message: NO_WORKING_CODE,
    location: locationOf(firstBody),
    cause: causes.absent(exercise.entry),
    mayFollowFrom: publicFailure.cause ? [publicFailure.cause] : [],
  };
  return new Map([...outcomes, ...passed.map((check) => [check, failure] as const)]);
}

function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

function doesWork(node: ts.Node): boolean {
  if (hasBody(node))
    return hasContent(node) || node.parameters.some((each) => ts.isParameterPropertyDeclaration(each, node));
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) {
    const value = node.initializer && unwrapped(node.initializer);
    return value !== undefined && ((!hasBody(value) && !ts.isClassLike(value)) || doesWork(value));
  }
  const inheritsCode =
    ts.isHeritageClause(node) && ts.isClassLike(node.parent) && node.token === ts.SyntaxKind.ExtendsKeyword;
  const exportsValue = ts.isExportAssignment(node) && !ts.isIdentifier(node.expression);
  if (inheritsCode || exportsValue || ts.isEnumDeclaration(node) || ts.isExpressionStatement(node))
    return true;
  return Boolean(node.forEachChild(doesWork));
}
