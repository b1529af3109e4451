import type { INotification, INotifier } from "./contracts.ts";

type Outbox = readonly INotification[];

function attempt(action: () => void): 0 | 1 {
  try {
    action();
    return 1;
  } catch (_ignored: unknown) {
    return 0;
  }
}

export const deliver: (notifier: INotifier, outbox: Outbox) => number = (notifier, outbox) =>
  outbox.reduce((sent, next) => sent + attempt(() => notifier.send(next)), 0);
