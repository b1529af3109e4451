import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A type error is hidden with a comment",
  edits: [
    {
      replace: "    this.database.put(TABLE, String(customer.id),",
      with: "    // @ts-ignore\n    const key: number = String(customer.id);\n    this.database.put(TABLE, String(key),",
    },
  ],
  fails: ["No comment switches the type checker off"],
});
