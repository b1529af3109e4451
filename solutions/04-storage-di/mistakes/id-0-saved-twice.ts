import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A first customer whose id is 0 is added again in place of being replaced",
  edits: [{ replace: "if (place === -1)", with: "if (place === -1 || (place === 0 && !customer.id))" }],
  fails: ["FileCustomerRepository with other customers"],
});
