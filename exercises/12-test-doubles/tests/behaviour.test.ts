import { expect, test } from "vitest";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "../src/index";

const hello = { to: "ada@example.com", subject: "Hello", body: "How are you?" };
const goodbye = { to: "ben@example.com", subject: "Goodbye", body: "See you." };

test("SpyEmailSender remembers what it sends", async () => {
  const sender = new SpyEmailSender();
  expect(sender.sent).toEqual([]);
  await expect(sender.send(hello)).resolves.toBeUndefined();
  await sender.send(goodbye);
  expect(sender.sent).toEqual([hello, goodbye]);
});

test("SpyEmailSender rejects a refused address", async () => {
  const sender = new SpyEmailSender(["ada@example.com"]);
  await expect(sender.send(hello)).rejects.toBeInstanceOf(Error);
  await sender.send(goodbye);
  expect(sender.sent).toEqual([goodbye]);
});

test("StubRenderer shows the template and its values", () => {
  const renderer = new StubRenderer();
  expect(renderer.render("welcome", { name: "Ada", town: "Hull" })).toBe("welcome name=Ada town=Hull");
  expect(renderer.render("welcome", {})).toBe("welcome");
});

test("InMemoryRepository finds, adds and replaces", async () => {
  await expect(new InMemoryRepository().getAll()).resolves.toEqual([]);
  const pets = new InMemoryRepository([{ id: 2, name: "Rex" }]);
  await pets.save({ id: 1, name: "Tom" });
  await expect(pets.save({ id: 2, name: "Max" })).resolves.toBeUndefined();
  await expect(pets.getById(1)).resolves.toEqual({ id: 1, name: "Tom" });
  await expect(pets.getById(3)).resolves.toBeUndefined();
  await expect(pets.getAll()).resolves.toEqual([
    { id: 2, name: "Max" },
    { id: 1, name: "Tom" },
  ]);
});

test("InMemoryRepository keeps copies", async () => {
  const [rex, tom] = [
    { id: 1, name: "Rex" },
    { id: 2, name: "Tom" },
  ];
  const pets = new InMemoryRepository([rex]);
  await pets.save(tom);
  const found = await pets.getById(1);
  for (const pet of [rex, tom, found, ...(await pets.getAll())]) if (pet) pet.name = "Changed";
  expect(await pets.getAll()).toEqual([
    { id: 1, name: "Rex" },
    { id: 2, name: "Tom" },
  ]);
});
