export type * from "./contracts.ts";
export { Outbox as SpyEmailSender } from "./doubles/outbox.ts";
export * from "./doubles/renderer.ts";
export { default as InMemoryRepository } from "./doubles/table.ts";
