import { settle } from "./clock.js";
import type { Loader } from "./modules/loader.js";
import type { Namespace } from "./platform.js";
import { Scripts } from "./scripts.js";
import type { TestFile } from "./test-file.js";

/** Opens the page, and runs the setup files, the classic scripts and the test file. `onSetUp` gets each setup file's exports. */
export async function loadSuite(
  file: TestFile,
  loader: Loader,
  onSetUp?: (exports: Namespace) => void,
): Promise<void> {
  const { setup, suite, compartments } = file;
  const scripts = new Scripts(file, loader);
  if (setup.framework === "jest" || setup.framework === "vitest")
    file.environment.variables.NODE_ENV = "test";
  if (setup.framework) {
    const evaluate = (text: unknown): unknown => scripts.evaluate(text);
    compartments.offerToTests({ eval: evaluate, Function: compartments.globalsOf("answer").Function });
  }
  const page =
    setup.environment === "dom"
      ? (await import("./dom/open-page.js")).openPage(file, loader, scripts)
      : undefined;

  for (const name of setup.setupFiles) {
    const path = loader.find(name);
    if (path) {
      const { namespace } = await loader.run(path);
      onSetUp?.(namespace);
    } else await loader.load(suite.path, name);
  }
  scripts.runBeforeTests();
  page?.finishLoading();
  await loader.run(suite.path);
  await settle();
}
