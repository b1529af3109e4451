export interface IReadable<out T> {
  read(): T | undefined;
}

export interface IWritable<in T> {
  write(item: T): void;
  flush?(): void;
}

export interface ICloseable extends Disposable {
  get isClosed(): boolean;
  close(): void;
}

export interface ISource<T> extends IReadable<T>, ICloseable {}
export interface ISink<T> extends IWritable<T>, ICloseable {}
export interface IFile extends ISource<string>, ISink<string> {}
