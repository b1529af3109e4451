// The iterator is a class of its own, as an enumerator would be in C#.
class CountdownIterator implements Iterator<number> {
  constructor(private current: number) {}

  public next(): IteratorResult<number> {
    if (this.current === 0) return { value: undefined, done: true };
    return { value: this.current--, done: false };
  }
}

export class Countdown implements Iterable<number> {
  constructor(public readonly start: number) {}

  public [Symbol.iterator](): CountdownIterator {
    return new CountdownIterator(this.start);
  }
}
