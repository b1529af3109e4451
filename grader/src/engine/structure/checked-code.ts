import { createWrappedNode, type SourceFile, ts } from "ts-morph";
import type { Demand, Exercise } from "../../model/course.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { namesInPublicTests } from "../answer/tested-files.js";
import { createProgram } from "../compiler/program.js";
import { isJson } from "../compiler/source-files.js";
import { typeTestsOf } from "../types/type-tests.js";
import { unwrapped } from "./named.js";

/** One student's code for one exercise, as the type checker sees it. */
export class CheckedCode {
  readonly exercise: Exercise;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly entry: ts.SourceFile;
  /** The student's own files, without the given ones and those that only hidden tests import. */
  readonly files: readonly ts.SourceFile[];
  /** All the student's own files, by their paths. */
  protected readonly ownFiles: ReadonlyMap<string, ts.SourceFile>;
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
      ? createProgram(
          [{ answerFiles: [...files.values()], testFiles: tests.files, setup: exercise.setup }],
          exercise.compilerOptions,
        )
      : shared;
    this.checker = this.program.getTypeChecker();
    const code = [...files].filter(([path]) => !isJson(path));
    this.ownFiles = new Map(code.filter(([path]) => !exercise.given.has(path)));
    this.files = [...this.ownFiles]
      .filter(([path]) => !prepared.forHiddenTests.has(path))
      .map(([, file]) => file);
    this.#givenFiles = code.filter(([path]) => exercise.given.has(path)).map(([, file]) => file);
    this.entry = this.files[0] as ts.SourceFile;
    this.demands = exercise.checks.flatMap(({ demand }) => demand ?? []);
    this.taskNames = new Set([
      ...exercise.checks.flatMap(({ names = [] }) => names),
      ...tests.groups.flatMap(({ uses, hidden }) => (hidden ? [] : uses.map(({ name }) => name))),
    ]);
  }

  /** The entry's exports, followed through every renaming to the declaration. */
  get exports(): ReadonlyMap<string, ts.Symbol> {
    this.#exports ??= this.exportsOf(this.entry);
    return this.#exports;
  }

  /** What other code is meant to use. With `exportsOptional`, the variables of demonstration code are left out. */
  get surface(): ts.Symbol[] {
    const isDemonstration = (name: string, { valueDeclaration: node }: ts.Symbol): boolean =>
      this.prepared.implicitExports.includes(name) &&
      node !== undefined &&
      isPlainVariable(node) &&
      !this.taskNames.has(name) &&
      !namesInPublicTests(this.exercise).includes(name);
    return [...this.exports]
      .filter(([name, symbol]) => !isDemonstration(name, symbol))
      .map(([, symbol]) => symbol);
  }

  /** The student's files as ts-morph nodes, on the same program. */
  get sourceFiles(): SourceFile[] {
    const options = { typeChecker: this.checker, compilerOptions: this.program.getCompilerOptions() };
    this.#sourceFiles ??= this.files.map((file) => createWrappedNode(file, options));
    return this.#sourceFiles;
  }

  owns(node: ts.Node): boolean {
    return [...this.ownFiles.values()].includes(node.getSourceFile());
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
}

/** It has no written type, and holds neither a function nor a class. */
function isPlainVariable(node: ts.Declaration): boolean {
  if (ts.isBindingElement(node)) return true;
  const value = unwrapped(node);
  return ts.isVariableDeclaration(node) && !node.type && !ts.isFunctionLike(value) && !ts.isClassLike(value);
}
