import type { Email } from "./reminders.js";

type Keyed = { readonly id: number };
type Posts = { send: (letter: Readonly<Email>) => Promise<void> };
type Renders = { render: (name: string, fields: { [key: string]: string }) => string };
type Stores<Row extends Keyed> = {
  getById: (key: number) => Promise<Row | undefined>;
  getAll: () => Promise<Array<Row>>;
  save: (row: Row) => Promise<void>;
};

class Bounced extends Error {}

const Outbox = class implements Posts {
  #log: ReadonlyArray<Email> = [];
  #blocked: Set<string>;

  constructor(blocked?: ReadonlyArray<string>) {
    this.#blocked = new Set(blocked);
  }

  get sent() {
    return this.#log;
  }

  send = (letter: Email) => {
    if (this.#blocked.has(letter.to)) return Promise.reject(new Bounced(letter.to));
    this.#log = [...this.#log, { ...letter }];
    return Promise.resolve();
  };
};

class Echo implements Renders {
  render = (name: string, fields: Readonly<Record<string, string>>) =>
    [name, ...Object.entries(fields).map((pair) => pair.join("="))].join(" ");
}

class Table<Row extends Keyed> implements Stores<Row> {
  #rows = new Map<number, Row>();

  constructor(seed?: ReadonlyArray<Row>) {
    seed?.forEach(this.save);
  }

  save = async (row: Row) => void this.#rows.set(row.id, structuredClone(row));
  getById = async (key: number) => structuredClone(this.#rows.get(key));
  getAll = async () => structuredClone([...this.#rows.values()]);
}

export type { Posts as IEmailSender, Renders as ITemplateRenderer, Stores as IRepository };
export { Outbox as SpyEmailSender, Echo as StubRenderer, Table as InMemoryRepository };
