import type { RunnerOrder } from "../../protocol.js";

interface Frame {
  element: HTMLIFrameElement;
  /** Settles with its window, once that has the runner's source. */
  ready: Promise<Window>;
  runners: Set<number>;
}

/**
 * Students' code runs in workers that belong to a sandboxed frame. The frame has no origin, and so none of the
 * page's storage. Chromium also gives it a process of its own, so code that fills the memory ends only that.
 */
export class RunnerFrames {
  readonly #frames = new Set<Frame>();
  /** Where new runners go. Any other frame is removed when its last runner ends. */
  #current: Frame | undefined;

  constructor(
    private readonly scripts: { frame: string; runner: string },
    private readonly onFault: (runner: number, fault: string) => void,
  ) {
    addEventListener("message", this.#hear);
    this.#current = this.#addFrame();
  }

  obey(order: RunnerOrder, ports: readonly MessagePort[]): void {
    const frame = order.kind === "start-runner" ? this.#frameForNewRunner() : this.#frameOf(order.runner);
    if (!frame) return;
    void frame.ready.then((window) => window.postMessage(order, "*", [...ports]));
    if (order.kind === "start-runner") {
      frame.runners.add(order.runner);
      return;
    }
    frame.runners.delete(order.runner);
    if (order.fellSilent && frame === this.#current) this.#current = undefined;
    if (frame !== this.#current && frame.runners.size === 0) this.#remove(frame);
  }

  close(): void {
    removeEventListener("message", this.#hear);
    for (const frame of this.#frames) this.#remove(frame);
  }

  #frameForNewRunner(): Frame {
    this.#current ??= this.#addFrame();
    return this.#current;
  }

  #frameOf(runner: number): Frame | undefined {
    return [...this.#frames].find(({ runners }) => runners.has(runner));
  }

  #addFrame(): Frame {
    const element = document.createElement("iframe");
    element.hidden = true;
    element.sandbox.add("allow-scripts");
    element.srcdoc = `<script>${this.scripts.frame}</script>`;
    const ready = new Promise<Window>((resolve) => {
      element.onload = () => {
        const window = element.contentWindow as Window;
        window.postMessage(this.scripts.runner, "*");
        resolve(window);
      };
    });
    document.body.append(element);
    const frame = { element, ready, runners: new Set<number>() };
    this.#frames.add(frame);
    return frame;
  }

  #remove(frame: Frame): void {
    frame.element.remove();
    this.#frames.delete(frame);
  }

  readonly #hear = ({ source, data }: MessageEvent<{ runner: number; fault: string }>): void => {
    const isFromFrame = [...this.#frames].some(({ element }) => element.contentWindow === source);
    if (isFromFrame) this.onFault(data.runner, data.fault);
  };
}
