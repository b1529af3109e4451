import type { IFile, IWritable } from "./contracts";
import { Resource } from "./resources";

export class MemoryFile extends Resource implements IFile {
  private lines: string[] = [];

  read(): string | undefined {
    this.ensureOpen();
    return this.lines.shift();
  }

  write(item: string): void {
    this.ensureOpen();
    this.lines.push(item);
  }

  protected release(): void {
    this.lines = [];
  }
}

interface IHasLength {
  length: number;
}

export class WriteBuffer<T extends IHasLength> extends Resource implements IWritable<T> {
  private readonly target: IWritable<T>;
  private readonly capacity: number;
  private pending: T[] = [];
  private room: number;

  constructor(target: IWritable<T>, capacity: number) {
    super();
    if (capacity <= 0) throw new RangeError("capacity");
    this.target = target;
    this.capacity = capacity;
    this.room = capacity;
  }

  write(item: T): void {
    this.ensureOpen();
    this.pending.push(item);
    this.room -= item.length;
    if (this.room <= 0) this.flush();
  }

  flush(): void {
    const batch = this.pending;
    this.pending = [];
    this.room = this.capacity;
    for (const item of batch) this.target.write(item);
  }

  protected release(): void {
    this.flush();
  }
}
