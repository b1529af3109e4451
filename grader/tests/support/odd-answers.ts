// Right answers to the core exercises, in styles that the reference and its alternatives do not use.

const SHAPE_MATHS = `
const positive = (...lengths: number[]) => {
  if (!lengths.every((length) => length > 0 && length < Infinity)) throw new BadLength();
};
class BadLength extends RangeError {}
const heron = (a: number, b: number, c: number) => Math.sqrt((a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)) / 4;
const triangle = (a: number, b: number, c: number) => {
  positive(a, b, c);
  if (2 * Math.max(a, b, c) >= a + b + c) throw new BadLength();
};
`;

const shapes = {
  "a mixin, generics and overloads": `import { it } from "vitest";
import { log } from "node:console";
${SHAPE_MATHS}
interface Measured<Unit extends number = number> { calculateArea(): Unit; calculatePerimeter(): Unit }
export interface IShape extends Measured {}
export interface IShape { getShapeType(): string; colour?: string }
type Constructor<T = object> = new (...args: any[]) => T;
class Figure { constructor(protected area: number, protected edge: number) {} }
function Named<Base extends Constructor<Figure>, Name extends string>(base: Base, name: Name) {
  return class extends base implements IShape {
    calculateArea() { return this.area; }
    calculatePerimeter() { return this.edge; }
    getShapeType() { return name; }
  };
}
export class Circle extends Named(Figure, "Circle") {
  constructor(r: number) { positive(r); super(Math.PI * r * r, 2 * Math.PI * r); }
}
export const Rectangle = Named(class extends Figure {
  constructor(w: number, h: number) { positive(w, h); super(w * h, 2 * (w + h)); }
}, "Rectangle");
export class Triangle extends Named(Figure, "Triangle") {
  constructor(...[a, b, c]: [number, number, number]) { triangle(a, b, c); super(heron(a, b, c), a + b + c); }
}
class Tools {
  static sum(shapes: Iterable<IShape>) { return [...shapes].reduce((sum, each) => sum + each.calculateArea(), 0); }
  static sample() { return new Circle(1); }
}
export const totalArea = (<T extends readonly IShape[]>(shapes: T) => Tools.sum(shapes)) satisfies (shapes: IShape[]) => number;
export function largest(shapes: readonly []): undefined;
export function largest<T extends IShape>(shapes: readonly T[]): T | undefined;
export function largest(shapes: readonly IShape[]) {
  return shapes.reduce<IShape | undefined>((best, each) => (best && best.calculateArea() >= each.calculateArea() ? best : each), undefined);
}
export default { Circle, Rectangle, Triangle };
`,
  "typeof, an enum, global types and a .d.ts file": {
    "units.d.ts": "type Metres = number;\n",
    "list.d.ts":
      'import type { IShape } from "./index";\nexport interface Shapes extends ReadonlyArray<IShape> {}\n',
    "index.ts": `import type { Shapes } from "./list";
${SHAPE_MATHS}
declare global {
  var shapesMade: number | undefined;
  type Area = number;
  interface Error { code?: string }
}
const blank = { calculateArea: (): Area => 0, calculatePerimeter: (): Metres => 0, getShapeType: (): string => "" };
export type IShape = Readonly<typeof blank>;
const enum Kind { Circle = "Circle", Rectangle = "Rectangle", Triangle = "Triangle" }
const make = <Sizes extends Metres[]>(kind: Kind, measure: (...sizes: Sizes) => [Area, Metres]) =>
  class implements IShape {
    readonly #measures: [Area, Metres];
    constructor(...sizes: Sizes) { positive(...sizes); this.#measures = measure(...sizes); }
    calculateArea = () => this.#measures[0];
    calculatePerimeter = () => this.#measures[1];
    getShapeType = () => kind;
  };
export const Circle = make(Kind.Circle, (r: Metres) => [Math.PI * r * r, 2 * Math.PI * r]),
  Rectangle = make(Kind.Rectangle, (w: Metres, h: Metres) => [w * h, 2 * (w + h)]),
  Triangle = make(Kind.Triangle, (a: Metres, b: Metres, c: Metres) => (triangle(a, b, c), [heron(a, b, c), a + b + c]));
export type Circle = InstanceType<typeof Circle>;
namespace Measure {
  export const total = (shapes: Shapes) => shapes.reduce((sum, each) => sum + each.calculateArea(), 0);
  export const best = (shapes: Readonly<IShape[]>) => [...shapes].sort((a, b) => b.calculateArea() - a.calculateArea()).at(0);
  export const demo = () => new Circle(1);
}
export const totalArea = Measure.total;
export const { best: largest } = Measure;
console.log(globalThis.shapesMade, new Error().code);
`,
  },
};

