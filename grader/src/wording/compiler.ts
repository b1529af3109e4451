import { SUPER_FIRST } from "./slip-reasons.js";

export const CANNOT_BE_READ = "TypeScript cannot read this line";
export const MERGE_CONFLICT = "A merge was left unfinished";

export const syntaxError = (advice: string): string =>
  `TypeScript cannot read the code here, so it cannot run yet. ${advice}`;

export const LOOK_AT_THE_LINE =
  "Look at this line and the one before it for a missing bracket, quote or comma.";

export const UNCLOSED_BRACE =
  "The file ends while a { is still open. Find the class or function above that lacks its closing }.";

export const PLAIN_SYNTAX_ERRORS: Readonly<Record<number, string>> = {
  1002: "A string starts on this line and never ends. Add its closing quote.",
  1003: "A name should stand here. Write it, or look for a sign too many just before it.",
  1010: "A /* comment never ends. Close it with */.",
  1068: "This cannot stand directly in a class. A method is written without function, and a field without const or let. If this line belongs in a method, a { is missing above it; if it comes after the class, a } is.",
  1109: "A value should stand here. Write it, or look for a sign too many just before it.",
  1110: "A type should stand here. Write it, or look for a sign too many just before it.",
  1127: "This line has a character that is not part of the language, such as a curly quote from a word processor. Type it again.",
  1128: "Look for one } too many, here or above, or for a method that has ended up outside its class.",
  1160: "A `template string` never ends. Add its closing backtick.",
};

export const MERGE_MARKERS =
  "Git left a merge conflict here. Keep the version that you want, and delete the lines that start with <<<<<<<, ======= and >>>>>>>.";

export const CODE_FENCE = "The lines that start with ``` are not TypeScript. Delete them.";

export const pastedTwice = (name: string, first: number, second: number): string =>
  `${name} is written twice, at lines ${first} and ${second}. It looks as if code was pasted twice. Delete one copy of everything that repeats.`;

export const declaredTwice = (name: string, first: number, second: number): string =>
  `${name} is declared twice, at lines ${first} and ${second}. Keep one, with export in front if the task asks for it, and delete the other.`;

export const TYPE_ERROR = "TypeScript finds a mistake on this line. Its own description follows.";

const UNKNOWN_NAME = "TypeScript does not know this name. Check its spelling, or declare or import it.";
const NO_SUCH_MEMBER = "This value's type has no such member. Check the spelling, or add it to the type.";
const NOT_EXPORTED =
  "The file that you import from does not export this name. Check the spelling, and its export.";
const MEMBERS_MISSING = "This value lacks a member that its type requires. Add it, or use another type.";
const MAY_BE_MISSING = "This value may be undefined or null here. Test for that before you use it.";
const NOT_A_NUMBER = "Arithmetic needs a number on both sides, and one side here may be something else.";
const NO_TYPE =
  "This has no type, so TypeScript cannot check it. Write one after its name, as in size: number.";
const NOT_CALLABLE = "This is a value and not a function, so it cannot be called. Remove the ( ) after it.";
const BROKEN_PROMISE =
  "This does not match the interface or base class that it names. Compare the two, member by member.";

/** A plain sentence for the compiler errors that learners meet most, by error code. */
export const PLAIN_ERRORS: Readonly<Record<number, string>> = {
  1070: "An interface's members are always public. Remove the word in front of this one.",
  1174: "A class can extend only one class. Keep one after extends, and name interfaces after implements.",
  1183: "An interface only lists its methods. Move the { body } to a class.",
  1245: "An abstract method has no body. Remove the body, or the word abstract.",
  1308: "await can only be used inside an async function. Put async before the function that holds this line.",
  2300: "This name is declared twice. Remove one of the two.",
  2304: UNKNOWN_NAME,
  2305: NOT_EXPORTED,
  2307: "This import cannot be found. You can import your own source files, and Node's modules.",
  2314: "This type is generic, so it needs a type between < and > after its name.",
  2322: "This value is not of the type that is promised here.",
  2339: NO_SUCH_MEMBER,
  2341: "This member is private, so only its own class can use it.",
  2345: "This argument is not of the type that the function takes.",
  2349: NOT_CALLABLE,
  2355: "This function promises a result and never returns one. Add a return.",
  2362: NOT_A_NUMBER,
  2363: NOT_A_NUMBER,
  2365: "This operator does not work on these two types.",
  2366: "This function can reach its end without returning a value. Add a last return.",
  2367: "These two can never be equal, because their types have no value in common. Check the spelling.",
  2377: SUPER_FIRST,
  2391: "This method has no body. Write one between { and }.",
  2392: "A class has only one constructor in TypeScript. Join them, with optional parameters.",
  2393: "This is written twice. TypeScript allows one body for each name, so remove or rename the other. Overloads are signatures with no body, followed by one body for them all.",
  2416: BROKEN_PROMISE,
  2420: BROKEN_PROMISE,
  2430: BROKEN_PROMISE,
  2454: "This variable may have no value yet. Give it one where it is declared.",
  2448: "This is used before the line that declares it. Move the declaration up.",
  2449: "This class is used before the line that declares it. Move the class up.",
  2459: NOT_EXPORTED,
  2511: "An abstract class cannot be made with new. Use a class that extends it.",
  2515: "This class lacks a member that its abstract base class leaves to it. Add it.",
  2531: MAY_BE_MISSING,
  2532: MAY_BE_MISSING,
  2540: "This member is readonly, so only its constructor can set it.",
  2551: NO_SUCH_MEMBER,
  2552: UNKNOWN_NAME,
  2554: "This call has too many or too few arguments.",
  2564: "This field may never get a value. Give it one here or in the constructor.",
  2588: "A const cannot be given a new value. Declare it with let.",
  2662: "This member is static, so it is reached through its class's name.",
  2689: "A class implements an interface, and extends only another class. Write implements here.",
  2693: "This name is only a type, and types are gone by the time the code runs. It cannot be used as a value.",
  2724: NOT_EXPORTED,
  2729: "Fields get their values before the constructor runs, so this one is not set yet. Set the field in the constructor.",
  2739: MEMBERS_MISSING,
  2741: MEMBERS_MISSING,
  4104: "A readonly array cannot be used where one that may be changed is wanted. Write readonly there too.",
  6234: NOT_CALLABLE,
  7006: NO_TYPE,
  7008: NO_TYPE,
  7053: "TypeScript cannot tell that this key exists on this object. Give the key a narrower type, or use a Map.",
  17009: SUPER_FIRST,
  17011: SUPER_FIRST,
  18046: "This value's type is unknown. Test what it is, with typeof, in or instanceof, before you use it.",
  18047: MAY_BE_MISSING,
  18048: MAY_BE_MISSING,
};
