import MagicString from "magic-string";
import ts from "typescript";

const ZEROS = [
  [/\| undefined/, "undefined"],
  [/\[\]/, "[]"],
  [/number|Metres|Seconds/, "0"],
  [/string/, '""'],
  [/boolean| is /, "false"],
  [/void/, "undefined"],
];

function zeroOf(type) {
  return ZEROS.find(([pattern]) => pattern.test(type))?.[1] ?? "{}";
}

/** What somebody might return, only to quieten the compiler. */
export const PLACEHOLDERS = {
  zeros: ({ type }) => zeroOf(type),
  arguments: ({ parameter = "this" }) => parameter,
  guesses: ({ type, parameter, owner }) => {
    if (/\| undefined/.test(type)) return `${parameter}?.[0]`;
    if (/\[\]/.test(type)) return parameter ? `[...${parameter}]` : "[]";
    return { 0: "1", '""': `"${owner}"`, false: "true" }[zeroOf(type)] ?? zeroOf(type);
  },
};

const isFilling = (statement) => /^(super\(|this\.[#\w]+ = \w+;)/.test(statement.getText());

const showsAField = (node) => ts.isGetAccessor(node) && !node.body?.getText().includes("(");

/** A mixin and a view keep their outline, and the methods inside them are emptied. */
const isOutline = (body) => /return class|return \{\s+get /.test(body.getText());

/** The answer with its declarations, fields and plain getters as they were, and no work in any other body. */
export function withEmptyBodies(text, placeholder) {
  const result = new MagicString(text);

  function bodyFor(node) {
    if (ts.isConstructorDeclaration(node)) {
      return node.body.statements
        .filter(isFilling)
        .map((statement) => statement.getText())
        .join("\n");
    }
    if (ts.isSetAccessor(node) || node.asteriskToken) return "";
    const value = placeholder({
      type: node.type?.getText() ?? "",
      parameter: node.parameters[0]?.name.getText(),
      owner: node.parent.name?.text,
    });
    return `return ${value} as never;`;
  }

  function visit(node) {
    const isWork = ts.isFunctionLike(node) && !showsAField(node) && !ts.isArrowFunction(node);
    if (isWork && node.body && !isOutline(node.body)) {
      result.overwrite(node.body.getStart(), node.body.end, `{ ${bodyFor(node)} }`);
    } else {
      ts.forEachChild(node, visit);
    }
  }

  visit(ts.createSourceFile("index.ts", text, ts.ScriptTarget.Latest, true));
  return result.toString();
}
