import { seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { copy, MemoryFile, ResourceGroup, WriteBuffer } from "../src/index";
import { endsFor, FakeResource, FakeTarget, type Step } from "../tests/helpers";
import { expectBufferToHold } from "../tests/main-job";

function words(label: string, min: number, max: number): string[] {
  const random = seededRandom(label);
  return Array.from({ length: random.integer(min, max) }, (_, place) => `${random.word()}${place}`);
}

function thrownBy(action: () => void): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return "nothing was thrown";
}

test("files with other lines", () => {
  const [file, other] = [new MemoryFile(), new MemoryFile()];
  for (const round of ["first", "second"]) {
    const [word, ...rest] = words(round, 3, 7);
    const lines = [word, word, "", ` ${word}\n李 `, ...rest];
    expect(file.read(), "with nothing left to read").toBeUndefined();
    for (const line of lines) file.write(line);
    expect(other.read(), "from another file").toBeUndefined();
    expect(lines.map(() => file.read())).toEqual(lines);
  }
});

test("files closed and disposed in any order", () => {
  const [line] = words("closing", 1, 1);
  const ways = ["close", Symbol.dispose] as const;
  for (const first of ways) {
    const empty = new MemoryFile();
    empty[first as "close"]();
    expect(() => empty.read(), "with nothing left to read").toThrow(Error);
    for (const second of ways) {
      const [file, other] = [new MemoryFile(), new MemoryFile()];
      file.write(line);
      file.write(line);
      expect(file.read()).toBe(line);
      expect(file.isClosed).toBe(false);
      for (const way of [first, second]) {
        file[way as "close"]();
        expect([file.isClosed, other.isClosed], "isClosed, of this file and another").toEqual([true, false]);
        expect(() => file.read()).toThrow(Error);
        expect(() => file.write(line)).toThrow(Error);
      }
    }
  }
});

test("buffers with other items and capacities", () => {
  const random = seededRandom("capacities");
  for (const capacity of [1, random.integer(6, 20), random.integer(21, 99)]) {
    const target = new FakeTarget<{ length: number }>();
    const buffer = new WriteBuffer<{ length: number }>(target, capacity);
    const part = random.integer(0, capacity - 1);
    // Each batch reaches the capacity with its last item, and no sooner.
    const batches = [
      ["x".repeat(part), "", "y".repeat(capacity - part)],
      [Array.from({ length: capacity - 1 }, () => 7), [1, 2, 3]],
      [{ length: capacity * 3 }],
      [{ length: capacity - 1 }, [], { length: 1 }],
    ];
    for (const batch of batches) {
      for (const item of batch) {
        expect(target.items, "the target, before the capacity was reached").toEqual([]);
        buffer.write(item);
      }
      expect(target.items.splice(0), "the target, once the capacity was reached").toEqual(batch);
    }
  }
});

test("flush at other times", () => {
  const [target, elsewhere] = [new FakeTarget<string>(), new FakeTarget<string>()];
  const [buffer, other] = [new WriteBuffer<string>(target, 60), new WriteBuffer<string>(elsewhere, 60)];
  buffer.flush();
  for (const round of ["first", "second", "third", "fourth"]) {
    const lines = [...words(round, 4, 6), ""];
    for (const line of lines) buffer.write(line);
    other.flush();
    expect([target.items, elsewhere.items], "the targets, before the flush").toEqual([[], []]);
    buffer.flush();
    buffer.flush();
    expect(target.items.splice(0)).toEqual(lines);
  }
});

describe("other buffers are flushed when disposed", () => {
  test("after a throw, into a target that can only be written to", () => {
    const lines = words("interrupted", 3, 6);
    const target = new FakeTarget<string>();
    const interrupted = () => {
      using buffer = new WriteBuffer<string>(target, 1000);
      for (const line of lines) buffer.write(line);
      throw new Error("The doorbell");
    };
    expect(interrupted).toThrow("The doorbell");
    expect(target.items).toEqual(lines);
  });

  test("even if all that they hold is empty", () => {
    const ends = endsFor<string>([]);
    const buffer = new WriteBuffer<string>(ends.openTarget(), 10);
    buffer.write("");
    buffer[Symbol.dispose]();
    expect(ends.written).toEqual([""]);
    expect(ends.log, "the target stays open").toEqual(["open target"]);
  });

  test("and the main job is begun", () => expectBufferToHold());
});

