import { describe, expect, test } from "vitest";
import { Countdown, collect, LineReader, MemoryConnection, PagedReader, take, where } from "../src/index";
import { itemsOf, read, serverOf, Tickets } from "./helpers";

const isEven = (ticket: number) => ticket % 2 === 0;

test("a Countdown counts down to 1", () => {
  expect(itemsOf(new Countdown(3))).toEqual([3, 2, 1]);
  expect(itemsOf(new Countdown(0))).toEqual([]);
});

test("each loop over a Countdown has its own place", () => {
  const countdown = new Countdown(3);
  const first = countdown[Symbol.iterator]();
  const top = first.next().value;
  expect(countdown[Symbol.iterator]().next().value, "the start of a second loop").toBe(top);
  expect(first.next().value, "the first loop's next number").toBe(top - 1);
});

test("where keeps the items that pass", () => {
  expect(itemsOf(where([1, 2, 3, 4], isEven))).toEqual([2, 4]);
});

test("where reads only what it needs", () => {
  const tickets = new Tickets();
  const evens = where(tickets, isEven);
  expect(tickets.reads, "items read before any was asked for").toBe(0);
  const [first] = evens;
  expect(first).toBe(2);
  expect(tickets.reads, "items read to find the first even one").toBe(2);
});

test("take gives the first few items", () => {
  expect(itemsOf(take(["a", "b", "c"], 2))).toEqual(["a", "b"]);
  expect(itemsOf(take(["a"], 2))).toEqual(["a"]);
  expect(itemsOf(take(["a"], 0))).toEqual([]);
});

test("take reads only what it needs", () => {
  for (const count of [2, 0]) {
    const tickets = new Tickets();
    const few = take(tickets, count);
    expect(tickets.reads, "items read before any was asked for").toBe(0);
    itemsOf(few);
    expect(tickets.reads, `items read to take ${count}`).toBe(count);
  }
});

test("a MemoryConnection cuts its items into pages", async () => {
  const connection = new MemoryConnection(["a", "b", "c", "d"], 2);
  expect(await connection.fetchPage(0)).toMatchObject({ items: ["a", "b"], hasMore: true });
  expect(await connection.fetchPage(1)).toMatchObject({ items: ["c", "d"], hasMore: false });
  expect(await connection.fetchPage(2)).toMatchObject({ items: [], hasMore: false });
});

test("a disposed MemoryConnection refuses to fetch", async () => {
  const connection = new MemoryConnection(["a", "b"], 1);
  expect((await connection.fetchPage(1)).items, "before it is disposed").toEqual(["b"]);
  await connection[Symbol.asyncDispose]();
  await expect(connection.fetchPage(0)).rejects.toBeInstanceOf(Error);
});

test("a PagedReader gives the items of every page", async () => {
  const { connect } = serverOf(["a", "b"], [], ["c"]);
  expect(await read(new PagedReader(connect))).toEqual(["a", "b", "c"]);
});

test("a PagedReader fetches only what it needs", async () => {
  const { connect, log } = serverOf(["a", "b"], ["c"]);
  const reader = new PagedReader(connect);
  expect(log, "before any item was asked for").toEqual([]);
  expect(await read(reader, 2)).toEqual(["a", "b"]);
  expect(log, "after two items").not.toContain("fetch 1");
  await read(reader, 3);
  expect(log, "after a loop that asked for three").toContain("fetch 1");
});

describe("a PagedReader closes its connection", () => {
  test("at the end", async () => {
    const { connect, log } = serverOf(["a"], ["b"]);
    await read(new PagedReader(connect));
    expect(log).toEqual(["connect", "fetch 0", "fetch 1", "close"]);
  });

  test("when the loop is left early", async () => {
    const { connect, log } = serverOf(["a", "b"]);
    await read(new PagedReader(connect), 1);
    expect(log).toEqual(["connect", "fetch 0", "close"]);
  });

  test("when a fetch fails", async () => {
    const { connect, log } = serverOf(new Error("No signal"));
    await expect(read(new PagedReader(connect))).rejects.toThrow("No signal");
    expect(log).toEqual(["connect", "fetch 0", "close"]);
  });
});

test("a PagedReader asks its hook about each item", async () => {
  class EvenReader extends PagedReader<number> {
    protected override accepts = isEven;
  }
  expect(await read(new EvenReader(serverOf([1, 2], [3, 4]).connect))).toEqual([2, 4]);
});

test("a LineReader leaves out blank lines", async () => {
  const { connect } = serverOf(["Dear Ada", "", "  ", " Love, Ben"]);
  expect(await read(new LineReader(connect))).toEqual(["Dear Ada", " Love, Ben"]);
});

test("collect puts every item in an array", async () => {
  async function* letters() {
    yield "a";
    yield "b";
  }
  await expect(collect(letters())).resolves.toEqual(["a", "b"]);
});
