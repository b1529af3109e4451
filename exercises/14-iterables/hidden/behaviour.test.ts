import { seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { Countdown, collect, LineReader, MemoryConnection, PagedReader, take, where } from "../src/index";
import { itemsOf, read, serverOf, Tickets } from "../tests/helpers";

/** Values that a careless test for "no more items" would take for the end. */
const FALSY = [undefined, 0, "", null, false];

function words(label: string, min: number, max: number): string[] {
  const random = seededRandom(label);
  return Array.from({ length: random.integer(min, max) }, (_, place) => `${random.word()}${place}`);
}

const fetchesIn = (log: string[]) => log.filter((step) => step.startsWith("fetch"));

describe("Countdowns from other numbers", () => {
  test("to the end, and past it", () => {
    for (const start of [1, seededRandom("starts").integer(4, 40)]) {
      expect(itemsOf(new Countdown(start))).toEqual(
        Array.from({ length: start }, (_, place) => start - place),
      );
      const iterator = new Countdown(start)[Symbol.iterator]();
      for (let step = 0; step < start; step++) iterator.next();
      expect([iterator.next().done, iterator.next().done]).toEqual([true, true]);
    }
  });

  test("from a huge number", () => {
    const start = seededRandom("huge").integer(1e12, 1e13);
    const [first, second] = new Countdown(start);
    expect([first, second]).toEqual([start, start - 1]);
  });
});

test("other loops over one Countdown", () => {
  const countdown = new Countdown(seededRandom("loops").integer(4, 9));
  const whole = itemsOf(countdown);
  expect(new Set(whole).size, "different numbers").toBeGreaterThan(2);
  const outer = countdown[Symbol.iterator]();
  for (const expected of whole) {
    expect(outer.next().value).toBe(expected);
    expect(itemsOf(countdown), "a loop inside another").toEqual(whole);
  }
});

test("where with other items", () => {
  const [unwanted, ...rest] = words("where", 4, 9);
  const isWanted = (item: unknown) => item !== unwanted;
  expect(itemsOf(where([unwanted, ...FALSY, unwanted, ...rest], isWanted))).toEqual([...FALSY, ...rest]);
  expect(itemsOf(where(new Set([...rest, unwanted]), isWanted))).toEqual(rest);
  expect(itemsOf(where([], isWanted))).toEqual([]);
});

test("where on other endless lists", () => {
  const step = seededRandom("endless where").integer(3, 9);
  const tickets = new Tickets();
  const iterator = where(tickets, (ticket) => ticket % step === 0)[Symbol.iterator]();
  for (const wanted of [step, 2 * step, 3 * step]) {
    expect([iterator.next().value, tickets.reads], "the item, and how many were read").toEqual([
      wanted,
      wanted,
    ]);
  }
});

test("take with other items and counts", () => {
  const items = [...FALSY, ...words("take", 2, 5)];
  for (let count = 0; count <= items.length + 1; count++) {
    expect(itemsOf(take(new Set(items), count))).toEqual(items.slice(0, count));
  }
});

test("take on other endless lists", () => {
  for (const count of [0, 1, seededRandom("endless take").integer(4, 20)]) {
    const tickets = new Tickets();
    for (const ticket of take(tickets, count)) expect(tickets.reads, "items read so far").toBe(ticket);
    expect(tickets.reads, "items read in all").toBe(count);
  }
});

test("MemoryConnections with other page sizes", async () => {
  const items = Object.freeze(words("pages", 6, 12));
  for (const size of [1, 3, items.length - 1, items.length, items.length + 1]) {
    const connection = new MemoryConnection(items, size);
    const last = Math.ceil(items.length / size) - 1;
    for (const index of [last, 0, last + 2, 1, 0]) {
      expect(await connection.fetchPage(index), `page ${index} of size ${size}`).toMatchObject({
        items: items.slice(index * size, (index + 1) * size),
        hasMore: index < last,
      });
    }
  }
  expect(await new MemoryConnection([], 3).fetchPage(0)).toMatchObject({ items: [], hasMore: false });
});

test("other MemoryConnections are disposed", async () => {
  const items = words("disposed", 3, 6);
  const [connection, other] = [new MemoryConnection(items, 2), new MemoryConnection(items, 2)];
  await connection[Symbol.asyncDispose]();
  await connection[Symbol.asyncDispose]();
  for (const index of [0, 1, 9]) await expect(connection.fetchPage(index)).rejects.toBeInstanceOf(Error);
  expect((await other.fetchPage(1)).items, "from another connection").toEqual(items.slice(2, 4));
});

test("a PagedReader with other pages", async () => {
  const [some, more] = [words("some", 1, 5), words("more", 2, 5)];
  for (const pages of [[[]], [some], [[], [], some, FALSY, [more], more, []]]) {
    const reader = new PagedReader(serverOf<unknown>(...pages).connect);
    expect(await read(reader)).toEqual(pages.flat());
    expect(await read(reader), "in a second loop").toEqual(pages.flat());
  }
});

test("a PagedReader fetches other pages one at a time", async () => {
  const pages = ["first", "second", "third"].map((label) => words(label, 1, 4));
  const { connect, log } = serverOf(...pages);
  const iterator = new PagedReader(connect)[Symbol.asyncIterator]();
  expect(log, "before any item was asked for").toEqual([]);
  for (const [index, page] of pages.entries()) {
    for (const item of page) {
      expect((await iterator.next()).value).toBe(item);
      expect(fetchesIn(log), "the pages fetched so far").toHaveLength(index + 1);
    }
  }
});

describe("a PagedReader closes other connections", () => {
  test("one for each loop", async () => {
    const { connect, log } = serverOf(words("loops", 2, 5));
    const reader = new PagedReader(connect);
    await read(reader, 1);
    await read(reader);
    expect(log).toEqual(["connect", "fetch 0", "close", "connect", "fetch 0", "close"]);
  });

  test("when a later fetch fails", async () => {
    const [reason, ...page] = words("failure", 2, 5);
    const { connect, log } = serverOf(page, new Error(reason), page);
    await expect(read(new PagedReader(connect))).rejects.toThrow(reason);
    expect(log).toEqual(["connect", "fetch 0", "fetch 1", "close"]);
  });
});

test("a PagedReader with other hooks", async () => {
  const [unwanted, ...rest] = words("hooks", 3, 7);
  class PickyReader extends PagedReader<string> {
    readonly unwanted = unwanted;

    // A property overrides the hook whether the answer wrote that as a method or as an arrow.
    protected override accepts = function (this: PickyReader, item: string): boolean {
      return item !== this.unwanted;
    };
  }
  const { connect } = serverOf([unwanted, ...rest], [unwanted, ...rest]);
  expect(await read(new PickyReader(connect))).toEqual([...rest, ...rest]);
});

test("a LineReader with other lines", async () => {
  const lines = ["0", ...words("lines", 2, 5).map((word) => `\t${word} ${word} `)];
  const { connect } = serverOf(["\t", ...lines, " \n ", "", ...lines]);
  expect(await read(new LineReader(connect))).toEqual([...lines, ...lines]);
});

test("collect with other items", async () => {
  async function* slowly(items: unknown[]) {
    for (const item of items) yield await item;
  }
  const lines = words("collect", 3, 9);
  for (const items of [[...lines, ...FALSY, lines, ...lines], [], lines]) {
    await expect(collect(slowly(items))).resolves.toEqual(items);
  }
});
