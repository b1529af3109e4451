import type { GraderPart } from "../../../src/model/site.js";
import { ALIVE_EVERY_MS, type FromEngine, type Services, type ToEngine } from "../../protocol.js";
import { course, loadPart } from "../parts.js";
import { markedAsWorking } from "./crashes.js";
import { RunnerFrames } from "./runner-frames.js";

/** A worker cannot stop its own compiler. One that misses this many signs of life in a row is ended. */
const MOST_SIGNS_MISSED = 40;
const BUNDLES: readonly string[] = ["engine", "runner", "runner-frame"];

export class EngineStuck extends Error {}

interface Call {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

type Answer<Name extends keyof Services> = Promise<Awaited<ReturnType<Services[Name]>>>;

let engineAddress: string | undefined;

/** The page's side of one engine's worker. The worker starts at the first call, and again after it has been lost. */
export class Engine {
  readonly #calls = new Map<number, Call>();
  #lastId = 0;
  #worker: Promise<Worker> | undefined;
  #stop: () => void = () => undefined;

  constructor(private readonly job: "marks" | "helps the editor") {}

  async call<Name extends keyof Services>(
    service: Name,
    ...values: Parameters<Services[Name]>
  ): Answer<Name> {
    this.#worker ??= this.#start();
    const worker = await this.#worker.catch((error) => {
      this.#worker = undefined;
      throw error;
    });
    const id = ++this.#lastId;
    const answer = new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject }));
    tell(worker, { kind: "call", id, service, values });
    return markedAsWorking(answer) as Answer<Name>;
  }

  /** Ends the tests that are running. The call that wanted them fails. */
  abandonTests(): void {
    this.#worker?.then(
      (worker) => tell(worker, { kind: "abandon" }),
      () => undefined,
    );
  }

  async #start(): Promise<Worker> {
    const [script, texts, runnerScripts] = await Promise.all([
      loadPart("engine"),
      loadTexts(),
      this.job === "marks" ? loadRunner() : undefined,
    ]);
    // From a Blob, since a page at a `file:` address may not start a worker from a file.
    engineAddress ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    const worker = new Worker(engineAddress);
    this.#connect(worker, runnerScripts);
    tell(worker, { kind: "start", texts });
    return worker;
  }

  #connect(worker: Worker, scripts: { frame: string; runner: string } | undefined): void {
    const frames =
      scripts &&
      new RunnerFrames(scripts, (runner, fault) => tell(worker, { kind: "runner-failed", runner, fault }));
    let signsMissed = 0;
    const watchdog = setInterval(() => {
      if (++signsMissed > MOST_SIGNS_MISSED) this.#lose(new EngineStuck());
    }, ALIVE_EVERY_MS);
    this.#stop = () => {
      clearInterval(watchdog);
      worker.terminate();
      frames?.close();
    };
    worker.onerror = ({ message }) => this.#lose(new Error(message));
    worker.onmessage = ({ data, ports }: MessageEvent<FromEngine>) => {
      signsMissed = 0;
      if (data.kind === "start-runner" || data.kind === "end-runner") frames?.obey(data, ports);
      else if (data.kind !== "alive") this.#settle(data);
    };
  }

  #settle(reply: Extract<FromEngine, { id: number }>): void {
    const call = this.#calls.get(reply.id);
    this.#calls.delete(reply.id);
    if (reply.kind === "result") call?.resolve(reply.value);
    else call?.reject(new Error(reply.message));
  }

  #lose(error: Error): void {
    this.#stop();
    this.#worker = undefined;
    for (const { reject } of this.#calls.values()) reject(error);
    this.#calls.clear();
  }
}

function tell(worker: Worker, message: ToEngine): void {
  worker.postMessage(message);
}

async function loadTexts(): Promise<Record<string, string>> {
  const names = Object.keys(course.scripts).filter((name) => !BUNDLES.includes(name)) as GraderPart[];
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await loadPart(name)])));
}

async function loadRunner(): Promise<{ frame: string; runner: string }> {
  const [frame, runner] = await Promise.all([loadPart("runner-frame"), loadPart("runner")]);
  return { frame, runner };
}