const MEDIA_CLASSES = `
abstract class File implements IPlayable {
  protected accessor state: Event = "idle";
  get isPlaying() { return this.state === "playing"; }
  play() { this.start("playing"); }
  stop() { this.state = "idle"; }
  protected start(state: Event) {
    if (![state, "idle"].includes(this.state)) throw Error("Busy");
    this.state = state;
  }
}
type Event = "idle" | "playing" | "recording";
export class MediaFile extends File implements IRecordable {
  constructor(public readonly name: string) { super(); }
  get isRecording() { return this.state === "recording"; }
  record() { this.start("recording"); }
}
export class RadioStream extends File { constructor(readonly URL: string) { super(); } }
export const isRecordable = <T>(value: T): value is T & IRecordable => {
  const { isRecording, record, stop } = (value ?? {}) as Partial<IRecordable>;
  return typeof value === "object" && typeof isRecording === "boolean" && [record, stop].every((each) => typeof each === "function");
};
export const playAll: (items: ReadonlyArray<Readonly<IPlayable>>) => void = (items) => items.forEach((item) => item.play());
`;

const media = {
  "one interface made from the other, and names of Node's": `
export interface IRecordable { get isRecording(): boolean, record: () => void, stop: { (): void } }
export interface IPlayable extends Omit<IRecordable, "record" | "isRecording"> { readonly isPlaying: boolean; play(): void }
${MEDIA_CLASSES}`,
  "two uses of one generic type": `
type Role<Flag extends string, Start extends string> = Readonly<Record<Flag, boolean>> & Record<Start | "stop", () => void>;
export type IPlayable = Role<"isPlaying", "play">;
export type IRecordable = Role<"isRecording", "record">;
${MEDIA_CLASSES}`,
};

const notifications = {
  "mapped types and an augmented module": {
    "base.ts": "export interface INotification { readonly recipient: string; readonly message: string }\n",
    "index.ts": `import type { INotification } from "./base.js";
declare module "./base.js" { interface INotification { format(): string } }
export type { INotification };
type Frozen<T> = { readonly [Key in keyof T]: T[Key] };
export type IEmailNotification = Frozen<INotification & { subject: string }>;
export interface ISmsNotification extends Readonly<INotification> { get segments(): number }
export interface INotifier<Sent extends INotification = INotification> { send(notification: Sent): void }
abstract class Notification { constructor(readonly recipient: string, readonly message: string) {} }
class Email extends Notification implements IEmailNotification {
  constructor(recipient: string, readonly subject: string, message: string) {
    super(recipient, message);
    if (!/@/.test(recipient)) throw RangeError();
  }
  format() { return \`To: \${this.recipient}\\nSubject: \${this.subject}\\n\\n\${this.message}\` as const; }
}
export const EmailNotification: typeof Email = Email;
export default class SmsNotification extends Notification implements ISmsNotification {
  readonly segments = Math.ceil(this.message.length / 160) || 1;
  format = () => this.recipient + ": " + this.message;
}
export { SmsNotification };
export function sendAll<N extends INotifier>(notifier: N, all: INotification[] | readonly INotification[] = []) {
  return all.filter((each) => { try { notifier.send(each); return true; } catch (error: any) { return false; } }).length;
}
`,
  },
};

