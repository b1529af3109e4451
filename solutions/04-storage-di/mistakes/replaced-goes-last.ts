import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The file store moves a replaced customer to the end",
  edits: [
    {
      replace: "if (place === -1) customers.push(customer);\n    else customers[place] = customer;",
      with: "if (place !== -1) customers.splice(place, 1);\n    customers.push(customer);",
    },
  ],
  fails: ["FileCustomerRepository saves and finds customers", "FileCustomerRepository with other customers"],
});
