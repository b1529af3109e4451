export interface IEvent<T> {
  subscribe(listener: (value: T) => void): () => void;
}

export class Emitter<T> implements IEvent<T> {
  // Each listener is wrapped in an object, so that one function can have two subscriptions.
  readonly #subscriptions = new Set<{ listener: (value: T) => void }>();

  subscribe(listener: (value: T) => void): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => {
      this.#subscriptions.delete(subscription);
    };
  }

  emit(value: T): void {
    // A copy, because a listener may subscribe or unsubscribe during the loop.
    for (const { listener } of [...this.#subscriptions]) listener(value);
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

const ECO_TARGET = 16;

export class Thermostat implements IThermostat {
  readonly #changes = new Emitter<ThermostatChange>();
  #label: string;
  #target = 20;

  constructor(readonly id: string) {
    this.#label = id;
  }

  get propertyChanged(): IEvent<ThermostatChange> {
    return this.#changes;
  }

  get label(): string {
    return this.#label;
  }

  set label(newValue: string) {
    const oldValue = this.#label;
    this.#label = newValue;
    if (newValue !== oldValue) this.#changes.emit({ property: "label", oldValue, newValue });
  }

  get target(): number {
    return this.#target;
  }

  set target(value: number | "eco") {
    const newValue = value === "eco" ? ECO_TARGET : value;
    // Every comparison with NaN is false, so asking "is it inside?" refuses NaN too.
    if (!(newValue >= 0 && newValue <= 30)) throw new RangeError("The target must be from 0 to 30.");
    const oldValue = this.#target;
    this.#target = newValue;
    if (newValue !== oldValue) this.#changes.emit({ property: "target", oldValue, newValue });
  }

  get fahrenheit(): number {
    return (this.#target * 9) / 5 + 32;
  }
}

export interface ITargets {
  [id: string]: number | undefined;
}

export function saveTargets(thermostats: readonly IThermostat[]): ITargets {
  return Object.fromEntries(thermostats.map(({ id, target }) => [id, target]));
}

export function restoreTargets(thermostats: readonly IThermostat[], targets: ITargets): void {
  for (const thermostat of thermostats) {
    const saved = targets[thermostat.id];
    // Not `!== undefined`: an id such as "toString" finds an inherited function.
    if (typeof saved === "number") thermostat.target = saved;
  }
}
