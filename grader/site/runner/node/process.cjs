// Stands in for Node's `process`, for the runner and the libraries under it. Answers get the runner's own.
module.exports = {
  env: {},
  platform: "linux",
  version: "v20.19.0",
  versions: { node: "20.19.0" },
  cwd: () => "/",
  nextTick: (/** @type {Function} */ callback, /** @type {unknown[]} */ ...values) =>
    queueMicrotask(() => callback(...values)),
  emitWarning: () => undefined,
  memoryUsage: () => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0, arrayBuffers: 0 }),
};
