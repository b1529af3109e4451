import * as say from "../../../wording/habits.js";
import { type Habit, PATH } from "../habit.js";

/** `"Hi {name}"`, as Python and C# fill it in. */
export function asTemplate(text: string): string {
  if (!text.includes("{")) return text;
  return `\`${text.slice(1, -1).replace(/\$?\{/g, "${")}\``;
}

function countingLoop(name: string, first: string, second: string): string {
  const [from, to] = second ? [first, second] : ["0", first];
  return `for (let ${name} = ${from}; ${name} < ${to}; ${name}++)`;
}

function comprehension(item: string, name: string, list: string, test: string): string {
  const filter = test && `.filter((${name}) => ${test})`;
  return list + filter + (item === name && test ? "" : `.map((${name}) => ${item})`);
}

function overItems(call: string, item: string, name: string, list: string): string {
  if (call === "sum") return `${list}.reduce((sum, ${name}) => sum + ${item}, 0)`;
  return `${list}.${call === "any" ? "some" : "every"}((${name}) => ${item})`;
}

const slice = (from: string, to: string): string => `.slice(${to ? `${from || 0}, ${to}` : from})`;
const importLast = (module: string, names: string): string =>
  `import { ${names} } from ${/^["']/.test(module) ? module : `"./${module.replace(/^\./, "")}"`};`;

export const PYTHON_HABITS: readonly Habit[] = [
  [/(?<=^|\s)#+(?!\w+ *[=:;(])(.*)/, "//$1", say.COMMENT],
  [/"""(.*)"""/, "/** $1 */", say.COMMENT],
  [/\b(elif|elseif|elsif)\b/, "else if", say.ELSE_IF],
  [/(?<= )and(?= )/, "&&", say.AND],
  [/(?<= )or(?= )/, "||", say.OR],
  [new RegExp(`(${PATH}|"[^"]*") not in (${PATH})`), "!$2.includes($1)", say.INCLUDES],
  [new RegExp(`(${PATH}|"[^"]*") not in (${PATH})`), "!$2.has($1)", say.HAS],
  [/(?<!is )\bnot +(?!in )/, "!", say.NOT],
  [/ is not None\b/, " != undefined", say.IS_NONE],
  [/ is None\b/, " == undefined", say.IS_NONE],
  [/ is not (?!None)/, " !== ", say.IS],
  [/(?<!\): *\w+) is (?!not |[A-Z])/, " === ", say.IS],
  [/\braise +(?:new +)?(?=[A-Z])/, "throw new ", say.RAISE],
  [/\braise(?= +[a-z])(?! +new\b)/, "throw", say.RAISE],
  [/\bexcept\b[^:{]*? as (\w+)\)?/, "catch ($1)", say.EXCEPT],
  [/\bexcept\b(?![^:{]* as ) *(\(\w+\))?[\w ]*?(?= *[:{])/, "catch $1", say.EXCEPT],
  [/(?<=^\s+(?:\w+ +)*)def +/, "", say.DEF_METHOD],
  [/(?<=^(?:\w+ +)*)def(?= )/, "function", say.DEF_FUNCTION],
  [/\) *-> *(?=[\w<>[\]| ]+(?:[:;]$|\{))/, "): ", say.RESULT_AFTER_COLON],
  [/\blambda *([\w, ]*):/, "($1) =>", say.ARROW],
  [/\bf("[^"]*"|'[^']*')/, asTemplate, say.TEMPLATE],
  [
    new RegExp(String.raw`\b(sum|any|all)\((.+?) for (\w+) (?:in|of) (${PATH})\)`),
    overItems,
    say.MAP_AND_REDUCE,
  ],
  [/\bwith +(.+?) +as +(\w+):$/, "using $2 = $1;", say.USING_BLOCK],
  [/\b((?:class|interface|function|type) +\w+)\[([A-Z][\w, ]*)\]/, "$1<$2>", say.TYPE_PARAMETERS],
  [/(?<=return |= |=> )(.+?) if (.+?) else /, "$2 ? $1 : ", say.CONDITIONAL],
  [new RegExp(String.raw`\[(.+?) for (\w+) (?:in|of) (${PATH})(?: if (.+))?\]`), comprehension, say.MAP],
  [
    /\bfor \(?(?:let |const )?(\w+) in range\(([^,]+?)(?:, *(.+?))?\)\)?(?= *:$| *\{)/,
    countingLoop,
    say.RANGE,
  ],
  [/\bfor (?:const |let )?(\w+) (?:in|of) (?!range)(.+?)(?= *:$| *\{)/, "for (const $1 of $2)", say.FOR_OF],
  [/(?<=[\w)])\[([^[\]:?]*):([^[\]:]*)\]/, slice, say.SLICE],
  [/\b(class +\w+) *\(([\w, <>]+)\)/, "$1 implements $2", say.CLASS_IN_BRACKETS],
  [/\b(class +\w+|interface +\w+) *\(([\w, <>]+)\)/, "$1 extends $2", say.CLASS_IN_BRACKETS],
  [/^from +(\S+) +import +\{? *([\w, ]+?) *\}?;?$/, importLast, say.IMPORT],
  [/(?<=[(,[] *)\*(?=\w)/, "...", say.SPREAD],
  [/\bdel(?= \w)/, "delete", say.DELETE],
];
