import { createWrappedNode, type SourceFile, ts } from "ts-morph";
import { COMPILER_OPTIONS, createProgram } from "../../compiler/program.js";
import { locationOf } from "../../compiler/source-files.js";
import type { Exercise } from "../../course/course.js";
import * as say from "../../wording/structure.js";
import { causes, type Failure } from "../failure.js";
import type { PreparedAnswer } from "../prepare-answer.js";
import { typeTestsOf } from "../types/type-tests.js";
import type { Demand } from "./demands.js";
import { explainMisnamedConstructor } from "./explain-member.js";
import { explainMissingExport } from "./explain-missing.js";
import { describe, type Kind, type Named } from "./named.js";
import { exportedAsTypeOnly, unusable } from "./unusable.js";

/** One student's answer to one exercise, as the type checker sees it. */
export class Answer {
  readonly exercise: Exercise;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly entry: ts.SourceFile;
  /** The student's own files, without the given ones. */
  readonly files: readonly ts.SourceFile[];
  /** The names that the rubric and the type tests speak of. */
  readonly taskNames: ReadonlySet<string>;
  readonly demands: readonly Demand[];
  readonly #givenFiles: readonly ts.SourceFile[];
  #exports: Map<string, ts.Symbol> | undefined;
  #sourceFiles: SourceFile[] | undefined;

  constructor(
    readonly prepared: PreparedAnswer,
    shared: ts.Program,
  ) {
    const { exercise, withGlobals } = prepared;
    const files = withGlobals ?? prepared.files;
    const tests = typeTestsOf(exercise);
    this.exercise = exercise;
    this.program = withGlobals
      ? createProgram([{ answerFiles: [...files.values()], testFiles: tests.files }])
      : shared;
    this.checker = this.program.getTypeChecker();
    this.files = [...files].filter(([path]) => !exercise.given.has(path)).map(([, file]) => file);
    this.#givenFiles = [...files.values()].filter((file) => !this.files.includes(file));
    this.entry = this.files[0] as ts.SourceFile;
    this.demands = exercise.checks.flatMap(({ demand }) => demand ?? []);
    this.taskNames = new Set([
      ...exercise.checks.flatMap(({ names = [] }) => names),
      ...tests.groups.flatMap(({ uses, hidden }) => (hidden ? [] : uses)),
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
      this.taskNames.has(name) || !this.prepared.implicitExports.includes(name);
    return [...this.exports].filter(([name]) => isMeant(name)).map(([, symbol]) => symbol);
  }

  /** The student's files as ts-morph nodes, on the same program. */
  get sourceFiles(): SourceFile[] {
    const options = { typeChecker: this.checker, compilerOptions: COMPILER_OPTIONS };
    this.#sourceFiles ??= this.files.map((file) => createWrappedNode(file, options));
    return this.#sourceFiles;
  }

  owns(node: ts.Node): boolean {
    return this.files.includes(node.getSourceFile());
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

  /** The export that a check is about: there, written, and of the right kind if one is given. */
  subject(name: string, kind?: Kind): Named | Failure {
    const symbol = this.exports.get(name);
    const meant = kind ?? this.demands.find((demand) => demand.name === name)?.kind;
    const named = symbol && describe(name, symbol, this.checker, meant);
    if (!named) return explainMissingExport(name, this);
    const problem = unusable(named, this) ?? exportedAsTypeOnly(named, this);
    if (problem || !kind || named.kind === kind || (kind === "type" && named.kind === "interface")) {
      return problem ?? named;
    }
    return {
      message: say.wrongKind(name, kind, named.kind),
      location: locationOf(named.declaration),
      cause: causes.export(name),
    };
  }

  /** For a test that has failed: what is wrong with this export as a whole, if anything is. */
  problemWith(name: string): Failure | undefined {
    const subject = this.subject(name);
    return "message" in subject ? subject : explainMisnamedConstructor(subject.declaration);
  }

  /**
   * A name that a check only refers to. It may be given or built in, and a forgotten `export` is not
   * paid for twice.
   */
  reference(name: string, kind?: Kind): Named | Failure {
    const symbol = this.given(name) ?? this.exports.get(name) ?? this.topLevel(name) ?? this.#builtIn(name);
    const named = symbol && describe(name, symbol, this.checker, kind);
    if (!named) return explainMissingExport(name, this);
    return (this.owns(named.declaration) ? unusable(named, this) : undefined) ?? named;
  }

  given(name: string): ts.Symbol | undefined {
    return this.#givenFiles.map((file) => this.exportsOf(file).get(name)).find(Boolean);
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

  /** `Disposable` or `Error`, unless the student is to write something of that name. */
  #builtIn(name: string): ts.Symbol | undefined {
    if (this.demands.some((demand) => demand.name === name)) return undefined;
    return this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
  }
}
