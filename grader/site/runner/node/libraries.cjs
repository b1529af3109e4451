// @ts-nocheck: these have no declarations of their own.
// Ports of Node's modules. They load before the lockdown, which some would not survive. A closing slash asks for
// the package, and not for the module of Node that has the same name.
const assert = require("assert/");
const { Buffer } = require("buffer/");
const events = require("events/");
const stream = require("readable-stream");

// It loads its comparisons at their first use.
assert.deepEqual([], []);

// The runner sets this for each test file, even once the class is frozen.
Object.defineProperty(events, "captureRejections", { get: () => false, set: () => undefined });

// The port encodes text a byte at a time, which could cost a test its time limit.
const { from } = Buffer;
const encoder = new TextEncoder();
Buffer.from = (value, encoding, length) => {
  const isUtf8Text =
    typeof value === "string" && (typeof encoding !== "string" || /^utf-?8$/i.test(encoding));
  return isUtf8Text ? from(encoder.encode(value).buffer) : from(value, encoding, length);
};

module.exports = {
  Buffer,
  assert,
  events,
  inspection: require("node-inspect-extracted"),
  path: require("path-browserify"),
  stream,
  stringDecoder: require("string_decoder/"),
  util: require("util/"),
};
