// A type alias, classes in constants, arrow properties, #private fields and frozen customers.
import fs from "node:fs";
import type { Customer, IDatabase, StorageConfig } from "./support.ts";

type Reader = {
  getById: (id: number) => Readonly<Customer> | undefined;
  getAll: () => Customer[];
};

export type ICustomerRepository = Reader & {
  save: (customer: Readonly<Customer>) => void;
  clear?: () => void;
};

export const InMemoryCustomerRepository = class implements ICustomerRepository {
  #byId = new Map<number, Customer>();

  getById = (id: number) => this.#byId.get(id);
  save = (customer: Customer) => this.#byId.set(customer.id, Object.freeze({ ...customer })).size;
  getAll = () => Array.from(this.#byId.values());
  clear = () => this.#byId.clear();
};

export const FileCustomerRepository = class implements ICustomerRepository {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  #read(): Map<number, Customer> {
    try {
      return new Map(JSON.parse(fs.readFileSync(this.#path, { encoding: "utf-8" })));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return new Map();
      throw error;
    }
  }

  getById = (id: number) => this.#read().get(id);
  getAll = () => [...this.#read().values()];
  save = (customer: Customer) => {
    const draft = `${this.#path}.tmp`;
    fs.writeFileSync(draft, JSON.stringify([...this.#read().set(customer.id, customer)]));
    fs.renameSync(draft, this.#path);
  };
};

export const DatabaseCustomerRepository = class implements ICustomerRepository {
  readonly #database: IDatabase;

  constructor(database: IDatabase) {
    this.#database = database;
  }

  getById = (id: number) => {
    const [name, address] = ["names", "addresses"].map((table) => this.#database.get(table, `#${id}`));
    return name === undefined || address === undefined ? undefined : { id, name, address };
  };
  getAll = () => this.#database.list("ids").flatMap((id) => this.getById(Number(id)) ?? []);
  save = ({ id, name, address }: Customer) => {
    this.#database.put("ids", `#${id}`, `${id}`);
    this.#database.put("names", `#${id}`, name);
    this.#database.put("addresses", `#${id}`, address);
  };
};

export const CustomerService = class {
  readonly #repository: ICustomerRepository;

  constructor(repository: ICustomerRepository) {
    this.#repository = repository;
  }

  getCustomer = (id: number) => this.#repository.getById(id);
  updateAddress = (id: number, address: string) => {
    const customer = this.getCustomer(id);
    if (customer) this.#repository.save({ ...customer, address });
    return customer !== undefined;
  };
};

export const createRepository = (config: StorageConfig): ICustomerRepository =>
  config.kind === "memory"
    ? new InMemoryCustomerRepository()
    : config.kind === "file"
      ? new FileCustomerRepository(config.path)
      : new DatabaseCustomerRepository(config.database);
