type IReadable<T> = { read: () => undefined | T };
type IWritable<T> = { write: (item: T) => void };
type ICloseable = Disposable & Readonly<{ isClosed: boolean; close: () => void }>;
type IFile = IReadable<string> & IWritable<string> & ICloseable;

const MemoryFile = class implements IFile {
  #lines: string[] | undefined = [];

  #open = () => {
    if (!this.#lines) throw new TypeError("closed");
    return this.#lines;
  };

  get isClosed() {
    return this.#lines === undefined;
  }

  read = () => this.#open().pop();
  write = (line: string) => this.#open().unshift(line);
  close = () => {
    this.#lines = undefined;
  };
  [Symbol.dispose] = this.close;
};

type Sized = Pick<string, "length">;

const WriteBuffer = class<Item extends Sized> implements Disposable, IWritable<Item> {
  private held: readonly Item[] = [];

  constructor(
    readonly target: IWritable<Item>,
    readonly capacity: number,
  ) {}

  write = (item: Item) => {
    this.held = [...this.held, item];
    const room = this.held.reduce((left, { length }) => left - length, this.capacity);
    if (room <= 0) this.flush();
  };

  flush = () => {
    for (const item of this.held) this.target.write(item);
    this.held = [];
  };

  [Symbol.dispose] = () => this.flush();
};

type Opener<R> = () => R & ICloseable;

const holding = <R extends Disposable, Result>(open: () => R, work: (held: R) => Result) => {
  using held = open();
  return work(held);
};

const copy = <T>(openSource: Opener<IReadable<T>>, openTarget: Opener<IWritable<T>>) =>
  holding(openSource, (source) =>
    holding(openTarget, (target) => {
      const items: T[] = [];
      for (let item = source.read(); item !== undefined; item = source.read()) items.push(item);
      for (const item of items) target.write(item);
      return items.length;
    }),
  );

const ResourceGroup = class implements Disposable {
  #steps: (() => void)[] = [];

  add = <R extends Disposable>(resource: R) => {
    this.#steps.unshift(() => resource[Symbol.dispose]());
    return resource;
  };

  [Symbol.dispose] = () => {
    let failure: { error: unknown } | undefined;
    while (this.#steps.length > 0) {
      try {
        this.#steps.shift()?.();
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  };
};

export type { ICloseable, IFile, IReadable, IWritable };
export { copy, MemoryFile, ResourceGroup, WriteBuffer };
