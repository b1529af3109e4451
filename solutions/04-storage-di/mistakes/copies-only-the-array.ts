import { defineMistake } from "typegrade";

export default defineMistake({
  about: "getAll copies the array but not the customers in it",
  edits: [{ replace: "structuredClone([...this.customers.values()])", with: "[...this.customers.values()]" }],
  fails: [
    "InMemoryCustomerRepository keeps its data to itself",
    "InMemoryCustomerRepository shares no objects",
  ],
});
