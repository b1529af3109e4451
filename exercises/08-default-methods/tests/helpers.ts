/** A new class each time, so that nothing done to one reaches another test. It has no sendUrgent. */
export function newPigeonClass() {
  return class Pigeon {
    readonly carried: string[] = [];

    constructor(
      readonly name: string,
      readonly loft: number,
    ) {}

    send(message: string): string {
      this.carried.push(message);
      return `${this.name} flew to loft ${this.loft}`;
    }
  };
}

/** A sender class that is none of yours. `made` lists the senders that have been made of it. */
export function newSenderClass(channel: string) {
  return class Stranger {
    static readonly channel = channel;
    static readonly made: Stranger[] = [];

    constructor(readonly address: string) {
      Stranger.made.push(this);
    }

    send(message: string): string {
      return message;
    }

    sendUrgent(message: string): string {
      return message;
    }
  };
}
