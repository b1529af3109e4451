import type { Customer } from "./support";

export interface Store<T, Id = number> {
  getById(id: Id): T | undefined;
  save(item: T): void;
  getAll(): T[];
}

export interface CustomerStore extends Store<Customer> {}

export interface DescribedStore extends CustomerStore {
  readonly description: string;
}
