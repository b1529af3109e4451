import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The memory store keeps the very object that it was given",
  edits: [{ replace: "customer.id, structuredClone(customer)", with: "customer.id, customer" }],
  fails: [
    "InMemoryCustomerRepository keeps its data to itself",
    "InMemoryCustomerRepository shares no objects",
  ],
});
