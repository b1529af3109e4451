import * as say from "../../../wording/habits.js";
import { translatedType } from "../../diagnostics/foreign-names.js";
import { type Habit, INSIDE, PATH } from "../habit.js";

const call = (callee: string): RegExp => new RegExp(String.raw`${callee}\((${INSIDE})\)`);
const NOT_A_MEMBER = String.raw`(?<![\w.])`;

function typeTest(value: string, type: string): string {
  const own = translatedType(type).toLowerCase();
  return /^(number|string|boolean)$/.test(own)
    ? `typeof ${value} === "${own}"`
    : `${value} instanceof ${type}`;
}

/** `"{} is {}".format(a, b)` and `String.format("%s is %d", a, b)`, as a template. */
function filledIn(text: string, list: string): string {
  const values = list.match(new RegExp(String.raw`(?:[^(),]|\(${INSIDE}\))+`, "g")) ?? [];
  let next = 0;
  const valueFor = (_place: string, number?: string): string =>
    `\${${values[number ? Number(number) : next++]?.trim()}}`;
  return `\`${text.slice(1, -1).replace(/\{(\d*)\}|%[sd]/g, valueFor)}\``;
}

function functionType(name: string, list = ""): string {
  const types = list
    .split(",")
    .map((type) => translatedType(type.trim()))
    .filter(Boolean);
  const result = name === "Func" ? types.pop() : "void";
  const parameters = types.map((type, index) => `${index === 0 ? "value" : `value${index + 1}`}: ${type}`);
  return `(${parameters.join(", ")}) => ${result}`;
}

