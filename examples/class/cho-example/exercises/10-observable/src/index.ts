export interface IEvent<T> {
  subscribe(listener: (value: T) => void): () => void;
}

export class Emitter<T> implements IEvent<T> {
  private readonly listeners = new Set<(value: T) => void>();

  public emit(value: T): void {
    new Set(this.listeners).forEach((listener) => {
      listener(value);
    });
  }

  public subscribe(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
    };
  }
}

// TODO: describe the two kinds of change, and no mixture of them.
export type ThermostatChange = unknown;

// TODO: declare five properties. Some can only be read, and one accepts more than it gives.
export interface IThermostat {}

// TODO: check each new value and announce each change. Say that the class `implements` IThermostat.
export class Thermostat {}

// TODO: allow any name as a key.
export interface ITargets {}

// TODO: note each thermostat's target.
export function saveTargets() {}

// TODO: put the noted targets back.
export function restoreTargets() {}
