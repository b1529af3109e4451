// None of these uses code of yours, so each of your exports is tested apart from the others.

/** More items than any test needs. Reading past it means that a loop would never end. */
const TOO_MANY = 500;

/** 1, 2, 3 and so on without end. `reads` says how many have been read. */
export class Tickets {
  reads = 0;

  *[Symbol.iterator]() {
    while (this.reads < TOO_MANY) {
      this.reads += 1;
      yield this.reads;
    }
    throw new Error("An endless list was read far past what was needed.");
  }
}

/** Like `[...items]`, but it gives up on a list that never ends. */
export function itemsOf<T>(items: Iterable<T>): T[] {
  const all: T[] = [];
  for (const item of items) {
    if (all.push(item) > TOO_MANY) throw new Error("The items never end.");
  }
  return all;
}

/** Reads with `for await`, and leaves the loop once it has `most` items. */
export async function read<T>(items: AsyncIterable<T>, most = TOO_MANY): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) {
    if (all.push(item) >= most) break;
  }
  return all;
}

/** Serves these pages, and notes each step in `log`. Fetching a page that is an Error rejects with it. */
export function serverOf<T>(...pages: (readonly T[] | Error)[]) {
  const log: string[] = [];

  async function fetchPage(index: number) {
    if (log.push(`fetch ${index}`) > TOO_MANY) throw new Error("The fetching never ends.");
    const page = pages[index] ?? new Error(`There is no page ${index}.`);
    if (page instanceof Error) throw page;
    return { items: Object.freeze([...page]), hasMore: index < pages.length - 1 };
  }

  async function close(): Promise<void> {
    // Closing takes a moment, so a reader that does not wait for it ends too soon.
    await new Promise((resolve) => setTimeout(resolve));
    log.push("close");
  }

  async function connect() {
    log.push("connect");
    return { fetchPage, [Symbol.asyncDispose]: close };
  }

  return { connect, log };
}
