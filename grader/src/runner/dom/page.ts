import type { ErrorEvent, Window } from "happy-dom";
import { responsibleStep } from "../clock.js";
import { refusal } from "../errors.js";
import { uncharged } from "../limits.js";
import type { PageGlobals } from "../shared-globals.js";
import type { TestFile } from "../test-file.js";
import { TIMERS } from "../timers.js";
import type { Library } from "./happy-dom.js";

const NAMES_OF_WINDOW = ["window", "self", "top", "parent", "frames"];
const FRAME_MS = 16;
const SETTINGS = {
  enableJavaScriptEvaluation: true,
  suppressInsecureJavaScriptEnvironmentWarning: true,
  disableJavaScriptFileLoading: true,
  handleDisabledFileLoadingAsSuccess: true,
  navigation: {
    disableMainFrameNavigation: true,
    disableChildFrameNavigation: true,
    disableChildPageNavigation: true,
  },
};

/** The simulated page of one test file. Tests and answer share its document, and each has its own `window`. */
export class Page implements PageGlobals {
  window!: Window;

  constructor(
    private readonly file: TestFile,
    private readonly library: Library,
  ) {}

  /** A new window, with none of the listeners of the one before. */
  open(html: string, url = "http://localhost/"): void {
    const console = this.file.compartments.globalsOf("dom").console as Console;
    const window = uncharged(() => new this.library.Window({ url, console, settings: SETTINGS }));
    this.window = Object.assign(window, {
      requestAnimationFrame: (draw: (time: number) => void) =>
        TIMERS.setTimeout(() => draw(window.performance.now()), FRAME_MS),
      cancelAnimationFrame: TIMERS.clearTimeout,
      alert: () => undefined,
      confirm: () => undefined,
      prompt: () => undefined,
      XMLHttpRequest: class {
        constructor() {
          throw refusal("uses XMLHttpRequest");
        }
      },
    });
    if (this.file.setup.framework === "jest")
      window.addEventListener("error", (event) => this.#onError(event as ErrorEvent));
    if (html) window.document.write(html);
    this.#setReadyState("loading");
  }

  finishLoading(): void {
    const { window } = this;
    this.#setReadyState("interactive");
    window.document.dispatchEvent(new window.Event("DOMContentLoaded", { bubbles: true }));
    this.#setReadyState("complete");
    window.dispatchEvent(new window.Event("load"));
  }

  has(name: string): boolean {
    return name in this.window;
  }

  get(name: string, own: object): unknown {
    return NAMES_OF_WINDOW.includes(name) ? own : Reflect.get(this.window, name);
  }

  takes(name: PropertyKey, value: unknown): boolean {
    if (typeof name !== "string" || !this.has(name)) return false;
    const isPages = name.startsWith("on") || (name === "location" && typeof value === "string");
    return isPages && Reflect.set(this.window, name, value);
  }

  #setReadyState(state: string): void {
    Reflect.set(this.window.document, this.library.PropertySymbol.readyState, state);
  }

  /** As in Jest, an error in a listener fails the test, unless the code listens for errors itself. */
  #onError({ error }: ErrorEvent): void {
    const listeners = this.window[this.library.PropertySymbol.listeners as never] as {
      bubbling: Map<string, unknown[]>;
    };
    if (error && listeners.bubbling.get("error")?.length === 1)
      this.file.verdicts.chargeStray(error, responsibleStep());
  }
}
