import type { IComparable, IComparer } from "./contracts";
import type { Product } from "./shop";

export class NaturalOrder<T extends IComparable<T>> implements IComparer<T> {
  compare(a: T, b: T): number {
    return a.compareTo(b);
  }
}

abstract class TextOrder<T> implements IComparer<T> {
  protected abstract textOf(item: T): string;

  compare(a: T, b: T): number {
    const [first, second] = [this.textOf(a).toUpperCase(), this.textOf(b).toUpperCase()];
    return Number(first > second) - Number(first < second);
  }
}

export class NameOrder extends TextOrder<Product> {
  protected textOf(item: Product): string {
    return item.name;
  }
}

export function mergeSort<T>(items: readonly T[], comparer: IComparer<T>): T[] {
  if (items.length < 2) return [...items];
  const middle = Math.floor(items.length / 2);
  const left = mergeSort(items.slice(0, middle), comparer);
  const right = mergeSort(items.slice(middle), comparer);
  const merged: T[] = [];
  while (left.length > 0 && right.length > 0) {
    const side = comparer.compare(left[0], right[0]) <= 0 ? left : right;
    merged.push(...side.splice(0, 1));
  }
  return [...merged, ...left, ...right];
}
