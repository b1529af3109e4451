export interface IReadable<T> {
  read(): T | undefined;
}

export interface IWritable<T> {
  write(item: T): void;
}

export interface ICloseable extends Disposable {
  readonly isClosed: boolean;
  close(): void;
}

export interface IFile extends IReadable<string>, IWritable<string>, ICloseable {}

export class MemoryFile implements IFile {
  readonly #lines: string[] = [];
  #isClosed = false;

  get isClosed(): boolean {
    return this.#isClosed;
  }

  read(): string | undefined {
    this.#requireOpen();
    return this.#lines.shift();
  }

  write(line: string): void {
    this.#requireOpen();
    this.#lines.push(line);
  }

  close(): void {
    this.#isClosed = true;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #requireOpen(): void {
    if (this.#isClosed) throw new Error("The file is closed.");
  }
}

export class WriteBuffer<T extends { readonly length: number }> implements IWritable<T>, Disposable {
  readonly #held: T[] = [];
  #heldLength = 0;

  constructor(
    private readonly target: IWritable<T>,
    private readonly capacity: number,
  ) {}

  write(item: T): void {
    this.#held.push(item);
    this.#heldLength += item.length;
    if (this.#heldLength >= this.capacity) this.flush();
  }

  flush(): void {
    this.#heldLength = 0;
    // splice(0) empties the array, and gives what it held.
    for (const item of this.#held.splice(0)) this.target.write(item);
  }

  [Symbol.dispose](): void {
    this.flush();
  }
}

export function copy<T>(
  openSource: () => IReadable<T> & ICloseable,
  openTarget: () => IWritable<T> & ICloseable,
): number {
  using source = openSource();
  using target = openTarget();
  let count = 0;
  for (let item = source.read(); item !== undefined; item = source.read()) {
    target.write(item);
    count++;
  }
  return count;
}

export class ResourceGroup implements Disposable {
  readonly #resources: Disposable[] = [];

  add<T extends Disposable>(resource: T): T {
    this.#resources.push(resource);
    return resource;
  }

  [Symbol.dispose](): void {
    const errors: unknown[] = [];
    // Emptied first, so a second call finds nothing to do, even if this one throws.
    for (const resource of this.#resources.splice(0).reverse()) {
      try {
        resource[Symbol.dispose]();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
