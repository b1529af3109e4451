import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The database store remembers saved customers and hands those objects out",
  edits: [
    {
      replace: "constructor(private readonly database: IDatabase) {}",
      with: "private readonly cache = new Map<number, Customer>();\n  constructor(private readonly database: IDatabase) {}",
    },
    {
      replace: "    const row = this",
      with: "    if (this.cache.has(id)) return this.cache.get(id);\n    const row = this",
    },
    {
      replace: "    this.database.put(",
      with: "    this.cache.set(customer.id, customer);\n    this.database.put(",
    },
  ],
  fails: [
    "DatabaseCustomerRepository keeps its data to itself",
    "DatabaseCustomerRepository shares no objects",
  ],
});
