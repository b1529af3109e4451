import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { seededRandom } from "typegrade/testing";
import { afterEach, describe, expect, test } from "vitest";
import {
  CustomerService,
  createRepository,
  DatabaseCustomerRepository,
  FileCustomerRepository,
  InMemoryCustomerRepository,
} from "../src/index";
import {
  changeAddress,
  fakeDatabase,
  fakeRepository,
  newPath,
  type Row,
  removeFiles,
} from "../tests/helpers";
import { expectToUseItsStorage, expectToUseTheDatabase, expectToUseTheFile } from "../tests/main-job";
import { randomCustomers, unknownId } from "./customers";

afterEach(removeFiles);

const repositories = {
  InMemoryCustomerRepository: () => new InMemoryCustomerRepository(),
  FileCustomerRepository: () => new FileCustomerRepository(newPath()),
  DatabaseCustomerRepository: () => new DatabaseCustomerRepository(fakeDatabase()),
};

for (const [name, newRepository] of Object.entries(repositories)) {
  describe(`${name} with other customers`, () => {
    test("many, each saved again", () => {
      expectToUseItsStorage(name);
      const random = seededRandom("replacing");
      const customers = randomCustomers("saving");
      const repository = newRepository();
      expect(repository.getById(0), "in an empty store").toBeUndefined();
      for (const customer of customers) repository.save({ ...customer });
      expect(repository.getAll(), "after the first saves").toEqual(customers);

      for (const customer of random.shuffled(customers)) {
        // Only the id says who is who, so everyone may have one name, and an empty address.
        Object.assign(customer, { name: "Sam", address: random.pick(["", random.word()]) });
        repository.save({ ...customer });
        expect(repository.getAll(), `after replacing ${customer.id}`).toEqual(customers);
      }
      for (const customer of customers) expect(repository.getById(customer.id)).toEqual(customer);
      expect(repository.getById(unknownId("saving")), "an unknown id").toBeUndefined();
    });

    test("each one alone, saved twice", () => {
      const customers = randomCustomers("saved twice");
      for (const customer of customers) {
        const repository = newRepository();
        repository.save({ ...customer, address: "before" });
        repository.save({ ...customer });
        expect(repository.getAll(), `after saving only ${customer.id}, twice`).toEqual([customer]);
      }
    });
  });

  test(`${name} shares no objects`, () => {
    expectToUseItsStorage(name);
    const [first, second] = randomCustomers("copies");
    const repository = newRepository();
    const other = newRepository();
    for (const customer of [first, second, { ...second, name: "replaced" }]) {
      const given = { ...customer };
      repository.save(given);
      changeAddress(given, "changed after save");
      changeAddress(repository.getById(customer.id), "changed after getById");
      for (const listed of repository.getAll()) changeAddress(listed, "changed after getAll");
      expect(repository.getById(customer.id)).toEqual(customer);
      expect(repository.getAll()).toContainEqual(first);
      expect(other.getById(customer.id), "in a separate store").toBeUndefined();
    }
  });
}

test("the file alone holds everything that was saved", () => {
  expectToUseTheFile();
  const customers = randomCustomers("file");
  const path = newPath(`${seededRandom("file name").word()} data.txt`);
  for (const customer of customers) new FileCustomerRepository(path).save({ ...customer });
  const moved = { ...customers[1], address: "moved" };
  new FileCustomerRepository(path).save({ ...moved });

  const saved = readFileSync(path, "utf8");
  expect(() => JSON.parse(saved), "the file should hold JSON").not.toThrow();
  const copy = newPath();
  writeFileSync(copy, saved);
  for (const customer of customers.with(1, moved)) {
    expect(new FileCustomerRepository(copy).getById(customer.id), "from a copy of the file").toEqual(
      customer,
    );
  }
});

