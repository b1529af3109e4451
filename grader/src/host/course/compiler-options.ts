import * as v from "valibot";
import { CompilerOptionsSchema } from "../../model/compiler-options.js";
import * as say from "../../wording/settings.js";

const SETTABLE = Object.keys(CompilerOptionsSchema.entries);

/** What is wrong with the `compilerOptions` of `typegrade.json` or of a rubric. */
export function compilerOptionsProblem(value: unknown): string | undefined {
  if (Array.isArray(value)) return say.MUST_BE.compilerOptions;
  const { success, output, issues } = v.safeParse(CompilerOptionsSchema, value);
  if (success) {
    const lacksDecorators = output.emitDecoratorMetadata && !output.experimentalDecorators;
    return lacksDecorators ? say.METADATA_NEEDS_DECORATORS : undefined;
  }
  const [option] = issues[0].path ?? [];
  if (!option) return say.MUST_BE.compilerOptions;
  const name = String(option.key);
  if (!SETTABLE.includes(name)) return say.fixedCompilerOption(name, SETTABLE);
  if (name === "target") return say.BAD_TARGET;
  if (name === "lib") return say.BAD_LIB;
  if (name.startsWith("jsx")) return say.badJsxOption(name);
  return say.mustBeTrueOrFalse(name);
}
