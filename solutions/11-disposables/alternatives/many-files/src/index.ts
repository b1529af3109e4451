import { MemoryFile } from "./streams";

export type * from "./contracts.js";
export { transfer as copy } from "./copy.ts";
export { DisposableStack as ResourceGroup } from "./resources";
export * from "./streams";

using demo = new MemoryFile();
demo.write("Hello");
console.log(demo.read());
