import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import type { Customer, IDatabase } from "../src/support";

const folders: string[] = [];

/** The path of a file that does not exist yet, in a real folder of its own. */
export function newPath(name = "customers.json"): string {
  const folder = mkdtempSync(join(tmpdir(), "storage-"));
  folders.push(folder);
  return join(folder, name);
}

export function removeFiles(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Like `customer.address = address`, but a customer that is missing or frozen is left alone. */
export function changeAddress(customer: Customer | undefined, address: string): void {
  if (customer) Reflect.set(customer, "address", address);
}

/** A repository that is none of your three, so the service is tested apart from them. */
export function fakeRepository(...customers: Customer[]) {
  const stored = new Map(customers.map((customer) => [customer.id, { ...customer }]));
  return {
    getById: (id: number) => structuredClone(stored.get(id)),
    save: vi.fn((customer: Customer) => void stored.set(customer.id, { ...customer })),
    getAll: () => structuredClone([...stored.values()]),
  };
}

export type Row = { table: string; key: string; value: string };

/** A database that is not a MockDatabase. It keeps its data in `rows`, where a test can see it. */
export function fakeDatabase(rows: Row[] = []): IDatabase {
  const find = (table: string, key: string) => rows.find((row) => row.table === table && row.key === key);
  return {
    get: (table, key) => find(table, key)?.value,
    put(table, key, value) {
      const row = find(table, key);
      if (row) row.value = value;
      else rows.push({ table, key, value });
    },
    list: (table) => rows.filter((row) => row.table === table).map((row) => row.value),
  };
}
