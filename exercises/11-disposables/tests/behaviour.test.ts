import { describe, expect, test } from "vitest";
import { copy, MemoryFile, ResourceGroup, WriteBuffer } from "../src/index";
import { endsFor, FakeResource, FakeTarget } from "./helpers";
import { expectBufferToHold, expectCopyToMove, expectFileToGiveALine } from "./main-job";

test("a file gives each line once, oldest first", () => {
  expectFileToGiveALine();
  const file = new MemoryFile();
  file.write("Dear Ada");
  file.write("");
  expect(file.read()).toBe("Dear Ada");
  file.write("Love, Ben");
  expect([file.read(), file.read(), file.read()]).toEqual(["", "Love, Ben", undefined]);
});

describe("a closed file says so, and refuses to work", () => {
  test("after close(), called twice", () => {
    const file = new MemoryFile();
    expect(file.isClosed, "isClosed at first").toBe(false);
    file.close();
    file.close();
    expect(file.isClosed, "isClosed after close()").toBe(true);
    expect(() => file.read()).toThrow(Error);
    expect(() => file.write("Dear Ada")).toThrow(Error);
  });

  test("after a block that held it with using", () => {
    const file = new MemoryFile();
    {
      using held = file;
      held.write("Dear Ada");
      held.read();
    }
    expect(file.isClosed, "isClosed after the block").toBe(true);
    expect(() => file.read()).toThrow(Error);
    expectFileToGiveALine();
  });
});

test("a buffer holds items until their lengths reach its capacity", () => {
  expectBufferToHold();
  const target = new FakeTarget<string>();
  const buffer = new WriteBuffer<string>(target, 5);
  buffer.write("abc");
  expect(target.items, "the target, with 3 of 5 held").toEqual([]);
  buffer.write("de");
  expect(target.items, "the target, once 5 of 5 was reached").toEqual(["abc", "de"]);
  buffer.write("fghi");
  expect(target.items, "the target, with 4 of 5 held again").toEqual(["abc", "de"]);
});

test("flush empties the buffer into the target", () => {
  const target = new FakeTarget<string>();
  const buffer = new WriteBuffer<string>(target, 100);
  buffer.write("abc");
  buffer.write("de");
  buffer.flush();
  expect(target.items).toEqual(["abc", "de"]);
  buffer.flush();
  expect(target.items, "the target, after a second flush").toEqual(["abc", "de"]);
  expectBufferToHold();
});

test("disposing a buffer flushes it, and leaves the target open", () => {
  const ends = endsFor<string>([]);
  const target = ends.openTarget();
  {
    using buffer = new WriteBuffer<string>(target, 100);
    buffer.write("abc");
  }
  expect(ends.written).toEqual(["abc"]);
  expect(target.isClosed, "the target's isClosed").toBe(false);
  expectBufferToHold();
});

test("copy moves every item, and counts them", () => {
  expectCopyToMove();
  const ends = endsFor(["Dear Ada", "", "Love, Ben"]);
  const count = copy(ends.openSource, ends.openTarget);
  expect(ends.written).toEqual(["Dear Ada", "", "Love, Ben"]);
  expect(count, "the number that copy returned").toBe(3);
});

test("copy closes the target, then the source", () => {
  const ends = endsFor(["Dear Ada"]);
  copy(ends.openSource, ends.openTarget);
  expect(ends.log).toEqual(["open source", "open target", "close target", "close source"]);
  expectCopyToMove();
});

describe("copy cleans up after a throw", () => {
  test("when writing throws", () => {
    const ends = endsFor(["Dear Ada"], "write");
    expect(() => copy(ends.openSource, ends.openTarget)).toThrow("Could not write");
    expect(ends.log).toContain("close target");
    expect(ends.log).toContain("close source");
  });

  test("when the target cannot be opened", () => {
    const ends = endsFor(["Dear Ada"], "open target");
    expect(() => copy(ends.openSource, ends.openTarget)).toThrow("Could not open target");
    expect(ends.log).toEqual(["open source", "close source"]);
  });

  test("when closing the target throws", () => {
    const ends = endsFor(["Dear Ada"], "close target");
    expect(() => copy(ends.openSource, ends.openTarget)).toThrow("Could not close target");
    expect(ends.log).toContain("close source");
  });
});

test("a group disposes the last added first, and only once", () => {
  const log: string[] = [];
  const group = new ResourceGroup();
  const cold = new FakeResource("cold", log);
  expect(group.add(cold), "what add gives back").toBe(cold);
  group.add(new FakeResource("hot", log));
  expect(log, "disposed before the group was").toEqual([]);
  group[Symbol.dispose]();
  expect(log).toEqual(["hot", "cold"]);
  group[Symbol.dispose]();
  expect(log, "after the group was disposed again").toEqual(["hot", "cold"]);
});

test("a group goes on after a throw, then throws the first error", () => {
  const log: string[] = [];
  const group = new ResourceGroup();
  group.add(new FakeResource("cold", log, new Error("Caught second")));
  group.add(new FakeResource("hot", log));
  group.add(new FakeResource("shower", log, new Error("Caught first")));
  expect(() => group[Symbol.dispose]()).toThrow("Caught first");
  expect(log.toSorted(), "what was disposed, from A to Z").toEqual(["cold", "hot", "shower"]);
});
