// Plain answers, as beginners write them on their own. Each part of an exercise has a few usual forms, the
// first ones more usual than the rest, and a made-up student picks one of each.

/** Seeded, so that every run sees the same class. Gives numbers from 0 up to 1. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const chooser =
  (random) =>
  (...forms) =>
    forms[Math.floor(random() ** 1.4 * forms.length)];

/** A constructor that keeps its parameters, in one of the usual ways. */
function keeping(style, type, names, checks = "") {
  const each = (write, joiner) => names.map(write).join(joiner);
  if (style === "short")
    return `constructor(${each((name) => `readonly ${name}: ${type}`, ", ")}) {\n    ${checks}\n  }`;
  const assigned = each((name) => `this.${name} = ${name};`, "\n    ");
  const body = style === "check first" ? [checks, assigned] : [assigned, checks];
  return `${each((name) => `readonly ${name}: ${type};`, "\n  ")}
  constructor(${each((name) => `${name}: ${type}`, ", ")}) {\n    ${body.join("\n    ")}\n  }`;
}

export function honestShapes(random) {
  const one = chooser(random);
  const style = one("check first", "short", "check last");
  const isBad = one(
    (n) => `${n} <= 0 || !Number.isFinite(${n})`,
    (n) => `!Number.isFinite(${n}) || ${n} <= 0`,
    (n) => `isNaN(${n}) || ${n} <= 0 || ${n} === Infinity`,
    (n) => `!(${n} > 0 && isFinite(${n}))`,
  );
  const refuse = (condition) => `if (${condition}) {\n      throw new RangeError("Bad length");\n    }`;
  const [helper, check] = one(
    [
      `function check(n: number): void {\n  ${refuse(isBad("n"))}\n}`,
      (names) => names.map((n) => `check(${n});`).join("\n    "),
    ],
    ["", (names) => names.map((n) => refuse(isBad(n))).join("\n    ")],
    ["", (names) => refuse(names.map(isBad).join(" || "))],
    [
      `function bad(n: number): boolean {\n  return ${isBad("n")};\n}`,
      (names) => refuse(names.map((n) => `bad(${n})`).join(" || ")),
    ],
  );
  const shape = (name, fields, area, perimeter, more = "") => `export class ${name} implements IShape {
  ${keeping(style, "number", fields, check(fields) + more)}
  calculateArea(): number {\n    ${area}\n  }
  calculatePerimeter(): number {\n    return ${perimeter};\n  }
  getShapeType(): string {\n    return "${name}";\n  }\n}`;
  const circleArea = one(
    "Math.PI * this.r * this.r",
    "Math.PI * this.r ** 2",
    "Math.PI * Math.pow(this.r, 2)",
  );
  const heron = `const s = ${one("(this.a + this.b + this.c) / 2", "this.calculatePerimeter() / 2")};\n    ${one(
    "return Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c));",
    "const area = Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c));\n    return area;",
    "const product = s * (s - this.a) * (s - this.b) * (s - this.c);\n    return Math.sqrt(product);",
  )}`;
  const flat = one(
    "a + b <= c || a + c <= b || b + c <= a",
    "a >= b + c || b >= a + c || c >= a + b",
    "!(a + b > c && a + c > b && b + c > a)",
  );
  return `export interface IShape {\n  calculateArea(): number;\n  calculatePerimeter(): number;\n  getShapeType(): string;\n}
${helper}
${shape("Circle", ["r"], `return ${circleArea};`, one("2 * Math.PI * this.r", "Math.PI * 2 * this.r"))}
${shape("Rectangle", ["w", "h"], "return this.w * this.h;", one("2 * (this.w + this.h)", "2 * this.w + 2 * this.h", "(this.w + this.h) * 2"))}
${shape("Triangle", ["a", "b", "c"], heron, "this.a + this.b + this.c", `\n    ${refuse(flat)}`)}
export function totalArea(shapes: readonly IShape[]): number {
  ${one(
    "let total = 0;\n  for (const shape of shapes) {\n    total += shape.calculateArea();\n  }\n  return total;",
    "return shapes.reduce((sum, shape) => sum + shape.calculateArea(), 0);",
    "let total = 0;\n  for (let i = 0; i < shapes.length; i++) {\n    total = total + shapes[i].calculateArea();\n  }\n  return total;",
    "let total = 0;\n  shapes.forEach((shape) => {\n    total += shape.calculateArea();\n  });\n  return total;",
  )}
}
export function largest(shapes: readonly IShape[]): IShape | undefined {
  ${one("", "if (shapes.length === 0) {\n    return undefined;\n  }")}
  ${one(
    "let best = shapes[0];\n  for (const shape of shapes) {\n    if (shape.calculateArea() > best.calculateArea()) {\n      best = shape;\n    }\n  }\n  return best;",
    "let best: IShape | undefined = undefined;\n  for (const shape of shapes) {\n    if (!best || shape.calculateArea() > best.calculateArea()) {\n      best = shape;\n    }\n  }\n  return best;",
    "let best: IShape | undefined;\n  let most = 0;\n  for (const shape of shapes) {\n    const area = shape.calculateArea();\n    if (area > most) {\n      most = area;\n      best = shape;\n    }\n  }\n  return best;",
    "return [...shapes].sort((a, b) => b.calculateArea() - a.calculateArea())[0];",
  )}
}
`;
}

