export const Buffer: BufferConstructor;
export const assert: typeof import("node:assert");
export const events: typeof import("node:events");
export const inspection: Pick<typeof import("node:util"), "inspect" | "format" | "formatWithOptions">;
export const path: typeof import("node:path");
export const stream: typeof import("node:stream");
export const stringDecoder: typeof import("node:string_decoder");
export const util: typeof import("node:util");
