const TYPES: readonly (readonly [RegExp, string])[] = [
  [/^(double|int|float|long|short|byte|decimal|Double|Integer|Float|Int32)$/, "number"],
  [/^(bool|Boolean)$/, "boolean"],
  [/^(str|char|String)$/, "string"],
  [/^None$/, "void"],
  [/^(I?Dictionary|HashMap|[dD]ict)$/, "Map"],
  [/^HashSet$/, "Set"],
  [/^(I?List|ArrayList|IEnumerable|list)$/, "Array"],
  [/^(IDisposable|AutoCloseable)$/, "Disposable"],
  [/^IReadOnlyList$/, "ReadonlyArray"],
  [/^(Task|Future|CompletableFuture)$/, "Promise"],
];

const VALUES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^(self|Me)$/, ["this"]],
  [/^base$/, ["super"]],
  [/^(True|TRUE)$/, ["true"]],
  [/^(False|FALSE)$/, ["false"]],
  [/^(None|nil|NULL|Null)$/, ["undefined", "null"]],
  [/^(print|println|alert)$/, ["console.log"]],
  [/^str$/, ["String"]],
  [/^(float|double)$/, ["Number"]],
  [/^int$/, ["Math.trunc", "Number"]],
  [/^list$/, ["Array.from"]],
  [/^π$/, ["Math.PI"]],
  [/^(I?Dictionary|HashMap)$/, ["Map"]],
  [/^HashSet$/, ["Set"]],
  [/^(\w*Exception|(Value|Key|Index|Runtime|NotImplemented)Error)$/, ["Error", "RangeError", "TypeError"]],
];

/** Names of one member in several languages, in small letters. The value's own type shows which is meant. */
const SAME_MEMBERS = [
  "length size count len",
  "push add append addlast enqueue set put",
  "includes has contains containskey",
  "delete remove discard",
  "shift dequeue popleft removefirst",
  "touppercase upper toupper",
  "tolowercase lower tolower",
  "trim strip",
  "entries items entryset",
  "keys keyset",
  "map select",
  "filter where",
  "some any anymatch",
  "every all allmatch",
  "find first firstordefault",
  "indexof index",
  "slice copy clone tolist toarray",
  "message getmessage",
  "log writeline println print",
  "ceil ceiling",
  "stringify dumps serialize",
  "parse loads deserialize",
  "padstart padleft rjust",
  "padend padright ljust",
].map((names) => names.split(" "));

export function typeNameFor(name: string): string | undefined {
  return TYPES.find(([pattern]) => pattern.test(name))?.[1];
}

/** `List<double>` gives `number[]`. */
export function translatedType(type: string): string {
  return type.replace(/\w+/g, (name) => typeNameFor(name) ?? name).replace(/\bArray<(\w+)>/g, "$1[]");
}

export function valueNamesFor(name: string): readonly string[] {
  return VALUES.find(([pattern]) => pattern.test(name))?.[1] ?? [];
}

/** Those of `members` that do what `name` does in another language. */
export function membersLike(name: string, members: readonly string[]): string[] {
  const alike = SAME_MEMBERS.find((names) => names.includes(name.toLowerCase())) ?? [name.toLowerCase()];
  return members.filter((member) => alike.includes(member.toLowerCase()));
}
