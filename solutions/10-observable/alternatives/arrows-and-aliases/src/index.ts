type Listener<T> = (value: T) => void;
type Unsubscribe = () => void;

export type IEvent<T> = { readonly subscribe: (listener: Listener<T>) => Unsubscribe };

export const Emitter = class<T> implements IEvent<T> {
  #listeners: ReadonlyArray<Listener<T>> = [];

  subscribe = (listener: Listener<T>) => {
    const own: Listener<T> = (value) => listener(value);
    this.#listeners = [...this.#listeners, own];
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== own);
    };
  };

  emit = (value: T) => {
    for (const listener of this.#listeners) listener(value);
  };
};

type State = { label: string; target: number };

export type ThermostatChange = {
  [K in keyof State]: Readonly<{ property: K; oldValue: State[K]; newValue: State[K] }>;
}[keyof State];

type Fixed = Readonly<{ id: string; fahrenheit: number; propertyChanged: IEvent<ThermostatChange> }>;

export type IThermostat = Fixed & {
  label: string;
  get target(): number;
  set target(value: "eco" | number);
};

export const Thermostat = class implements IThermostat {
  readonly id;
  readonly propertyChanged: IEvent<ThermostatChange>;
  readonly #emit: Listener<ThermostatChange>;
  #state: State;

  constructor(id: string) {
    const { subscribe, emit } = new Emitter<ThermostatChange>();
    this.id = id;
    this.propertyChanged = { subscribe };
    this.#emit = emit;
    this.#state = { label: id, target: 20 };
  }

  #apply = (change: ThermostatChange) => {
    if (change.oldValue === change.newValue) return;
    this.#state = { ...this.#state, [change.property]: change.newValue };
    this.#emit(Object.freeze(change));
  };

  get label() {
    return this.#state.label;
  }
  set label(newValue) {
    this.#apply({ property: "label", oldValue: this.label, newValue });
  }

  get target(): number {
    return this.#state.target;
  }
  set target(value: number | "eco") {
    const newValue = typeof value === "string" ? 16 : value;
    if (Math.min(30, Math.max(0, newValue)) !== newValue) throw RangeError();
    this.#apply({ property: "target", oldValue: this.target, newValue });
  }

  get fahrenheit() {
    return 32 + (9 / 5) * this.target;
  }
};

export type ITargets = Partial<Record<string, number>>;

export const saveTargets = (thermostats: ReadonlyArray<IThermostat>): ITargets =>
  thermostats.reduce<ITargets>((all, { id, target }) => Object.assign(all, { [id]: target }), {});

export const restoreTargets = (thermostats: ReadonlyArray<IThermostat>, targets: Readonly<ITargets>) => {
  const saved = new Map(Object.entries(targets));
  for (const thermostat of thermostats) thermostat.target = saved.get(thermostat.id) ?? thermostat.target;
};
