import type { Loader } from "./modules/loader.js";
import { step } from "./step.js";
import type { TestFile } from "./test-file.js";

/** Tests that do one of these put the scripts into a page themselves, once they have made it ready. */
const RUNS_SCRIPTS_ITSELF = /\bJSDOM\b|\beval\(|\bnew Function\(|createElement\(["']script["']\)/;

/** An exercise's classic scripts. */
export class Scripts {
  readonly #paths: string[];

  constructor(
    private readonly file: TestFile,
    private readonly loader: Loader,
  ) {
    this.#paths = file.setup.scripts.flatMap((script) => loader.find(script) ?? []);
  }

  runBeforeTests(): void {
    if (this.#paths.length === 0) return;
    step.usedAnswer = true;
    const { exercise, suite } = this.file;
    const otherSuites = this.file.setup.suites.filter((path) => path !== suite.path);
    const tests = Object.entries(exercise.modules).filter(
      ([path, { trusted }]) => trusted && !otherSuites.includes(path),
    );
    if (!tests.some(([, { code }]) => RUNS_SCRIPTS_ITSELF.test(code))) this.#run(this.#paths);
  }

  /** For a new page, on which they have not run. */
  forgetTheirNames(): void {
    const globals = this.file.compartments.globalsOf("answer");
    for (const name of Object.keys(globals)) if (name !== "global") Reflect.deleteProperty(globals, name);
  }

  /** For a page's `<script src>`. */
  runThoseAt(sources: readonly string[]): void {
    const nameOf = (path: string): string | undefined => path.split("/").at(-1);
    this.#run(sources.flatMap((source) => this.#paths.find((path) => nameOf(path) === nameOf(source)) ?? []));
  }

  /** Runs the scripts whose source is in `text`, and gives what is left of it. */
  runThoseIn(text: string): string {
    const sourceOf = (path: string): string => this.file.data[path]?.text.trim() ?? "";
    const found = this.#paths.filter((path) => sourceOf(path) && text.includes(sourceOf(path)));
    this.#run(found.sort((a, b) => text.indexOf(sourceOf(a)) - text.indexOf(sourceOf(b))));
    return found.reduce((rest, path) => rest.replace(sourceOf(path), ""), text);
  }

  /** An `eval` for tests. Their text is most likely the answer's source, so it has only the answer's rights. */
  evaluate(text: unknown): unknown {
    return this.file.compartments.evaluateAsAnswer(this.runThoseIn(String(text)));
  }

  #run(paths: readonly string[]): void {
    for (const path of paths) this.loader.runNow(path);
  }
}
