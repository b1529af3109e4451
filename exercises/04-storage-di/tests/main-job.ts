// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { DatabaseCustomerRepository, FileCustomerRepository } from "../src/index";
import { fakeDatabase, newPath, type Row } from "./helpers";

const ADA = { id: 7, name: "Ada", address: "1 Mill Lane" };

/** A slip in one way of reading still leaves the other. */
function findsAda(repository: { getById(id: number): unknown; getAll(): unknown }): boolean {
  return [() => repository.getById(ADA.id), () => repository.getAll()].some((read) => {
    try {
      return JSON.stringify(read()).includes(ADA.name);
    } catch {
      return false;
    }
  });
}

export function expectToUseTheFile(): void {
  const [path, copy] = [newPath(), newPath()];
  new FileCustomerRepository(path).save({ ...ADA });
  expect(existsSync(path), "save should have created the file").toBe(true);
  writeFileSync(copy, readFileSync(path, "utf8"));
  const later = new FileCustomerRepository(copy);
  if (findsAda(later)) return;
  expect(later.getAll(), "getAll(), from a copy of the file that Ada was saved in").toEqual([ADA]);
}

export function expectToUseTheDatabase(): void {
  const rows: Row[] = [];
  new DatabaseCustomerRepository(fakeDatabase(rows)).save({ ...ADA });
  expect(rows.length, "rows in the database that the constructor was given").toBeGreaterThan(0);
  const later = new DatabaseCustomerRepository(fakeDatabase(structuredClone(rows)));
  if (findsAda(later)) return;
  expect(later.getAll(), "getAll(), from a copy of the database that Ada was saved in").toEqual([ADA]);
}

export function expectToUseItsStorage(className: string): void {
  if (className === "FileCustomerRepository") expectToUseTheFile();
  if (className === "DatabaseCustomerRepository") expectToUseTheDatabase();
}
