export interface IPage<T> {
  get items(): readonly T[];
  get hasMore(): boolean;
}

interface IPageSource<T> {
  fetchPage(index: number): Promise<IPage<T>>;
}

export interface IConnection<T> extends IPageSource<T>, AsyncDisposable {}

abstract class ConnectionBase<T> implements IConnection<T> {
  protected disposed = false;

  abstract fetchPage(index: number): Promise<IPage<T>>;

  async [Symbol.asyncDispose](): Promise<void> {
    this.disposed = true;
  }
}

export class MemoryConnection<T> extends ConnectionBase<T> {
  private readonly pages: T[][] = [];

  constructor(items: readonly T[], pageSize: number) {
    super();
    for (let i = 0; i < items.length; i += pageSize) this.pages.push(items.slice(i, i + pageSize));
  }

  async fetchPage(index: number): Promise<IPage<T>> {
    if (this.disposed) throw new Error("Disposed");
    return { items: this.pages[index] ?? [], hasMore: index + 1 < this.pages.length };
  }
}
