import type { DoubtKind } from "../model/doubt.js";
import { CAMEL_CASE } from "./habits.js";
import { listed, shortened } from "./phrases.js";

const KINDS = {
  interface: "an interface",
  class: "a class",
  function: "a function",
  type: "a type",
  value: "a plain value",
} as const;
type Kind = keyof typeof KINDS;

export const THE_TASK = "The task";

export const stillEmpty = (name: string): string =>
  `${name} is still empty. The README says what goes in it.`;

export const missingExport = (name: string, file: string, needsExport: boolean): string =>
  `There is no ${name} in ${file} yet. Write it${needsExport ? ", with export in front" : ""}.`;

export const missingFile = (name: string, file: string): string =>
  `There is no ${file} yet. Create it, and export ${name} from it.`;

export const notExported = (name: string): string =>
  `${name} is there, but the checks cannot reach it. Put export in front of it.`;

export const publicForExport = (name: string): string =>
  `${name} is there, but the checks cannot reach it. TypeScript's word for a public class or interface is export. Write export in place of public.`;

export const defaultExport = (name: string): string =>
  `${name} is the default export, and the checks ask for it by name. Export it without the word default.`;

export const exportedAs = (name: string, alias: string): string =>
  `${name} is exported under the name ${alias}. Export it as ${name}.`;

export const typeOnlyExport = (name: string): string =>
  `${name} is exported only as a type, so there is nothing to run. Remove the word type here.`;

export function misplaced(
  name: string,
  kind: string,
  holder: string | undefined,
  needsExport: boolean,
): string {
  const place = holder ? `the ${kind} ${holder}` : `a ${kind}`;
  const asFunction = `, and start it with ${needsExport ? "export " : ""}function`;
  const asItIs = needsExport ? ", with export in front" : "";
  return `${name} is inside ${place}, where the checks cannot reach it. Move it out to the top level of the file${kind === "class" ? asFunction : asItIs}.`;
}

export const namespaceAcrossFiles = (namespace: string, file: string): string =>
  `${namespace} is a namespace in ${file}. Namespaces across files are not supported here: each file is a module, and /// <reference> is ignored. Put export in front of what ${file} declares, and import it where you use it.`;

export const NAMESPACE_DOUBT: DoubtKind = {
  id: "namespace-across-files",
  heading: "Namespaces across files, which are not supported",
  nextStep:
    "The work may be right under tsc --outFile. Mark it yourself, or ask for it with import and export.",
};

export const NO_WORKING_CODE =
  "Your functions and methods are still empty, or only throw, so no test earns points yet. The README says what goes in them.";

export const stubInTheWay = (name: string, file: string): string =>
  `This ${name} is still empty, and the checks do not see the one in ${file}. Delete this one, and export that one from here.`;

export const fromNowhere = (name: string, specifier: string): string =>
  `${name} would have to come from "${shortened(specifier, 120)}", which is not among your source files. Check the path: nothing outside your own source counts.`;

export const notOwnWork = (name: string): string =>
  `The ${name} that you export is one that comes with Node. The task asks you to write your own.`;

export const onlyDeclared = (name: string): string =>
  `${name} rests on declare, which describes code without providing any. Remove declare, and write the code in a .ts file.`;

export const builtOnUnknown = (name: string): string =>
  `${name} is made from a name that TypeScript does not know. Check its spelling, or declare or import it.`;

export const notReExported = (name: string, file: string, entry: string): string =>
  `${name} is in ${file}, and the checks look only at what ${entry} exports. Export it from there too.`;

export const misspeltExport = (name: string, found: string): string =>
  `The task asks for ${name}, and you have ${found}. ${spellingAdvice(name, found)}`;

export const wrongKind = (name: string, wanted: Kind, found: Kind): string =>
  `${name} should be ${KINDS[wanted]}, and yours is ${KINDS[found]}.`;

export const standsIn = (name: string, standIn: string): string =>
  `${name} is just ${standIn}, which describes nothing. Write out what it is made of.`;

export const missingMember = (asker: string, member: string, owner: string): string =>
  `${asker} asks for ${member}, and ${owner} does not have it. Add it.`;

export const misspeltMember = (asker: string, member: string, owner: string, found: string): string =>
  `${asker} asks for ${member}, and ${owner} has ${found}. ${spellingAdvice(member, found)}`;

export const staticMember = (owner: string, member: string): string =>
  `${member} is static, so it belongs to the class ${owner} and not to each object made from it. Remove static.`;

export const outsideItsClass = (owner: string, member: string): string =>
  `${member} is a function outside ${owner}, and it should be a method. Move it between the class's { and }, without the word function.`;

export const onlyPrivately = (owner: string, member: string): string =>
  `${owner} keeps ${member} under a private name, and other code needs to read it. Add a public ${member}, such as a getter.`;

