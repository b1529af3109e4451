import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The file store and the database store both keep their customers in memory",
  edits: [
    {
      replace: `export class FileCustomerRepository implements ICustomerRepository {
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
}`,
      with: `export class FileCustomerRepository extends InMemoryCustomerRepository {
  constructor(_path: string) {
    super();
  }
}`,
    },
    {
      replace: `export class DatabaseCustomerRepository implements ICustomerRepository {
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
}`,
      with: `export class DatabaseCustomerRepository extends InMemoryCustomerRepository {
  constructor(_database: IDatabase) {
    super();
  }
}`,
    },
  ],
  fails: [
    "a later repository sees what is in the file",
    "a later repository sees what is in the database",
    "FileCustomerRepository saves and finds customers",
    "FileCustomerRepository keeps its data to itself",
    "DatabaseCustomerRepository saves and finds customers",
    "DatabaseCustomerRepository keeps its data to itself",
    "a file that is not JSON is refused and left alone",
    "createRepository follows the configuration",
    "FileCustomerRepository with other customers",
    "FileCustomerRepository shares no objects",
    "DatabaseCustomerRepository with other customers",
    "DatabaseCustomerRepository shares no objects",
    "the file alone holds everything that was saved",
    "other damaged files are refused and left alone",
    "the database alone holds everything that was saved",
    "createRepository with other configurations",
  ],
});
