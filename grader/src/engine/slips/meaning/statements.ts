import { ts } from "ts-morph";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { descendants } from "../../compiler/source-files.js";
import { after, before, propose, remove, replace } from "../proposal.js";
import {
  awaited,
  type Finder,
  type Found,
  functionAround,
  indentAt,
  isAsync,
  lineOf,
  methodCall,
  nextStatement,
  on,
  operatorOf,
  wrap,
} from "./nodes.js";
import { hasSymbolMember, isIterable, kindOf, takesNoArguments } from "./value-kinds.js";

const GIVES_A_COPY =
  /^(trim\w*|to(Upper|Lower)Case|toFixed|toSorted|toReversed|replace(All)?|pad\w+|concat|filter|slice)$/;
const ENDS_A_CASE = /\b(break|return|throw|continue)\b/;

function loopOverKeys(node: ts.ForInStatement, checker: ts.TypeChecker): Found {
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.InKeyword);
  if (!isIterable(node.expression, checker) || !keyword) return undefined;
  const overItems = propose(say.FOR_IN, replace(keyword, "of"));
  if (kindOf(node.expression, checker) !== "map") return overItems;
  const over = (method: string): Found =>
    propose(say.FOR_IN, ...overItems.edits, after(node.expression, method));
  return [overItems, over(".keys()"), over(".values()")];
}

function returnOnItsOwnLine(node: ts.ReturnStatement): Found {
  const next = nextStatement(node);
  if (node.getText() !== "return" || !next) return undefined;
  return propose(say.RETURN_ALONE, { start: node.end, end: next.getStart(), text: " " });
}

function straySemicolon(node: ts.EmptyStatement): Found {
  const isBody = ts.isIfStatement(node.parent) || ts.isIterationStatement(node.parent, false);
  return isBody && propose(say.STRAY_SEMICOLON, remove(node));
}

/** Several lines are indented under an `if` or a loop that has no braces. */
function blockByIndentation(node: ts.Node): Found {
  const body = ts.isIfStatement(node)
    ? !node.elseStatement && node.thenStatement
    : ts.isIterationStatement(node, false) && node.statement;
  if (!body || ts.isBlock(body) || lineOf(body) === lineOf(node) || indentAt(body) === indentAt(node))
    return undefined;
  let last = node as ts.Statement;
  for (let next = nextStatement(last); next && indentAt(next) === indentAt(body); next = nextStatement(last))
    last = next;
  const opening = { start: body.pos, end: body.pos, text: " {" };
  return last !== node && propose(say.INDENTATION_IS_NO_BLOCK, opening, after(last, `\n${indentAt(node)}}`));
}

function fallsThrough({ clauses }: ts.CaseBlock): Found {
  const open = clauses
    .slice(0, -1)
    .flatMap(({ statements }) => statements.slice(-1))
    .filter((last) => !ENDS_A_CASE.test(last.getText()));
  return (
    open.length > 0 &&
    propose(say.FALLS_THROUGH, ...open.map((last) => after(last, `\n${indentAt(last)}break;`)))
  );
}

function errorNotThrown(node: ts.NewExpression | ts.CallExpression): Found {
  const { parent } = node;
  if (!/^\w*Error$/.test(node.expression.getText())) return undefined;
  if (ts.isExpressionStatement(parent)) return propose(say.ERROR_NOT_THROWN, before(node, "throw "));
  const keyword = ts.isReturnStatement(parent) && parent.getFirstToken();
  return keyword && propose(say.ERROR_RETURNED, replace(keyword, "throw"));
}

function throwsText({ expression }: ts.ThrowStatement, checker: ts.TypeChecker): Found {
  if (kindOf(expression, checker) !== "string") return undefined;
  return ["Error", "RangeError"].map((name) =>
    propose(say.THROWS_TEXT, ...wrap(expression, `new ${name}(`, ")")),
  );
}

function neverCalled({ expression }: ts.ExpressionStatement, checker: ts.TypeChecker): Found {
  const isName = ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression);
  return (
    isName &&
    takesNoArguments(expression, checker) &&
    propose(say.notCalled(expression.getText()), after(expression, "()"))
  );
}

function copyThrownAway({ expression }: ts.ExpressionStatement, checker: ts.TypeChecker): Found {
  const call = methodCall(expression);
  if (!call || !GIVES_A_COPY.test(call.name.text) || !ts.isCallExpression(expression)) return undefined;
  const kind = kindOf(call.owner, checker);
  const isSplice = kind === "array" && call.name.text === "slice";
  return [
    isSplice && propose(say.SLICE_FOR_SPLICE, replace(call.name, "splice")),
    kind && propose(say.copyThrownAway(call.name.text), before(expression, `${call.owner.getText()} = `)),
  ];
}

/** The last statement works out a value, in a function whose result is wanted. */
function resultNotReturned(node: ts.ExpressionStatement, checker: ts.TypeChecker): Found {
  const owner = functionAround(node);
  if (!owner || nextStatement(node) || ts.isConstructorDeclaration(owner) || owner.asteriskToken)
    return undefined;
  const isCallback = /^(map|filter|find\w*|some|every|reduce|sort|flatMap)$/.test(
    methodCall(owner.parent)?.name.text ?? "",
  );
  const isWanted = owner.type ? !/\b(void|never|asserts)\b/.test(owner.type.getText()) : isCallback;
  if (!isWanted || node.parent !== owner.body) return undefined;
  const { expression } = node;
  const [printed] =
    ts.isCallExpression(expression) && expression.expression.getText() === "console.log"
      ? expression.arguments
      : [];
  if (printed) return propose(say.PRINTS_FOR_RETURN, replace(expression, `return ${printed.getText()}`));
  const hasValue = !(checker.getTypeAtLocation(expression).flags & ts.TypeFlags.VoidLike);
  return hasValue && operatorOf(expression) !== "=" && propose(say.NOT_RETURNED, before(node, "return "));
}

