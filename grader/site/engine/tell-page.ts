import type { FromEngine } from "../protocol.js";

export function tellPage(message: FromEngine, ...transfer: MessagePort[]): void {
  postMessage(message, { transfer });
}
