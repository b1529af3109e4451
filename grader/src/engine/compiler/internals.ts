import { ts } from "ts-morph";

// All that the grader uses of TypeScript's private API is here. The version is pinned.

type TypeConstructor = new (checker: unknown, flags: number) => object;

const internal = ts as unknown as {
  objectAllocator: { getTypeConstructor(): TypeConstructor };
  getCheckFlags(symbol: ts.Symbol): number;
  getDeclarationModifierFlagsFromSymbol(symbol: ts.Symbol): ts.ModifierFlags;
  libs: string[];
  CheckFlags: { Readonly: number };
  NodeFlags: { Ambient: number };
};

/** All that `lib` can name. */
export const LIBRARY_NAMES: readonly string[] = internal.libs;

interface InternalSourceFile extends ts.SourceFile {
  parseDiagnostics: ts.DiagnosticWithLocation[];
  commentDirectives?: { range: ts.TextRange }[];
  checkJsDirective?: ts.TextRange & { enabled: boolean };
  externalModuleIndicator?: unknown;
}

export function syntaxErrors(file: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  return (file as InternalSourceFile).parseDiagnostics;
}

/** The comments that the compiler obeys by hiding errors. */
export function suppressions(file: ts.SourceFile): ts.TextRange[] {
  const { commentDirectives = [], checkJsDirective } = file as InternalSourceFile;
  const ranges = commentDirectives.map(({ range }) => range);
  return checkJsDirective?.enabled === false ? [checkJsDirective, ...ranges] : ranges;
}

export function markAsModule(file: ts.SourceFile): void {
  (file as InternalSourceFile).externalModuleIndicator = true;
}

export function modifiersOf(member: ts.Symbol): ts.ModifierFlags {
  return internal.getDeclarationModifierFlagsFromSymbol(member);
}

/** Covers `readonly`, `Readonly<T>` and a getter with no setter. */
export function isReadonly(member: ts.Symbol): boolean {
  if (internal.getCheckFlags(member) & internal.CheckFlags.Readonly) return true;
  if (member.flags & ts.SymbolFlags.Accessor) return !(member.flags & ts.SymbolFlags.SetAccessor);
  return Boolean(modifiersOf(member) & ts.ModifierFlags.Readonly);
}

/** True for the `any` that stands in for a name that could not be resolved. */
export function isErrorType(type: ts.Type): boolean {
  const { intrinsicName } = type as { intrinsicName?: string };
  return intrinsicName === "error" || intrinsicName === "unresolved";
}

/** True under `declare`, and in a `.d.ts` file. */
export function isAmbient(node: ts.Node): boolean {
  return Boolean(node.flags & internal.NodeFlags.Ambient);
}

/** The `T` of `{ [K in keyof T]: … }`. An alias of the student's own hides it from the public API. */
export function mappedFrom(type: ts.Type): ts.Type | undefined {
  type.getProperties();
  return (type as { modifiersType?: ts.Type }).modifiersType;
}

/** The `export type` or `import type` that this export of a file passes through, if any. */
export function typeOnlyExport(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): ts.Node | undefined {
  const module = checker.getSymbolAtLocation(file);
  const symbol = module && checker.tryGetMemberInModuleExports(name, module);
  const finder = checker as unknown as {
    getTypeOnlyAliasDeclaration(symbol: ts.Symbol): ts.Node | undefined;
  };
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return undefined;
  checker.getAliasedSymbol(symbol);
  return finder.getTypeOnlyAliasDeclaration(symbol);
}

/** Calls `listener` for each type that any checker made from now on creates. */
export function onTypeCreated(listener: () => void): void {
  const Type = internal.objectAllocator.getTypeConstructor();
  class CountedType extends Type {
    constructor(checker: unknown, flags: number) {
      super(checker, flags);
      listener();
    }
  }
  internal.objectAllocator.getTypeConstructor = () => CountedType;
}
