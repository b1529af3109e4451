export interface IEvent<T> {
  subscribe(listener: (value: T) => void): () => void;
}

export class Emitter<T> implements IEvent<T> {
  private nextId = 0;
  private listeners = new Map<number, (value: T) => void>();

  subscribe(listener: (value: T) => void) {
    const id = this.nextId++;
    this.listeners.set(id, listener);
    return () => this.listeners.delete(id);
  }

  emit(value: T) {
    Array.from(this.listeners.values()).forEach((listener) => {
      listener(value);
    });
  }
}

interface LabelChange {
  property: "label";
  oldValue: string;
  newValue: string;
}
interface TargetChange {
  property: "target";
  oldValue: number;
  newValue: number;
}
export type ThermostatChange = LabelChange | TargetChange;

export interface IThermostat {
  get id(): string;
  get label(): string;
  set label(value: string);
  get target(): number;
  set target(value: number | "eco");
  get fahrenheit(): number;
  get propertyChanged(): IEvent<ThermostatChange>;
}

export class Thermostat implements IThermostat {
  public readonly propertyChanged = new Emitter<ThermostatChange>();
  private _label: string;
  private _target = 20;

  constructor(public readonly id: string) {
    this._label = id;
  }

  get label() {
    return this._label;
  }
  set label(value: string) {
    if (value !== this._label) {
      const change: LabelChange = { property: "label", oldValue: this._label, newValue: value };
      this._label = value;
      this.propertyChanged.emit(change);
    }
  }

  get target(): number {
    return this._target;
  }
  set target(value: number | "eco") {
    if (value === "eco") value = 16;
    if (Number.isNaN(value) || value < 0 || value > 30) throw new RangeError("Out of range");
    if (value !== this._target) {
      const change: TargetChange = { property: "target", oldValue: this._target, newValue: value };
      this._target = value;
      this.propertyChanged.emit(change);
    }
  }

  get fahrenheit() {
    return this._target * 1.8 + 32;
  }
}

export interface ITargets {
  [id: string]: number | undefined;
}

export function saveTargets(thermostats: readonly IThermostat[]): ITargets {
  const saved: ITargets = {};
  for (const t of thermostats) saved[t.id] = t.target;
  return saved;
}

export function restoreTargets(thermostats: readonly IThermostat[], targets: ITargets) {
  for (const t of thermostats) {
    const saved = targets[t.id];
    if (Object.hasOwn(targets, t.id) && saved !== undefined) t.target = saved;
  }
}