/** The smallest exercise, where honest answers are most alike. */
export function honestNotifications(random) {
  const one = chooser(random);
  const style = one("check first", "short", "check last");
  const noAt = one(
    '!recipient.includes("@")',
    'recipient.indexOf("@") === -1',
    'recipient.includes("@") === false',
  );
  const [email, sms] = one(
    [
      "`To: ${this.recipient}\\nSubject: ${this.subject}\\n\\n${this.message}`",
      "`${this.recipient}: ${this.message}`",
    ],
    [
      '"To: " + this.recipient + "\\nSubject: " + this.subject + "\\n\\n" + this.message',
      'this.recipient + ": " + this.message',
    ],
  );
  const segments = one(
    "return Math.max(1, Math.ceil(this.message.length / 160));",
    "if (this.message.length === 0) {\n      return 1;\n    }\n    return Math.ceil(this.message.length / 160);",
    "return Math.ceil(this.message.length / 160) || 1;",
    "const count = Math.ceil(this.message.length / 160);\n    return count < 1 ? 1 : count;",
  );
  const attempt = (item) =>
    `try {\n      notifier.send(${item});\n      ${one("sent++", "sent += 1", "sent = sent + 1")};\n    } ${one("catch {}", "catch (error) {}", "catch (error) {\n      console.log(error);\n    }")}`;
  return `export interface INotification {\n  readonly recipient: string;\n  readonly message: string;\n  format(): string;\n}
export interface IEmailNotification extends INotification {\n  readonly subject: string;\n}
export interface ISmsNotification extends INotification {\n  readonly segments: number;\n}
export class EmailNotification implements IEmailNotification {
  ${keeping(style, "string", ["recipient", "subject", "message"], `if (${noAt}) {\n      throw new RangeError("No @");\n    }`)}
  format(): string {\n    return ${email};\n  }\n}
export class SmsNotification implements ISmsNotification {
  ${keeping(style, "string", ["recipient", "message"])}
  get segments(): number {\n    ${segments}\n  }
  format(): string {\n    return ${sms};\n  }\n}
export interface INotifier {\n  send(notification: INotification): void;\n}
export function sendAll(notifier: INotifier, all: readonly INotification[]): number {
  let sent = 0;
  ${one(
    `for (const each of all) {\n    ${attempt("each")}\n  }`,
    `for (let i = 0; i < all.length; i++) {\n    ${attempt("all[i]")}\n  }`,
    `all.forEach((each) => {\n    ${attempt("each")}\n  });`,
  )}
  return sent;
}
`;
}

const OWN_WORDS = {
  total: ["total", "sum", "result", "area", "totalSum", "acc"],
  best: ["best", "largestShape", "max", "biggest", "result", "maxShape"],
  shape: ["shape", "s", "item", "current"],
  check: ["check", "validate", "checkLength", "assertPositive", "ensureValid"],
  bad: ["bad", "isInvalid", "invalid", "isBad"],
  sent: ["sent", "count", "successes", "ok", "delivered", "successCount"],
  each: ["each", "notification", "n", "item", "note"],
  all: ["all", "notifications", "list", "items"],
  error: ["error", "e", "err"],
};
const MESSAGE_PARTS = [
  ["Invalid", "Bad", "Wrong", "Not a valid", "Error: invalid", "Please give a valid"],
  ["value", "input", "argument", "parameter"],
  ["", ".", "!"],
];

/** The same forms, by students who also choose their own names and messages from the usual few. */
export function inOwnWords(write) {
  return (random) => {
    const one = chooser(random);
    const message = MESSAGE_PARTS.map((parts) => one(...parts)).join(" ");
    let text = write(random).replace(/"(Bad length|No @)"/g, JSON.stringify(message));
    for (const [word, choices] of Object.entries(OWN_WORDS))
      text = text.replace(new RegExp(`\\b${word}\\b`, "g"), one(...choices));
    return text;
  };
}
