import ts from "typescript";

// Changes to an answer's text that leave its meaning as it was.

const parse = (text) => ts.createSourceFile("index.ts", text, ts.ScriptTarget.ES2022, true);
const has = (node, kind) => node.modifiers?.some((each) => each.kind === ts.SyntaxKind[kind]) ?? false;
const isExported = (node) => has(node, "ExportKeyword");
const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.text;
const texts = (nodes = [], joiner = ", ") => nodes.map((each) => each.getText()).join(joiner);
const callOf = (node) => `(${texts(node.parameters)})`;
const resultOf = (node) => (node.type ? `: ${node.type.getText()}` : "");
const between = (node, from) => node.getSourceFile().text.slice(from, node.end);

/** Replaces about half of the nodes for which `change` gives a text. */
function rewriting(change) {
  return (text, random) => {
    const edits = [];
    const visit = (node) => {
      const changed = change(node);
      if (changed && random() < 0.6) edits.unshift([node.getStart(), node.end, changed]);
      else node.forEachChild(visit);
    };
    visit(parse(text));
    return edits.reduce((all, [start, end, changed]) => all.slice(0, start) + changed + all.slice(end), text);
  };
}

/** In the order in which they can follow each other. Each takes and gives the text of one file. */
export const REWRITES = {
  "method to arrow": rewriting((node) => {
    if (ts.isMethodSignature(node)) return `${nameOf(node)}: ${callOf(node)} => ${node.type.getText()};`;
    if (!ts.isMethodDeclaration(node) || !ts.isClassDeclaration(node.parent)) return undefined;
    return `${texts(node.modifiers, " ")} ${nameOf(node)} = ${callOf(node)}${resultOf(node)} => ${node.body.getText()};`;
  }),

  "interface to alias": rewriting((node) => {
    if (!ts.isInterfaceDeclaration(node)) return undefined;
    const parts = [
      ...(node.heritageClauses?.[0].types ?? []).map((each) => each.getText()),
      `{${between(node, node.members.pos)}`,
    ];
    return `${texts(node.modifiers, " ")} type ${nameOf(node)} = ${parts.join(" & ")};`;
  }),

  "base class put in between": rewriting((node) => {
    if (!ts.isClassDeclaration(node) || !isExported(node)) return undefined;
    const name = nameOf(node);
    return `abstract class ${name}Base${between(node, node.name.end)}\nexport class ${name} extends ${name}Base {}`;
  }),

  reordered(text, random) {
    const { statements } = parse(text);
    // Types and functions may stand anywhere; the rest keeps its order.
    const isFree = (node) => isType(node) || ts.isFunctionDeclaration(node);
    const order = statements.filter((each) => !isFree(each));
    for (const each of statements.filter(isFree))
      order.splice(Math.floor(random() * (order.length + 1)), 0, each);
    return texts(order, "\n");
  },

  "held in a const": rewriting((node) => {
    if (!isExported(node) || !(ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node)))
      return undefined;
    const name = nameOf(node);
    return ts.isClassDeclaration(node)
      ? `export const ${name} = class${between(node, node.name.end)};`
      : `export const ${name} = ${callOf(node)}${resultOf(node)} => ${node.body.getText()};`;
  }),

  "renamed exports"(text, random) {
    const file = parse(text);
    const names = file.statements.filter((each) => isExported(each) && random() < 0.6).map(nameOf);
    const edits = [];
    const visit = (node) => {
      if (ts.isIdentifier(node) && names.includes(node.text))
        edits.unshift([node.getStart(), node.end, `my${node.text}`]);
      else if (node.kind === ts.SyntaxKind.ExportKeyword && names.includes(nameOf(node.parent)))
        edits.unshift([node.getStart(), node.end, ""]);
      node.forEachChild(visit);
    };
    visit(file);
    const body = edits.reduce(
      (all, [start, end, changed]) => all.slice(0, start) + changed + all.slice(end),
      text,
    );
    return `${body}\nexport { ${names.map((name) => `my${name} as ${name}`).join(", ")} };`;
  },

  "names in comments and strings"(text, random) {
    const words = `${text
      .match(/\b[A-Z]\w+/g)
      .slice(0, 40)
      .join(" ")}: any, String, @ts-ignore, declare global`;
    const isBody = (node) =>
      ts.isBlock(node) && ts.isFunctionLike(node.parent) && !ts.isConstructorDeclaration(node.parent);
    return rewriting(
      (node) =>
        isBody(node) && `{ /* about ${words} */ void "${words}";${between(node, node.getStart() + 1)}`,
    )(text, random);
  },
};

/** The types go to one file and the code to another, and the entry only passes them on. */
export function splitIntoFiles(text, random) {
  const { statements } = parse(text);
  const extension = () => ["", ".js", ".ts"][Math.floor(random() * 3)];
  const moved = statements.filter((each) => isType(each) && isExported(each));
  const kept = statements.filter((each) => !moved.includes(each));
  const local = kept.filter(isType).map(nameOf);
  const imports = texts(statements.filter(ts.isImportDeclaration), "\n");
  return {
    "index.ts": `export * from "./code${extension()}";\nexport type * from "./types${extension()}";`,
    "types.ts": `${imports}\nimport type { ${local.map((name) => `_${name} as ${name}`)} } from "./code";\n${texts(moved, "\n")}`,
    "code.ts": `import type { ${moved.map(nameOf)} } from "./types${extension()}";\n${texts(kept, "\n")}
export type { ${local.map((name) => `${name} as _${name}`)} };`,
  };
}
