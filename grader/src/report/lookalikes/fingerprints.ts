import { WinnowFilter } from "@dodona/dolos-core";
import { splitLines } from "../../model/source-lines.js";
import type { LineRange, SharedLines, Sources } from "./lookalike.js";
import { passagesOf } from "./passages.js";

/** A fingerprint is a hash of this many tokens in a row. */
const RUN_LENGTH = 10;
/** Of this many runs in a row, at least one is kept. */
const WINDOW = 2;
/** Of each answer. Far more than an exercise needs, and it bounds the work. */
const CHARACTERS_READ = 100_000;

type Visitor = (hash: number, path: string, start: number, end: number) => void;

export function fingerprintsOf(sources: Sources): Set<number> {
  const hashes = new Set<number>();
  eachFingerprint(sources, WINDOW, (hash) => hashes.add(hash));
  return hashes;
}

/** Of every run, and not only those kept: which are kept depends on what a student writes around them. */
export function allFingerprintsOf(sources: Sources): Set<number> {
  const hashes = new Set<number>();
  eachFingerprint(sources, 1, (hash) => hashes.add(hash));
  return hashes;
}

export function linesWith(sources: Sources, hashes: ReadonlySet<number>): SharedLines {
  const spans = new Map<string, [start: number, end: number][]>();
  eachFingerprint(sources, WINDOW, (hash, path, start, end) => {
    if (!hashes.has(hash)) return;
    if (!spans.has(path)) spans.set(path, []);
    spans.get(path)?.push([start, end]);
  });
  return [...spans].map(([path, own]) => [path, lineRanges(sources[path] as string, own)]);
}

function eachFingerprint(sources: Sources, window: number, visit: Visitor): void {
  const filter = new WinnowFilter(RUN_LENGTH, window);
  let room = CHARACTERS_READ;
  for (const [path, text] of Object.entries(sources)) {
    for (const { tokens, starts } of passagesOf(text.slice(0, room))) {
      if (tokens.length < RUN_LENGTH) continue;
      for (const { hash, start, stop } of filter.fingerprints(tokens)) {
        visit(hash, path, starts[start] as number, starts[stop] as number);
      }
    }
    room = Math.max(0, room - text.length);
  }
}

/** The spans are in order. Those that touch are joined. */
function lineRanges(text: string, spans: readonly [number, number][]): LineRange[] {
  const ranges: LineRange[] = [];
  let line = 1;
  let position = 0;
  const breaksBetween = (from: number, to: number): number => splitLines(text.slice(from, to)).length - 1;
  for (const [start, end] of spans) {
    line += breaksBetween(position, start);
    position = start;
    const last = line + breaksBetween(start, end);
    const open = ranges.at(-1);
    if (open && line <= open[1] + 1) open[1] = last;
    else ranges.push([line, last]);
  }
  return ranges;
}
