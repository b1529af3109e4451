import type { IReadable, ISink, ISource } from "./contracts";

function* itemsOf<T>(source: IReadable<T>): Generator<T, void, void> {
  for (let item = source.read(); item !== undefined; item = source.read()) yield item;
}

export function transfer<T>(openSource: () => ISource<T>, openTarget: () => ISink<T>): number {
  using source = openSource(),
    target = openTarget();
  let moved = 0;
  for (const item of itemsOf(source)) {
    target.write(item);
    moved += 1;
  }
  target.close();
  return moved;
}
