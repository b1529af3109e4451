import { EOL } from "node:os";
import { refusal } from "../errors.js";
import { protect } from "../lockdown.js";
import { createFs } from "./fs.js";
import { scratchFolder } from "./scratch.js";
import { TIMERS } from "./timers.js";

type Namespace = Record<string, unknown>;

const real = (name: string): Namespace => process.getBuiltinModule(name) as Namespace;

function only(name: string, members: readonly string[]): Namespace {
  return Object.fromEntries(members.map((member) => [member, real(name)[member]]));
}

/** Node's modules that answers and tests can import. Each is built and frozen when first asked for. */
const MODULES: Record<string, () => object> = {
  assert: () => real("assert"),
  "assert/strict": () => real("assert/strict"),
  buffer: () => only("buffer", ["Buffer"]),
  crypto: () => only("crypto", ["createHash", "createHmac", "randomBytes", "randomInt", "randomUUID"]),
  events: () => real("events"),
  fs: createFs,
  "fs/promises": () => (build("fs") as { promises: object }).promises,
  os: () => ({ EOL, tmpdir: scratchFolder, homedir: scratchFolder, platform: () => process.platform }),
  path: () => real("path"),
  timers: () => TIMERS,
  url: () => only("url", ["URL", "URLSearchParams", "fileURLToPath", "pathToFileURL"]),
  util: () => only("util", ["format", "inspect", "isDeepStrictEqual", "promisify", "types"]),
};

const built = new Map<string, object>();

function build(name: string): object | undefined {
  const create = Object.hasOwn(MODULES, name) ? MODULES[name] : undefined;
  if (create && !built.has(name)) built.set(name, protect(create()));
  return built.get(name);
}

/** A member that Node has and the runner leaves out is refused by name. */
export function nodeModule(specifier: string, globals: Namespace): Namespace | undefined {
  const name = specifier.replace(/^node:/, "");
  const module = name === "process" || name === "console" ? (globals[name] as object) : build(name);
  if (!module) return undefined;

  const refusing = <T extends object>(target: T): T =>
    new Proxy(target, {
      get(_target, member) {
        if (member in target || typeof member !== "string" || !(member in real(name)))
          return Reflect.get(target, member);
        throw refusal(`uses ${member} from "${specifier}"`);
      },
    });
  return refusing(
    Object.freeze({ ...module, default: typeof module === "function" ? module : refusing(module) }),
  );
}
