/** The browser's own promises, such as a Blob's text, get this long to settle. */
const IDLE_MS = 30;

const { port1, port2 } = new MessageChannel();
const waiting: (() => void)[] = [];
let hasTurned = false;

port1.onmessage = () => {
  hasTurned = true;
  waiting.shift()?.();
};

function inNextTask(callback: () => void): void {
  waiting.push(callback);
  port2.postMessage(0);
}

/** A browser reports a rejection that nothing handles in a task of its own. Waiting for two lets that come first. */
export function nextTurn(callback: () => void): void {
  inNextTask(() => inNextTask(callback));
}

/** Stands for Node's "beforeExit": calls back when nothing is left to run. Returns what stops it. */
export function watchForIdleness(onIdle: () => void): () => void {
  hasTurned = true;
  const timer = setInterval(() => {
    if (!hasTurned && waiting.length === 0) onIdle();
    hasTurned = false;
  }, IDLE_MS);
  return () => clearInterval(timer);
}
