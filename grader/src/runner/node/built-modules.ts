import { isBlind } from "../fault-secrecy.js";
import { uncharged } from "../limits.js";
import { protect } from "../lockdown.js";

/** Node's modules as answers and tests get them, by name. `modules.ts` fills it in. */
export const MODULES = new Map<string, () => object>();

/** These hand out Buffers or event emitters, which must be frozen first. */
const HANDS_OUT_BUFFERS = ["crypto", "fs", "querystring", "readline", "stream", "string_decoder"];
const HANDS_OUT_EMITTERS = ["crypto", "readline", "stream"];

/** Files have real times, and lie in a folder with a random name. */
const NOT_WHEN_BLIND = ["fs", "fs/promises", "os"];

const built = new Map<string, object>();

export function nodeExports(name: string): object | undefined {
  if (isBlind && NOT_WHEN_BLIND.includes(name)) return undefined;
  const create = MODULES.get(name);
  if (create && !built.has(name)) {
    if (HANDS_OUT_BUFFERS.includes(name)) protect(Buffer);
    if (HANDS_OUT_EMITTERS.includes(name)) nodeExports("events");
    built.set(name, protect(uncharged(create)));
  }
  return built.get(name);
}
