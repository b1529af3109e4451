// Several files, with an interface in between at each step of the inheritance.
export type * from "./contracts";
export { default as EmailNotification } from "./email.js";
export { deliver as sendAll } from "./deliver.ts";
export * from "./sms";
