import * as v from "valibot";
import { text } from "./fields.js";

const YEARS = [6, 2015, 2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024];
/** In both of the ways that people spell them in a `tsconfig.json`. */
const TARGETS = [...YEARS.flatMap((year) => [`es${year}`, `ES${year}`]), "esnext", "ESNext", "ESNEXT"];

const setting = (description: string) => v.optional(v.pipe(v.boolean(), v.description(description)));

const name = (description: string) => v.optional(v.pipe(text, v.description(description)));

/** The options of a `tsconfig.json` that change what code means. The grader fixes all the others. */
export const CompilerOptionsSchema = v.strictObject({
  target: v.optional(
    v.pipe(v.picklist(TARGETS), v.description("The JavaScript that answers become. The default is es2022.")),
  ),
  lib: v.optional(
    v.pipe(v.array(text), v.minLength(1), v.description("The built-in types that answers can use.")),
  ),
  experimentalDecorators: setting("Decorators as TypeScript had them before version 5."),
  emitDecoratorMetadata: setting("Those decorators are told the types of what they decorate."),
  useDefineForClassFields: setting("Fields are defined, not assigned. It is on from target es2022."),
  jsx: v.optional(
    v.pipe(v.picklist(["react", "react-jsx"]), v.description("What JSX becomes. The default is react-jsx.")),
  ),
  jsxFactory: name("The function that makes an element, when jsx is react."),
  jsxFragmentFactory: name("What a fragment is made from, when jsx is react."),
  jsxImportSource: name("The package that makes elements, when jsx is react-jsx."),
});

/** Spelt as in a `tsconfig.json`. */
export type CompilerOptions = v.InferOutput<typeof CompilerOptionsSchema>;
