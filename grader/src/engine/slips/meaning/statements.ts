import { ts } from "ts-morph";
import * as say from "../../../wording/slip-reasons.js";
import { descendants } from "../../compiler/source-files.js";
import { after, propose, remove, replace } from "../proposal.js";
import {
  type Finder,
  type Found,
  functionAround,
  indentAt,
  isAsync,
  lineOf,
  methodCall,
  nextStatement,
  on,
} from "./nodes.js";
import { hasSymbolMember, isIterable, kindOf } from "./value-kinds.js";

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

/** A loop whose body always ends in a return, with nothing after it, runs once. */
function returnInsideLoop(node: ts.ReturnStatement): Found {
  const body = node.parent;
  const loop = body.parent;
  if (
    !ts.isBlock(body) ||
    !ts.isIterationStatement(loop, false) ||
    nextStatement(node) ||
    nextStatement(loop)
  )
    return undefined;
  if (body.statements.length < 2) return undefined;
  const ownLine = { start: node.getStart() - indentAt(node).length, end: node.end, text: "" };
  const isOnOwnLine = node.getFullText().includes("\n");
  return propose(
    say.RETURN_IN_LOOP,
    isOnOwnLine ? ownLine : remove(node),
    after(loop, `\n${indentAt(loop)}${node.getText()}`),
  );
}

function sharedLoopVariable({ initializer, statement }: ts.ForStatement | ts.ForOfStatement): Found {
  const keyword = initializer?.getFirstToken();
  const isCaptured = keyword?.getText() === "var" && descendants(statement, ts.isFunctionLike).length > 0;
  return keyword && isCaptured && propose(say.VAR_IN_LOOP, replace(keyword, "let"));
}

export const SURE_STATEMENT_SLIPS: readonly Finder[] = [
  on(ts.isEmptyStatement, straySemicolon),
  blockByIndentation,
];

export const POSSIBLE_STATEMENT_SLIPS: readonly Finder[] = [
  on(ts.isForInStatement, loopOverKeys),
  on(ts.isCaseBlock, fallsThrough),
  on(ts.isExpressionStatement, forEachForLoop),
  on(ts.isVariableDeclarationList, declaredAgain),
  on(ts.isReturnStatement, returnInsideLoop),
  on(ts.isBlock, neverDisposed),
  on(ts.isForStatement, sharedLoopVariable),
  on(ts.isForOfStatement, sharedLoopVariable),
];
