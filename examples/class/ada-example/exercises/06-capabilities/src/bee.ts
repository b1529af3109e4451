export default class Insect {
  static hatched = 0;
  readonly #name: string;

  constructor(called: string) {
    this.#name = called;
    Insect.hatched++;
  }

  get name() {
    return this.#name;
  }

  toString() {
    return `Bee ${this.#name}`;
  }
}
