import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Customer, IDatabase, StorageConfig } from "./support";

export interface ICustomerRepository {
  getById(id: number): Customer | undefined;
  save(customer: Customer): void;
  getAll(): Customer[];
}

export class InMemoryCustomerRepository implements ICustomerRepository {
  // A Map keeps its keys in the order they were first set. A plain object would sort the ids.
  private readonly customers = new Map<number, Customer>();

  getById(id: number): Customer | undefined {
    return structuredClone(this.customers.get(id));
  }

  save(customer: Customer): void {
    this.customers.set(customer.id, structuredClone(customer));
  }

  getAll(): Customer[] {
    return structuredClone([...this.customers.values()]);
  }
}

export class FileCustomerRepository implements ICustomerRepository {
  constructor(private readonly path: string) {}

  getById(id: number): Customer | undefined {
    return this.getAll().find((customer) => customer.id === id);
  }

  save(customer: Customer): void {
    // Reading comes first, so a damaged file throws before anything is written over it.
    const customers = this.getAll();
    const place = customers.findIndex((saved) => saved.id === customer.id);
    if (place === -1) customers.push(customer);
    else customers[place] = customer;
    writeFileSync(this.path, JSON.stringify(customers));
  }

  getAll(): Customer[] {
    if (!existsSync(this.path)) return [];
    return JSON.parse(readFileSync(this.path, "utf8"));
  }
}

const TABLE = "customers";

export class DatabaseCustomerRepository implements ICustomerRepository {
  constructor(private readonly database: IDatabase) {}

  getById(id: number): Customer | undefined {
    const row = this.database.get(TABLE, String(id));
    return row === undefined ? undefined : JSON.parse(row);
  }

  save(customer: Customer): void {
    this.database.put(TABLE, String(customer.id), JSON.stringify(customer));
  }

  getAll(): Customer[] {
    return this.database.list(TABLE).map((row) => JSON.parse(row));
  }
}

export class CustomerService {
  private readonly repository = new InMemoryCustomerRepository();
  constructor(_repository: ICustomerRepository) {}

  getCustomer(id: number): Customer | undefined {
    return this.repository.getById(id);
  }

  updateAddress(id: number, address: string): boolean {
    const customer = this.repository.getById(id);
    if (customer === undefined) return false;
    this.repository.save({ ...customer, address });
    return true;
  }
}

export function createRepository(config: StorageConfig): ICustomerRepository {
  switch (config.kind) {
    case "memory":
      return new InMemoryCustomerRepository();
    case "file":
      return new FileCustomerRepository(config.path);
    case "database":
      return new DatabaseCustomerRepository(config.database);
  }
}