/** Forms from other languages that TypeScript can parse, and then finds no meaning in. */
export const LIBRARY_HABITS: readonly Habit[] = [
  [call(`${NOT_A_MEMBER}len`), "$1.length", say.LENGTH],
  [call(`${NOT_A_MEMBER}len`), "$1.size", say.SIZE],
  [new RegExp(String.raw`\bisinstance\((${PATH}), *(\w+)\)`), typeTest, say.TYPE_TEST],
  [new RegExp(`(${PATH}) instanceof (string|number|boolean)\\b`), typeTest, say.TYPE_TEST],
  [new RegExp(`typeof (${PATH}) ===? ([a-zA-Z]+)\\b`), typeTest, say.TYPE_TEST],
  [new RegExp(String.raw`\bhasattr\((${PATH}), *("[^"]*"|'[^']*')\)`), "($2 in $1)", say.HAS_MEMBER],
  [call(String.raw`("[^"]*"|'[^']*')\.join`), "$2.join($1)", say.JOIN],
  [new RegExp(String.raw`\b[sS]tring\.[jJ]oin\(("[^"]*"), *(${INSIDE})\)`), "$2.join($1)", say.JOIN],
  [
    /\bfor \((?:const |let |var )?(\w+) (?:in|of) range\(([^,]+?)\)\)/,
    "for (let $1 = 0; $1 < $2; $1++)",
    say.RANGE,
  ],
  [call(String.raw`("[^"]*"|'[^']*')\.format`), filledIn, say.TEMPLATE],
  [new RegExp(String.raw`\b[sS]tring\.[fF]ormat\(("[^"]*"), *(${INSIDE})\)`), filledIn, say.TEMPLATE],
  [/\bjson\.(loads|dumps)\b/, (name) => (name === "loads" ? "JSON.parse" : "JSON.stringify"), say.JSON_CALLS],
  [call(String.raw`\.zfill`), '.padStart($1, "0")', say.PAD],
  [/\.[dD]ispose\(\)/, "[Symbol.dispose]()", say.DISPOSE],
  [
    /(?<=: *)(?:I?Dictionary|[dD]ict)[<[]([\w, ]+)[>\]]/,
    (list) => `Record<${translatedType(list)}>`,
    say.DICTIONARY,
  ],
  [/(?<=: *)(Action|Func|Consumer|Runnable)\b(?:<([\w, [\]]+)>)?/, functionType, say.FUNCTION_TYPE],
  [/(?<=: *)(?:Task|Promise)\b(?!<|\.)/, "Promise<void>", say.PROMISE_OF_NOTHING],
  [/\b(\w+): *\?(?=\w)/, "$1?: ", say.OPTIONAL],
  [call(`${NOT_A_MEMBER}enumerate`), "$1.entries()", say.ENTRIES],
  [/\b(Console\.Write(Line)?|System\.out\.print(ln)?)\b/, "console.log", say.PRINT],
  [call(String.raw`!(${PATH})\.[eE]quals`), "$1 !== $2", say.EQUALS],
  [call(String.raw`\.[eE]quals`), " === $1", say.EQUALS],
  [new RegExp(String.raw`!(${PATH})\.isEmpty\(\)`), "$1.length > 0", say.IS_EMPTY],
  [/\.isEmpty\(\)/, ".length === 0", say.IS_EMPTY],
  [/\.isEmpty\(\)/, ".size === 0", say.IS_EMPTY],
  [/\.Any\(\)/, ".length > 0", say.IS_EMPTY],
  [call(String.raw`\b[sS]tring\.IsNullOrEmpty`), "!$1", say.IS_EMPTY],
  [call(String.raw`\.get`), "[$1]", say.SQUARE_BRACKETS],
  [call(String.raw`\.(?:extend|addAll|AddRange)`), ".push(...$1)", say.ADD_ALL],
  [call(String.raw`(${PATH})\.(?:[rR]emove|delete)`), "$1 = $1.filter((each) => each !== $2)", say.REMOVE],
  [
    new RegExp(String.raw`(${PATH})\.(?:items|entries|entrySet)\(\)`),
    "Object.entries($1)",
    say.OBJECT_ENTRIES,
  ],
  [new RegExp(String.raw`(${PATH})\.(keys|values)\(\)`), "Object.$2($1)", say.OBJECT_ENTRIES],
  [/(?<=\w )=>(?= -?[\w.]+ *(?:[)&|?;]))/, ">=", say.COMPARISON],
  [new RegExp(String.raw`(${PATH}) = (\1\.(?:push|add|set|forEach)\()`), "$2", say.CHANGES_IN_PLACE],
  [new RegExp(String.raw`(${PATH}) \+= \[(.+)\]`), "$1.push($2)", say.PUSH],
  [new RegExp(String.raw`(${PATH}) \+= (${PATH})(?=;|$)`), "$1.push($2)", say.PUSH],
  [/\bmath\.(\w+)/, (name) => `Math.${name in Math ? name : name.toUpperCase()}`, say.MATH],
  [/\bcase ("[^"]*") *(?:,|\|\|?) */, "case $1: case ", say.ONE_VALUE_A_CASE],
  [/(?<=\bconstructor *\(.*\)): *\w+(?= *\{)/, "", say.CONSTRUCTOR_HAS_NO_RESULT],
  [/\b(implements [\w<>, ]+?),? (extends [\w<>]+)/, "$2 $1", say.EXTENDS_FIRST],
  [/\.[cC]lear\(\)/, ".length = 0", say.CLEAR],
  [/\.[cC]ompareTo\(/, ".localeCompare(", say.COMPARE_TEXT],
  [/\.get([A-Z])(\w*)\(\)/, (first, rest) => `.${first.toLowerCase()}${rest}`, say.NO_GETTER_METHOD],
  [/\bsuper\(\)\.(?:__init__|constructor)|\bsuper\.constructor/, "super", say.BASE_CALL],
  [/\bsuper\(\)\./, "super.", say.SUPER_MEMBER],
  [/\bnew (?:List|ArrayList)(?:<[\w<>[\], ]*>)?\(\)/, "[]", say.LIST],
  [
    /\b(?:I?List|list|ArrayList|IEnumerable)[<[](\w+)[>\]](?!\()/,
    (item) => `${translatedType(item)}[]`,
    say.LIST,
  ],
  [/\bOptional[<[](\w+)[>\]]/, "$1 | undefined", say.NULLABLE],
  [/(?<=: *[\w<>[\]]+)\?(?= *[;,)={])/, " | undefined", say.NULLABLE],
  [/\b(catch *\(\w+): *\w+/, "$1", say.CATCH_TYPE],
  [/(?<=^\s*)@[oO]verride *|(?<=^\s*)pass;?$/, "", say.NOT_NEEDED],
  [/^using +[A-Z][\w.]* *;/, "", say.NO_USING],
];