test("other damaged files are refused and left alone", () => {
  expectToUseTheFile();
  const [customer, other] = randomCustomers("damage");
  const healthy = newPath();
  new FileCustomerRepository(healthy).save({ ...customer });
  expect(new FileCustomerRepository(healthy).getById(customer.id)).toEqual(customer);

  const cutShort = readFileSync(healthy, "utf8").trimEnd().slice(0, -1);
  for (const damaged of [cutShort, `id,name\n${customer.id},${seededRandom("damage").word()}\n`]) {
    const path = newPath();
    writeFileSync(path, damaged);
    expect(() => new FileCustomerRepository(path).getById(customer.id), "getById").toThrow();
    expect(() => new FileCustomerRepository(path).getAll(), "getAll").toThrow();
    expect(() => new FileCustomerRepository(path).save({ ...other }), "save").toThrow();
    expect(readFileSync(path, "utf8")).toBe(damaged);
  }
});

test("the database alone holds everything that was saved", () => {
  expectToUseTheDatabase();
  const customers = randomCustomers("database");
  const rows: Row[] = [];
  for (const customer of customers) new DatabaseCustomerRepository(fakeDatabase(rows)).save({ ...customer });
  const moved = { ...customers[1], address: "moved" };
  new DatabaseCustomerRepository(fakeDatabase(rows)).save({ ...moved });

  const copy = new DatabaseCustomerRepository(fakeDatabase(structuredClone(rows)));
  for (const customer of customers.with(1, moved)) {
    expect(copy.getById(customer.id), "from a copy of the database").toEqual(customer);
  }
});

test("getCustomer with other customers", () => {
  const customers = randomCustomers("getCustomer");
  const repository = fakeRepository();
  const service = new CustomerService(repository);
  const otherService = new CustomerService(fakeRepository());
  for (const customer of customers) {
    repository.save(customer);
    expect(service.getCustomer(customer.id)).toEqual(customer);
    expect(otherService.getCustomer(customer.id), "through an empty repository").toBeUndefined();
  }
  expect(service.getCustomer(unknownId("getCustomer"))).toBeUndefined();
});

test("updateAddress with other customers", () => {
  const random = seededRandom("addresses");
  const customers = randomCustomers("updateAddress");
  const repository = fakeRepository(...customers);
  const service = new CustomerService(repository);

  expect(service.updateAddress(unknownId("updateAddress"), random.word()), "an unknown id").toBe(false);
  expect(repository.save, "an unknown id").not.toHaveBeenCalled();

  for (const customer of random.shuffled(customers)) {
    customer.address = `${random.integer(1, 99)} ${random.word()} Way`;
    expect(service.updateAddress(customer.id, customer.address), "a new address").toBe(true);
    expect(repository.getAll()).toEqual(customers);
    expect(service.updateAddress(customer.id, customer.address), "the same address again").toBe(true);
  }
});

describe("createRepository with other configurations", () => {
  test("each memory store is separate", () => {
    for (const customer of randomCustomers("memory stores")) {
      const repository = createRepository({ kind: "memory" });
      repository.save({ ...customer });
      expect(repository.getById(customer.id)).toEqual(customer);
      expect(createRepository({ kind: "memory" }).getById(customer.id)).toBeUndefined();
    }
  });

  test("each file store uses its own path", () => {
    const random = seededRandom("file stores");
    for (const customer of randomCustomers("file stores").slice(0, 2)) {
      const path = newPath(`${random.word()}.json`);
      createRepository({ kind: "file", path }).save({ ...customer });
      expect(existsSync(path), "save should have created the file at config.path").toBe(true);
      expect(createRepository({ kind: "file", path }).getById(customer.id)).toEqual(customer);
    }
  });

  test("each database store uses its own database", () => {
    for (const customer of randomCustomers("database stores").slice(0, 2)) {
      const rows: Row[] = [];
      const database = fakeDatabase(rows);
      createRepository({ kind: "database", database }).save({ ...customer });
      expect(rows.length, "rows in config.database").toBeGreaterThan(0);
      expect(createRepository({ kind: "database", database }).getById(customer.id)).toEqual(customer);
    }
  });
});
