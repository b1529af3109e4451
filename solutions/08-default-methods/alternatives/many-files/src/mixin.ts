import { type ISender, type IUrgentSender, sendUrgently } from "./contracts";
import { Pager } from "./support";

// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands any[] of a mixin.
export default function addUrgency<T extends { new (...args: any[]): ISender }>(Sender: T) {
  return class Urgent extends Sender {
    // biome-ignore lint/suspicious/noExplicitAny: TypeScript demands any[] of a mixin.
    constructor(...args: any[]) {
      super(...args);
    }

    sendUrgent(message: string): string {
      return sendUrgently(this, message);
    }
  };
}

export class Beeper extends addUrgency(Pager) implements IUrgentSender {
  static readonly channel = "pager";
}
