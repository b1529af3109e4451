import type * as roles from "./roles.ts";

export default function (items: readonly roles.IPlayable[]): void {
  const queue = [...items];
  while (queue.length > 0) queue.shift()?.play();
}