export const onlyAParameter = (owner: string, member: string): string =>
  `${member} is only a parameter of ${owner}'s constructor, so it is gone when the constructor ends. Put readonly or public in front of it to keep it as a property.`;

export const alsoLookAt = (members: readonly string[]): string => `Then look at ${listed(members)} too.`;

export const notPublic = (owner: string, member: string, keyword: string): string =>
  `${member} is hidden inside ${owner}, and other code needs it. Remove ${keyword}.`;

export const parameterNotPublic = (owner: string, member: string, keyword: string): string =>
  `${member} is hidden inside ${owner}, and other code needs it. Change ${keyword} to public.`;

export const notOptional = (owner: string, member: string): string =>
  `${owner} requires ${member}, and it should be possible to leave it out. Make it optional: put ? after its name.`;

export const mustBeOptional = (member: string): string => `It should be optional, written ${member}?.`;

export const optional = (owner: string, member: string): string =>
  `${member} is optional in ${owner}, so callers could not rely on it. Remove the ? after its name.`;

export const extraMember = (owner: string, member: string): string =>
  `${owner} also requires ${member}, which the task does not ask for, so every class would need it. Remove it, or make it optional with ?.`;

export const notReadonly = (owner: string, member: string): string =>
  `Other code could change ${member} of ${owner}. Mark it readonly.`;

export const undeclared = (name: string, keyword: string, base: string): string =>
  `${name} does not say that it ${keyword} ${base}, so TypeScript cannot hold it to that. Add ${keyword} ${base} after its name.`;

export const notInTheClause = (name: string, keyword: string, base: string): string =>
  `${name} does not name ${base} after ${keyword}, so TypeScript cannot hold it to that. Check the spelling there, or add ${base} to the list.`;

export const lacksTypeArguments = (base: string, keyword: string): string =>
  `${base} is generic, so it needs a type between < and >. Write ${keyword} ${base}<…>, with the type that the task names.`;

export const wrongKeyword = (name: string, keyword: string, base: string): string =>
  `${name} names ${base} with the wrong keyword. Write ${keyword} ${base}.`;

export const aliasWithoutBase = (name: string, base: string): string =>
  `${name} does not build on ${base}, so the two could drift apart. Write it as an interface that extends ${base}, or as ${base} & { … }.`;

export const fitsTooMuch = (name: string, other: string): string =>
  `${name} should not be usable as ${other}, and it is. Remove what belongs to ${other}.`;

const DIFFERENCES = {
  async: "An async method gives a Promise. Remove async, and do the work without await.",
  method: "It should be a property, read without ( ). Make it a field or a getter.",
  property: "It should be a method, called with ( ).",
  other: "Compare both with the README, and change the one that differs from it.",
} as const;
export type Difference = keyof typeof DIFFERENCES;

export const memberMisfit = (name: string, member: string, base: string, difference: Difference): string =>
  `${member} in ${name} has a different type from ${member} in ${base}. ${DIFFERENCES[difference]}`;

export const widened = (
  name: string,
  member: string,
  base: string,
  inferred: string,
  wanted: string,
): string =>
  `${member} in ${name} has no written type, so TypeScript infers ${inferred}, and ${base} allows only ${wanted}. Write its type: add : ${wanted} to ${member}.`;

export const wrongTypeArguments = (name: string, keyword: string, base: string, wanted: string): string =>
  `${name} gives ${base} other types between < and > than the task asks for. Write ${keyword} ${wanted}.`;

export const misfit = (name: string, base: string): string =>
  `${name} does not fit ${base}. Compare the two, member by member.`;

export const namesAClass = (name: string, className: string): string =>
  `${name} depends on the class ${className}, so it is tied to that one class. Use only what the interface offers.`;

export const undocumented = (name: string): string =>
  `${name} has no doc comment. Say what it is for in a /** comment */ just above it.`;

export const notAbstract = (name: string): string =>
  `${name} is only there to be extended, yet it can be made with new. Declare it as an abstract class.`;

export const suppression = (directive: string): string =>
  `${directive} hides type errors and does not fix them. Remove it, then fix what TypeScript reports.`;

export const usesAny = (name: string): string =>
  `${name} has any in its type, written or inferred, which switches type checking off. Give it the real type, or unknown.`;

export const looseType = (name: string): string =>
  name === "Function"
    ? "Function says nothing about parameters or the result. Write them out, as in (text: string) => void."
    : `${name} with a capital is a wrapper object in TypeScript. Write ${name.toLowerCase()}.`;

function spellingAdvice(wanted: string, found: string): string {
  if (wanted.toLowerCase() !== found.toLowerCase()) return "Check the spelling.";
  const isPascalCase = /^[a-z]/.test(wanted) && /^[A-Z]/.test(found);
  return isPascalCase ? `Capital letters count. ${CAMEL_CASE}` : "Capital letters count.";
}
