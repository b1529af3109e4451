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
  [/\b((?:class|interface) +\w+) *\( *\)/, "$1", say.NO_BRACKETS_AFTER_CLASS],
  [
    /(?<=^(?:export +)?)(?:(?:static|private|public|readonly|final) +)+(?=\w+ *[:=])/,
    "const ",
    say.CONST_AT_TOP,
  ],
  [/\b(\w+) *= *([^=:?,{}()]+?) *: *([\w<>[\]]+)(?= *[,;)])/, "$1: $3 = $2", say.TYPE_BEFORE_VALUE],
  [/(?<=\btypeof +[\w.#]+ *[!=]==? *)function\b/, '"function"', say.TYPE_TEST],
  [/\bcatch +(\w+)(?= *\{)/, "catch ($1)", say.CATCH_IN_BRACKETS],
  [/(?<=\w)(?:->|::)(?=[a-z_#])/i, ".", say.DOT_FOR_MEMBER],
  [/(?<=(?:\breturn|[=(,+]) *)\$\{([^{}]*)\}(?![·`$])/, "$1", say.PLACEHOLDER_OUTSIDE_TEXT],
  [/(?<=^\s+this\.#?\w+) *:(?= *[^=]+$)/, " =", say.ASSIGN_WITH_EQUALS],
  [
    /(?<=^\s+)(?:(?:private|public|protected|readonly) +)+(\w+)(?:: *[^=]+?)?(?= *= )/,
    "this.$1",
    say.FIELD_IN_METHOD,
  ],
  [/(?<=: *(?:readonly +)?)\[\](\w+)/, "$1[]", say.BRACKETS_AFTER_TYPE],
  [/(?<=\): *\w+ +)instanceof\b/, "is", say.GUARD_WITH_IS],
  [new RegExp(String.raw`${IN_A_CLASS}(\w+\(${INSIDE}\)) *async\b`), "async $1", say.ASYNC_FIRST],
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
