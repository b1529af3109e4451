import { ts } from "ts-morph";
import type { CompilerOptions } from "../../model/compiler-options.js";

/** A course's options as the compiler takes them, for checking types and for running alike. */
export function languageOptions(options: CompilerOptions): ts.CompilerOptions {
  // The grader brings the built-in types itself.
  const { lib: _lib, ...others } = options;
  return { target: ts.ScriptTarget.ES2022, ...ts.convertCompilerOptionsFromJson(others, "/").options };
}

/** As `exercises/tsconfig.base.json`, with the course's own on top. No tsconfig is read, so none can change a mark. */
export function checkingOptions(options: CompilerOptions): ts.CompilerOptions {
  return {
    jsx: ts.JsxEmit.ReactJSX,
    ...languageOptions(options),
    strict: true,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    esModuleInterop: true,
    resolveJsonModule: true,
    allowImportingTsExtensions: true,
    // JavaScript has the types that can be inferred, and no type errors.
    allowJs: true,
    allowNonTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    noLib: true,
    types: [],
  };
}
