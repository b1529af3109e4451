/** The names of the globals of Node, which the build puts in. */
declare const NODE_GLOBALS: string[];

/** The runner has stand-ins that refuse these, and uses none of them itself. */
const WAYS_OUT = ["fetch", "WebSocket", "EventSource", "BroadcastChannel", "navigator", "localStorage"];

/**
 * Leaves only the globals that Node has too. That takes away storage and the network. It also makes `name` for
 * `this.name` throw as it does there, since a compartment reads its worker's own globals as `undefined`.
 */
export function removeWorkerGlobals(): void {
  const kept = new Set([...NODE_GLOBALS, "lockdown", "harden", "Compartment", "assert"]);
  for (const name of ["repairIntrinsics", "hardenIntrinsics", "constructor"]) kept.add(name);
  for (const name of WAYS_OUT) kept.delete(name);

  let scope: object = globalThis;
  for (; scope !== EventTarget.prototype; scope = Object.getPrototypeOf(scope)) {
    for (const name of Object.getOwnPropertyNames(scope)) {
      if (!kept.has(name)) Reflect.deleteProperty(scope, name);
    }
  }
}
