import { expectAssignable, expectError } from "tsd";
import { type CustomerService, createRepository, type ICustomerRepository } from "../src/index";
import type { Customer, IDatabase } from "../src/support";

declare const id: number;
declare const text: string;
declare const customer: Customer;
declare const database: IDatabase;
declare const repository: ICustomerRepository;
declare const service: InstanceType<typeof CustomerService>;

// check: ICustomerRepository refuses wrong arguments
expectAssignable<(id: number) => unknown>(repository.getById);
expectAssignable<(customer: Customer) => unknown>(repository.save);
expectError(repository.getById(text));
expectError(repository.getById(undefined));
expectError(repository.save(undefined));
expectError(repository.save({ id, name: text }));
expectError(repository.save({ ...customer, id: text }));

// check: CustomerService refuses wrong arguments
expectAssignable<(id: number) => unknown>(service.getCustomer);
expectAssignable<(id: number, address: string) => unknown>(service.updateAddress);
expectError(service.getCustomer(undefined));
expectError(service.updateAddress(text, text));
expectError(service.updateAddress(undefined, text));
expectError(service.updateAddress(id, id));
expectError(service.updateAddress(id, undefined));

// check: createRepository refuses half a configuration
expectAssignable<ICustomerRepository>(createRepository({ kind: "memory" }));
expectAssignable<ICustomerRepository>(createRepository({ kind: "file", path: text }));
expectAssignable<ICustomerRepository>(createRepository({ kind: "database", database }));
expectError(createRepository({ kind: "file" }));
expectError(createRepository({ kind: "database" }));
expectError(createRepository(text));
