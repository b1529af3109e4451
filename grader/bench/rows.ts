import type { Measured } from "./measure.js";

export interface Setup {
  /** Scratch space, and within it the place where the stock tools are installed. */
  folder: string;
  tools: string;
  jobs: number;
  classSize: number;
  stockSample: number;
  /** How often a short case is timed. */
  repeats: number;
}

/** A case, what typegrade did, what it is compared with, and the ratio. */
export type Row = [string, string, string, string];

/** A name for the other side, and its seconds. */
type Other = [name: string, seconds: number];

export function time(seconds: number): string {
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
}

export function memory({ peakMb }: Measured): string {
  return peakMb > 0 ? `${Math.round(peakMb)} MB` : "not measured";
}

export function asFast(name: string, seconds: number, [other, otherSeconds]: Other): Row {
  const ratio = (otherSeconds / seconds).toFixed(1);
  return [name, time(seconds), `${other}: ${time(otherSeconds)}`, `${ratio}× as fast`];
}

export function asLong(name: string, seconds: number, [other, otherSeconds]: Other): Row {
  const ratio = (seconds / otherSeconds).toFixed(2);
  return [name, time(seconds), `${other}: ${time(otherSeconds)}`, `${ratio}× as long`];
}
