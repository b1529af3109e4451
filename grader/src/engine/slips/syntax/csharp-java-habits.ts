import * as say from "../../../wording/habits.js";
import { translatedType } from "../../diagnostics/foreign-names.js";
import { type Habit, INSIDE, PATH } from "../habit.js";
import { asTemplate } from "./python-habits.js";

const BUILT_IN = "double|int|float|long|decimal|bool|boolean|string|number|void|char";
const TYPE = String.raw`\b(?:${BUILT_IN}|[A-Z]\w*(?:<[\w, <>[\]]*>)?)(?:\[\])*`;
const MODIFIER = `(?:export|public|private|protected|static|readonly|abstract|override|async) +`;
const NAME = String.raw`(?!(?:implements|extends|in|of|is|as|or|and|instanceof)\b)[A-Za-z_]\w*`;
const CALLABLE = String.raw`(${TYPE}) +(${NAME}(?:<\w+>)?) *(\(${INSIDE}\))`;

const pattern = (source: string): RegExp => new RegExp(source);
const typeLast = (type: string, name: string): string => `${name}: ${translatedType(type)}`;
const resultLast = (type: string, name: string, list: string): string => typeLast(type, name + list);

function property(type: string, name: string, setter: string): string {
  return `${setter ? "" : "readonly "}${typeLast(type, name)};`;
}

export const CSHARP_AND_JAVA_HABITS: readonly Habit[] = [
  [/\b(class +\w+(?:<[^:]*>)?) *: */, "$1 implements ", say.COLON_AFTER_CLASS],
  [/\b(class +\w+(?:<[^:]*>)?) *: *([\w<>]+)(?= *\{|$)/, "$1 extends $2", say.COLON_AFTER_CLASS],
  [/\b(class +\w+) *(?::|extends) *([\w<>]+), */, "$1 extends $2 implements ", say.COLON_AFTER_CLASS],
  [/\b(interface +\w+(?:<[^:]*>)?) *: */, "$1 extends ", say.INTERFACE_EXTENDS],
  [pattern(String.raw`(${TYPE}) +(\w+) *\{ *get; *(set;)?[^}]*\};?`), property, say.GET_SET],
  [/(?<!readonly )\b(\w+: *[^{]+?) *\{ *get; *(?:init; *)?\};?/, "readonly $1;", say.GET_SET],
  [/ *\{ *get;[^}]*\};?/, ";", say.GET_SET],
  [/\b(?:foreach|for each) *\((?:\S+ +)?(\w+) +(?:in|of) /, "for (const $1 of ", say.FOR_OF],
  [/\bfor *\( *(?:final +)?\S+ +(\w+) *: *(?=[^=;]+$|[^=;]+\) )/, "for (const $1 of ", say.FOR_OF],
  [pattern(String.raw`\bfor *\( *${TYPE} +(\w+) (?:of|in) `), "for (const $1 of ", say.FOR_OF],
  [/^(using +(static +)?[A-Z][\w.]* *;|import +javax?\..*|package +[\w.]+ *;)/, "", say.NO_USING],
  [pattern(String.raw`\) *: *(?:base|super) *(\(${INSIDE}\)) *\{`), ") { super$1;", say.BASE_CALL],
  [/\)(: *[^{;]+?)? *throws +[\w, ]+?(?= *[{;]|$)/, ")$1", say.THROWS],
  [/\bcatch *\( *\w+ +(\w+) *\)/, "catch ($1)", say.CATCH_TYPE],
  [
    pattern(String.raw`(?<=^\s+(?:${MODIFIER})*)(?:function +)?${CALLABLE}`),
    resultLast,
    say.RESULT_TYPE_LAST,
  ],
  [
    pattern(`(?<=^(?:export +)?)(?:public +|static +|function +)*${CALLABLE}`),
    (type, name, list) => `function ${resultLast(type, name, list)}`,
    say.RESULT_TYPE_LAST,
  ],
  [
    pattern(`(?<=(?:[(,]|^) *(?:${MODIFIER})*)(${TYPE}) +(${NAME})(?= *[,)])`),
    typeLast,
    say.PARAMETER_TYPE_LAST,
  ],
  [
    pattern(String.raw`(?<=^\s+(?:${MODIFIER})*)(${TYPE}) +(${NAME})(?= *(?:[;,]|=(?!>)|$))`),
    typeLast,
    say.VARIABLE_TYPE_LAST,
  ],
  [
    pattern(String.raw`(?<=^\s*|\bfor *\()(?:(const|let|var) +)?(${TYPE}) +(${NAME})(?= *[=;])`),
    (keyword, type, name) => `${keyword || "let"} ${typeLast(type, name)}`,
    say.VARIABLE_TYPE_LAST,
  ],
  [/\bfinal(?= +\w+ *[:=])/, "readonly", say.FINAL],
  [/\bfinal(?= +\w+ *[:=])/, "const", say.FINAL],
  [/\b(internal|sealed|final|virtual|partial) +(?=\w)/, "", say.NO_SUCH_MODIFIER],
  [/\$("[^"]*")/, asTemplate, say.TEMPLATE],
  [/->/, "=>", say.ARROW],
  [/\b(case +.+?|default) *[-=]>/, "$1:", say.COLON_AFTER_CASE],
  [
    /(?<=(?:^|\bfunction|\bstatic|\bpublic|\bprivate) *)(<[\w, ]+>) +(\w+)(?= *\()/,
    "$2$1",
    say.TYPE_PARAMETERS,
  ],
  [/(?<=^\s+)[A-Z]\w*\.(?=\w+\([^()]*\)(?::.*)? *\{)/, "", say.NO_EXPLICIT_IMPLEMENTATION],
  [/(?<!\): *\w+) is (?!None)(?=[A-Z])/, " instanceof ", say.INSTANCE_OF],
  [/\((?:double|float|decimal)\) *(?=[\w(])/, "", say.NUMBER_CAST],
  [pattern(String.raw`\((?:int|long)\) *(${PATH}(?:\(${INSIDE}\))?)`), "Math.trunc($1)", say.NUMBER_CAST],
  [pattern(String.raw`(?<![\w)] *)\((${TYPE})\) *(${PATH})`), "($2 as $1)", say.CAST],
  [pattern(String.raw`(?<=return +)\((${TYPE})\) *(${PATH})`), "$2 as $1", say.CAST],
  [/\b(\d+(?:\.\d+)?)[fFdDmML]\b/, "$1", say.NUMBER_SUFFIX],
  [/(?<=^\s+(?:\w+ +)*\w+\([^()]*\)(?:: *[^=]+?)?) *=> *([^{].*?);?$/, " { return $1; }", say.METHOD_BODY],
  [pattern(String.raw`\busing *\((?:\w+ +)?(\w+ *=${INSIDE})\) *\{`), "{ using $1;", say.USING_BLOCK],
  [/\busing +(?:var|const|let) +/, "using ", say.USING_BLOCK],
  [/(?<== *)(?:new +\w+\[\] *)?\{([^{}:]+)\}/, "[$1]", say.ARRAY_LITERAL],
  [/\bnew +(?:string|number|[A-Z]\w*)\[\](?! *\{)/, "[]", say.ARRAY_LITERAL],
];
