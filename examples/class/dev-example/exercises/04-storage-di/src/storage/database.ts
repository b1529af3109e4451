import type { DescribedStore } from "../contracts";
import type { Customer, IDatabase } from "../support";

export class DatabaseCustomerRepository implements DescribedStore {
  constructor(
    private readonly database: IDatabase,
    private readonly table = "Customer",
  ) {}

  get description(): string {
    return `the table ${this.table}`;
  }

  getById(id: number): Customer | undefined {
    return this.getAll().find((customer) => customer.id === id);
  }

  save(customer: Customer): void {
    this.database.put(this.table, customer.id.toString(), JSON.stringify(customer));
  }

  getAll(): Customer[] {
    return this.database.list(this.table).map((text) => JSON.parse(text) as Customer);
  }
}
