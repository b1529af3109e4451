// Stands in for "ts-morph" in the grader's bundle, so that it loads through the code cache.
// The build fails if the grader imports a value that is not listed here.
import { loadCompiler } from "../src/compiler/load.js";

export const { createWrappedNode, SyntaxKind, ts } = loadCompiler().morph;
