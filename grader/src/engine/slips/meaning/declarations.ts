import { ts } from "ts-morph";
import * as say from "../../../wording/slip-reasons.js";
import { descendants } from "../../compiler/source-files.js";
import { after, before, insertAt, propose, remove, replace } from "../proposal.js";
import { fieldBesideGetter } from "./members.js";
import { type Found, functionAround, indentAt, isAsync, makeAsync, wrap } from "./nodes.js";
import { kindOfType } from "./value-kinds.js";

// Each takes the node that the compiler points at, and mends the declaration that is at fault.

const EMPTY_VALUES: Readonly<Record<string, string>> = {
  array: "[]",
  map: "new Map()",
  set: "new Set()",
  number: "0",
  string: '""',
  boolean: "false",
};

export function awaitOutsideAsync(node: ts.Node): Found {
  const owner = functionAround(node);
  const keyword = node.getFirstToken() ?? node;
  return [
    owner && !isAsync(owner) && propose(say.AWAIT_NEEDS_ASYNC, ...makeAsync(owner)),
    keyword.getText() === "await" && propose(say.NOTHING_TO_AWAIT, remove(keyword)),
  ];
}

export function asyncResourceOrLoop(node: ts.Node): Found {
  const { parent } = node;
  if (ts.isForOfStatement(parent) && !parent.awaitModifier) {
    return propose(say.AWAIT_AFTER_FOR, insertAt(parent.getStart() + "for".length, " await"));
  }
  const isUsing = ts.isVariableDeclaration(parent) && parent.parent.getText().startsWith("using");
  return isUsing && propose(say.AWAIT_BEFORE_USING, before(parent.parent, "await "));
}

export function promiseWithoutAsync(node: ts.Node): Found {
  const owner = functionAround(node);
  const isPromised = owner && !isAsync(owner) && owner.type?.getText().startsWith("Promise");
  return isPromised && propose(say.PROMISE_NEEDS_ASYNC, ...makeAsync(owner));
}

export function asyncWithoutPromise(node: ts.Node): Found {
  const type = functionAround(node)?.type;
  return type && propose(say.ASYNC_GIVES_A_PROMISE, ...wrap(type, "Promise<", ">"));
}

export function yieldOutsideGenerator(node: ts.Node): Found {
  const owner = functionAround(node);
  const keyword = owner?.getChildren().find(({ kind }) => kind === ts.SyntaxKind.FunctionKeyword);
  const star = keyword ? after(keyword, "*") : owner?.name && before(owner.name, "*");
  return star && propose(say.YIELD_NEEDS_STAR, star);
}

export function changedConstant(node: ts.Node, checker: ts.TypeChecker): Found {
  const keyword = (checker.getSymbolAtLocation(node)?.valueDeclaration ?? node).parent.getFirstToken();
  const isHere = keyword?.getText() === "const" && keyword.getSourceFile() === node.getSourceFile();
  return isHere && propose(say.constChanges(node.getText()), replace(keyword, "let"));
}

export function declaredTwice(name: ts.Node): Found {
  const declaration = name.parent;
  if (ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration))
    return fieldBesideGetter(declaration);
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const statement = declaration.parent.parent;
  const isFirst = !descendants(functionAround(name) ?? name.getSourceFile(), ts.isIdentifier).some(
    (each) => each.text === name.getText() && each.end < name.end,
  );
  if (isFirst || !ts.isVariableStatement(statement)) return undefined;
  const assignment = {
    start: statement.getStart(),
    end: declaration.initializer.getStart(),
    text: `${name.getText()} = `,
  };
  return [
    propose(say.declaredTwice(name.getText()), assignment),
    propose(say.declaredTwice(name.getText()), remove(statement)),
  ];
}

export function neverGivenAValue(name: ts.Node, checker: ts.TypeChecker): Found {
  const symbol = checker.getSymbolAtLocation(name);
  const declared = symbol?.valueDeclaration;
  if (
    !declared ||
    !(ts.isPropertyDeclaration(declared) || ts.isVariableDeclaration(declared)) ||
    !declared.type
  )
    return undefined;
  const text = name.getText();
  const made = ts.isPropertyDeclaration(declared)
    ? declared.parent.members.find(ts.isConstructorDeclaration)
    : undefined;
  if (made?.body && made.parameters.some((each) => each.name.getText() === text)) {
    const last = made.body.statements.at(-1);
    const assignment = `this.${text} = ${text};`;
    const edit = last
      ? after(last, `\n${indentAt(last)}${assignment}`)
      : insertAt(made.body.end - 1, ` ${assignment} `);
    return propose(say.fieldNotSet(text), edit);
  }
  const empty = EMPTY_VALUES[kindOfType(checker.getTypeOfSymbol(symbol), checker) ?? ""];
  return empty !== undefined && propose(say.noFirstValue(text), after(declared.type, ` = ${empty}`));
}

/** `(T) => void`, where TypeScript takes `T` for the parameter's name. */
export function typeWithoutName(node: ts.Node): Found {
  return propose(say.PARAMETER_NEEDS_A_NAME, before(node, "value: "));
}
