type Predicate<T> = (item: T) => boolean;

export function* where<T>(items: Iterable<T>, keep: Predicate<T>): Generator<T> {
  for (const item of items) {
    if (!keep(item)) continue;
    yield item;
  }
}

export function* take<T>(items: Iterable<T>, count: number): IterableIterator<T> {
  if (count <= 0) return;
  for (const item of items) {
    yield item;
    if (--count === 0) return;
  }
}

export async function collect<T>(items: AsyncIterable<T>): Promise<Array<T>> {
  const iterator = items[Symbol.asyncIterator]();
  const all: T[] = [];
  for (let step = await iterator.next(); !step.done; step = await iterator.next()) all.push(step.value);
  return all;
}
