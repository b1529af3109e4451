import { EventEmitter } from "node:events";

export interface IListener<T> {
  (value: T): void;
}

export interface IEvent<T> {
  subscribe(listener: IListener<T>): () => void;
}

interface IRaisable<T> extends IEvent<T> {
  emit(value: T): void;
}

export class Signal<T> implements IRaisable<T> {
  private readonly inner = new EventEmitter().setMaxListeners(0);

  subscribe(listener: IListener<T>): () => void {
    const relay = (value: T) => listener(value);
    this.inner.on("value", relay);
    return () => void this.inner.off("value", relay);
  }

  emit(value: T): void {
    this.inner.emit("value", value);
  }
}

export abstract class Observable<Change> {
  private readonly signal = new Signal<Change>();
  readonly propertyChanged: IEvent<Change> = this.signal;

  protected announce(change: Change): void {
    this.signal.emit(change);
  }
}
