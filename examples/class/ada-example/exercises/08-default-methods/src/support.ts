// Given: read this file and import from it, but leave it as it is. Marking uses the course's copy.

/** Think of this as a class from a library: it can send, and it has never heard of your classes. */
export class Pager {
  constructor(readonly address: string) {}

  send(message: string): string {
    return `Beep ${this.address}: ${message}`;
  }
}
