export type Metres = number & { readonly __metres: true };
export type Seconds = number & { readonly __seconds: true };

class LengthError extends RangeError {}

export function metres(value: number): Metres {
  if (Number.isNaN(value) || value === Infinity || value < 0) throw new LengthError("Not a length");
  return <Metres>value;
}

export function walkingTime(length: Metres): Seconds {
  return <Seconds>(length / 1.25);
}
