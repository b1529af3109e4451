// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: a class with no `implements`; `any` in what you export; Function, String or
// Number as a type; an extra required member on an interface; a class where an interface was asked
// for; type errors, and hiding them with @ts-ignore, @ts-nocheck or @ts-expect-error.

import type { Customer, IDatabase, StorageConfig } from "./support";

// TODO: declare the three methods that every repository has.
export interface ICustomerRepository {}

// TODO: keep customers in memory. Say that the class `implements` ICustomerRepository.
export class InMemoryCustomerRepository {}

// TODO: keep customers in one JSON file. Say that the class `implements` ICustomerRepository.
export class FileCustomerRepository {}

// TODO: keep customers in the database it is given. Say that the class `implements` ICustomerRepository.
export class DatabaseCustomerRepository {}

// TODO: take any repository in the constructor. Name none of the three classes above.
export class CustomerService {}

// TODO: build the repository that the configuration asks for, and return it as the interface.
export function createRepository() {}
