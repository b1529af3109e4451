import { defineMistake } from "typegrade";

export default defineMistake({
  about: "DisposableStack compiles, but Node 20 does not have it",
  edits: [
    { replace: "#resources: Disposable[] = []", with: "#stack = new DisposableStack()" },
    {
      replace: "    this.#resources.push(resource);\n    return resource;",
      with: "    return this.#stack.use(resource);",
    },
    {
      replace:
        "    const errors: unknown[] = [];\n    // Emptied first, so a second call finds nothing to do, even if this one throws.\n    for (const resource of this.#resources.splice(0).reverse()) {\n      try {\n        resource[Symbol.dispose]();\n      } catch (error) {\n        errors.push(error);\n      }\n    }\n    if (errors.length > 0) throw errors[0];",
      with: "    this.#stack.dispose();",
    },
  ],
  fails: [
    "No DisposableStack or SuppressedError",
    "a group goes on after a throw, then throws the first error",
    "groups in which other resources throw",
    "groups pass on whatever was thrown",
  ],
});
