// @ts-nocheck: tsd's inner files are not among its exports.
// Stands in for "ts-morph" in the engine's bundle. Its wrappers are loaded only when a rule asks for them.
const ts = require("@tsd/typescript");
const morph = () => require("../../../node_modules/ts-morph/dist/ts-morph.js");

module.exports = {
  ts,
  SyntaxKind: ts.SyntaxKind,
  createWrappedNode: (...values) => morph().createWrappedNode(...values),
  morph,
  runTsd: (program) => require("../../../node_modules/tsd/dist/lib/compiler.js").getDiagnostics({ program }),
};
