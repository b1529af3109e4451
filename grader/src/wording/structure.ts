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

export const missingExport = (name: string, entry: string): string =>
  `There is no ${name} in ${entry} yet. Write it, with export in front.`;

export const notExported = (name: string): string =>
  `${name} is there, but the checks cannot reach it. Put export in front of it.`;

export const notReExported = (name: string, file: string, entry: string): string =>
  `${name} is in ${file}, and the checks look only at what ${entry} exports. Export it from there too.`;

export const misspeltExport = (name: string, found: string): string =>
  `The task asks for ${name}, and you export ${found}. ${spellingAdvice(name, found)}`;

export const wrongKind = (name: string, wanted: Kind, found: Kind): string =>
  `${name} should be ${KINDS[wanted]}, and yours is ${KINDS[found]}.`;

export const standsIn = (name: string, standIn: string): string =>
  `${name} is just ${standIn}, which describes nothing. Write out what it is made of.`;

export const missingMember = (asker: string, member: string, owner: string): string =>
  `${asker} asks for ${member}, and ${owner} does not have it. Add it.`;

export const misspeltMember = (asker: string, member: string, owner: string, found: string): string =>
  `${asker} asks for ${member}, and ${owner} has ${found}. ${spellingAdvice(member, found)}`;

export const notPublic = (owner: string, member: string): string =>
  `${member} is hidden inside ${owner}, and other code needs it. Remove private or protected.`;

export const optional = (owner: string, member: string): string =>
  `${member} is optional in ${owner}, so callers could not rely on it. Remove the ? after its name.`;

export const extraMember = (owner: string, member: string): string =>
  `${owner} also requires ${member}, which the task does not ask for, so every class would need it. Remove it, or make it optional with ?.`;

export const notReadonly = (owner: string, member: string): string =>
  `Other code could change ${member} of ${owner}. Mark it readonly.`;

export const undeclared = (name: string, keyword: string, base: string): string =>
  `${name} does not say that it ${keyword} ${base}, so TypeScript cannot hold it to that. Add ${keyword} ${base} after its name.`;

export const fitsTooMuch = (name: string, other: string): string =>
  `${name} should not be usable as ${other}, and it is. Remove what belongs to ${other}.`;

export const memberMisfit = (name: string, member: string, base: string): string =>
  `${member} in ${name} has a different type from ${member} in ${base}. Make the two agree.`;

export const misfit = (name: string, base: string): string =>
  `${name} does not fit ${base}. Compare the two, member by member.`;

export const doesNotTake = (name: string, kind: Kind, contract: string): string =>
  `${kind === "class" ? `The constructor of ${name}` : name} should accept any ${contract}. Use ${contract} in the parameter's type.`;

export const doesNotReturn = (name: string, contract: string): string =>
  `${name} should promise its callers ${contract}. Use ${contract} in its return type.`;

export const notATypeGuard = (name: string, contract: string): string =>
  `${name} does not tell TypeScript that a true answer means ${contract}. Its return type should have the form: parameter is ${contract}.`;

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
  return wanted.toLowerCase() === found.toLowerCase() ? "Capital letters count." : "Check the spelling.";
}