const storage = {
  "a generic repository": `import fs from "fs";
import type * as Given from "./support.ts";
export * from "./support.ts";
interface IRepository<T extends { id: unknown }> { getById(id: T["id"]): T | undefined; save(item: T): void; getAll(): Array<T> }
export type ICustomerRepository = IRepository<Given.Customer>;
abstract class Storage<T extends { id: number }> implements IRepository<T> {
  protected abstract read(): string | undefined;
  protected abstract write(text: string): void;
  getAll(): T[] { return JSON.parse(this.read() ?? "[]"); }
  getById(id: number) { return this.getAll().find((each) => each.id === id); }
  save(item: T) { this.write(JSON.stringify([...new Map([...this.getAll(), item].map((each) => [each.id, each])).values()])); }
}
export class InMemoryCustomerRepository extends Storage<Given.Customer> {
  #text?: string;
  protected read() { return this.#text; }
  protected write(text: string) { this.#text = text; }
}
export class FileCustomerRepository extends Storage<Given.Customer> {
  constructor(private path: string) { super(); }
  protected read() { return fs.existsSync(this.path) ? fs.readFileSync(this.path, "utf-8") : undefined; }
  protected write(text: string) { fs.writeFileSync(this.path, text); }
}
export class DatabaseCustomerRepository extends Storage<Given.Customer> {
  constructor(private db: Pick<Given.IDatabase, "get" | "put">) { super(); }
  protected read() { return this.db.get("all", "all"); }
  protected write(text: string) { this.db.put("all", "all", text); }
}
export class CustomerService<R extends ICustomerRepository = ICustomerRepository> {
  constructor(private store: R) {}
  getCustomer = (id: number) => this.store.getById(id);
  updateAddress(id: number, address: string) {
    const found = this.getCustomer(id);
    if (found) this.store.save({ ...found, address });
    return !!found;
  }
}
type Factory = (config: Given.StorageConfig) => ICustomerRepository;
export const createRepository: Factory = (config) =>
  "path" in config ? new FileCustomerRepository(config.path)
  : "database" in config ? new DatabaseCustomerRepository(config.database) : new InMemoryCustomerRepository();
`,
};

const logging = {
  "a value and a type of one name, and computed members": `import * as fs from "node:fs";
export const LogLevel = { info: 0, warning: 1, error: 2 } as const satisfies Record<string, number>;
export type LogLevel = keyof typeof LogLevel;
export type ILogSink = { write: (...entry: [level: LogLevel, line: string]) => void };
export type ILogger = { [Level in LogLevel]: (message: string) => void } & { log(level: LogLevel, message: string): void };
const Console = { info: "log", warning: "warn", error: "error" } as const;
export const ConsoleSink = class implements ILogSink { write: ILogSink["write"] = (level, line) => console[Console[level]](line); };
export class FileSink implements ILogSink {
  constructor(private readonly path: string) {}
  write(_: unknown, line: string) { fs.appendFileSync(this.path, line + "\\n"); }
}
export class Logger implements ILogger {
  constructor(sinks: Iterable<ILogSink>);
  constructor(sinks: Iterable<ILogSink>, minLevel?: LogLevel);
  constructor(private sinks: Iterable<ILogSink>, private minLevel: LogLevel = "info") {}
  log(level: LogLevel, message: string) {
    if (LogLevel[level] >= LogLevel[this.minLevel])
      for (const sink of this.sinks) try { sink.write(level, \`[\${level.toUpperCase()}] \${message}\`); } catch {}
  }
  info = this.log.bind(this, "info");
  warning = this.log.bind(this, "warning");
  error = this.log.bind(this, "error");
}
export type LoggerConfig = { minLevel?: LogLevel } & ({ target: "console"; path?: never } | { target: "file" | "both"; path: string });
export const createLogger = ({ target, path, minLevel }: LoggerConfig) =>
  new Logger([...(target === "file" ? [] : [new ConsoleSink()]), ...(target === "console" ? [] : [new FileSink(path)])], minLevel) as ILogger;
`,
};

export const ODD_ANSWERS = {
  "01-shapes": shapes,
  "02-media-files": media,
  "03-notifications": notifications,
  "04-storage-di": storage,
  "05-logging-levels": logging,
};
