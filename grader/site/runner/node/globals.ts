import { Console } from "./console.js";
import { Buffer } from "./libraries.cjs";
import { builtInModule } from "./modules.js";
import process from "./process.cjs";

// Gives the worker those of Node's globals that the runner uses.

Object.assign(globalThis, { Buffer, process: Object.assign(process, { getBuiltinModule: builtInModule }) });
Object.assign(console, { Console });

// A browser refuses to run these for any other global object than its own, such as a compartment's.
for (const name of ["structuredClone", "queueMicrotask", "atob", "btoa"]) {
  const original = Reflect.get(globalThis, name);
  Reflect.set(globalThis, name, (...values: unknown[]) => original(...values));
}
