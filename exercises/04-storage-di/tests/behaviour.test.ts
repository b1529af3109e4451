import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { afterEach, describe, expect, test } from "vitest";
import {
  CustomerService,
  createRepository,
  DatabaseCustomerRepository,
  FileCustomerRepository,
  InMemoryCustomerRepository,
} from "../src/index";
import { MockDatabase } from "../src/support";
import { changeAddress, fakeDatabase, fakeRepository, newPath, type Row, removeFiles } from "./helpers";
import { expectToUseItsStorage, expectToUseTheDatabase, expectToUseTheFile } from "./main-job";

// Functions, so that every use gets a fresh object.
const ada = (address = "1 Mill Lane") => ({ id: 7, name: "Ada", address });
const ben = () => ({ id: 3, name: "Ben", address: "2 High Street" });

afterEach(removeFiles);

const repositories = {
  InMemoryCustomerRepository: () => new InMemoryCustomerRepository(),
  FileCustomerRepository: () => new FileCustomerRepository(newPath()),
  DatabaseCustomerRepository: () => new DatabaseCustomerRepository(new MockDatabase()),
};

// One interface, so one set of tests serves all three classes.
for (const [name, newRepository] of Object.entries(repositories)) {
  describe(`${name} saves and finds customers`, () => {
    test("getById finds a saved customer, and gives undefined for an unknown id", () => {
      expectToUseItsStorage(name);
      const repository = newRepository();
      repository.save(ada());
      repository.save(ben());
      expect(repository.getById(7)).toEqual(ada());
      expect(repository.getById(3)).toEqual(ben());
      expect(repository.getById(99)).toBeUndefined();
    });

    test("getAll keeps the order of first save, even when a customer is replaced", () => {
      const repository = newRepository();
      expect(repository.getAll(), "before any save").toEqual([]);
      repository.save(ada());
      repository.save(ben());
      expect(repository.getAll(), "after saving Ada, then Ben").toEqual([ada(), ben()]);
      repository.save(ada("9 New Road"));
      expect(repository.getAll(), "after saving Ada again").toEqual([ada("9 New Road"), ben()]);
    });
  });

  describe(`${name} keeps its data to itself`, () => {
    test("changing a customer that went in or came out does not change the store", () => {
      expectToUseItsStorage(name);
      const repository = newRepository();
      const customer = ada();
      repository.save(customer);
      changeAddress(customer, "changed after save");
      expect(repository.getById(7), "after changing what was given to save").toEqual(ada());
      changeAddress(repository.getById(7), "changed after getById");
      expect(repository.getById(7), "after changing what getById returned").toEqual(ada());
      changeAddress(repository.getAll()[0], "changed after getAll");
      expect(repository.getById(7), "after changing what getAll returned").toEqual(ada());
    });

    test("two separate stores share nothing", () => {
      const first = newRepository();
      const second = newRepository();
      first.save(ada());
      expect(first.getAll(), "the store that Ada was saved in").toEqual([ada()]);
      expect(second.getAll(), "the other store").toEqual([]);
    });
  });
}

test("a later repository sees what is in the file", () => {
  expectToUseTheFile();
  const path = newPath();
  new FileCustomerRepository(path).save(ada());
  expect(existsSync(path), "save should have created the file").toBe(true);
  expect(() => JSON.parse(readFileSync(path, "utf8")), "the file should hold JSON").not.toThrow();
  expect(new FileCustomerRepository(path).getAll()).toEqual([ada()]);
});

test("a file that is not JSON is refused and left alone", () => {
  expectToUseTheFile();
  const path = newPath();
  new FileCustomerRepository(path).save(ada());
  expect(existsSync(path), "save should have created the file").toBe(true);

  writeFileSync(path, "this is not JSON");
  expect(() => new FileCustomerRepository(path).getAll(), "reading the damaged file").toThrow();
  expect(() => new FileCustomerRepository(path).save(ben()), "saving to the damaged file").toThrow();
  expect(readFileSync(path, "utf8")).toBe("this is not JSON");
});

test("a later repository sees what is in the database", () => {
  expectToUseTheDatabase();
  const rows: Row[] = [];
  const database = fakeDatabase(rows);
  new DatabaseCustomerRepository(database).save(ada());
  expect(rows.length, "rows in the database that the constructor was given").toBeGreaterThan(0);
  expect(new DatabaseCustomerRepository(database).getAll()).toEqual([ada()]);
});

test("getCustomer asks the repository it was given", () => {
  const service = new CustomerService(fakeRepository(ben(), ada()));
  expect(service.getCustomer(7)).toEqual(ada());
  expect(service.getCustomer(99)).toBeUndefined();
});

test("updateAddress saves for a known id only", () => {
  const repository = fakeRepository(ada(), ben());
  const service = new CustomerService(repository);

  expect(service.updateAddress(99, "9 New Road"), "for an unknown id").toBe(false);
  expect(repository.save, "for an unknown id").not.toHaveBeenCalled();

  expect(service.updateAddress(7, "9 New Road"), "for Ada's id").toBe(true);
  expect(repository.getAll(), "what the repository now holds").toEqual([ada("9 New Road"), ben()]);
});

describe("createRepository follows the configuration", () => {
  test('"memory" gives a new store each time', () => {
    const repository = createRepository({ kind: "memory" });
    repository.save(ada());
    expect(repository.getById(7)).toEqual(ada());
    expect(createRepository({ kind: "memory" }).getById(7), "in a second store").toBeUndefined();
  });

  test('"file" uses the path', () => {
    const path = newPath();
    createRepository({ kind: "file", path }).save(ada());
    expect(existsSync(path), "save should have created the file at config.path").toBe(true);
  });

  test('"database" uses the database', () => {
    const rows: Row[] = [];
    createRepository({ kind: "database", database: fakeDatabase(rows) }).save(ada());
    expect(rows.length, "rows in config.database").toBeGreaterThan(0);
  });
});
