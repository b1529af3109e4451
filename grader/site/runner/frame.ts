import type { RunnerOrder } from "../protocol.js";

// The script of the frame in which the runners' workers live. It is first sent the runner's source.

const workers = new Map<number, Worker>();
let address = "";

addEventListener("message", ({ data, ports, source }: MessageEvent<string | RunnerOrder>) => {
  if (source !== parent) return;
  if (typeof data === "string") {
    address = URL.createObjectURL(new Blob([data], { type: "text/javascript" }));
  } else if (data.kind === "start-runner") {
    const worker = new Worker(address);
    worker.onerror = ({ message = "" }) => parent.postMessage({ runner: data.runner, fault: message }, "*");
    worker.postMessage(undefined, [...ports]);
    workers.set(data.runner, worker);
  } else {
    workers.get(data.runner)?.terminate();
    workers.delete(data.runner);
  }
});
