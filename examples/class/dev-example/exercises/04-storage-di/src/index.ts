// One file for each job, a generic base interface, renamed exports and all three import endings.
export type { CustomerStore as ICustomerRepository } from "./contracts";
export * from "./factory.js";
export { Service as CustomerService } from "./service.ts";
export * from "./storage/database";
export { default as FileCustomerRepository } from "./storage/file";
export * from "./storage/memory";
export * from "./support";
