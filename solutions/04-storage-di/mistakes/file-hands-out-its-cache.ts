import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The file store remembers its list and hands that list out",
  edits: [
    {
      replace: "constructor(private readonly path: string) {}",
      with: "private cache: Customer[] | undefined;\n  constructor(private readonly path: string) {}",
    },
    {
      replace: 'return JSON.parse(readFileSync(this.path, "utf8"));',
      with: 'this.cache ??= JSON.parse(readFileSync(this.path, "utf8")) as Customer[];\n    return this.cache;',
    },
  ],
  fails: ["FileCustomerRepository keeps its data to itself", "FileCustomerRepository shares no objects"],
});
