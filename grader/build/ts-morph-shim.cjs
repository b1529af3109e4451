// @ts-nocheck: stands in for "ts-morph" in the grader's bundle, so that it loads through the code cache.
module.exports = require("../src/compiler/load.ts").loadCompiler().morph;
