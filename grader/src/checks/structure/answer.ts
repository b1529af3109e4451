import { createWrappedNode, type SourceFile, ts } from "ts-morph";
import { COMPILER_OPTIONS } from "../../compiler/program.js";
import { locationOf } from "../../compiler/source-files.js";
import type { Exercise } from "../../course/course.js";
import * as say from "../../wording/structure.js";
import { causes, type Failure } from "../failure.js";
import type { PreparedAnswer } from "../prepare-answer.js";
import { typeTestsOf } from "../types/type-tests.js";
import { explainMissingExport } from "./explain-missing.js";
import { describe, isEmpty, type Kind, type Named } from "./named.js";

/** One student's answer to one exercise, as the type checker sees it. */
export class Answer {
  readonly exercise: Exercise;
  readonly checker: ts.TypeChecker;
  readonly entry: ts.SourceFile;
  /** The student's own files, without the given ones. */
  readonly files: readonly ts.SourceFile[];
  /** The names that the rubric and the type tests speak of. */
  readonly taskNames: ReadonlySet<string>;
  readonly #givenFiles: readonly ts.SourceFile[];
  readonly #implicitExports: readonly string[];
  #exports: Map<string, ts.Symbol> | undefined;
  #sourceFiles: SourceFile[] | undefined;

  constructor(
    { exercise, files, implicitExports }: PreparedAnswer,
    readonly program: ts.Program,
  ) {
    this.exercise = exercise;
    this.checker = program.getTypeChecker();
    this.files = [...files].filter(([path]) => !exercise.given.has(path)).map(([, file]) => file);
    this.#givenFiles = [...files.values()].filter((file) => !this.files.includes(file));
    this.entry = this.files[0] as ts.SourceFile;
    this.#implicitExports = implicitExports;
    this.taskNames = new Set([
      ...exercise.checks.flatMap(({ names = [] }) => names),
      ...typeTestsOf(exercise).groups.flatMap(({ uses }) => uses),
    ]);
  }

  /** The entry's exports, followed through every renaming to the declaration. */
  get exports(): ReadonlyMap<string, ts.Symbol> {
    this.#exports ??= this.exportsOf(this.entry);
    return this.#exports;
  }

  /** What other code is meant to use. Helpers and demonstration code that only count as exported are left out. */
  get surface(): ts.Symbol[] {
    const isMeant = (name: string): boolean =>
      this.taskNames.has(name) || !this.#implicitExports.includes(name);
    return [...this.exports].filter(([name]) => isMeant(name)).map(([, symbol]) => symbol);
  }

  /** The student's files as ts-morph nodes, on the same program. */
  get sourceFiles(): SourceFile[] {
    const options = { typeChecker: this.checker, compilerOptions: COMPILER_OPTIONS };
    this.#sourceFiles ??= this.files.map((file) => createWrappedNode(file, options));
    return this.#sourceFiles;
  }

  exportsOf(file: ts.SourceFile): Map<string, ts.Symbol> {
    const module = this.checker.getSymbolAtLocation(file);
    const symbols = module ? this.checker.getExportsOfModule(module) : [];
    return new Map(symbols.map((symbol) => [symbol.name, this.resolve(symbol)]));
  }

  /** From an import, export or local name to the declaration's own symbol. */
  resolve(symbol: ts.Symbol): ts.Symbol {
    const exported = this.checker.getExportSymbolOfSymbol(symbol);
    return exported.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(exported) : exported;
  }

  /** The export that a check is about: there, written, and of the right kind. */
  subject(name: string, kind?: Kind): Named | Failure {
    const symbol = this.exports.get(name);
    const named = symbol && describe(name, symbol, this.checker, kind);
    if (!named) return explainMissingExport(name, this);
    const problem = unusable(named);
    if (problem || !kind || named.kind === kind || (kind === "type" && named.kind === "interface")) {
      return problem ?? named;
    }
    return {
      message: say.wrongKind(name, kind, named.kind),
      location: locationOf(named.declaration),
      cause: causes.export(name),
    };
  }

  /** Why tests cannot rely on this export, if they cannot. */
  problemWith(name: string): Failure | undefined {
    const subject = this.subject(name);
    return "message" in subject ? subject : undefined;
  }

  /** A name that a check only refers to. It may be given, and a forgotten `export` is not paid for twice. */
  reference(name: string, kind?: Kind): Named | Failure {
    const given = this.#givenFiles.map((file) => this.exportsOf(file).get(name)).find(Boolean);
    const symbol = given ?? this.exports.get(name) ?? this.topLevel(name);
    const named = symbol && describe(name, symbol, this.checker, kind);
    if (!named) return explainMissingExport(name, this);
    return (given ? undefined : unusable(named)) ?? named;
  }

  /** A declaration at the top of any of the student's files, exported or not. */
  topLevel(name: string): ts.Symbol | undefined {
    for (const file of this.files) {
      const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value;
      const symbol = this.checker.resolveName(name, file, meaning, true);
      if (symbol) return this.resolve(symbol);
    }
    return undefined;
  }
}

function unusable(named: Named): Failure | undefined {
  const { name, type, declaration } = named;
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) {
    const standIn = type.flags & ts.TypeFlags.Any ? "any" : "never";
    const explains = standIn === "any" ? [causes.any] : [];
    return {
      message: say.standsIn(name, standIn),
      location: locationOf(declaration),
      cause: causes.export(name),
      explains,
    };
  }
  if (!isEmpty(named)) return undefined;
  return { message: say.stillEmpty(name), location: locationOf(declaration), cause: causes.absent(name) };
}
