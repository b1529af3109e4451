import { ts } from "ts-morph";
import { host } from "../host.js";

// Each is parsed and bound once for the life of the process: this is what keeps the compiler warm.

/** As `build/declarations.ts` writes it. */
interface Core {
  /** The language's and tsd's declarations. */
  language: string;
  console: string;
  words: string[];
}

const declarationFile = (name: string, text: string): ts.SourceFile =>
  ts.createSourceFile(`/built-in/${name}.d.ts`, text, ts.ScriptTarget.ES2022);

let core: { language: ts.SourceFile; console: ts.SourceFile; words: Set<string> } | undefined;
let node: ts.SourceFile[] | undefined;

function loadCore(): NonNullable<typeof core> {
  if (core) return core;
  const { language, console, words }: Core = JSON.parse(host().readDeclarations("core.json"));
  core = {
    language: declarationFile("language", language),
    console: declarationFile("console", console),
    words: new Set(words),
  };
  return core;
}

export function allBuiltIns(): ts.SourceFile[] {
  if (!node) {
    const texts: string[] = JSON.parse(host().readDeclarations("node.json"));
    node = texts.map((text, index) => declarationFile(`node-${index}`, text));
  }
  return [loadCore().language, ...node];
}

/** Node's declarations are three quarters of the whole, so they are left out where nothing could reach them. */
export function builtInsFor(files: readonly ts.SourceFile[]): ts.SourceFile[] {
  const { language, console } = loadCore();
  return files.some(reachesNode) ? allBuiltIns() : [language, console];
}

const reaching = new WeakMap<ts.SourceFile, boolean>();

function reachesNode(file: ts.SourceFile): boolean {
  const { words } = loadCore();
  const hasWord = (each: ts.Node): boolean =>
    ts.isStringLiteralLike(each)
      ? words.has(each.text) || words.has(`"${each.text}"`)
      : ts.isIdentifier(each)
        ? words.has(each.text)
        : Boolean(each.forEachChild(hasWord));
  if (!reaching.has(file)) reaching.set(file, hasWord(file));
  return reaching.get(file) === true;
}
