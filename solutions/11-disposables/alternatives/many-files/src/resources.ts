import type { ICloseable } from "./contracts";

export class ClosedError extends Error {
  override name = "ClosedError";
}

export abstract class Resource implements ICloseable {
  private closed = false;

  get isClosed(): boolean {
    return this.closed;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.release();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  protected abstract release(): void;

  protected ensureOpen(): void {
    if (this.closed) throw new ClosedError("Already closed");
  }
}

export class DisposableStack extends Resource {
  private readonly members: Disposable[] = [];

  add<T extends Disposable>(resource: T): T {
    this.ensureOpen();
    this.members.push(resource);
    return resource;
  }

  protected release(): void {
    const errors = this.members.toReversed().flatMap((member) => {
      try {
        using _held = member;
        return [];
      } catch (error) {
        return [error];
      }
    });
    if (errors.length !== 0) throw errors[0];
  }
}
