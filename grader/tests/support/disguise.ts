import ts from "typescript";

const isNameOfDeclaration = (node) =>
  node.parent.name === node &&
  (ts.isVariableDeclaration(node.parent) ||
    ts.isParameter(node.parent) ||
    ts.isPropertyDeclaration(node.parent) ||
    ts.isFunctionDeclaration(node.parent));

/** What someone does to a borrowed file: new names, messages, comments, order and layout. */
export function disguised(source) {
  const file = ts.createSourceFile("a.ts", source, ts.ScriptTarget.Latest, true);
  const nodes = [];
  (function collect(node) {
    nodes.push(node);
    node.forEachChild(collect);
  })(file);
  const names = nodes.filter(ts.isIdentifier);
  const own = [...new Set(names.filter(isNameOfDeclaration).map(({ text }) => text))];

  let text = source;
  for (const node of nodes.toReversed()) {
    const put = (replacement) => {
      text = text.slice(0, node.getStart()) + replacement + text.slice(node.end);
    };
    if (ts.isStringLiteral(node)) put(`'my own words'`);
    if (!ts.isIdentifier(node) || !own.includes(node.text)) continue;
    const isOthersMember =
      ts.isPropertyAccessExpression(node.parent) &&
      node.parent.name === node &&
      node.parent.expression.getText() !== "this";
    if (!isOthersMember) put(`${node.text.startsWith("#") ? "#" : ""}mine${own.indexOf(node.text)}`);
  }

  const renamed = ts.createSourceFile("b.ts", text, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true });
  return renamed.statements
    .map(
      (statement) =>
        `// I wrote this; it's mine.\n${printer.printNode(ts.EmitHint.Unspecified, statement, renamed)}`,
    )
    .toReversed()
    .join("\n\n")
    .replace(/;$/gm, " /* done */")
    .replace(/\bconst (?=mine)/g, "let ")
    .replace(/\((mine\d+)\) =>/g, "$1 =>")
    .replace(/\) \{$/gm, ")\n{")
    .replaceAll("\n", "\r\n");
}
