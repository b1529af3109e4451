/** It names none of your interfaces. It fits IPoint because it has an x and a y, and it has more besides. */
export class Bus {
  readonly #position: [number, number];

  constructor(
    readonly route: string,
    x: number,
    y: number,
  ) {
    this.#position = [x, y];
  }

  get x(): number {
    return this.#position[0];
  }

  get y(): number {
    return this.#position[1];
  }
}
