// @ts-nocheck: tsd's inner files are not among its exports.
module.exports = {
  morph: require("ts-morph"),
  tsd: require("../../node_modules/tsd/dist/lib/compiler.js"),
};
