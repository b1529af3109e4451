// What people bring from C# and Java, and how TypeScript says it.

const TYPE = String.raw`(?:double|int|float|long|decimal|bool|boolean|string|number|void|[A-Z]\w*(?:<[\w, ]*>)?)(?:\[\])?`;
const MODIFIERS =
  "(?:(?:export|public|private|protected|internal|static|readonly|final|abstract|virtual|override|const) +)*";

export const NO_USING =
  "TypeScript needs no using or package line, and Math and console need no import. Delete this line.";

/** Tried in order on a line that TypeScript cannot read. */
export const SYNTAX: readonly (readonly [RegExp, string])[] = [
  [
    /\bclass +\w+(<.*>)? *:/,
    "TypeScript has no colon after a class's name. Write implements before an interface, or extends before a base class: class Dog implements IPet.",
  ],
  [
    /\binterface +\w+(<.*>)? *(:|implements\b)/,
    "One interface builds on another with extends: interface IDog extends IPet.",
  ],
  [
    /\b(get|set|init) *; *((private +)?(set|init) *;|\})/,
    "TypeScript has no { get; set; }. Write a plain property, name: string, with readonly in front if it has no set.",
  ],
  [
    /\bforeach *\(|\bfor *\( *\w+ +\w+ *: *[\w.]+ *\)/,
    "In TypeScript, a loop over a list reads: for (const item of items).",
  ],
  [/^(using +(static +)?[A-Z][\w.]* *;|import +javax?\.|package +[\w.]+ *;)/, NO_USING],
  [
    /\) *: *(base|this) *\(/,
    "To call the base class's constructor, write super(…) as the first line inside yours.",
  ],
  [/\) *throws +\w/, "TypeScript does not list what a method throws. Remove throws and the names after it."],
  [/\bcatch *\( *\w+ +\w+ *\)/, "A catch names no type in TypeScript. Write catch (error)."],
  [
    new RegExp(String.raw`^${MODIFIERS}${TYPE} +\w+ *\(`),
    "In TypeScript the result's type comes last: area(): number, not double area(). Outside a class or an interface, start with function.",
  ],
  [
    new RegExp(String.raw`[(,] *${TYPE} +\w+ *[,)]`),
    "In TypeScript a parameter's type comes after its name: (size: number), not (double size).",
  ],
  [
    new RegExp(String.raw`(^|\bfor *\()${MODIFIERS}${TYPE} +\w+ *([=;,{]|$)`),
    "In TypeScript a type comes after the name: size: number, not double size. A variable starts with const or let.",
  ],
  [
    /^(export +)?(public +)?(internal|sealed|final|virtual|partial) +\w/,
    "TypeScript has no internal, sealed, final, virtual or partial. Remove that word.",
  ],
];

export const BODY_IN_INTERFACE =
  "A method in an interface cannot have a body. End it with a semicolon, and put the code in a class.";

export const PUBLIC_AT_TOP =
  "public is only for the members of a class. At the top of a file, TypeScript's word is export.";

export const needsThis = (name: string): string =>
  `Inside a class, TypeScript does not find a member by its name alone. Write this.${name}.`;

export const instanceOfInterface = (name: string): string =>
  `instanceof cannot test for ${name}, because interfaces are gone by the time the code runs. Test for its members, as in "speak" in value.`;

export const newInterface = (name: string): string =>
  `${name} is only a type, so new cannot make one. Use new on a class that implements it.`;

export const constructorByName = (className: string, method: string): string =>
  `TypeScript takes ${method}(…) for an ordinary method, so new ${className}(…) never runs it. Name it constructor.`;

export const CAMEL_CASE = "In TypeScript, methods, properties and functions start with a small letter.";

const NAMES: readonly (readonly [RegExp, string])[] = [
  [
    /^(double|int|float|long|short|byte|decimal|Double|Integer|Float|Int32)$/,
    "Write number, for whole numbers and fractions alike.",
  ],
  [/^bool$/, "Write boolean."],
  [/^char$/, "Write string."],
  [/^(Console|System)$/, "To print, write console.log(…), all in small letters."],
  [
    /^(I?List|ArrayList|IEnumerable|IReadOnlyList)$/,
    "Use an array: the type is string[], and an empty one is [].",
  ],
  [/^(I?Dictionary|HashMap)$/, "Use Map."],
  [/^\w*Exception$/, "Throw an Error, or the kind of error that the task names, such as RangeError."],
  [/^base$/, "Write super."],
  [/^Override$/, "Remove @Override."],
  [
    /^(document|window|alert|prompt|localStorage)$/,
    "It belongs to browsers, and this code runs in Node. Remove it.",
  ],
];

export function foreignName(name: string): string | undefined {
  const advice = NAMES.find(([pattern]) => pattern.test(name))?.[1];
  return advice && `There is no ${name} to use here. ${advice}`;
}

const MEMBERS = new Map([
  ["Length", "length"],
  ["Count", "length"],
  ["Add", "push"],
  ["Contains", "includes"],
  ["contains", "includes"],
  ["ToUpper", "toUpperCase"],
  ["ToLower", "toLowerCase"],
  ["ToString", "toString"],
  ["WriteLine", "log"],
  ["Ceiling", "ceil"],
]);

export function foreignMember(owner: string, name: string): string | undefined {
  const small = name.charAt(0).toLowerCase() + name.slice(1);
  const own = MEMBERS.get(name) ?? (owner === "Math" && small !== name && small in Math ? small : undefined);
  // A member of the student's own class is theirs to name.
  if (!own || owner === "this") return undefined;
  return `There is no ${name} here. TypeScript's built-in name for it is ${own}. ${CAMEL_CASE}`;
}
