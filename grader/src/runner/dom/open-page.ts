import { DOCUMENT_MAKERS } from "../../model/built-in-packages.js";
import { schedule } from "../clock.js";
import type { Loader } from "../modules/loader.js";
import type { Namespace } from "../platform.js";
import type { Scripts } from "../scripts.js";
import type { TestFile } from "../test-file.js";
import { loadHappyDom } from "./happy-dom.js";
import { Page } from "./page.js";

interface Options {
  url?: string;
  runScripts?: string;
}

/** Opens the rubric's page, and lets the packages that make a document open another. */
export function openPage(file: TestFile, loader: Loader, scripts: Scripts): Page {
  const { compartments, data, setup } = file;
  const page = new Page(file, loadHappyDom(file, scripts));
  page.open(data[setup.page ?? ""]?.text ?? "");
  compartments.page = page;

  /** It has the globals of the page's scripts, which are the answer's. */
  function windowOfScripts(): Namespace {
    const { document } = page.window;
    const own: Namespace = {
      document,
      eval: (text: unknown) => scripts.evaluate(text),
      close: () => undefined,
    };
    const globals = compartments.globalsOf("answer");
    return new Proxy(globals, {
      get: (_globals, name) => (Object.hasOwn(own, name) ? own : globals)[name as string],
    });
  }

  class JSDOM {
    readonly window: Namespace;

    constructor(html: unknown = "", { url, runScripts }: Options = {}) {
      page.open(String(html), url?.startsWith("http") ? url : undefined);
      scripts.forgetTheirNames();
      this.window = windowOfScripts();
      const elements =
        runScripts === "dangerously" ? page.window.document.querySelectorAll("script[src]") : [];
      scripts.runThoseAt(Array.from(elements, (element) => element.getAttribute("src") ?? ""));
      const opened = page.window;
      schedule(() => page.window === opened && page.finishLoading());
    }

    static async fromFile(path: string, options?: Options): Promise<JSDOM> {
      const fs = loader.loadActualNow(file.suite.path, "fs").required as {
        readFileSync(path: string): unknown;
      };
      return new JSDOM(fs.readFileSync(path), options);
    }

    serialize(): string {
      return `<!DOCTYPE html>${page.window.document.documentElement.outerHTML}`;
    }
  }

  class VirtualConsole {
    on = (): this => this;
    sendTo = (): this => this;
    forwardTo = (): this => this;
  }

  /** jsdom-global takes the HTML, and mocha-jsdom takes options that have it. */
  function makeGlobal(given?: string | { html?: string }): () => void {
    const html = typeof given === "string" ? given : !setup.page && given?.html;
    if (html) page.open(html);
    return () => undefined;
  }

  function Window({ url }: Options = {}): Namespace {
    return new JSDOM("", { ...(url && { url }) }).window;
  }

  const byName: Namespace = { jsdom: { JSDOM, VirtualConsole }, "happy-dom": { Window } };
  for (const name of DOCUMENT_MAKERS) loader.outside.standIns.set(name, () => byName[name] ?? makeGlobal);
  return page;
}
