import { seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { InMemoryRepository, SpyEmailSender, StubRenderer } from "../src/index";

function someEmails(label: string) {
  const random = seededRandom(label);
  return [0, 1, 2, 3].map((index) => ({
    to: `${random.word()}${index}@example.org`,
    subject: random.word(),
    body: random.word(),
  }));
}

/** Their ids are not in rising order, and one is 0. */
function someParcels(label: string) {
  const random = seededRandom(label);
  const ids = [random.integer(50, 99), 0, random.integer(100, 999), random.integer(4, 49)];
  return ids.map((id) => ({ id, town: random.word(), grams: random.integer(1, 5000) }));
}

describe("SpyEmailSender with other emails and addresses", () => {
  test("the same email twice", async () => {
    const [first, second] = someEmails("twice");
    const sender = new SpyEmailSender();
    for (const email of [first, second, first]) await sender.send(email);
    expect(sender.sent).toEqual([first, second, first]);
    expect(new SpyEmailSender().sent).toEqual([]);
  });

  test("several refused addresses", async () => {
    const [a, b, c, d] = someEmails("refused");
    const longer = { ...a, to: `x${b.to}` };
    const sender = new SpyEmailSender([b.to, d.to]);
    for (const email of [b, d, b]) await expect(sender.send(email)).rejects.toBeInstanceOf(Error);
    for (const email of [a, c, longer]) await sender.send(email);
    expect(sender.sent).toEqual([a, c, longer]);
  });
});

test("StubRenderer with other templates and values", () => {
  const random = seededRandom("renderer");
  const [template, a, b] = [random.word(), random.word(), random.word()];
  const renderer = new StubRenderer();
  expect(renderer.render(template, { zone: a, age: b, note: "" })).toBe(
    `${template} zone=${a} age=${b} note=`,
  );
  expect(renderer.render(template, { [a]: `${b}, ${a}` })).toBe(`${template} ${a}=${b}, ${a}`);
  expect(renderer.render(template, {})).toBe(template);
});

describe("InMemoryRepository with other items", () => {
  test("finding and adding", async () => {
    const parcels = someParcels("adding");
    const store = new InMemoryRepository(parcels.slice(0, 2));
    for (const parcel of parcels.slice(2)) await store.save(parcel);
    await expect(store.getAll()).resolves.toEqual(parcels);
    for (const parcel of parcels) await expect(store.getById(parcel.id)).resolves.toEqual(parcel);
    await expect(store.getById(1)).resolves.toBeUndefined();
    await expect(new InMemoryRepository().getAll()).resolves.toEqual([]);
  });

  test("nothing of a replaced item stays", async () => {
    const [{ id, town }] = someParcels("whole");
    const store = new InMemoryRepository<{ id: number; town?: string }>([{ id, town }]);
    await store.save({ id });
    expect(await store.getAll()).toEqual([{ id }]);
  });

  test("replacing", async () => {
    const parcels = someParcels("replacing");
    const store = new InMemoryRepository(parcels);
    const heavier = parcels.map((parcel) => ({ ...parcel, grams: parcel.grams + 1 }));
    await store.save(heavier[1]);
    await store.save(heavier[0]);
    expect(await store.getAll()).toEqual([heavier[0], heavier[1], parcels[2], parcels[3]]);
  });
});

describe("InMemoryRepository keeps copies of other items", () => {
  const byId = (a: { id: number }, b: { id: number }) => a.id - b.id;

  test("of what goes in", async () => {
    const [a, b, c] = someParcels("in");
    const first = [a, b];
    const store = new InMemoryRepository(first);
    await store.save(c);
    await store.save(b);
    expect(first).toEqual([a, b]);
    for (const parcel of [a, b, c]) parcel.grams = -1;
    first.pop();
    expect([...(await store.getAll())].sort(byId)).toEqual(someParcels("in").slice(0, 3).sort(byId));
  });

  test("of what comes out", async () => {
    const parcels = someParcels("out");
    const store = new InMemoryRepository(someParcels("out"));
    const all = await store.getAll();
    for (const parcel of [...all, await store.getById(parcels[2].id)]) if (parcel) parcel.grams = -1;
    all.pop();
    expect([...(await store.getAll())].sort(byId)).toEqual(parcels.sort(byId));
  });
});
