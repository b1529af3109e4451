// Each store loads once and then writes through. The demonstration writes a file in the working folder.
import { existsSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import type { Customer, IDatabase, StorageConfig } from "./support.js";

interface ICustomerRepository {
  getById(id: number): Customer | undefined;
  save<T extends Customer>(customer: T): void;
  getAll(): Customer[];
}

class CustomerRecord implements Customer {
  constructor(
    public id: number,
    public name: string,
    public address: string,
  ) {}

  static copyOf({ id, name, address }: Customer): CustomerRecord {
    return new CustomerRecord(id, name, address);
  }
}

class InMemoryCustomerRepository implements ICustomerRepository {
  protected records: CustomerRecord[] = [];

  getById(id: number): CustomerRecord | undefined {
    return this.getAll().filter((record) => record.id === id)[0];
  }

  save(customer: Customer): void {
    const index = this.records.map((record) => record.id).indexOf(customer.id);
    this.records.splice(index < 0 ? this.records.length : index, 1, CustomerRecord.copyOf(customer));
  }

  getAll(): CustomerRecord[] {
    return this.records.map(CustomerRecord.copyOf);
  }
}

class FileCustomerRepository extends InMemoryCustomerRepository {
  constructor(public readonly path: string) {
    super();
    if (existsSync(path)) this.records = JSON.parse(readFileSync(path, "utf-8"));
  }

  override save(customer: Customer): void {
    super.save(customer);
    writeFileSync(this.path, JSON.stringify(this.records));
  }
}

class DatabaseCustomerRepository extends InMemoryCustomerRepository {
  constructor(private database: IDatabase) {
    super();
    this.database = database;
    this.records = database.list("people").map((row) => JSON.parse(row));
  }

  override save(customer: Customer): void {
    super.save(customer);
    this.database.put("people", "id-" + customer.id, JSON.stringify(customer));
  }
}

class CustomerService<Repository extends ICustomerRepository> {
  constructor(public readonly repository: Repository) {}

  getCustomer(id: number): Customer | undefined {
    return this.repository.getById(id);
  }

  updateAddress(id: number, address: string): boolean {
    const customer = this.getCustomer(id);
    if (customer == null) return false;
    this.repository.save(new CustomerRecord(id, customer.name, address));
    return true;
  }
}

function createRepository(config: Readonly<StorageConfig>): ICustomerRepository {
  if ("path" in config) return new FileCustomerRepository(config.path);
  if ("database" in config) return new DatabaseCustomerRepository(config.database);
  return new InMemoryCustomerRepository();
}

const demoFile = `demo-${Date.now()}-${Math.random()}.json`;
const demo = createRepository({ kind: "file", path: demoFile });
demo.save({ id: 7, name: "Demo", address: "Nowhere" });
console.table(demo.getAll());
unlinkSync(demoFile);

export type { ICustomerRepository };
export { CustomerService, createRepository };
export { InMemoryCustomerRepository, FileCustomerRepository, DatabaseCustomerRepository };
