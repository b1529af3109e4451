// None of these is a class of yours, so each of your exports is tested apart from the others.

/** Can be written to, and nothing else. */
export class FakeTarget<T> {
  readonly items: T[] = [];

  write(item: T): void {
    this.items.push(item);
  }
}

/** Notes its name in the log each time that it is disposed, and then throws the error if it has one. */
export class FakeResource {
  constructor(
    private readonly name: string,
    private readonly log: string[],
    private readonly error?: Error,
  ) {}

  [Symbol.dispose](): void {
    this.log.push(this.name);
    if (this.error) throw this.error;
  }
}

export type Step = "open source" | "open target" | "read" | "write" | "close target" | "close source";

/** The two ends of a copy. Each of the `broken` steps throws an error whose message is "Could not <step>". */
export function endsFor<T>(items: readonly T[], ...broken: Step[]) {
  const unread = [...items];
  const written: T[] = [];
  const log: Step[] = [];
  const attempt = (step: Step): void => {
    if (broken.includes(step)) throw new Error(`Could not ${step}`);
  };

  function open<Extra extends object>(end: "source" | "target", extra: Extra) {
    attempt(`open ${end}`);
    log.push(`open ${end}`);
    const opened = {
      ...extra,
      isClosed: false,
      close(): void {
        if (opened.isClosed) return;
        opened.isClosed = true;
        log.push(`close ${end}`);
        attempt(`close ${end}`);
      },
      [Symbol.dispose]: (): void => opened.close(),
    };
    return opened;
  }

  function use(step: Step, end: "source" | "target"): void {
    if (log.includes(`close ${end}`)) throw new Error(`The ${end} is already closed.`);
    attempt(step);
  }

  const read = (): T | undefined => {
    use("read", "source");
    return unread.shift();
  };
  const write = (item: T): void => {
    use("write", "target");
    written.push(item);
  };
  return {
    openSource: () => open("source", { read }),
    openTarget: () => open("target", { write }),
    written,
    log,
  };
}