/** `(item) => { name: item.name }` */
function objectTakenForBlock({ body }: ts.ArrowFunction): Found {
  const [first] = ts.isBlock(body) ? body.statements : [];
  return first && ts.isLabeledStatement(first) && propose(habits.OBJECT_AFTER_ARROW, ...wrap(body, "(", ")"));
}

function promiseNotAwaited(node: ts.CallExpression, checker: ts.TypeChecker): Found {
  const { parent } = node;
  const owner = functionAround(node);
  const isGuarded = ts.isReturnStatement(parent) && ts.isTryStatement(parent.parent.parent);
  const isKept = ts.isVariableDeclaration(parent) || operatorOf(parent) === "!" || ts.isTemplateSpan(parent);
  if (!(ts.isExpressionStatement(parent) || isGuarded || isKept) || !owner) return undefined;
  const canWait = isAsync(owner) || owner.type?.getText().startsWith("Promise") || ts.isArrowFunction(owner);
  return (
    canWait === true && kindOf(node, checker) === "promise" && propose(say.NOT_AWAITED, ...awaited(node))
  );
}

/** `forEach` neither waits for its function nor stops when that returns. */
function forEachForLoop(node: ts.ExpressionStatement): Found {
  const call = methodCall(node.expression);
  const [callback] = ts.isCallExpression(node.expression) ? node.expression.arguments : [];
  if (call?.name.text !== "forEach" || !callback || !ts.isArrowFunction(callback)) return undefined;
  const { body, parameters } = callback;
  const returns = descendants(body, ts.isReturnStatement).some((each) => functionAround(each) === callback);
  if (parameters.length !== 1 || !(returns || isAsync(callback))) return undefined;
  const header = `for (const ${parameters[0]?.name.getText()} of ${call.owner.getText()}) `;
  return propose(
    isAsync(callback) ? say.FOR_EACH_DOES_NOT_WAIT : say.FOR_EACH_DOES_NOT_STOP,
    { start: node.getStart(), end: body.getStart(), text: header },
    { start: body.end, end: node.end, text: ts.isBlock(body) ? "" : ";" },
  );
}

/** `let best = shape` in a block, where the `best` outside was meant. */
function declaredAgain(node: ts.VariableDeclarationList, checker: ts.TypeChecker): Found {
  const [declaration] = node.declarations;
  const block = node.parent.parent;
  const keyword = node.getFirstToken();
  if (!declaration?.initializer || !ts.isBlock(block) || !keyword) return undefined;
  const name = declaration.name.getText();
  const outer = checker.resolveName(name, block.parent, ts.SymbolFlags.Variable, true)?.valueDeclaration;
  const isChangeable =
    outer &&
    outer !== declaration &&
    ts.isVariableDeclaration(outer) &&
    outer.parent.getText().startsWith("let");
  return (
    isChangeable &&
    propose(say.declaredAgain(name), {
      ...remove(keyword),
      end: declaration.initializer.getStart(),
      text: `${name} = `,
    })
  );
}

/** A resource that is declared with `const`, and is not handed on. */
function neverDisposed(block: ts.Block, checker: ts.TypeChecker): Found {
  const isResource = ({ name }: ts.VariableDeclaration): boolean =>
    hasSymbolMember(name, "dispose", checker) && !block.getText().includes(`return ${name.getText()};`);
  const keywords = block.statements
    .filter(ts.isVariableStatement)
    .filter(
      ({ declarationList }) =>
        /^(const|let) /.test(declarationList.getText()) && declarationList.declarations.every(isResource),
    )
    .flatMap((statement) => statement.getFirstToken() ?? []);
  return (
    keywords.length > 0 &&
    propose(say.NEVER_DISPOSED, ...keywords.map((keyword) => replace(keyword, "using")))
  );
}

function sharedLoopVariable({ initializer, statement }: ts.ForStatement | ts.ForOfStatement): Found {
  const keyword = initializer?.getFirstToken();
  const isCaptured = keyword?.getText() === "var" && descendants(statement, ts.isFunctionLike).length > 0;
  return keyword && isCaptured && propose(say.VAR_IN_LOOP, replace(keyword, "let"));
}

export const SURE_STATEMENT_SLIPS: readonly Finder[] = [
  on(ts.isReturnStatement, returnOnItsOwnLine),
  on(ts.isEmptyStatement, straySemicolon),
  on(ts.isExpressionStatement, neverCalled),
  on(ts.isExpressionStatement, copyThrownAway),
  on(ts.isExpressionStatement, resultNotReturned),
  on(ts.isArrowFunction, objectTakenForBlock),
  blockByIndentation,
];

export const POSSIBLE_STATEMENT_SLIPS: readonly Finder[] = [
  on(ts.isForInStatement, loopOverKeys),
  on(ts.isCaseBlock, fallsThrough),
  on(ts.isNewExpression, errorNotThrown),
  on(ts.isCallExpression, errorNotThrown),
  on(ts.isThrowStatement, throwsText),
  on(ts.isCallExpression, promiseNotAwaited),
  on(ts.isExpressionStatement, forEachForLoop),
  on(ts.isVariableDeclarationList, declaredAgain),
  on(ts.isBlock, neverDisposed),
  on(ts.isForStatement, sharedLoopVariable),
  on(ts.isForOfStatement, sharedLoopVariable),
];
