import { describeError } from "./errors.js";
import type { Loader } from "./modules/loader.js";
import { platform } from "./platform.js";
import { step } from "./step.js";
import type { TestFile } from "./test-file.js";

const EVALUATES = /\beval\(|\bnew Function\(|createElement\(["']script["']\)/;

/** Such tests put the scripts into a page themselves, once they have made it ready. */
function runsScriptsItself(code: string): boolean {
  return code.includes("runScripts") || (code.includes("readFile") && EVALUATES.test(code));
}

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
    if (!tests.some(([, { code }]) => runsScriptsItself(code))) this.#run(this.#paths);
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
  runThoseIn(text: string, run = (paths: string[]): void => this.#run(paths)): string {
    const sourceOf = (path: string): string => this.file.data[path]?.text.trim() ?? "";
    const found = this.#paths.filter((path) => sourceOf(path) && text.includes(sourceOf(path)));
    run(found.sort((a, b) => text.indexOf(sourceOf(a)) - text.indexOf(sourceOf(b))));
    return found.reduce((rest, path) => rest.replace(sourceOf(path), ""), text);
  }

  /** An `eval` for tests. Their text is most likely the answer's source, so it has only the answer's rights. */
  evaluate(text: unknown): unknown {
    const rest = this.runThoseIn(String(text), (paths) => {
      for (const path of paths) this.loader.runNow(path);
    });
    return this.file.compartments.evaluateAsAnswer(rest);
  }

  /** As in a browser, a script that throws keeps the functions that it has declared, and the next one runs. */
  #run(paths: readonly string[]): void {
    for (const path of paths) {
      try {
        this.loader.runNow(path);
      } catch (error) {
        if (step.syntaxError || step.stopped || this.file.exercise.modules[path]?.trusted) throw error;
        platform.send({ kind: "script-error", error: describeError(error) });
      }
    }
  }
}
