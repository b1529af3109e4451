export interface IEvent<T> {
  subscribe(listener: (value: T) => void): () => void;
}

export class Emitter<T> implements IEvent<T> {
  private subscriptions: { listener: (value: T) => void }[] = [];

  subscribe(listener: (value: T) => void): () => void {
    const subscription = { listener };
    this.subscriptions.push(subscription);
    return () => {
      this.subscriptions = this.subscriptions.filter((other) => other !== subscription);
    };
  }

  emit(value: T): void {
    for (const subscription of [...this.subscriptions]) subscription.listener(value);
  }
}

export type ThermostatChange =
  | { property: "label"; oldValue: string; newValue: string }
  | { property: "target"; oldValue: number; newValue: number };

export interface IThermostat {
  readonly id: string;
  label: string;
  get target(): number;
  set target(value: number | "eco");
  readonly fahrenheit: number;
  readonly propertyChanged: IEvent<ThermostatChange>;
}

export class Thermostat implements IThermostat {
  private emitter = new Emitter<ThermostatChange>();
  readonly propertyChanged: IEvent<ThermostatChange> = this.emitter;
  private _label: string;
  private _target = 20;

  constructor(readonly id: string) {
    this._label = id;
  }

  get label(): string {
    return this._label;
  }

  set label(newValue: string) {
    const oldValue = this._label;
    if (newValue === oldValue) return;
    this._label = newValue;
    this.emitter.emit({ property: "label", oldValue, newValue });
  }

  get target(): number {
    return this._target;
  }

  set target(value: number | "eco") {
    const newValue = value === "eco" ? 16 : value;
    if (!(newValue >= 0 && newValue <= 30)) throw new RangeError("Target must be from 0 to 30");
    const oldValue = this._target;
    if (newValue === oldValue) return;
    this._target = newValue;
    this.emitter.emit({ property: "target", oldValue, newValue });
  }

  get fahrenheit(): number {
    return (this._target * 9) / 5 + 32;
  }
}

export interface ITargets {
  [id: string]: number | undefined;
}

export function saveTargets(thermostats: readonly IThermostat[]): ITargets {
  const targets: ITargets = {};
  for (const thermostat of thermostats) targets[thermostat.id] = thermostat.target;
  return targets;
}

export function restoreTargets(thermostats: readonly IThermostat[], targets: ITargets): void {
  for (const thermostat of thermostats) {
    const saved = targets[thermostat.id];
    if (saved) thermostat.target = saved;
  }
}
