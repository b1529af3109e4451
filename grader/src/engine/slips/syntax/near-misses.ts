import * as say from "../../../wording/habits.js";
import { type Habit, INSIDE } from "../habit.js";

const SIGNS: Readonly<Record<string, string>> = {
  "×": "*",
  "÷": "/",
  "−": "-",
  "–": "-",
  "≤": "<=",
  "≥": ">=",
  "≠": "!==",
  "²": " ** 2",
};

const IN_A_CLASS = String.raw`(?<=^\s+(?:(?:public|private|protected|static|readonly|async) +)*)`;
const BARE_CONDITION = String.raw`\b(if|while|switch) +(?!\(${INSIDE}\) *(?:[:{\w]|$))`;
const JUMP = String.raw`(?:return|throw|break|continue)\b`;

/** Forms that are nearly TypeScript, whatever language the student knows. */
export const NEAR_MISSES: readonly Habit[] = [
  [/\belse *(?=\()/, "else if ", say.ELSE_TAKES_NO_CONDITION],
  [new RegExp(`${BARE_CONDITION}(.+?)(?: then)?(?= *:$| *\\{)`), "$1 ($2)", say.CONDITION_IN_BRACKETS],
  [new RegExp(`${BARE_CONDITION}(.+?):? +(?=${JUMP})`), "$1 ($2) ", say.CONDITION_IN_BRACKETS],
  [new RegExp(String.raw`${IN_A_CLASS}function *(?=[\w*])`), "", say.METHOD_WITHOUT_FUNCTION],
  [new RegExp(String.raw`${IN_A_CLASS}(?:const|let|var) +(?=[\w#])`), "", say.FIELD_WITHOUT_LET],
  [new RegExp(String.raw`${IN_A_CLASS}this\.(?=\w+ *[:=])`), "", say.FIELD_WITHOUT_THIS],
  [/(?<=^\s+\w+\([^()]*\): [\w[\]<>| ]+?) *\{.*\}$/, ";", say.BODY_IN_INTERFACE],
  [/\) *=> *(?=[\w<>[\]| ]+[{;]$)/, "): ", say.RESULT_AFTER_COLON],
  [/(?<=^\s+(?:\w+ +)*get +\w+)(?= *[:{])/, "()", say.GETTER_BRACKETS],
  [/(?<=^\s+\*? ?)(Symbol\.\w+)(?= *\()/, "[$1]", say.SYMBOL_IN_BRACKETS],
  [/=> *(\{ *(?:\.\.\.|\w+ *:)[^{}]*\})/, "=> ($1)", say.OBJECT_AFTER_ARROW],
  [/(?<=[(,=] *)(\w+: *[\w<>[\]]+) *=>/, "($1) =>", say.TYPED_PARAMETER_IN_BRACKETS],
  [/(?<=\( *)(\w+(?:, *\w+)+) *=>/, "($1) =>", say.TYPED_PARAMETER_IN_BRACKETS],
  [
    /(?<=\b(?:implements|extends) +[\w<>, ]*[\w>]) *(?:&&?|\||\+|\band\b) */,
    ", ",
    say.COMMA_BETWEEN_INTERFACES,
  ],
  [/(?<=\btype +\w+ *=.*|^\s*\w+\??: [^=]*)\|\|/, "|", say.UNION],
  [/(?<=\btype +\w+ *=.*)(?: or|,)(?= ["'])/, " |", say.UNION],
  [/(?<=<(?:\w+, *)*\w+) *(?::|implements\b) */, " extends ", say.CONSTRAINT],
  [/<(\w+)>(.*) where \1 *: *([\w<>]+)/, "<$1 extends $3>$2", say.CONSTRAINT],
  [/(?<=\bfor *\()([^,;]+),([^,;]+),(?=[^,;]+\))/, "$1;$2;", say.FOR_SEMICOLONS],
  [/=<(?= )/, "<=", say.COMPARISON],
  [/(?<= )=>(?= )(?<!\) =>)/, ">=", say.COMPARISON],
  [/ <> /, " !== ", say.COMPARISON],
  [/([=!<>]=?) (=+|>)(?= )/, "$1$2", say.SIGN_IN_ONE_PIECE],
  [/(?<!\.)\.\.(?=[\w[])/, "...", say.SPREAD],
  [/[“”„]|(‘|’)/, (single) => (single ? "'" : '"'), say.CURLY_QUOTE],
  [/([×÷−–≤≥≠²\uff01-\uff5e])/, (sign) => SIGNS[sign] ?? sign.normalize("NFKC"), say.FOREIGN_SIGN],
  [/(?<=^\s*)(?:\/|--|\\\\|%)(?= [a-zA-Z])/, "//", say.COMMENT],
  [/<!--(.*)-->/, "//$1", say.COMMENT],
];
