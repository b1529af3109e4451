import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  type CustomerService,
  createRepository,
  DatabaseCustomerRepository,
  FileCustomerRepository,
  type ICustomerRepository,
  InMemoryCustomerRepository,
} from "../src/index";
import type { Customer, IDatabase, StorageConfig } from "../src/support";

declare const customer: Customer;
declare const database: IDatabase;
declare const config: StorageConfig;
declare const repository: ICustomerRepository;
declare const service: InstanceType<typeof CustomerService>;

// check: ICustomerRepository's methods have the right types
expectAssignable<Customer | undefined>(repository.getById(7));
expectNotAssignable<Customer>(repository.getById(7)); // it may be undefined
expectNotAssignable<undefined>(repository.getById(7)); // it may be a customer
expectType<void>(repository.save(customer));
expectAssignable<Customer[]>(repository.getAll());
expectError(repository.getById("7"));
expectError(repository.save("Ada"));

// check: InMemoryCustomerRepository has the right types
const inMemory = new InMemoryCustomerRepository();
expectAssignable<Customer | undefined>(inMemory.getById(7));
expectAssignable<(customer: Customer) => void>(inMemory.save);
expectAssignable<Customer[]>(inMemory.getAll());
expectError(inMemory.getById(true));
expectError(inMemory.save("Ada"));

// check: FileCustomerRepository has the right types
const inFile = new FileCustomerRepository("customers.json");
expectAssignable<Customer | undefined>(inFile.getById(7));
expectAssignable<(customer: Customer) => void>(inFile.save);
expectAssignable<Customer[]>(inFile.getAll());
expectError(inFile.getById(true));
expectError(inFile.save("Ada"));
expectError(new FileCustomerRepository(true));

// check: DatabaseCustomerRepository has the right types
const inDatabase = new DatabaseCustomerRepository(database);
expectAssignable<Customer | undefined>(inDatabase.getById(7));
expectAssignable<(customer: Customer) => void>(inDatabase.save);
expectAssignable<Customer[]>(inDatabase.getAll());
expectError(inDatabase.getById(true));
expectError(inDatabase.save("Ada"));
expectError(new DatabaseCustomerRepository("customers"));

// check: CustomerService's methods have the right types
expectAssignable<Customer | undefined>(service.getCustomer(7));
expectNotAssignable<Customer>(service.getCustomer(7)); // it may be undefined
expectAssignable<boolean>(service.updateAddress(7, "9 New Road"));
expectError(service.getCustomer("7"));

// check: createRepository takes a StorageConfig
expectAssignable<ICustomerRepository>(createRepository(config));
expectError(createRepository({ kind: "cloud" }));
