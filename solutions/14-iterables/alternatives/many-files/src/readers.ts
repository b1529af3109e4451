import type { IConnection, IPage } from "./pages";

type Connect<T> = () => Promise<IConnection<T>>;

async function* pagesOf<T>(connect: Connect<T>): AsyncGenerator<IPage<T>> {
  await using connection = await connect();
  for (let index = 0; ; index++) {
    const page = await connection.fetchPage(index);
    yield page;
    if (!page.hasMore) return;
  }
}

export class PagedReader<T> implements AsyncIterable<T> {
  constructor(private readonly connect: Connect<T>) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    for await (const page of pagesOf(this.connect)) yield* page.items.filter((item) => this.accepts(item));
  }

  protected accepts(item: T): boolean {
    return true;
  }
}

export class LineReader extends PagedReader<string> {
  constructor(connect: Connect<string>) {
    super(connect);
  }

  protected accepts(line: string): boolean {
    return super.accepts(line) && line.trim().length > 0;
  }
}
