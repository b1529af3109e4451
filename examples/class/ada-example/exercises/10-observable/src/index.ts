type Handler<V> = (value: V) => void;
type Source<V> = { subscribe: (handler: Handler<V>) => () => void };

abstract class Channel<V> implements Source<V> {
  protected readonly handlers = new Map<symbol, Handler<V>>();

  subscribe = (handler: Handler<V>) => {
    const ticket = Symbol();
    this.handlers.set(ticket, handler);
    return () => this.handlers.delete(ticket);
  };
}

const Broadcaster = class<V> extends Channel<V> {
  emit = (value: V) => Array.from(this.handlers.values()).forEach((handler) => void handler(value));
};

type Settings = { label: string; target: number };
type Change = {
  [Key in keyof Settings]: Readonly<{ property: Key; oldValue: Settings[Key]; newValue: Settings[Key] }>;
}[keyof Settings];

type Dial = {
  get label(): string;
  set label(text: string);
  get target(): number;
  set target(degrees: "eco" | number);
};
type Device = Dial & {
  get id(): string;
  get fahrenheit(): number;
  get propertyChanged(): Source<Change>;
  room?: string;
};

class OutOfRange extends RangeError {}

class WallUnit implements Device {
  readonly #id: string;
  readonly #now: Settings;
  readonly #changes = new Broadcaster<Change>();

  constructor(serial: string) {
    this.#id = serial;
    this.#now = { label: serial, target: 20 };
  }

  get id() {
    return this.#id;
  }

  get propertyChanged() {
    return { subscribe: this.#changes.subscribe };
  }

  get fahrenheit() {
    return 32 + 1.8 * this.target;
  }

  get label() {
    return this.#now.label;
  }

  set label(text) {
    this.#apply({ newValue: text, oldValue: this.label, property: "label" });
  }

  get target(): number {
    return this.#now.target;
  }

  set target(degrees: "eco" | number) {
    if (typeof degrees === "string") this.target = 16;
    else if (Math.min(30, Math.max(0, degrees)) !== degrees) throw new OutOfRange();
    else this.#apply({ newValue: degrees, oldValue: this.target, property: "target" });
  }

  #apply(change: Change) {
    Object.assign(this.#now, { [change.property]: change.newValue });
    if (change.newValue !== change.oldValue) this.#changes.emit(Object.freeze(change));
  }
}

type Notes = Partial<Record<string, number>>;

// With no prototype, the object inherits no names.
const save = (units: ReadonlyArray<Device>): Notes =>
  Object.assign(Object.create(null), Object.fromEntries(units.map(({ id, target }) => [id, target])));

const restore = (units: ReadonlyArray<Device>, notes: Readonly<Notes>) => {
  for (const [id, degrees] of Object.entries(notes)) {
    const unit = units.find((each) => each.id === id);
    if (unit && degrees !== undefined) unit.target = degrees;
  }
};

export type { Source as IEvent, Change as ThermostatChange, Device as IThermostat, Notes as ITargets };
export { Broadcaster as Emitter, WallUnit as Thermostat, save as saveTargets, restore as restoreTargets };
