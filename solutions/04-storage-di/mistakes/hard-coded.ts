import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The stores and the service know only the public tests' customers",
  edits: [
    {
      replace: "save(customer: Customer): void {",
      with: 'save(customer: Customer): void {\n    if (!["Ada", "Ben"].includes(customer.name)) return;',
      all: true,
    },
    {
      replace: "return this.repository.getById(id);",
      with: 'return id === 7 ? { id, name: "Ada", address: "1 Mill Lane" } : undefined;',
    },
    {
      replace: "const customer = this.repository.getById(id);",
      with: 'const customer = id === 7 ? { id, name: "Ada" } : undefined;',
    },
  ],
  fails: [
    ...["InMemory", "File", "Database"].flatMap((kind) => [
      `${kind}CustomerRepository with other customers`,
      `${kind}CustomerRepository shares no objects`,
    ]),
    "the file alone holds everything that was saved",
    "other damaged files are refused and left alone",
    "the database alone holds everything that was saved",
    "getCustomer with other customers",
    "updateAddress with other customers",
    "createRepository with other configurations",
  ],
});
