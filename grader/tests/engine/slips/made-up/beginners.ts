// Made-up slips in the made-up right answers beside this file. Each row has the line to name, what to say,
// and the lines of the right answer that change. `null` deletes one.

export const MENDED = {
  "01-shapes": {
    "await in function": [68, /Remove await/, { 68: "    total += await shape.calculateArea();" }],
    "caret power": [16, /not a power.*\*\*/, { 16: "    return Math.PI * this.radius ^ 2;" }],
    "eq NaN": [
      8,
      /Number\.isNaN/,
      {
        8: '  if (length === NaN || length === Infinity || length <= 0) throw new RangeError("Bad length");',
      },
    ],
    "fn inside this helper": [13, /Remove this/, { 13: "    this.checkLength(radius);" }],
    "for in": [67, /for\.\.\.of/, { 67: "  for (const shape in shapes) {" }],
    "forget call parens": [68, /Add \(\)/, { 68: "    total += shape.calculateArea;" }],
    "forget field decl": [27, /Declare the field/, { 27: null, 28: null }],
    "forget private param": [12, /Put private readonly before/, { 12: "  constructor(radius: number) {" }],
    "implement no s": [11, /Write implements/, { 11: "export class Circle implement IShape {" }],
    "implicit multiply": [
      55,
      /Put \* between/,
      { 55: "    return Math.sqrt(s(s - this.a)(s - this.b)(s - this.c));" },
    ],
    "interface property not method": [2, /Add \(\) after/, { 2: "  calculateArea: number;" }],
    "let twice": [67, /declared twice/, { 67: "  let total = 0;\n  for (const shape of shapes) {" }],
    "missing brace if": [78, /missing \}/, { 78: null }],
    "missing paren": [
      55,
      /missing \)/,
      { 55: "    return Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c);" },
    ],
    "python comment": [66, /comments start with/, { 66: "  # add them up\n  let total = 0;" }],
    "python def": [21, /remove def/, { 21: "  def getShapeType(): string {" }],
    "python or": [
      51,
      /Write \|\|/,
      { 51: '    if (a + b <= c or a + c <= b or b + c <= a) throw new RangeError("No triangle");' },
    ],
    "python print": [70, /console\.log/, { 70: "  print(total);\n  return total;" }],
    "python self": [36, /Write this/, { 36: "    return self.width * self.height;" }],
    "readonly wrong place": [
      65,
      /after the colon/,
      { 65: "export function totalArea(readonly shapes: IShape[]): number {" },
    ],
    "redeclare param": [
      13,
      /radius is declared twice/,
      { 13: "    const radius = 1;\n    checkLength(radius);" },
    ],
    "return in the loop": [69, /inside the loop/, { 69: "    return total;", 70: "  }" }],
    "two constructors": [
      15,
      /only one constructor/,
      { 15: "  constructor() {}\n  calculateArea(): number {" },
    ],
  },
  "02-media-files": {
    "assign in if": [
      24,
      /write ===/,
      { 24: '    if (this.recording = true) throw new Error("Busy recording");' },
    ],
    "assign to getter": [44, /no setter/, { 44: "    this.isPlaying = true;" }],
    "double equals statement": [44, /a single =/, { 44: "    this.on == true;" }],
    "field and getter same name": [
      38,
      /another name/,
      {
        38: "  private isPlaying = false;",
        41: "    return this.isPlaying;",
        44: "    this.isPlaying = true;",
        47: "    this.isPlaying = false;",
      },
    ],
    "return newline": [
      53,
      /same line as return/,
      { 53: "  return", 56: '    "stop" in value && typeof value.stop === "function";', 57: null },
    ],
    "undeclared hash field": [44, /no #on/, { 44: "    this.#on = true;" }],
  },
  "03-notifications": {
    "field init before": [
      26,
      /use a getter/,
      { 26: "  readonly segments = Math.max(1, Math.ceil(this.message.length / 160));", 27: null, 28: null },
    ],
    "interface implements": [
      7,
      /with extends/,
      { 7: "export interface IEmailNotification implements INotification {" },
    ],
    "python fstring": [30, /backticks/, { 30: '    return f"{this.recipient}: {this.message}";' }],
    "python in": [17, /includes/, { 17: '    if (!("@" in recipient)) throw new RangeError("No @");' }],
  },
  "04-storage-di": {
    "arrow object no parens": [
      20,
      /Wrap the object/,
      { 20: "    return [...this.customers.values()].map((c) => { ...c });" },
    ],
    "import path no dot": [
      2,
      /Did you mean "\.\/support"/,
      { 2: 'import type { Customer, IDatabase, StorageConfig } from "support";' },
    ],
    "literal path": [34, /this\.path/, { 34: '    writeFileSync("path", JSON.stringify(all));' }],
    "mockdb type import": [
      2,
      /Remove type/,
      {
        2: 'import type { Customer, IDatabase, MockDatabase, StorageConfig } from "./support";',
        56: "const db = new MockDatabase();\n\nexport class CustomerService {",
      },
    ],
    "no stringify": [34, /JSON\.stringify/, { 34: "    writeFileSync(this.path, all);" }],
    "no utf8": [38, /"utf8"/, { 38: "    return JSON.parse(readFileSync(this.path));" }],
    "python append": [32, /write push/, { 32: "    if (index === -1) all.append(customer);" }],
    "type import path": [
      2,
      /"\.\/support"/,
      { 2: 'import type { Customer, IDatabase, StorageConfig } from "../support";' },
    ],
  },
  "05-logging-levels": {
    "debug log": [
      36,
      /Remove the line/,
      { 36: '    console.log("level is", level);\n    if (RANK[level] < RANK[this.minLevel]) return;' },
    ],
    enum: [
      3,
      /union of strings/,
      { 3: 'export enum LogLevel { info = "info", warning = "warning", error = "error" }' },
    ],
    "or string": [
      60,
      /comparison in full/,
      { 60: '  if (config.target === "console" || "both") sinks.push(new ConsoleSink());' },
    ],
    "swallowed no this in try": [
      39,
      /write toUpperCase/,
      { 39: "        sink.write(level, `[${level.upper()}] ${message}`);" },
    ],
    "union no quotes": [3, /Put quotes/, { 3: "export type LogLevel = info | warning | error;" }],
  },
  "12-test-doubles": {
    "await in non async method": [
      31,
      /Add async/,
      { 31: "  save(item: T): Promise<void> { await this.getAll(); this.items.set(item.id, { ...item }); }" },
    ],
    "method forgot async": [13, /Add async/, { 13: "  send(email: Email): Promise<void> {" }],
  },
};

/** Only the student can mend these, so they get a note. */
export const NOTED = {
  "04-storage-di": {
    "forget await": [
      35,
      /not awaited/,
      {
        1: 'import { existsSync, readFileSync } from "node:fs";\nimport { writeFile } from "node:fs/promises";',
        34: "    writeFile(this.path, JSON.stringify(all));",
      },
    ],
    "import case": [
      2,
      /capital letters/,
      { 2: 'import type { Customer, IDatabase, StorageConfig } from "./Support";' },
    ],
    "spread undefined": [14, /found may be undefined/, { 14: "    return { ...found };" }],
  },
  "05-logging-levels": {
    "compare strings": [36, /alphabetically/, { 36: "    if (level < this.minLevel) return;" }],
  },
};
