// @ts-nocheck: tsd's inner files are not among its exports.
module.exports = {
  ts: require("@tsd/typescript"),
  tsd: require("../../node_modules/tsd/dist/lib/compiler.js"),
  get morph() {
    return require("ts-morph");
  },
};
