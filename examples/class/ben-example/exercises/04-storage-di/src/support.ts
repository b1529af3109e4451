// Given: read this file and import from it, but leave it as it is. Marking uses the course's copy.

export interface Customer {
  id: number;
  name: string;
  address: string;
}

/** Named tables, each holding text values under text keys. */
export interface IDatabase {
  get(table: string, key: string): string | undefined;
  /** Adds the value, or replaces the one that the key already has. */
  put(table: string, key: string, value: string): void;
  /** The table's values, in the order in which their keys were first put. */
  list(table: string): string[];
}

/** A database that lives in memory, so there is no server to install. */
export class MockDatabase implements IDatabase {
  private readonly tables = new Map<string, Map<string, string>>();

  get(table: string, key: string): string | undefined {
    return this.tables.get(table)?.get(key);
  }

  put(table: string, key: string, value: string): void {
    const rows = this.tables.get(table) ?? new Map<string, string>();
    rows.set(key, value);
    this.tables.set(table, rows);
  }

  list(table: string): string[] {
    return [...(this.tables.get(table)?.values() ?? [])];
  }
}

export type StorageConfig =
  { kind: "memory" } | { kind: "file"; path: string } | { kind: "database"; database: IDatabase };
