// @ts-nocheck: these have no declarations of their own.
// Ports of Node's modules. They load before the lockdown, which some would not survive. A closing slash asks for
// the package, and not for the module of Node that has the same name.
const stream = require("readable-stream");

module.exports = {
  Buffer: require("buffer/").Buffer,
  assert: require("assert/"),
  events: require("events/"),
  inspection: require("node-inspect-extracted"),
  path: require("path-browserify"),
  stream,
  stringDecoder: require("string_decoder/"),
  util: require("util/"),
};
