import { ts } from "ts-morph";
import { host } from "../host.js";

// Each is parsed and bound once for the life of the process: this is what keeps the compiler warm.

/** `core.json`, as `build/declarations.ts` writes it. */
interface CoreTexts {
  /** The language's declarations, for a course that sets no `lib`. */
  language: string;
  tsd: string;
  console: string;
  nodeWords: string[];
  fetchWords: string[];
}

/** `node.json` */
interface NodeTexts {
  node: string[];
  fetch: string;
}

/** `libs.json`: by the names that `lib` takes. */
type Libraries = Record<string, { text: string; needs: string[] }>;

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

const declarationFile = (name: string, text: string): ts.SourceFile =>
  ts.createSourceFile(`/built-in/${name}.d.ts`, text, ts.ScriptTarget.ES2022);

const coreTexts = once((): CoreTexts => JSON.parse(host().readDeclarations("core.json")));
const nodeTexts = once((): NodeTexts => JSON.parse(host().readDeclarations("node.json")));
const libraries = once((): Libraries => JSON.parse(host().readDeclarations("libs.json")));

const usualLanguage = once(() => declarationFile("language", coreTexts().language));
const tsd = once(() => declarationFile("tsd", coreTexts().tsd));
const consoleAlone = once(() => declarationFile("console", coreTexts().console));
const node = once(() => nodeTexts().node.map((text, index) => declarationFile(`node-${index}`, text)));
const fetchClasses = once(() => declarationFile("fetch", nodeTexts().fetch));

const reachesNode = usesAWordOf(once(() => new Set(coreTexts().nodeWords)));
const reachesFetch = usesAWordOf(once(() => new Set(coreTexts().fetchWords)));

/** Enough to tell whether a global name is taken. */
export function allBuiltIns(): ts.SourceFile[] {
  return [usualLanguage(), ...node()];
}

/** Node's declarations are three quarters of the whole, so they are left out where nothing could reach them. */
export function builtInsFor(files: readonly ts.SourceFile[], lib?: readonly string[]): ts.SourceFile[] {
  const language = lib ? chosenLanguage(lib) : [usualLanguage()];
  // The words that reach Node were worked out for the usual language only.
  if (!lib && !files.some(reachesNode)) return [...language, tsd(), consoleAlone()];
  return [...language, tsd(), ...node(), ...(files.some(reachesFetch) ? [fetchClasses()] : [])];
}

/** A course's packages bring no types, so whatever is imported from one is `any`. */
export function untypedPackages(specifiers: readonly string[]): ts.SourceFile[] {
  const declarations = specifiers.map((each) => `declare module ${JSON.stringify(each)};`);
  return specifiers.length > 0 ? [declarationFile("packages", declarations.join("\n"))] : [];
}

const libraryFiles = new Map<string, ts.SourceFile>();

function chosenLanguage(lib: readonly string[]): ts.SourceFile[] {
  // Without es5 there would be no arrays or strings.
  const names = new Set(["es5", ...lib.map((name) => name.toLowerCase())]);
  for (const name of names) for (const needed of libraries()[name]?.needs ?? []) names.add(needed);
  // The order decides which overload is tried first, so it is the compiler's own.
  const chosen = Object.entries(libraries()).filter(([name]) => names.has(name));
  return chosen.map(([name, { text }]) => {
    const file = libraryFiles.get(name) ?? declarationFile(`lib.${name}`, text);
    libraryFiles.set(name, file);
    return file;
  });
}

function usesAWordOf(words: () => ReadonlySet<string>): (file: ts.SourceFile) => boolean {
  const known = new WeakMap<ts.SourceFile, boolean>();
  function hasWord(each: ts.Node): boolean {
    if (ts.isStringLiteralLike(each)) return words().has(each.text) || words().has(`"${each.text}"`);
    return ts.isIdentifier(each) ? words().has(each.text) : Boolean(each.forEachChild(hasWord));
  }
  return (file) => {
    if (!known.has(file)) known.set(file, hasWord(file));
    return known.get(file) === true;
  };
}
