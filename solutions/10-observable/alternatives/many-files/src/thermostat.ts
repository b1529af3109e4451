import { type IEvent, Observable } from "./events";

class Change<Name extends string, Value> {
  constructor(
    readonly property: Name,
    readonly oldValue: Value,
    readonly newValue: Value,
  ) {}
}

export type ThermostatChange = Change<"label", string> | Change<"target", number>;

interface INotifyPropertyChanged<T> {
  readonly propertyChanged: IEvent<T>;
}

export interface IThermostat extends INotifyPropertyChanged<ThermostatChange> {
  readonly id: string;
  readonly fahrenheit: number;
  readonly serialNumber?: string;
  label: string;
  set target(celsius: number | "eco");
  get target(): number;
}

class TargetError extends RangeError {}

export class RoomThermostat extends Observable<ThermostatChange> implements IThermostat {
  private text: string;
  private celsius = 20;

  constructor(readonly id: string) {
    super();
    this.text = id;
  }

  get fahrenheit(): number {
    return (this.celsius * 9 + 160) / 5;
  }

  get label(): string {
    return this.text;
  }

  set label(text: string) {
    if (text === this.text) return;
    const change = new Change("label", this.text, text);
    this.text = text;
    this.announce(change);
  }

  get target(): number {
    return this.celsius;
  }

  set target(celsius: number | "eco") {
    if (celsius === "eco") {
      this.target = 16;
    } else if (!Number.isFinite(celsius) || celsius < 0 || celsius > 30) {
      throw new TargetError(`${celsius} is out of range`);
    } else if (celsius !== this.celsius) {
      const change = new Change("target", this.celsius, celsius);
      this.celsius = celsius;
      this.announce(change);
    }
  }
}
