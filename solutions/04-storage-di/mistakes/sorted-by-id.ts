import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The memory store is a plain object, so getAll comes out sorted by id",
  edits: [
    {
      replace: "customers = new Map<number, Customer>();",
      with: "customers: Record<number, Customer> = {};",
    },
    { replace: "this.customers.get(id)", with: "this.customers[id]" },
    {
      replace: "this.customers.set(customer.id, structuredClone(customer));",
      with: "this.customers[customer.id] = structuredClone(customer);",
    },
    { replace: "[...this.customers.values()]", with: "Object.values(this.customers)" },
  ],
  fails: [
    "InMemoryCustomerRepository saves and finds customers",
    "InMemoryCustomerRepository with other customers",
  ],
});
