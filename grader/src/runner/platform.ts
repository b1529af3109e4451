import type { JobDataFile, Message } from "../model/runner-protocol.js";

/** What importing a module gives. */
export type Namespace = Record<string, unknown>;

/** Tests and answer each have their own globals and modules. */
export type Side = "tests" | "answer";

/** All that the runner needs from the place where it runs. Only `node/` knows that this is Node. */
export interface Platform {
  /** Synchronous, so that a verdict is out before the next test can hang. */
  send(message: Message): void;
  end(): never;
  /** The processor time used so far. */
  cpuMs(): number;
  memoryMb(): number;
  /** Calls back once all the promises that can run have run. */
  nextTurn(callback: () => void): void;
  /** Any value as text, without running code of its own. */
  show(value: unknown): string;
  /** Where the engine gives up on this script. Lines and columns count from 1. */
  findSyntaxError(script: string): { line: number; column: number } | undefined;
  /** A fresh one for each test file. */
  openEnvironment(data: Record<string, JobDataFile>): Environment;
}

/** What code finds around it, besides the language itself. */
export interface Environment {
  /** A maker for each global, called when it is first used. */
  globalsFor(side: Side): Record<string, () => unknown>;
  /** Gives the same for every spelling of one built-in module. */
  moduleName(specifier: string): string;
  builtInModule(specifier: string, side: Side, globals: Namespace): Namespace | undefined;
  /** A module's `import.meta`. */
  metaOf(path: string): { url: string; dirname: string; filename: string };
  /** `process.env` */
  readonly variables: Record<string, string | undefined>;
}

export let platform: Platform;

export function connectPlatform(connected: Platform): void {
  platform = connected;
}