test("copy with other items", () => {
  const lines = words("items", 4, 30);
  for (const items of [[], lines, [0, null, false, "", Number.NaN, { lines }, lines]]) {
    const ends = endsFor<unknown>(items);
    expect(copy(ends.openSource, ends.openTarget), "the number that copy returned").toBe(items.length);
    expect(ends.written).toEqual(items);
  }
});

test("copy closes in order, however much there is", () => {
  for (const items of [[], words("order", 2, 9)]) {
    const ends = endsFor(items);
    copy(ends.openSource, ends.openTarget);
    expect(ends.log).toEqual(["open source", "open target", "close target", "close source"]);
    expect(ends.written).toEqual(items);
  }
});

describe("copy cleans up whichever step throws", () => {
  const expectAllClosed = (log: Step[]) => {
    const opened = log.filter((step) => step.startsWith("open"));
    const closed = log.filter((step) => step.startsWith("close"));
    expect(closed).toEqual(opened.toReversed().map((step) => step.replace("open", "close")));
  };

  test("one step", () => {
    for (const step of [
      "open source",
      "open target",
      "read",
      "write",
      "close target",
      "close source",
    ] as const) {
      const ends = endsFor(words(step, 2, 5), step);
      expect(() => copy(ends.openSource, ends.openTarget)).toThrow(`Could not ${step}`);
      expectAllClosed(ends.log);
    }
  });

  test("several steps", () => {
    const ends = endsFor(words("several", 2, 5), "read", "close target");
    expect(() => copy(ends.openSource, ends.openTarget)).toThrow();
    expect(ends.log).toEqual(["open source", "open target", "close target", "close source"]);
  });
});

test("groups of other sizes", () => {
  const log: string[] = [];
  const groups = [[], words("one", 1, 1), words("many", 3, 9)].map((names) => {
    const group = new ResourceGroup();
    for (const name of names) {
      const resource = new FakeResource(name, log);
      expect(group.add(resource), "what add gives back").toBe(resource);
    }
    return { names, group };
  });
  for (const { names, group } of groups) {
    expect(log, "disposed before the group was").toEqual([]);
    group[Symbol.dispose]();
    group[Symbol.dispose]();
    expect(log.splice(0)).toEqual(names.toReversed());
  }
});

test("groups in which other resources throw", () => {
  const names = words("throwing", 5, 8);
  for (const broken of [names.slice(0, 1), names.slice(-1), names.slice(1, 4), names]) {
    const log: string[] = [];
    const errors = new Map(broken.map((name) => [name, new TypeError(name)]));
    const group = new ResourceGroup();
    for (const name of names) group.add(new FakeResource(name, log, errors.get(name)));
    const thrown = thrownBy(() => group[Symbol.dispose]());
    expect(log.toSorted(), "what was disposed").toEqual(names.toSorted());
    expect(thrown, "the first error, itself").toBe(errors.get(log.find((name) => errors.has(name)) ?? ""));
    expect(() => group[Symbol.dispose](), "disposing the group again").not.toThrow();
    expect(log, "each is disposed once").toHaveLength(names.length);
  }
});

test("groups pass on whatever was thrown", () => {
  for (const falsy of [undefined, null, 0, "", false]) {
    const group = new ResourceGroup();
    // The same at both ends, so that the order of disposing does not matter here.
    for (const value of [falsy, new Error("Caught second"), falsy]) {
      group.add({
        [Symbol.dispose]() {
          throw value;
        },
      });
    }
    expect(thrownBy(() => group[Symbol.dispose]())).toBe(falsy);
  }
});
