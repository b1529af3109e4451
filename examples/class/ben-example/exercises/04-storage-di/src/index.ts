// A base class holds the `implements` clause, and a damaged file is refused by the constructor.
import * as fs from "fs";
import { Customer, IDatabase, MockDatabase, StorageConfig } from "./support";

export interface ICustomerRepository {
  getById(customerId: number): Customer | undefined;
  save(entity: Customer): void;
  getAll(): Array<Customer>;
}

class DamagedFileError extends Error {
  constructor(file: string) {
    super(file + " is not JSON");
    this.name = "DamagedFileError";
  }
}

abstract class ListRepository implements ICustomerRepository {
  protected abstract load(): Customer[];
  protected abstract store(all: Customer[]): void;

  public getById(customerId: number) {
    for (const entity of this.getAll()) {
      if (entity.id === customerId) return entity;
    }
    return undefined;
  }

  public save(entity: Customer) {
    const all = this.getAll();
    let i = 0;
    while (i < all.length && all[i].id !== entity.id) i++;
    all[i] = Object.assign({}, entity);
    this.store(all);
  }

  public getAll() {
    return this.load().map((c) => ({ id: c.id, name: c.name, address: c.address }));
  }

  public get count() {
    return this.load().length;
  }
}

export class InMemoryCustomerRepository extends ListRepository {
  private all: Customer[] = [];

  protected load() {
    return this.all;
  }

  protected store(all: Customer[]) {
    this.all = all;
  }
}

export class FileCustomerRepository extends ListRepository {
  private file: string;

  constructor(file: string) {
    super();
    this.file = file;
    if (fs.existsSync(file)) this.load();
    else this.store([]);
  }

  protected load(): Customer[] {
    try {
      return JSON.parse(fs.readFileSync(this.file).toString()).customers;
    } catch {
      throw new DamagedFileError(this.file);
    }
  }

  protected store(all: Customer[]) {
    fs.writeFileSync(this.file, JSON.stringify({ version: 1, customers: all }, null, 2) + "\n");
  }
}

export class DatabaseCustomerRepository extends ListRepository {
  constructor(protected db: IDatabase) {
    super();
  }

  protected load(): Customer[] {
    return JSON.parse(this.db.get("shop", "everyone") ?? "[]");
  }

  protected store(all: Customer[]) {
    this.db.put("shop", "everyone", JSON.stringify(all));
  }
}

export class CustomerService {
  private repo: ICustomerRepository;

  // Takes an InMemoryCustomerRepository, a FileCustomerRepository or any other.
  constructor(repo: ICustomerRepository) {
    if (!repo) throw new Error("Pass a repository, such as new InMemoryCustomerRepository()");
    this.repo = repo;
  }

  public getCustomer(customerId: number) {
    return this.repo.getAll().find((c) => c.id === customerId);
  }

  public updateAddress(customerId: number, newAddress: string) {
    const found = this.getCustomer(customerId);
    if (found) {
      found.address = newAddress;
      this.repo.save(found);
      return true;
    }
    return false;
  }
}

export function createRepository(settings: StorageConfig): ICustomerRepository {
  if (settings.kind === "file") return new FileCustomerRepository(settings.path);
  if (settings.kind === "database") return new DatabaseCustomerRepository(settings.database);
  return new InMemoryCustomerRepository();
}

const demo = new DatabaseCustomerRepository(new MockDatabase());
demo.save({ id: 1, name: "Demo", address: "Nowhere" });
console.log(new CustomerService(demo).updateAddress(1, "Somewhere"), demo.getAll());
