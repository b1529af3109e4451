// Stands in for "ts-morph" in the grader's bundle, so that it loads through the code cache, and its
// wrappers only when a rule asks for them. The build fails if the grader imports a value that is not here.
import { loadCompiler } from "../src/host/load-compiler.js";

export const { ts } = loadCompiler();
export const { SyntaxKind } = ts;

/** @param {Parameters<typeof import("ts-morph").createWrappedNode>} values */
export const createWrappedNode = (...values) => loadCompiler().morph.createWrappedNode(...values);
