interface Measurement {
  (): number;
}

interface Measurable {
  readonly calculateArea: Measurement;
  readonly calculatePerimeter: Measurement;
}

export interface Shape extends Measurable {
  getShapeType(): string;
  colour?: string;
}

export type Length = number;

export function assertLength(length: Length): void {
  if (!(Number.isFinite(length) && Math.sign(length) === 1)) throw new RangeError();
}
