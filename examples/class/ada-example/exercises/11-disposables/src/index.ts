type Gives<Item> = { read: () => Item | undefined };
type Takes<Item> = { write: (item: Item) => void };
type Shuts = Disposable & { get isClosed(): boolean; close: () => void };
type Sheet = Gives<string> & Takes<string> & Shuts;
type Opener<Role> = () => Shuts & Role;

class Closed extends Error {}

abstract class Handle implements Shuts {
  #open = true;

  get isClosed() {
    return !this.#open;
  }

  close = () => {
    this.#open = false;
  };

  [Symbol.dispose] = this.close;

  protected whileOpen<Result>(action: () => Result) {
    if (this.isClosed) throw new Closed();
    return action();
  }
}

const Notebook = class extends Handle implements Sheet {
  #lines: string[] = [];
  #at = 0;

  read = () => this.whileOpen(() => (this.#at < this.#lines.length ? this.#lines[this.#at++] : undefined));
  write = (line: string) => this.whileOpen(() => this.#lines.push(line));
};

interface Flushes<Item> extends Takes<Item>, Disposable {
  flush(): void;
}

class Batcher<Item extends Pick<string, "length">> implements Flushes<Item> {
  #waiting: ReadonlyArray<Item> = [];
  #gone = false;

  constructor(
    readonly sink: Takes<Item>,
    readonly limit: number,
  ) {}

  write(item: Item) {
    if (this.#gone) throw new Closed();
    this.#waiting = [...this.#waiting, item];
    if (this.#waiting.reduce((sum, { length }) => sum + length, 0) >= this.limit) this.flush();
  }

  flush() {
    const batch = this.#waiting;
    this.#waiting = [];
    for (const item of batch) this.sink.write(item);
  }

  [Symbol.dispose]() {
    this.#gone = true;
    this.flush();
  }
}

function* itemsOf<Item>(source: Gives<Item>) {
  for (let item = source.read(); item !== undefined; item = source.read()) yield item;
}

function pour<Item>(from: Gives<Item>, openTo: Opener<Takes<Item>>) {
  using to = openTo();
  let moved = 0;
  for (const item of itemsOf(from)) {
    to.write(item);
    moved += 1;
  }
  return moved;
}

const transfer = <Item>(openFrom: Opener<Gives<Item>>, openTo: Opener<Takes<Item>>) => {
  using from = openFrom();
  return pour(from, openTo);
};

class Bundle implements Disposable {
  #undo: Array<() => void> = [];

  add = <Thing extends Disposable>(thing: Thing) => {
    this.#undo.unshift(() => thing[Symbol.dispose]());
    return thing;
  };

  [Symbol.dispose] = () => {
    const failures = this.#undo.splice(0).flatMap((step) => {
      try {
        step();
        return [];
      } catch (reason) {
        return [{ reason }];
      }
    });
    for (const { reason } of failures) throw reason;
  };
}

export type { Gives as IReadable, Takes as IWritable, Shuts as ICloseable, Sheet as IFile };
export { Notebook as MemoryFile, Batcher as WriteBuffer, transfer as copy, Bundle as ResourceGroup };
