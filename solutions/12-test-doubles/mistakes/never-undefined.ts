import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IRepository promises an item for every id, and the error is switched off",
  edits: [
    { replace: "getById(id: number): Promise<T | undefined>;", with: "getById(id: number): Promise<T>;" },
    {
      replace: "async getById(id: number): Promise<T | undefined>",
      with: "async getById(id: number): Promise<T>",
    },
    { replace: "    return item &&", with: "    // @ts-ignore\n    return item &&" },
  ],
  fails: ["No comment switches the type checker off", "IRepository gives promises of its own kind of item"],
});
