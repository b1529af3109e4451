import ts from "typescript";

export interface NodeWords {
  /** Each name by which code can reach Node's declarations. Modules' names are in double quotes. */
  nodeWords: string[];
  /** Those of them that also reach the declarations of fetch's classes. */
  fetchWords: string[];
  /** Stands in for those declarations in code that has none of the words. */
  console: string;
}

/** Works out when Node's declarations can be left out with no change to what code means. */
export function nodeWords(program: ts.Program): NodeWords {
  const checker = program.getTypeChecker();
  const isNodes = (node: ts.Node): boolean => node.getSourceFile().fileName.includes("@types/node/");
  const isFetchs = (node: ts.Node): boolean => node.getSourceFile().fileName.endsWith("/fetch.d.ts");
  const library = program.getSourceFiles().find((file) => program.isSourceFileDefaultLibrary(file));
  const words = new Set(["globalThis", "global", "meta"]);
  const fetchWords = new Set<string>();
  const printing: string[] = [];

  for (const symbol of checker.getSymbolsInScope(library as ts.SourceFile, ts.SymbolFlags.All)) {
    const { name, declarations = [] } = symbol;
    if (!declarations.some(isNodes) || name === "console" || name === "ImportMeta") continue;
    if (declarations.every(isNodes)) words.add(name);
    if (declarations.some(isFetchs)) fetchWords.add(name);
    if (declarations.every(isNodes) && name !== "Console") continue;
    for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties()) {
      const added = member.declarations?.filter(isNodes) ?? [];
      if (name === "Console" && !added.some(namesAType))
        printing.push(...added.map((each) => each.getText()));
      else if (added.length > 0 && !member.name.startsWith("__@")) words.add(member.name);
    }
  }
  for (const { name } of checker.getAmbientModules()) words.add(name);
  return {
    nodeWords: [...words],
    fetchWords: [...fetchWords],
    console: `interface Console {${printing.join("")}}\ndeclare var console: Console;`,
  };
}

function namesAType(node: ts.Node): boolean {
  return ts.isTypeReferenceNode(node) || Boolean(node.forEachChild(namesAType));
}
