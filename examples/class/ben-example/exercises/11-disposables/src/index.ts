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
  private lines: string[] = [];
  isClosed = false;

  read(): string | undefined {
    if (this.isClosed) throw new Error("The file is closed");
    return this.lines.shift();
  }

  write(line: string): void {
    if (this.isClosed) throw new Error("The file is closed");
    this.lines.push(line);
  }

  close(): void {
    this.isClosed = true;
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

export class WriteBuffer<T extends { readonly length: number }> implements IWritable<T>, Disposable {
  private held: T[] = [];
  private size = 0;

  constructor(
    private target: IWritable<T>,
    private capacity: number,
  ) {}

  write(item: T): void {
    this.held.push(item);
    this.size += item.length;
    if (this.size >= this.capacity) this.flush();
  }

  flush(): void {
    for (const item of this.held) this.target.write(item);
    this.held = [];
    this.size = 0;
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
  let item = source.read();
  while (item !== undefined) {
    target.write(item);
    count++;
    item = source.read();
  }
  return count;
}

export class ResourceGroup implements Disposable {
  private resources: Disposable[] = [];

  add<T extends Disposable>(resource: T): T {
    this.resources.push(resource);
    return resource;
  }

  [Symbol.dispose](): void {
    const errors: unknown[] = [];
    while (this.resources.length > 0) {
      try {
        this.resources.pop()?.[Symbol.dispose]();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
