interface Subscribable {
  subscribe(listener: (value: unknown) => void): unknown;
}

/** Subscribes, and gives an array that grows with all that the event announces from now on. */
export function heardFrom(event: Subscribable): unknown[] {
  const heard: unknown[] = [];
  event.subscribe((value) => {
    heard.push(value);
  });
  return heard;
}

/** A thermostat that is not of your class, so the two functions are tested apart from it. */
export class FakeThermostat {
  readonly propertyChanged = { subscribe: () => () => {} };
  label = "Not the id";

  constructor(
    readonly id: string,
    private celsius: number,
  ) {}

  get target(): number {
    return this.celsius;
  }

  set target(value: number) {
    this.celsius = value;
  }

  get fahrenheit(): number {
    return this.celsius * 1.8 + 32;
  }
}
