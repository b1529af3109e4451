import type { Entity, IRepository } from "../contracts.ts";

export default class Table<T extends Entity> implements IRepository<T> {
  #rows = new Map<number, string>();

  constructor(rows: readonly T[] = []) {
    for (const row of rows) void this.save(row);
  }

  async getById(id: number) {
    return (await this.getAll()).find((row) => row.id === id);
  }

  async getAll(): Promise<T[]> {
    return Array.from(this.#rows.values(), (json) => JSON.parse(json));
  }

  async save(entity: T) {
    this.#rows.set(entity.id, JSON.stringify(entity));
  }
}
